import { createHash } from 'node:crypto'

import type { PayloadRequest } from 'payload'

import { namedTable, query, queryValues } from '../store/postgres.ts'
import type { Tables } from '../store/schema.ts'
import { kindOfPicture } from './pictures.ts'

/*
 * A club's `logo` is the key of a picture in this table, which keeps the club's own row small. The
 * key is made from the bytes, and a picture is never changed, so an invoice keeps the one it had.
 */

const logoTable = 'club_logos'

export const logoTables: Tables = {
  [logoTable]: { columns: { key: { type: 'varchar', isKey: true }, base64: 'text' } },
}

export const readLogo = async (req: PayloadRequest, key: string): Promise<Buffer | null> => {
  if (!/^[\da-f]{32}\.(jpeg|png)$/.test(key)) return null
  const [found] = await queryValues(
    req,
  )<string>`select base64 from ${namedTable(req.payload, logoTable)} where key = ${key}`
  return found === undefined ? null : Buffer.from(found, 'base64')
}

/** From a `data:` URL or a key to the key. Null when it is neither. */
export const storeLogo = async (req: PayloadRequest, sent: string): Promise<string | null> => {
  const start = /^data:image\/[\w+-]+;base64,/.exec(sent)?.[0]
  if (!start) return (await readLogo(req, sent)) && sent
  const bytes = Buffer.from(sent.slice(start.length), 'base64')
  const kind = kindOfPicture(bytes)
  if (!kind) return null
  const key = `${createHash('sha256').update(bytes).digest('hex').slice(0, 32)}.${kind}`
  await query(req)`insert into ${namedTable(req.payload, logoTable)} (key, base64)
    values (${key}, ${bytes.toString('base64')}) on conflict do nothing`
  return key
}

declare module '../store/laterFields.ts' {
  interface LaterClubFields {
    email: string | null
    logo: string | null
    color: string | null
  }
}
