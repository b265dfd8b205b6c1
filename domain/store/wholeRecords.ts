import type { PayloadRequest } from 'payload'

import type { Resource } from '../../access/permissionSets.ts'
import { asOurs, asStored, type WholeRow } from './laterFields.ts'
import { type Records, records, type RowOf } from './records.ts'

/** The gateway under our names for the later fields, in filters, in what is written and in what is read. */
export const wholeRecords = <Of extends Resource>(
  req: PayloadRequest,
  resource: Of,
  rights = { overrideAccess: true },
): Pick<Records<WholeRow<Of>>, 'all' | 'byId' | 'create' | 'first' | 'update'> => {
  const gateway = records(req, resource, rights)
  const stored = (values: object): never => asStored(req.payload, resource, values) as never
  const whole = (row: RowOf<Of>): WholeRow<Of> => asOurs(req.payload, resource, row)
  const ifAny = (row: RowOf<Of> | null): WholeRow<Of> | null => (row ? whole(row) : null)
  return {
    all: async (where, options) => (await gateway.all(stored(where), options)).map(whole),
    byId: async (id) => ifAny(await gateway.byId(id)),
    first: async (where, sort) => ifAny(await gateway.first(stored(where), sort)),
    create: async (data) => whole(await gateway.create(stored(data))),
    update: async (id, data) => whole(await gateway.update(id, stored(data))),
  }
}
