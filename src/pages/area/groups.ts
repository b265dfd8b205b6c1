import { todayIn } from '../../../domain/actor/findClub.ts'
import { isOver } from '../../../domain/actor/roleEnds.ts'
import { readableRow } from '../../../domain/audit/clubWithRight.ts'
import { pricesOfGroups } from '../../../domain/groups/groupPrices.ts'
import { groupRoster } from '../../../domain/groups/groupRoster.ts'
import { isOpenToJoin } from '../../../domain/groups/groupTree.ts'
import type { Group } from '../../../domain/groups/rows.ts'
import { hasDied } from '../../../domain/members/memberRules.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { inTransaction, lockName } from '../../../domain/store/transaction.ts'
import { areaTexts } from '../../../translations/area.ts'
import { groupTexts } from '../../../translations/groups.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import {
  type AreaPage,
  areaPage,
  done,
  here,
  memberOf,
  pageNumberOf,
  paging,
  problemOf,
} from './frame.ts'
import { dotted, type Form, heading, html, paragraph, rows } from './parts.ts'

/** Sending it twice does no harm. */
const setMembership =
  (isWanted: boolean): NonNullable<AreaPage['acts']>[string] =>
  async (area, sent) => {
    const { club, req } = area
    const [{ id: member }, { id: group }] = [
      await memberOf(area),
      await readableRow(req, 'groups', sent.group),
    ]
    const memberships = asCaller(req, 'member-groups')
    await inTransaction(req, async () => {
      await lockName(req, `groups-of:${member}`)
      const held = await memberships.first({ member, group })
      if (isWanted && !held) await memberships.create({ club: club.id, member, group })
      if (!isWanted && held) await memberships.delete(held.id)
    })
    return done(area)
  }

export const groups: AreaPage = {
  show: async (area, attempt) => {
    const { club, language, req, say } = area
    const [member, today] = [await memberOf(area), todayIn(club)]
    const memberships = await asCaller(req, 'member-groups').all({ member: member.id })
    const held = new Map(memberships.map((each) => [each.group, each]))
    const all = await asCaller(req, 'groups').all({ club: club.id })
    const prices = await pricesOfGroups(req, club.id, language)
    const isGone = hasDied(req, member) || isOver(member.exitDate, today)
    const open = all.filter((group) => !held.has(group.id) && isOpenToJoin(group, today) && !isGone)
    const button = ({ id, name }: Group, does: 'join' | 'leave'): Form => ({
      action: here(area),
      does,
      values: { group: id },
      button: say(groupTexts[does]),
      name: `${say(groupTexts[does])}: ${name}`,
    })
    const content = html(
      paragraph(member.displayName, 'soft'),
      problemOf(area, attempt),
      held.size === 0 && paragraph(say(groupTexts.noGroups)),
      rows(
        all.map(
          (group) =>
            held.has(group.id) && {
              label: group.name,
              detail: dotted(held.get(group.id)?.position, prices.get(group.id)),
              form: group.openToJoin ? button(group, 'leave') : undefined,
            },
        ),
      ),
      open.length > 0 && heading(say(groupTexts.openGroups)),
      rows(
        open.map((group) => ({
          label: group.name,
          detail: dotted(group.description, prices.get(group.id)),
          form: button(group, 'join'),
        })),
      ),
    )
    return areaPage(area, { title: fieldLabels.groups, content, error: attempt.error })
  },
  acts: { join: setMembership(true), leave: setMembership(false) },
}

export const roster: AreaPage = {
  show: async (area) => {
    const { req, say } = area
    const group = await readableRow(req, 'groups', req.searchParams.get('id'))
    const { docs, hasNextPage } = await groupRoster(req, group.id, {
      limit: 50,
      page: pageNumberOf(area),
    })
    const listed = docs.map(({ displayName, email, mobile, phone }) => ({
      label: displayName,
      links: [
        ...(email
          ? [{ href: `mailto:${email.replace(/[^@]+/g, encodeURIComponent)}`, label: email }]
          : []),
        ...[phone, mobile].flatMap((label) =>
          label ? { href: `tel:${label.replace(/\(0\)|[^\d+]/g, '')}`, label } : [],
        ),
      ],
    }))
    return areaPage(area, {
      title: say(areaTexts.roster, { group: group.name }),
      content: html(rows(listed) || paragraph(say(areaTexts.nobody)), paging(area, hasNextPage)),
    })
  },
}
