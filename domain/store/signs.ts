import type { PayloadRequest } from 'payload'

import { namedTable, query } from './postgres.ts'
import { signTable } from './schema.ts'

/* When something last happened to the installation, for `club:doctor`. A note names no person. */

type Name = 'backup failed' | 'backup' | 'job given up' | 'test mail'

export interface Sign {
  at: string
  note: string
}

export const leaveSign = (req: PayloadRequest, name: Name, note = ''): Promise<unknown> =>
  query(req)`insert into ${namedTable(req.payload, signTable)} (name, at, note)
    values (${name}, now(), ${note}) on conflict (name) do update set at = excluded.at, note = excluded.note`

export type Signs = Partial<Record<Name, Sign>>

export const readSigns = async (req: PayloadRequest): Promise<Signs> => {
  const rows = await query(req)<Sign & { name: Name }>`select name, to_json(at) as at, note
    from ${namedTable(req.payload, signTable)}`
  return Object.fromEntries(rows.map(({ name, ...sign }) => [name, sign]))
}
