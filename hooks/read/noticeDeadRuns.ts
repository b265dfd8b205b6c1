import type { CollectionBeforeOperationHook } from 'payload'

import { failSilentRuns } from '../../domain/tables/longRuns.ts'

export const noticeDeadRuns =
  (resource: Parameters<typeof failSilentRuns>[1]): CollectionBeforeOperationHook =>
  async ({ args, operation, req }) => {
    if (operation === 'read') await failSilentRuns(req, resource)
    return args
  }
