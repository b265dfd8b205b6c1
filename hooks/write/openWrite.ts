import type {
  CollectionAfterOperationHook,
  CollectionBeforeOperationHook,
  Field,
  PayloadRequest,
} from 'payload'

import type { Resource } from '../../access/permissionSets.ts'
import { forgetActors } from '../../domain/actor/loadActor.ts'
import { noteAttempt } from '../../domain/audit/refusals.ts'
import { refusal } from '../../domain/refusal.ts'
import { watchCommit } from '../../domain/store/internals/commits.ts'
import { isId } from '../../domain/store/postgres.ts'
import { lockForWrite } from './lockForWrite.ts'
import { refuseMalformedData } from './refuseMalformedData.ts'
import { isWithinWrite, withWrite } from './rule.ts'
import { type BulkArgs, writeRowByRow } from './writeRowByRow.ts'

interface WriteArgs extends BulkArgs {
  id?: unknown
  req: PayloadRequest
}

/**
 * The start of every write: checks the shape of the data, takes the locks, and keeps what the
 * rules need to know. `fields` are the plugin's own; a host's fields are the host's to check.
 */
export const openWrite =
  (resource: Resource, fields: readonly Field[]): CollectionBeforeOperationHook =>
  async ({ args: given, collection, operation, overrideAccess = false, req }) => {
    const args = given as WriteArgs
    const opened = (write: object): typeof given & WriteArgs =>
      ({
        ...args,
        req: withWrite(req, {
          overrideAccess,
          sent: {},
          isNested: isWithinWrite(req),
          ...write,
        }),
      }) as never
    if (operation === 'restoreVersion') return opened({})
    if (operation !== 'create' && operation !== 'update' && operation !== 'delete') return given

    // Payload checks access after this hook. Asking first keeps strangers away from the locks.
    const { data } = args
    const id = isId(req.payload, resource, args.id) ? args.id : undefined
    // A nested write fails the one around it, and that is the one which the caller asked for.
    if (!overrideAccess && !isWithinWrite(req))
      noteAttempt(req, { action: operation, resource, id })
    const permitted = overrideAccess || (await collection.access[operation]({ id, data, req }))
    if (!permitted) throw refusal(req, 'forbidden')

    const sent = operation === 'delete' ? {} : { ...refuseMalformedData(req, fields, data) }
    await watchCommit(req)
    if (operation === 'create') return opened({ sent })

    if (args.id === undefined) {
      if (!args.where) return given
      const bulkResult = await writeRowByRow(
        { ...opened({}), overrideAccess },
        collection,
        operation,
      )
      return { ...opened({ bulkResult }), where: { id: { exists: false } }, overrideAccess: true }
    }
    if (id === undefined) throw refusal(req, 'not_found')
    await lockForWrite(req, resource, id, operation, sent)
    return opened({ sent })
  }

/** One GraphQL request can change rights and then use them, and so can a script with one `req`. */
export const forgetActorsAfterWrite: CollectionAfterOperationHook = ({
  operation,
  req,
  result,
}) => {
  if (['create', 'updateByID', 'deleteByID'].includes(operation)) forgetActors(req)
  return result
}
