import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { todayIn } from '../actor/findClub.ts'
import { isDeceased } from '../actor/roleEnds.ts'
import { isMinorOn } from '../members/birthdays.ts'
import { membershipStatusOn } from '../members/memberRules.ts'
import type { Member } from '../members/rows.ts'
import { columnsOf } from '../store/internals/adapter.ts'
import { laterColumns } from '../store/laterFields.ts'
import { query, relationColumn, relationsTable, table, tableNameOf } from '../store/postgres.ts'
import type { Club } from '../store/records.ts'
import { addTo } from '../values/json.ts'
import { refusedAmong } from './bounces/marks.ts'
import type { DeliveryReason, Mailing } from './rows.ts'

/* At which addresses a member is reached. It is asked when a mailing starts, and again just before each mail. */

interface Person extends Pick<Member, 'birthDate' | 'email' | 'exitDate' | 'id' | 'joinDate'> {
  name: string
  isGone: boolean
  wantsNews: boolean | null
  guardians: string[] | null
  payer: string | null
}

type SkipCode = Extract<DeliveryReason, 'bounced' | 'no_address' | 'not_current' | 'unsubscribed'>

export interface Recipient {
  member: Id
  name: string
  /** None where there is a `code`. */
  addresses: string[]
  code: SkipCode | null
}

/** The guardians of the member `m` as the source `u`. Not a login that is in the trash, or whose member has died. */
const guardiansOfMember = ({ payload }: PayloadRequest): SQL => {
  const hasTrash = 'deletedAt' in columnsOf(payload, tableNameOf(payload, 'users'))
  return sql`${relationsTable(payload, 'members')} r
    join ${table(payload, 'users')} u on u.id = r.${relationColumn(payload, 'users')}
    where r.parent_id = m.id and r.path = 'guardians' and u.email is not null
      ${hasTrash ? sql`and u.deleted_at is null` : sql``}
      and not exists (select from ${table(payload, 'members')} m where m.user_id = u.id and ${isDeceased(payload)})`
}

/** `which` is a condition on the member `m`. The oldest come first, as a family is addressed. */
const readPeople = (req: PayloadRequest, club: Id, which: SQL): Promise<Person[]> => {
  const { payer, wantsNews } = laterColumns(req, 'members')
  const members = table(req, 'members')
  return query(
    req,
  )`select id, display_name as name, email, birth_date as "birthDate", join_date as "joinDate", exit_date as "exitDate",
      erased_at is not null or ${isDeceased(req.payload)} as "isGone", ${wantsNews} as "wantsNews",
      (select json_agg(u.email order by r."order") from ${guardiansOfMember(req)}) as guardians,
      (select m.email from ${members} m where m.id = own.payer and not ${isDeceased(req.payload)}) as payer
    from ${members} m, lateral (select m.${payer} as payer) own
    where m.club_id = ${club} and ${which} order by birth_date nulls first, sort_name, id`
}

/** From the first to be tried. An adult gets their own mail or a letter, whoever pays or once signed for them. */
const waysTo = ({ birthDate, email, guardians, payer }: Person, today: string): string[][] =>
  (birthDate === null || isMinorOn(birthDate, today)
    ? [[email], guardians ?? [], [payer]]
    : [[email]]
  ).map((addresses) => addresses.filter((address) => address !== null))

export const readRecipients = async (
  req: PayloadRequest,
  club: Club,
  kind: Mailing['kind'],
  which: SQL,
): Promise<Recipient[]> => {
  const [people, today] = [await readPeople(req, club.id, which), todayIn(club)]
  const refused = await refusedAmong(
    req,
    club.id,
    people.flatMap((person) => waysTo(person, today).flat()),
  )
  return people.map((person) => {
    const { id: member, name } = person
    const leftOut = (code: SkipCode): Recipient => ({ member, name, addresses: [], code })
    if (person.isGone || membershipStatusOn(person, today) !== 'current')
      return leftOut('not_current')
    if (kind === 'news' && person.wantsNews === false) return leftOut('unsubscribed')
    const ways = waysTo(person, today)
    const addresses = ways
      .map((way) => way.filter((address) => !refused.has(address)))
      .find((way) => way.length > 0)
    if (!addresses) return leftOut(ways.flat().length > 0 ? 'bounced' : 'no_address')
    return { member, name, addresses: [...new Set(addresses)], code: null }
  })
}

/** One mail an address. */
export const byAddress = (recipients: readonly Recipient[]): Map<string, Id[]> => {
  const members = new Map<string, Id[]>()
  for (const { addresses, member } of recipients)
    for (const address of addresses) addTo(members, address, member)
  return members
}
