import { sql, type SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { insertRows, recordsOf } from './insertRows.ts'
import { adapterOf, list, query, table, tableNameOf } from './postgres.ts'
import type { CustomValues, Mandate, Member } from './rows.ts'

/* Members in bulk, past Payload. Only for rows that have been checked. */

const writtenFields = [
  'memberNumber',
  'displayName',
  'sortName',
  'firstName',
  'lastName',
  'email',
  'phone',
  'birthDate',
  'street',
  'houseNumber',
  'postalCode',
  'city',
  'country',
  'joinDate',
  'exitDate',
  'notes',
  'customFields',
  'feeType',
  'billFrom',
  'updatedAt',
] as const

const columnOf = ({ payload }: PayloadRequest, resource: Resource, field: string): string =>
  adapterOf(payload).rawTables[tableNameOf(payload, resource)]?.columns[field]?.name ?? field

const asColumns = (
  req: PayloadRequest,
  resource: Resource,
  fields: readonly string[],
  rows: readonly object[],
): object[] => {
  const columns = fields.map((field) => [field, columnOf(req, resource, field)] as const)
  return rows.map((row) => {
    const named: Record<string, unknown> = {}
    for (const [field, column] of columns) named[column] = (row as Record<string, unknown>)[field]
    return named
  })
}

/** Keys are the names of fields. All rows have the keys of the first. */
export const insertDocuments = (
  req: PayloadRequest,
  resource: Resource,
  rows: readonly object[],
  fields: readonly string[] = Object.keys(rows[0] ?? {}),
): Promise<void> =>
  insertRows(req, tableNameOf(req.payload, resource), asColumns(req, resource, fields, rows))

export const deleteDocuments = async (
  req: PayloadRequest,
  resource: Resource,
  ids: readonly Id[],
): Promise<void> => {
  await query(req, sql`delete from ${table(req.payload, resource)} where id = any(${list(ids)})`)
}

export const insertMembers = (req: PayloadRequest, rows: readonly Member[]): Promise<void> =>
  insertDocuments(req, 'members', rows, ['id', 'club', 'createdAt', ...writtenFields])

export const updateMembers = async (
  req: PayloadRequest,
  rows: readonly Member[],
): Promise<void> => {
  if (rows.length === 0) return
  const source = recordsOf(
    req.payload,
    tableNameOf(req.payload, 'members'),
    asColumns(req, 'members', ['id', ...writtenFields], rows),
  )
  const columns = writtenFields.map((field) => sql.identifier(columnOf(req, 'members', field)))
  const assignments = sql.join(
    columns.map((column) => sql`${column} = n.${column}`),
    sql`, `,
  )
  await query(
    req,
    sql`update ${table(req.payload, 'members')} m set ${assignments} from ${source} n where m.id = n.id`,
  )
}

export type MemberKeys = Pick<
  Member,
  'birthDate' | 'email' | 'firstName' | 'id' | 'lastName' | 'memberNumber'
>

const selectFields = (req: PayloadRequest, fields: readonly string[]): SQL =>
  sql.join(
    fields.map(
      (field) =>
        sql`m.${sql.identifier(columnOf(req, 'members', field))} as ${sql.identifier(field)}`,
    ),
    sql`, `,
  )

export const readMemberKeys = (req: PayloadRequest, club: Id): Promise<MemberKeys[]> =>
  query(
    req,
    sql`select ${selectFields(req, ['id', 'memberNumber', 'firstName', 'lastName', 'email', 'birthDate'])}
      from ${table(req.payload, 'members')} m where club_id = ${club}`,
  )

export type StoredMember = Member & {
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
  const rows = await query<StoredMember>(
    req,
    sql`select ${selectFields(req, ['id', 'club', 'user', 'erasedAt', ...writtenFields])},
        (select coalesce(json_agg(group_id), '[]') from ${table(payload, 'member-groups')} where member_id = m.id) as "groupIds",
        (select coalesce(json_agg(json_build_object('iban', iban, 'reference', reference)), '[]')
          from ${table(payload, 'mandates')} where member_id = m.id) as mandates
      from ${table(payload, 'members')} m where id = any(${list(ids)}) order by id ${lock ? sql`for no key update of m` : sql``}`,
  )
  return rows.map((row) => ({
    ...row,
    customFields: (row.customFields as CustomValues | null) ?? {},
  }))
}
