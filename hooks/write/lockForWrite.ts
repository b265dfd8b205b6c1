import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { forgetActors } from '../../domain/actor/loadActor.ts'
import { queryValues, table } from '../../domain/store/postgres.ts'
import { lockPlatform, lockRights, lockRow } from '../../domain/store/transaction.ts'
import type { Sent } from '../../domain/values/json.ts'

type Operation = 'delete' | 'update'

const changesRights = (resource: Resource, operation: Operation, sent: Sent): boolean => {
  if (resource === 'users') return operation === 'delete' || 'deletedAt' in sent
  if (resource === 'members') return Boolean(sent.exitDate)
  return ['roles', 'role-assignments', 'permission-sets', 'platform-staff'].includes(resource)
}

const clubsOf = async (req: PayloadRequest, resource: Resource, id: Id): Promise<Id[]> => {
  if (resource === 'platform-staff') return []
  return resource === 'users'
    ? queryValues(req)`select club_id from ${table(req, 'role-assignments')} where user_id = ${id}`
    : queryValues(req)`select club_id from ${table(req, resource)} where id = ${id}`
}

/** The row, and before it the rights that the write may change. */
export const lockForWrite = async (
  req: PayloadRequest,
  resource: Resource,
  id: Id,
  operation: Operation,
  sent: Sent,
): Promise<void> => {
  if (!changesRights(resource, operation, sent)) return lockRow(req, resource, id, operation)
  await lockRights(req, ...(await clubsOf(req, resource, id)))
  if (resource === 'users' || resource === 'platform-staff') await lockPlatform(req)
  // A login that is going, also to the trash, gains no role from here on. It may have gained one until now.
  await lockRow(req, resource, id, resource === 'users' ? 'delete' : operation)
  if (resource === 'users') await lockRights(req, ...(await clubsOf(req, resource, id)))
  // Whoever held the locks may have taken the caller's rights away.
  forgetActors(req)
}
