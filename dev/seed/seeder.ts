import type { PayloadRequest, Where } from 'payload'

export type Id = number | string

export interface Seeder {
  create: (collection: string, data: object) => Promise<Id>
  find: (collection: string, where: Where) => Promise<Id | undefined>
  update: (collection: string, where: Where, data: object) => Promise<unknown>
  groupIds: Map<string, Id>
}

export const seederFor = (req: PayloadRequest): Seeder => {
  const { payload } = req
  const call = { depth: 0, overrideAccess: true, req, select: {} }
  return {
    create: async (collection, data) => (await payload.create({ ...call, collection, data })).id,
    find: async (collection, where) =>
      (await payload.find({ ...call, collection, where })).docs[0]?.id,
    update: (collection, where, data) => payload.update({ ...call, collection, where, data }),
    groupIds: new Map(),
  }
}
