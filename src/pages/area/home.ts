import { isPlainMember } from '../../../access/granting.ts'
import { groupsLed } from '../../../access/writers.ts'
import { todayIn } from '../../../domain/actor/findClub.ts'
import { ownAccounts } from '../../../domain/area/ownFees.ts'
import { sendsMailings } from '../../../domain/area/ownMailings.ts'
import { collectsDebits } from '../../../domain/fees/sepa/giveMandate.ts'
import { hasDied, membershipStatusOn } from '../../../domain/members/memberRules.ts'
import { markOf } from '../../../domain/members/membershipMark.ts'
import type { Member } from '../../../domain/members/rows.ts'
import { settingsOf } from '../../../domain/settings.ts'
import { asOurs } from '../../../domain/store/laterFields.ts'
import { list, query, queryValues, table } from '../../../domain/store/postgres.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { areaTexts } from '../../../translations/area.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { pageTexts } from '../../../translations/pages.ts'
import { seeingServers } from '../../api/shared/visit.ts'
import { type Area, type AreaPage, areaPage, href } from './frame.ts'
import { dotted, form, heading, html, paragraph, type Row, rows } from './parts.ts'

/** Their number, and since or until when they are a member. */
export const standingOf = ({ club, language, req, say }: Area, member: Member): string[] => {
  const { joinDate, memberNumber: number } = member
  const membershipStatus = membershipStatusOn(member, todayIn(club))
  const start = membershipStatus === 'future' ? areaTexts.from : areaTexts.since
  return [
    number && say(areaTexts.number, { number }),
    markOf({ ...asOurs(req.payload, 'members', member), membershipStatus }, language) ??
      (joinDate && say(start, { day: formatCalendarDate(joinDate, language) })),
  ].flatMap((part) => (part ? [part] : []))
}

export const balanceInWords = ({ club, language, say }: Area, balance: number): string => {
  const total = formatMoney(Math.abs(balance), { currency: club.currency, locale: language })
  return say(balance === 0 ? ledgerTexts.settled : ledgerTexts[balance > 0 ? 'owed' : 'inCredit'], {
    total,
  })
}

const ofMembers = async (area: Area): Promise<string> => {
  const { club, own, req, say } = area
  const accounts = await ownAccounts(req, own)
  const groups = await queryValues(
    req,
  )`select 1 from ${table(req, 'groups')} where club_id = ${club.id} limit 1`
  const sections = own.map((member) => {
    const to = (page: string): string => href(area, { page, id: member.id })
    const account = accounts.find((each) => each.member === member)
    const isFormer = hasDied(req, member) || membershipStatusOn(member, todayIn(club)) === 'former'
    return html(
      heading(member.displayName),
      paragraph(dotted(...standingOf(area, member)), 'soft'),
      rows([
        { label: say(areaTexts.details), href: to('data'), detail: say(areaTexts.detailsHint) },
        account &&
          (account.entries.length > 0 || collectsDebits(club)) && {
            label: say(areaTexts.fees),
            href: to('fees'),
            detail: balanceInWords(area, account.balance),
          },
        groups.length > 0 && !isFormer && { label: say(fieldLabels.groups), href: to('groups') },
        !isFormer && { label: say(areaTexts.card), href: to('card') },
      ]),
    )
  })
  return own.length > 0 ? html(...sections) : paragraph(say(areaTexts.noMember))
}

const rosters = async (area: Area): Promise<Row[]> => {
  const led = [...groupsLed(area.actor, area.club.id)]
  const groups = led.length > 0 ? await asCaller(area.req, 'groups').all({ id: { in: led } }) : []
  return groups.map(({ id, name: group }) => ({
    label: area.say(areaTexts.roster, { group }),
    href: href(area, { page: 'roster', id }),
  }))
}

/** Read past Payload, which shows a request that has named its club no other. */
const otherClubs = async (area: Area): Promise<string> => {
  const { actor, club, req, say } = area
  const ids = actor.assignments.flatMap((each) => (each.club === club.id ? [] : each.club))
  if (ids.length === 0 || !settingsOf(req).multiClub) return ''
  const clubs = await query(req)<{
    name: string
    slug: string
  }>`select name, slug from ${table(req, 'clubs')}
    where id = any(${list(ids)}) order by name, id`
  return html(
    heading(say(areaTexts.otherClubs)),
    rows(clubs.map(({ name, slug }) => ({ label: name, href: href(area, { club: slug }) }))),
  )
}

/** There a leader writes mailings, someone joins a further club, and the host has its own collections. Express has no panel. */
const hasUseForPanel = ({ actor, club, req }: Area): boolean => {
  const { memberAccess = [], multiClub, pages } = settingsOf(req)
  const hosts = memberAccess.length + Object.keys(pages.scoped).length
  return (
    !seeingServers.has(req.payload.config) &&
    (!isPlainMember(actor) || groupsLed(actor, club.id).length > 0 || multiClub || hosts > 0)
  )
}

export const home: AreaPage = {
  show: async (area) => {
    const { actor, club, own, req, say } = area
    const security = href(area, { page: 'security' })
    const content = html(
      actor.secondFactor &&
        paragraph(say(areaTexts.factorMissing), 'note', {
          href: security,
          label: say(areaTexts.setUp),
        }),
      await ofMembers(area),
      own.length > 0 && heading(club.name),
      rows([
        ...(await rosters(area)),
        own.length > 0 &&
          (await sendsMailings(req, club.id)) && {
            label: say(areaTexts.mail),
            href: href(area, { page: 'mail' }),
          },
        { label: say(areaTexts.security), href: security },
        hasUseForPanel(area) && {
          label: say(areaTexts.panel),
          href: req.payload.config.routes.admin,
        },
      ]),
      await otherClubs(area),
      form({ action: href(area), does: 'logout', button: say(areaTexts.logOut), isQuiet: true }),
    )
    return areaPage(area, { title: pageTexts.memberArea, content, isFirst: true })
  },
}
