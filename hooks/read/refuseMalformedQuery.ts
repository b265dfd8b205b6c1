import { type CollectionBeforeOperationHook, getLocalizedPaths, type PayloadRequest } from 'payload'

import { invalidField } from '../../domain/refusal.ts'
import { conditionIn, isBranch } from '../../domain/store/conditions.ts'
import { isObject } from '../../domain/values/json.ts'
import { problems } from '../../translations/problems.ts'

type TypeAt = (path: string) => string | undefined

/** The database driver turns it into a string, which an object from outside can refuse to be. */
const isComparable = (value: unknown): boolean => {
  if (typeof value !== 'object' || value === null) return true
  if (value instanceof Date || conditionIn(value)) return true
  return isObject(value) && typeof value.relationTo === 'string' && typeof value.value !== 'object'
}

const fits = (operator: string, value: unknown, typeOf: () => string | undefined): boolean => {
  if (['near', 'within', 'intersects'].includes(operator)) return typeOf() === 'point'
  if (![value].flat().every(isComparable)) return false
  if (operator === 'in' || operator === 'not_in') return value !== null && value !== 'null'
  if (operator === 'contains') return typeOf() !== 'date'
  return operator !== 'all' && (operator !== 'like' || typeof value === 'string')
}

const check = (req: PayloadRequest, where: unknown, typeAt: TypeAt): void => {
  if (!isObject(where)) throw invalidField(req, 'where', problems.badFilter)
  for (const [path, value] of Object.entries(where)) {
    if (isBranch(path, value)) {
      for (const part of value) check(req, part, typeAt)
    } else if (
      !isObject(value) ||
      !Object.entries(value).every(([op, given]) => fits(op, given, () => typeAt(path)))
    ) {
      throw invalidField(req, path.slice(0, 100), problems.badFilter)
    }
  }
}

/** Filters that Payload lets pass and then fails on with a 500. */
export const refuseMalformedQuery: CollectionBeforeOperationHook = ({
  args,
  collection: { flattenedFields: fields, slug },
  overrideAccess,
  req,
}) => {
  const { where } = args as { where?: unknown }
  if (overrideAccess || !where) return args
  const typeAt: TypeAt = (path) => {
    const incomingPath = path.replaceAll('__', '.')
    const steps = getLocalizedPaths({
      collectionSlug: slug,
      fields,
      incomingPath,
      overrideAccess: true,
      payload: req.payload,
    })
    return (steps.at(-1)?.field as { type: string } | undefined)?.type
  }
  check(req, where, typeAt)
  return args
}
