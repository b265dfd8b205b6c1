import { sql, type SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { isDeceased } from '../actor/roleEnds.ts'
import type { Mandate } from '../fees/rows.ts'
import { earlierTable } from '../members/membership.ts'
import type { Member } from '../members/rows.ts'
import { columnName, documentInsertion, recordsOf } from '../store/insertRows.ts'
import { laterColumns, storedName } from '../store/laterFields.ts'
import { list, query, table, tableNameOf } from '../store/postgres.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import type { CustomValues } from '../values/customValues.ts'
import { personalFieldNames } from '../values/personalFields.ts'

/* Members in bulk, past Payload. Only for rows that have been checked. */

const writtenFields = [
  'memberNumber',
  'displayName',
  'sortName',
  ...personalFieldNames,
  'joinDate',
  'exitDate',
  'notes',
  'customFields',
  'feeType',
  'billFrom',
  'exitReason',
  'locale',
  'payer',
  'feeAmount',
  'wantsNews',
] as const

const writtenIn = ({ payload }: PayloadRequest): string[] =>
  writtenFields.map((name) => storedName(payload, 'members', name))

const columnOf = ({ payload }: PayloadRequest, field: string): SQL =>
  columnName(payload, tableNameOf(payload, 'members'), field)

export const deleteDocuments = (
  req: PayloadRequest,
  resource: Resource,
  ids: readonly Id[],
): Promise<unknown> => query(req)`delete from ${table(req, resource)} where id = any(${list(ids)})`

export const memberInsertion = (
  req: PayloadRequest,
  rows: readonly Member[],
  club: Id,
  at: string,
): SQL | null =>
  documentInsertion(req, 'members', rows, { club, createdAt: at, updatedAt: at }, [
    'id',
    storedName(req.payload, 'members', 'paymentReference'),
    // A column that is empty in every row would only be a cost.
    ...writtenIn(req).filter((name) => rows.some((row) => row[name as keyof Member] !== undefined)),
  ])

export const memberUpdate = (
  req: PayloadRequest,
  rows: readonly Member[],
  at: string,
): SQL | null => {
  if (rows.length === 0) return null
  const source = recordsOf(req.payload, tableNameOf(req.payload, 'members'), rows, [
    'id',
    ...writtenIn(req),
  ])
  const columns = writtenIn(req).map((field) => columnOf(req, field))
  const assignments = sql.join(
    columns.map((column) => sql`${column} = n.${column}`),
    sql`, `,
  )
  const { emailBouncedAt } = laterColumns(req, 'members')
  return sql`update ${table(req, 'members')} m set ${assignments}, updated_at = ${at},
    ${emailBouncedAt} = case when m.email = n.email then m.${emailBouncedAt} end from ${source} where m.id = n.id`
}

export type MemberKeys = Pick<
  Member,
  'birthDate' | 'email' | 'erasedAt' | 'firstName' | 'id' | 'lastName' | 'memberNumber'
> & { organization: string | null; payer: Id | null; hasDied: boolean }

const selectFields = (req: PayloadRequest, fields: readonly string[]): SQL =>
  sql.join(
    fields.map((field) => sql`m.${columnOf(req, field)} as ${sql.identifier(field)}`),
    sql`, `,
  )

export const readMemberKeys = (req: PayloadRequest, club: Id): Promise<MemberKeys[]> =>
  query(req)`
    select ${selectFields(req, ['id', 'memberNumber', 'firstName', 'lastName', 'email', 'birthDate', 'erasedAt'])},
      m.${laterColumns(req, 'members').organization} as organization, m.${laterColumns(req, 'members').payer} as payer, ${isDeceased(req.payload)} as "hasDied"
    from ${table(req, 'members')} m where club_id = ${club}`

export type StoredMember = Member & {
  hasDied: boolean
  earlierExit: CalendarDate | null
  /** They have been charged, or have paid. */
  hasAccount: boolean
  groupIds: Id[]
  mandates: Pick<Mandate, 'iban' | 'reference'>[]
}

export const readStoredMembers = async (
  req: PayloadRequest,
  ids: readonly Id[],
  { lock }: { lock: boolean },
): Promise<StoredMember[]> => {
  if (ids.length === 0) return []
  const { payload } = req
  const rows = await query(req)<StoredMember>`
    select ${selectFields(req, ['id', 'club', 'user', 'erasedAt', 'updatedAt', ...writtenIn(req)])},
      ${isDeceased(payload)} as "hasDied", (select max(exit_date) from ${earlierTable(payload)} where _parent_id = m.id) as "earlierExit",
      exists (select from ${table(payload, 'fee-cycles')} where member_id = m.id) or exists (select from ${table(payload, 'fee-payments')} where member_id = m.id) as "hasAccount",
      (select coalesce(json_agg(group_id), '[]') from ${table(payload, 'member-groups')} where member_id = m.id) as "groupIds",
      (select coalesce(json_agg(json_build_object('iban', iban, 'reference', reference) order by signed_on, created_at), '[]')
        from ${table(payload, 'mandates')} where member_id = m.id) as mandates
    from ${table(payload, 'members')} m where id = any(${list(ids)}) order by id ${lock ? sql`for no key update of m` : sql``}`
  const amount = storedName(payload, 'members', 'feeAmount') as keyof Member
  return rows.map((row) => ({
    ...row,
    [amount]: row[amount] === null ? null : Number(row[amount]),
    customFields: (row.customFields as CustomValues | null) ?? {},
  }))
}

export type HeldMandate = Pick<Mandate, 'iban' | 'member' | 'reference'>

/** Those that have one of these references, in any letter case. */
export const readHeldMandates = (
  req: PayloadRequest,
  club: Id,
  references: readonly string[],
): Promise<HeldMandate[]> =>
  query(req)`select iban, member_id as member, reference from ${table(req, 'mandates')}
    where club_id = ${club} and upper(reference) = any(${list(references.map((each) => each.toUpperCase()))})`
