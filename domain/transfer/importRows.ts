import { type SQL, sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import type { Erasing, Holding } from '../audit/holdings.ts'
import type { FieldChange } from '../audit/rows.ts'
import type { DroppedCycle } from '../fees/feeCycles.ts'
import { debitTable } from '../fees/tables.ts'
import type { Member } from '../members/rows.ts'
import { insertion, insertRows, recordsOf } from '../store/insertRows.ts'
import { laterColumns } from '../store/laterFields.ts'
import { list, namedTable, query, table } from '../store/postgres.ts'
import { importRowTable } from './rows.ts'

/* One row for each member that an import creates or changes: its report, and what undoing needs. */

const importRows = ({ payload }: PayloadRequest): SQL => namedTable(payload, importRowTable)
const imports = ({ payload }: PayloadRequest): SQL => table(payload, 'member-imports')

export const importRowInsertion = (
  { payload }: PayloadRequest,
  id: Id,
  club: Id,
  rows: readonly object[],
): SQL | null => insertion(payload, importRowTable, rows, { import: id, club })

export interface RowDetails {
  row: number
  name: string
  cells: Record<string, string>
}

const storable = (text: string): string =>
  Buffer.from(text.slice(0, 1000).replaceAll('\0', '')).toString()

/** Apart from the import's own row, so that they go when its report does, or with an erasure. */
export const storeRowDetails = (
  req: PayloadRequest,
  id: Id,
  club: Id,
  details: readonly RowDetails[],
): Promise<void> =>
  insertRows(
    req,
    importRowTable,
    details.map(({ cells, name, row }) => ({
      row,
      name: storable(name),
      cells: Object.fromEntries(
        Object.entries(cells).map(([column, cell]) => [column, storable(cell)]),
      ),
    })),
    { import: id, club, action: 'problem' },
  )

export const readRowDetails = (req: PayloadRequest, id: Id): Promise<RowDetails[]> =>
  query(
    req,
  )`select row, name, cells from ${importRows(req)} where import_id = ${id} and action = 'problem'`

export const readFingerprints = async (req: PayloadRequest, club: Id): Promise<Map<string, Id>> => {
  const rows = await query(req)<{
    fingerprint: string
    id: Id
  }>`select r.fingerprint, m.id from ${importRows(req)} r join ${table(req, 'members')} m on m.id = r.member_id
    where r.club_id = ${club} and r.fingerprint is not null`
  return new Map(rows.map(({ fingerprint, id }) => [fingerprint, id]))
}

export interface ReportRow {
  row: number
  action: 'create' | 'update'
  member: Id | null
  name: string
  changes: Record<string, FieldChange>
}

/** Changes come first: they are what needs checking. The values of a member who was made are in the log, and not here again. */
export const readReportRows = (
  req: PayloadRequest,
  id: Id,
  { limit, page }: { limit: number; page: number },
): Promise<(ReportRow & { total: number })[]> =>
  query(req)`select r.row, r.action, r.member_id as member, coalesce(r.name, a.title) as name,
      coalesce(a.changes, '{}') || r.changes as changes,
      (select count(*)::int from ${importRows(req)} where import_id = ${id} and changes is not null) as total
    from (select * from ${importRows(req)} where import_id = ${id} and changes is not null
      order by action desc, row limit ${limit} offset ${(page - 1) * limit}) r
    left join ${table(req, 'audit-log')} a
      on r.name is null and a.document = r.member_id::text and a.resource = 'members' and a.action = 'create'
    order by r.action desc, r.row`

/** The ids of the memberships and mandates that an import gave a member. */
export interface Added {
  joins: Id[]
  mandates: Id[]
}

export interface UndoRow {
  row: number
  member: Id
  /** Null for a member whom the import made. */
  undo:
    | (Added & {
        before: Partial<Member>
        drops?: DroppedCycle[]
        stampBefore: string
        hasBalance?: boolean
      })
    | null
  isChanged: boolean
}

/** The members stay locked, and so do their cycles. One that was deleted since is left out. */
export const lockUndoRows = async (
  req: PayloadRequest,
  id: Id,
  finishedAt: string,
  afterRow: number,
): Promise<UndoRow[]> => {
  const { payload } = req
  const rows = sql`from ${importRows(req)} r join ${table(payload, 'members')} m on m.id = r.member_id
    where r.import_id = ${id} and r.stamp is not null and r.row > ${afterRow} order by r.row limit 1000`
  const ids = (await query(req)<{ id: Id }>`select m.id ${rows} for update of m`).map(
    (member) => member.id,
  )
  await query(req)`select 1 from ${table(payload, 'fee-cycles')}
    where member_id = any(${list(ids)}) for update`
  const touched = (resource: Resource, member = sql`m.id`): SQL =>
    sql`exists (select from ${table(payload, resource)} where member_id = ${member} and updated_at > ${finishedAt})`
  const isNew = sql`r.action = 'create'`
  const paysForOneWhoStays = sql`exists (select from ${table(payload, 'members')} d where ${laterColumns(req, 'members').payer} = m.id and (
    not exists (select from ${importRows(req)} where import_id = ${id} and member_id = d.id and changes ? 'payer' and stamp = d.updated_at)
    or ${sql.join(
      (['member-groups', 'mandates', 'fee-payments'] as const).map((each) =>
        touched(each, sql`d.id`),
      ),
      sql` or `,
    )}
    or exists (select from ${table(payload, 'fee-cycles')} where member_id = d.id and updated_at > ${finishedAt} and updated_at <> created_at)))`
  return query(req)`select r.row, m.id as member, r.undo, (
      m.updated_at <> r.stamp or ${touched('member-groups')} or ${touched('mandates')}
      or (r.undo ? 'hasBalance' and (${touched('fee-cycles')} or ${touched('fee-payments')}))
      or (${isNew} and (${touched('invitations')} or ${touched('fee-payments')} or ${touched('fee-invoices')}
        or ${paysForOneWhoStays} or exists (
        select from ${table(payload, 'fee-cycles')} where member_id = m.id and (status <> 'unpaid' and amount > 0 or updated_at <> created_at))))
      or exists (select from ${namedTable(payload, debitTable)} d join ${table(payload, 'mandates')} n on n.id = d.mandate_id
        where n.member_id = m.id and (${isNew} or r.undo -> 'mandates' @> to_jsonb(n.id)))
    ) as "isChanged" ${rows}`
}

/** A member whom undoing has put back counts as unchanged for the import before, if they did then. */
export const restampImportRows = async (
  req: PayloadRequest,
  club: Id,
  restored: readonly { member: Id; stamp: string }[],
): Promise<void> => {
  if (restored.length === 0) return
  await query(req)`update ${importRows(req)} r set stamp = m.updated_at
    from ${recordsOf(req.payload, importRowTable, restored)} join ${table(req, 'members')} m on m.id = n.member_id
    where r.club_id = ${club} and r.member_id = n.member_id and r.stamp = n.stamp`
}

export const deleteImportRows = (req: PayloadRequest, id: Id): Promise<unknown> =>
  query(req)`delete from ${importRows(req)} where import_id = ${id}`

/** A fingerprint stays, so that the same file is still known. It is a hash, and goes after its member. */
export const forgetOldImportRows = async (
  req: PayloadRequest,
  before: { previews: Date; reports: Date },
): Promise<void> => {
  const isOld = sql`import_id in (select id from ${imports(req)}
    where created_at < case when status = 'done' then ${before.reports.toISOString()} else ${before.previews.toISOString()} end::timestamptz)`
  await query(req)`delete from ${importRows(req)} r where ${isOld} and (fingerprint is null
    or not exists (select from ${table(req, 'members')} where id = r.member_id))`
  await query(req)`
    update ${importRows(req)} set name = null, changes = null, undo = null, stamp = null
    where ${isOld} and changes is not null`
}

/** A preview's new members have no id yet, so all of the club's previews go. */
export const forgetImportRowsOf = async ({ club, id: member, req }: Erasing): Promise<void> => {
  await query(req)`delete from ${importRows(req)}
    where club_id = ${club} and (member_id = ${member} or member_id is null)`
}

/** So that the same file finds the member who stays. */
export const moveImportRows: Holding['merge'] = async ({ from, into, req }) => {
  await query(req)`update ${importRows(req)} set member_id = ${into.id}, stamp = null
    where club_id = ${from.club} and member_id = ${from.id}`
  return undefined
}
