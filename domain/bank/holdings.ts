import { sql, type SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import {
  type Copying,
  type Holding,
  type Holdings,
  listed,
  repointItems,
} from '../audit/holdings.ts'
import type { Member } from '../members/rows.ts'
import { insertRows } from '../store/insertRows.ts'
import { asOurs } from '../store/laterFields.ts'
import { list, namedTable, query, table } from '../store/postgres.ts'
import { forEachInTurns } from '../tables/turns.ts'
import { compactBankCode, shortIban } from '../values/bank.ts'
import { namesOf, wordsOf } from './match/names.ts'
import type { BankEntry } from './rows.ts'
import { bankLinks, formerReferenceTable } from './tables.ts'

/** How long an entry that is ignored keeps its name, IBAN and text. */
export const ignoredDays = 90

const nameless = sql`name = null, iban = null, text = null, suggestions = null, end_to_end_id = case when batch_id is not null then end_to_end_id end`

/** Previews go after a day, with the names in them. */
export const forgetOldEntries = async (req: PayloadRequest, now: Date): Promise<void> => {
  const daysAgo = (days: number): string =>
    new Date(now.getTime() - days * 86_400_000).toISOString()
  await query(req)`update ${table(req, 'bank-entries')} set ${nameless}
    where status = 'ignored' and updated_at < ${daysAgo(ignoredDays)} and coalesce(name, iban, text, suggestions::text) is not null`
  await query(
    req,
  )`delete from ${table(req, 'bank-statements')} where status = 'previewed' and created_at < ${daysAgo(1)}`
}

const paidOnAccountOf = (req: PayloadRequest, member: Id): SQL =>
  sql`from ${bankLinks(req)} l join ${table(req, 'fee-payments')} p on p.id = l.payment_id and p.member_id = ${member}`

/** Entries that they have sent, or that have their whole name or their reference in them. A namesake keeps what is matched to them. */
const entriesNaming = async (
  req: PayloadRequest,
  member: Member,
): Promise<{ id: Id; ownIban: string | null }[]> => {
  const { organization = null, paymentReference } = asOurs(req.payload, 'members', member)
  const names = namesOf({ ...member, organization }).filter(
    ({ first, last }) => last.length > 0 && (first.length > 0 || !member.firstName),
  )
  const rows = await query(req)<{
    id: Id
    name: string | null
    iban: string | null
    said: string
  }>`select e.id, e.name, e.iban, concat_ws(' ', e.name, e.text) as said
    from ${table(req, 'bank-entries')} e left join ${table(req, 'members')} m on m.id = e.member_id
    where e.club_id = ${member.club} and coalesce(e.name, e.text) is not null and m.display_name is distinct from ${member.displayName}`
  const isIn = (text: string | null, { orInitial = false } = {}): boolean => {
    const words = wordsOf(text)
    const has = (some: readonly string[]): boolean =>
      some.length === 0 || some.some((word) => words.includes(word))
    return names.some(
      ({ first, last }) =>
        has(last) && (has(first) || (orInitial && words.includes(first[0]?.[0] ?? ''))),
    )
  }
  const found: { id: Id; ownIban: string | null }[] = []
  await forEachInTurns(rows, ({ iban, id, name, said }) => {
    const isSender = isIn(name, { orInitial: true })
    if (
      isSender ||
      isIn(said) ||
      (paymentReference && compactBankCode(said).includes(paymentReference.slice(4)))
    )
      found.push({ id, ownIban: isSender ? iban : null })
  })
  return found
}

/** The day and the amount stay, for the books and so that a statement is still known. Of a mere guess, only the guess goes. */
const forgetEntries: Holding['forget'] = async ({ before, club, id, req }) => {
  const entries = table(req, 'bank-entries')
  const theirs = sql`member_id = ${id} or id in (select entry_id ${paidOnAccountOf(req, id)})`
  const asSuggested = sql`${JSON.stringify({ member: id })}::jsonb`
  const named = before ? await entriesNaming(req, before) : []
  await query(
    req,
  )`update ${entries} set ${nameless}, rule_key = null, status = case when status = 'suggested' then 'open' else status end
    where club_id = ${club} and (${theirs} or id = any(${list(named.map((each) => each.id))}) or status <> 'matched' and (
      iban in (select iban from ${entries} where ${theirs}) or iban = any(${list(named.flatMap(({ ownIban }) => ownIban ?? []))})
      or suggestions @> jsonb_build_array(${asSuggested} || '{"reason": "iban"}') or suggestions @> jsonb_build_array(${asSuggested} || '{"reason": "member_number"}')))`
  await query(
    req,
  )`update ${entries} set status = case when status = 'suggested' and jsonb_array_length(suggestions) = 1 then 'open' else status end,
      suggestions = (select jsonb_agg(item) from jsonb_array_elements(suggestions) item where not item @> ${asSuggested})
    where club_id = ${club} and suggestions @> jsonb_build_array(${asSuggested})`
  await query(
    req,
  )`update ${table(req, 'bank-statements')} set preview = null where club_id = ${club} and preview is not null`
  await query(
    req,
  )`delete from ${namedTable(req.payload, formerReferenceTable)} where member_id = ${id}`
}

/** Before their mandates go, which tell their accounts. It deletes no row. */
const forgetAccounts: Holding['erase'] = async (req, { club, id }) => {
  await query(
    req,
  )`update ${table(req, 'bank-entries')} set name = null, iban = null, text = null, rule_key = null
    where club_id = ${club} and iban in (select iban from ${table(req, 'mandates')} where member_id = ${id})
      and (member_id is null or member_id = ${id})`
  return []
}

/** The account is shortened, since it may be someone else's. Of money that was split they get their share, without the text. */
const entriesInCopy = async ({ member, req }: Copying): Promise<object[]> => {
  const rows = await query(req)<
    Pick<BankEntry, 'amount' | 'bookedOn' | 'currency' | 'iban' | 'name' | 'returnCode' | 'text'>
  >`
    select booked_on as "bookedOn", coalesce(share, amount)::float8 as amount, currency, name, iban, return_code as "returnCode",
      case when coalesce(share, amount) = amount then text end as text
    from ${table(req, 'bank-entries')} e left join (select entry_id, sum(p.amount) as share ${paidOnAccountOf(req, member.id)} group by 1) s on s.entry_id = e.id
    where e.club_id = ${member.club} and (e.member_id = ${member.id} or share is not null) order by booked_on, e.id`
  return rows.map((row) => ({ ...row, iban: row.iban && shortIban(row.iban) }))
}

const keepReference: Holding['merge'] = async ({ from, into, req }) => {
  const { paymentReference } = asOurs(req.payload, 'members', from)
  if (paymentReference)
    await insertRows(req, formerReferenceTable, [{ reference: paymentReference, member: into.id }])
  return undefined
}

export const bankHoldings: Holdings = {
  'bank-entries': {
    copy: { bankEntries: listed(entriesInCopy) },
    erase: forgetAccounts,
    forget: forgetEntries,
    merge: repointItems('bank-entries', 'suggestions'),
    keptInLogBut: ['member'],
  },
  [formerReferenceTable]: { copy: null, erase: null, merge: keepReference },
}
