import { isDeepStrictEqual } from 'node:util'

import type { SanitizedCollectionConfig } from 'payload'

import { type Id, idOf, type Ref } from '../../access/actor.ts'
import { tidy } from '../../domain/values/text.ts'

export const idsIn = (value: unknown): Id[] =>
  [value]
    .flat()
    .filter((ref) => ref != null && ref !== '')
    .map((ref) => idOf(ref as Ref))

const comparable = (type: string | undefined, value: unknown): unknown => {
  if (type === 'relationship') return idsIn(value).map(String).sort()
  if (type === 'checkbox') return value === true || value === 'true'
  if (typeof value === 'number') return String(value)
  if (typeof value !== 'string') return value ?? null
  return type === 'date' && value ? new Date(value).getTime() : tidy(value)
}

/** Whether two values of a field mean the same, such as an id and its populated document. */
export const isSameValue = (
  collection: SanitizedCollectionConfig,
  field: string,
  a: unknown,
  b: unknown,
): boolean => {
  const type = collection.flattenedFields.find(({ name }) => name === field)?.type
  return isDeepStrictEqual(comparable(type, a), comparable(type, b))
}
