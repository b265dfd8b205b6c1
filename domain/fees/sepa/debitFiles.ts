import { Readable } from 'node:stream'

import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { namedTable, query, queryValues } from '../../store/postgres.ts'
import { debitFileTable, debitPartTable } from '../tables.ts'

/* A file for the bank is stored and read in parts, so that no process holds the whole of it. */

/** The first has the `place` 0. */
export const storeFilePart = (
  req: PayloadRequest,
  batch: Id,
  place: number,
  xml: string,
): Promise<unknown> =>
  place === 0
    ? query(
        req,
      )`insert into ${namedTable(req.payload, debitFileTable)} (batch_id, xml) values (${batch}, ${xml})`
    : query(
        req,
      )`insert into ${namedTable(req.payload, debitPartTable)} (batch_id, place, xml) values (${batch}, ${place}, ${xml})`

/** Null when the batch has none. */
export const openDebitFile = async (req: PayloadRequest, batch: Id): Promise<Readable | null> => {
  const parts = namedTable(req.payload, debitPartTable)
  const [first] = await query(req)<{ xml: string; further: number }>`select xml,
      (select count(*)::int from ${parts} where batch_id = ${batch}) as further
    from ${namedTable(req.payload, debitFileTable)} where batch_id = ${batch}`
  const read = async function* (xml: string, further: number): AsyncGenerator<Buffer> {
    yield Buffer.from(xml)
    for (let place = 1; place <= further; place++) {
      const [part] = await queryValues(
        req,
      )<string>`select xml from ${parts} where batch_id = ${batch} and place = ${place}`
      // The download must break, and not end as if the file were whole.
      if (part === undefined) throw new Error('The batch was cancelled during its download.')
      yield Buffer.from(part)
    }
  }
  return first ? Readable.from(read(first.xml, first.further), { objectMode: false }) : null
}

export const deleteDebitFile = async (req: PayloadRequest, batch: Id): Promise<void> => {
  for (const name of [debitFileTable, debitPartTable])
    await query(req)`delete from ${namedTable(req.payload, name)} where batch_id = ${batch}`
}
