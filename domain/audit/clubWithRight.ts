import type { PayloadRequest } from 'payload'

import { can, scopeOf } from '../../access/can.ts'
import type { Action, Resource } from '../../access/permissionSets.ts'
import { scopeToWhere } from '../../access/scopeToWhere.ts'
import { clubById } from '../actor/findClub.ts'
import { loadActor } from '../actor/loadActor.ts'
import { refusal } from '../refusal.ts'
import { asCaller, type Club, type RowOf } from '../store/records.ts'
import { forbidden, noteAttempt } from './refusals.ts'

/** The club of the request, for an operation that needs a right on all its rows of a kind. */
export const clubWithRight = async (
  req: PayloadRequest,
  action: Action,
  resource: Resource,
): Promise<Club> => {
  const actor = await loadActor(req)
  if (actor.club !== null && scopeOf(actor, action, resource) === 'all')
    return clubById(req, actor.club)
  throw forbidden(req, actor, { action, resource })
}

/** A row that the caller may read. Someone who reads none of its kind is refused for that. */
export const readableRow = async <Of extends Resource>(
  req: PayloadRequest,
  resource: Of,
  id: unknown,
): Promise<RowOf<Of>> => {
  const row = await asCaller(req, resource).byId(id)
  if (row) return row
  const [actor, attempt] = [await loadActor(req), { action: 'read', resource, id }] as const
  if (!scopeToWhere(actor, 'read', resource)) throw forbidden(req, actor, attempt)
  noteAttempt(req, attempt)
  throw refusal(req, 'not_found')
}

/** A row that the caller may change. */
export const changeableRow = async <Of extends Resource>(
  req: PayloadRequest,
  resource: Of,
  id: unknown,
): Promise<RowOf<Of>> => {
  const [row, actor] = [await readableRow(req, resource, id), await loadActor(req)]
  if (can(actor, 'update', resource, row)) return row
  throw forbidden(req, actor, { action: 'update', resource, id })
}
