import type { CollectionBeforeOperationHook, PayloadRequest } from 'payload'

import { invalidField } from '../../domain/refusal.ts'
import { isBranch } from '../../domain/store/conditions.ts'
import { problems } from '../../translations/refusals.ts'

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

const fits = (operator: string, value: unknown, isPoint: boolean): boolean => {
  if (['near', 'within', 'intersects'].includes(operator)) return isPoint
  return operator !== 'all' && (operator !== 'like' || typeof value === 'string')
}

const check = (req: PayloadRequest, where: unknown, points: readonly string[]): void => {
  if (!isObject(where)) throw invalidField(req, 'where', problems.badFilter)
  for (const [path, value] of Object.entries(where) as [string, unknown][]) {
    if (isBranch(path, value)) {
      for (const part of value) check(req, part, points)
    } else if (
      !isObject(value) ||
      !Object.entries(value).every(([op, given]) => fits(op, given, points.includes(path)))
    ) {
      throw invalidField(req, path.slice(0, 100), problems.badFilter)
    }
  }
}

/** Filters that Payload lets pass and then fails on with a 500. */
export const refuseMalformedQuery: CollectionBeforeOperationHook = ({
  args,
  collection,
  overrideAccess,
  req,
}) => {
  const { where } = args as { where?: unknown }
  if (overrideAccess || !where) return args
  check(
    req,
    where,
    collection.flattenedFields.filter(({ type }) => type === 'point').map(({ name }) => name),
  )
  return args
}
