import type { CollectionBeforeOperationHook } from 'payload'

import type { Id } from '../../access/actor.ts'
import { can } from '../../access/can.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { loadActor } from '../../domain/actor/loadActor.ts'
import { lockFees } from '../../domain/fees/feeSettings.ts'
import { refusal } from '../../domain/refusal.ts'
import { isId, queryValues, table } from '../../domain/store/postgres.ts'
import { type BeforeDelete, guardRemoval } from '../write/rule.ts'

/** Before `openWrite` locks the row, since whoever holds the fees goes on to lock rows. A stranger takes no lock. */
export const lockLedgerFirst =
  (resource: Resource, during: readonly string[] = ['update']): CollectionBeforeOperationHook =>
  async ({ args, operation, overrideAccess, req }) => {
    const { id } = args as { id?: unknown }
    if (!during.includes(operation) || !isId(req.payload, resource, id)) return args
    const [club] = await queryValues(
      req,
    )<Id>`select club_id from ${table(req, resource)} where id = ${id}`
    if (
      club !== undefined &&
      (overrideAccess || can(await loadActor(req), 'update', resource, { club }))
    )
      await lockFees(req, club)
    return args
  }

/** Not even with `overrideAccess`. */
export const keepForBooks: BeforeDelete = guardRemoval(({ req }) => {
  throw refusal(req, 'kept_for_books')
})
