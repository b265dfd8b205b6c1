import { can } from '../../../access/can.ts'
import { mailingsSentTo } from '../../../domain/area/ownMailings.ts'
import { readableRow } from '../../../domain/audit/clubWithRight.ts'
import { attachmentOf } from '../../../domain/mailings/attachments.ts'
import { previewMailing } from '../../../domain/mailings/review.ts'
import type { Mailing } from '../../../domain/mailings/rows.ts'
import { hasDied } from '../../../domain/members/memberRules.ts'
import { asOurs } from '../../../domain/store/laterFields.ts'
import { wholeRecords } from '../../../domain/store/wholeRecords.ts'
import { dateIn, formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { areaTexts } from '../../../translations/area.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { download } from '../../api/shared/http.ts'
import {
  type Area,
  type AreaPage,
  areaPage,
  done,
  here,
  href,
  memberOf,
  pageNumberOf,
  paging,
  problemOf,
} from './frame.ts'
import { heading, html, paragraph, type Row, rows } from './parts.ts'

const dayOf = ({ club, language }: Area, { createdAt, startedAt }: Mailing): string =>
  formatCalendarDate(dateIn(club.timeZone, new Date(startedAt ?? createdAt)), language)

const newsSwitches = (area: Area): Row[] =>
  area.own
    .filter((member) => can(area.actor, 'update', 'members', member) && !hasDied(area.req, member))
    .map((member) => {
      const isOn = asOurs(area.req.payload, 'members', member).wantsNews !== false
      const button = area.say(areaTexts[isOn ? 'turnOff' : 'turnOn'])
      const values = { member: member.id, wantsNews: String(!isOn) }
      return {
        label: member.displayName,
        detail: area.say(areaTexts[isOn ? 'getsNews' : 'getsNoNews']),
        form: {
          action: here(area),
          does: 'news',
          values,
          button,
          name: `${button}: ${member.displayName}`,
        },
      }
    })

export const mail: AreaPage = {
  show: async (area, attempt) => {
    const { own, req, say } = area
    const { docs, hasNextPage } = await mailingsSentTo(
      req,
      own.map(({ id }) => id),
      pageNumberOf(area),
    )
    const listed: Row[] = []
    for (const each of docs)
      listed.push({
        label: each.subject.includes('{{')
          ? (await previewMailing(req, each.id)).subject
          : each.subject,
        href: href(area, { page: 'mailing', id: each.id }),
        detail: dayOf(area, each),
      })
    const content = html(
      problemOf(area, attempt),
      rows(listed) || paragraph(say(areaTexts.noMail)),
      paging(area, hasNextPage),
      heading(say(areaTexts.news)),
      paragraph(say(areaTexts.newsHint), 'soft'),
      rows(newsSwitches(area)),
    )
    return areaPage(area, { title: areaTexts.mail, content, error: attempt.error })
  },
  acts: {
    news: async (area, { member, wantsNews }) => {
      const { id } = await memberOf(area, member)
      await wholeRecords(area.req, 'members', { overrideAccess: false }).update(id, {
        wantsNews: wantsNews === 'true',
      })
      return done(area)
    },
  },
}

export const mailing: AreaPage = {
  show: async (area) => {
    const { req, say } = area
    const [id, file] = [req.searchParams.get('id'), req.searchParams.get('file')]
    if (file !== null) {
      const { bytes, name } = await attachmentOf(req, id, file)
      return download(new Uint8Array(bytes), name, 'application/octet-stream')
    }
    const found = await readableRow(req, 'club-mailings', id)
    const { html: text, subject } = await previewMailing(req, id, undefined, { isBare: true })
    const files = (found.attachments ?? []).map(({ key, name }) => ({
      label: name,
      href: here(area, { file: key }),
    }))
    const content = html(
      paragraph(dayOf(area, found), 'soft'),
      `<div class="paper">${text}</div>`,
      files.length > 0 && heading(say(fieldLabels.attachments)) + rows(files),
    )
    return areaPage(area, { title: subject, content })
  },
}
