import type { FlattenedField, Payload } from 'payload'

import type { Id } from '../../access/actor.ts'
import { idsIn } from './isSameValue.ts'

export interface Pointer {
  /** Without the numbers of an array's rows. */
  path: string
  slug: string
  id: Id
}

type Values = Partial<Record<string, unknown>>

/** Every row that a document's relationship and upload fields name, at any depth. */
export const pointersIn = (
  payload: Payload,
  fields: readonly FlattenedField[],
  data: unknown,
  prefix = '',
): Pointer[] =>
  fields.flatMap((field): Pointer[] => {
    const path = prefix + field.name
    const values = [(Object(data) as Values)[field.name] ?? []].flat() as (Values | null)[]
    if (field.type === 'relationship' || field.type === 'upload') {
      const { relationTo } = field
      return values.flatMap((value) => {
        const [slug, ref] = Array.isArray(relationTo)
          ? [String(value?.relationTo), value?.value]
          : [relationTo, value]
        return idsIn(ref).map((id) => ({ path, slug, id }))
      })
    }
    return values.flatMap((value) => {
      const holder =
        field.type === 'blocks'
          ? (field.blockReferences ?? field.blocks)
              .map((block) => (typeof block === 'string' ? payload.blocks[block] : block))
              .find((block) => block?.slug === value?.blockType)
          : field
      return holder && 'flattenedFields' in holder
        ? pointersIn(payload, holder.flattenedFields, value, `${path}.`)
        : []
    })
  })
