import type { CollectionBeforeOperationHook } from 'payload'

import { maxPageSize } from '../../domain/store/records.ts'

interface List {
  id?: unknown
  limit?: number
  pagination?: boolean
}

/**
 * Payload lets any reader ask for every row at once. Only its REST and GraphQL handlers leave
 * `overrideAccess` out of the arguments, so the Local API and populating stay as they are.
 */
export const capPageSize: CollectionBeforeOperationHook = ({ args, operation }) => {
  const { id, limit, pagination } = args as List
  if (operation !== 'read' || id !== undefined || 'overrideAccess' in args) return args
  const isBounded = limit == null ? pagination !== false : limit >= 1 && limit <= maxPageSize
  // With pagination, the answer tells that there is more.
  return isBounded ? args : { ...args, limit: maxPageSize, pagination: true }
}
