import { todayIn } from '../../../domain/actor/findClub.ts'
import { ownFields, saveOwnFields } from '../../../domain/area/ownData.ts'
import { hasDied, membershipStatusOn } from '../../../domain/members/memberRules.ts'
import { exitOnResigning, resign } from '../../../domain/members/membership.ts'
import type { Member } from '../../../domain/members/rows.ts'
import { personalData } from '../../../domain/privacy/personalData.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { areaTexts } from '../../../translations/area.ts'
import { memberTexts } from '../../../translations/members.ts'
import { formatAnswer } from '../../admin/fields/formatValue.ts'
import { download } from '../../api/shared/http.ts'
import { formControls } from '../shared/formControls.ts'
import {
  type Area,
  type AreaPage,
  areaPage,
  done,
  here,
  href,
  memberOf,
  problemOf,
} from './frame.ts'
import { standingOf } from './home.ts'
import { dotted, facts, form, heading, html, paragraph, rows } from './parts.ts'
import { waitingAddress } from './security.ts'

/** Null for someone who has left, or who cannot leave sooner than they will. */
const lastDayOnResigning = ({ club, req }: Area, member: Member): string | null => {
  const day = exitOnResigning(req, club, member)
  const isOver = hasDied(req, member) || membershipStatusOn(member, todayIn(club)) === 'former'
  return isOver || day === member.exitDate ? null : day
}

export const data: AreaPage = {
  show: async (area, { error, sent }) => {
    const { actor, club, language, req, say } = area
    const member = await memberOf(area)
    const fields = await ownFields(req, club, member, language)
    const open = fields.filter(({ isWritable }) => isWritable)
    const kept = fields.flatMap(({ isWritable, label, name, value }) =>
      isWritable || value == null ? [] : [[label, formatAnswer(name, value, language)] as const],
    )
    const stored = open.map(
      ({ name, value }) => [name, value == null || value === false ? '' : String(value)] as const,
    )
    const controls = formControls(open, language, {
      error,
      sent: sent ?? Object.fromEntries(stored),
    })
    const to = (page: string): string => href(area, { page, id: member.id })
    const content = html(
      member.user === actor.user && (await waitingAddress(area)),
      open.length > 0 &&
        form({ action: here(area), does: 'save', controls, button: say(areaTexts.save) }),
      kept.length > 0 && heading(say(areaTexts.keptByBoard)) + facts(kept),
      heading(say(areaTexts.membership)),
      paragraph(dotted(...standingOf(area, member)), 'soft'),
      rows([
        { label: say(areaTexts.download), href: to('copy') },
        lastDayOnResigning(area, member) && { label: say(areaTexts.resign), href: to('resign') },
      ]),
    )
    return areaPage(area, { title: member.displayName, content, error })
  },
  acts: {
    save: async (area, sent) => {
      await saveOwnFields(area.req, area.club, await memberOf(area), area.language, sent)
      return done(area)
    },
  },
}

export const copy: AreaPage = {
  show: async (area) => {
    const held = await personalData(area.req, (await memberOf(area)).id)
    return download(JSON.stringify(held, null, 2), 'personal-data.json', 'application/json')
  },
}

export const resignation: AreaPage = {
  show: async (area, attempt) => {
    const { language, say } = area
    const member = await memberOf(area)
    const day = lastDayOnResigning(area, member)
    const content = day
      ? paragraph(say(memberTexts.resignEffect, { day: formatCalendarDate(day, language) })) +
        form({ action: here(area), does: 'resign', button: say(areaTexts.resignNow) })
      : paragraph(dotted(...standingOf(area, member)))
    return areaPage(area, {
      title: say(memberTexts.resignWhom, { name: member.displayName }),
      content: problemOf(area, attempt) + content,
      error: attempt.error,
    })
  },
  acts: {
    resign: async (area) => {
      await resign(area.req, (await memberOf(area)).id)
      return done(area, 'resigned', { page: null, id: null })
    },
  },
}
