import { type CollectionBeforeOperationHook, QueryError } from 'payload'

import { isRefusal } from '../../domain/refusal.ts'

type Call = Parameters<CollectionBeforeOperationHook>[0]

/**
 * The panel's list is a blank page after any error but a QueryError, and it remembers its sort. So
 * there a sort that `check` refuses is dropped, and a filter that it refuses finds nothing.
 */
export const keepPanelListUsable =
  (check: CollectionBeforeOperationHook): CollectionBeforeOperationHook =>
  async (call) => {
    // Only the panel's list asks for this.
    if (!('includeLockStatus' in call.args && call.args.includeLockStatus))
      return (await check(call)) ?? call.args
    for (const args of [call.args, { ...call.args, sort: undefined }]) {
      try {
        return (await check({ ...call, args } as Call)) ?? args
      } catch (error) {
        if (!isRefusal(error)) throw error
      }
    }
    // The panel knows it by its name, which is that of its class until Next has minified it.
    throw Object.assign(new QueryError([{ path: 'where' }]), { name: 'QueryError' })
  }
