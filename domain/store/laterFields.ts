import type { SQL } from '@payloadcms/db-postgres/drizzle'
import type { Field, Payload, PayloadRequest } from 'payload'

import type { Resource } from '../../access/permissionSets.ts'
import { configOf } from '../settings.ts'
import type { Sent } from '../values/json.ts'
import { columnName } from './insertRows.ts'
import { tableNameOf } from './postgres.ts'
import type { RowOf } from './records.ts'

/*
 * Fields that came after the first release. A host may have given a field of its own such a name,
 * and ours then has another. So the rows' types leave them out, and the rules reach them through `laterField`.
 */

export const addedLater = <Of extends Field & { name: string }>(field: Of): Of => ({
  ...field,
  custom: { ...field.custom, clubLaterField: field.name },
})

/** The name that we gave it. Undefined for any other field. */
export const laterNameOf = ({ custom }: Pick<Field, 'custom'>): string | undefined =>
  custom?.clubLaterField as string | undefined

export const secondName = (name: string): string =>
  `club${name.charAt(0).toUpperCase()}${name.slice(1)}`

export type Later<Row, Value> = (payload: Payload) => {
  /** In this installation. */
  name: string
  of: (row: Partial<Row>) => Value | null
  /** As a part of what is written. */
  set: (value: Value | null) => Partial<Row>
}

/** Later subjects add to it. @public */
export interface LaterClubFields {
  informal: boolean | null
}

/** By resource, under our names. Each subject adds its own. @public */
export interface LaterFields {
  clubs: LaterClubFields
}

/** A row with the later fields under our names, as it is wherever the host has not taken one. */
export type WholeRow<Of extends Resource> = RowOf<Of> &
  (Of extends keyof LaterFields ? Partial<LaterFields[Of]> : unknown)

const known = new WeakMap<object, [ours: string, stored: string][]>()

const renamedIn = (payload: Payload, resource: Resource): [ours: string, stored: string][] => {
  const fields = configOf(payload, resource).flattenedFields
  const renamed =
    known.get(fields) ??
    fields.flatMap((field): [string, string][] => {
      const ours = laterNameOf(field) ?? field.name
      return ours === field.name ? [] : [[ours, field.name]]
    })
  known.set(fields, renamed)
  return renamed
}

/** The name that one of our fields has in this installation. */
export const storedName = (payload: Payload, resource: Resource, name: string): string =>
  renamedIn(payload, resource).find(([ours]) => ours === name)?.[1] ?? name

/** From values under our names to what is written. */
export const asStored = <Of extends Resource>(
  payload: Payload,
  resource: Of,
  values: object,
): Partial<RowOf<Of>> => {
  if (renamedIn(payload, resource).length === 0) return values
  const stored = {}
  for (const [name, value] of Object.entries(values))
    Reflect.set(stored, storedName(payload, resource, name), value)
  return stored
}

/** Only for reading: a host's field of such a name is covered by ours. */
export const asOurs = <Of extends Resource>(
  payload: Payload,
  resource: Of,
  row: Partial<RowOf<Of>>,
): WholeRow<Of> =>
  renamedIn(payload, resource).reduce<object>(
    (whole, [ours, stored]) => ({ ...whole, [ours]: (row as Sent)[stored] }),
    row,
  ) as WholeRow<Of>

/** For a statement of our own. */
export const storedColumn = (payload: Payload, resource: Resource, name: string): SQL =>
  columnName(payload, tableNameOf(payload, resource), storedName(payload, resource, name))

/** All of a collection's, by our names. */
export const laterColumns = <Of extends keyof LaterFields>(
  { payload }: PayloadRequest,
  resource: Of,
): Record<keyof LaterFields[Of], SQL> =>
  new Proxy({} as Record<keyof LaterFields[Of], SQL>, {
    get: (_, name) => storedColumn(payload, resource, String(name)),
  })

export const laterField =
  <Row, Value>(resource: Resource, ourName: string): Later<Row, Value> =>
  (payload) => {
    const name = storedName(payload, resource, ourName)
    return {
      name,
      of: (row) => (row as Partial<Record<string, Value>>)[name] ?? null,
      set: (value) => ({ [name]: value }) as Partial<Row>,
    }
  }
