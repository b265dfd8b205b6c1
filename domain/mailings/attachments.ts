import type { SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { can } from '../../access/can.ts'
import { mailingTexts } from '../../translations/mailings.ts'
import { problems } from '../../translations/problems.ts'
import { loadActor } from '../actor/loadActor.ts'
import { readableRow } from '../audit/clubWithRight.ts'
import { forbidden } from '../audit/refusals.ts'
import { invalidField, type Refusal, refusal } from '../refusal.ts'
import { namedTable, query, queryNumber, queryValues, table } from '../store/postgres.ts'
import { isObject } from '../values/json.ts'
import { mintToken } from '../values/token.ts'
import { attachmentLimits } from './limits.ts'
import { type Attachment, fileTable } from './rows.ts'

/* A mailing names its files by key, so its own row stays small and a copy of it shares them. */

const files = ({ payload }: PayloadRequest): SQL => namedTable(payload, fileTable)

export const tooManyBytes = (req: PayloadRequest): Refusal =>
  invalidField(req, 'attachments', mailingTexts.attachmentLimits, attachmentLimits)

export const maxBytes: number = attachmentLimits.megabytes * 1_000_000

/** The club in which the caller writes mailings. */
export const clubOfWriter = async (req: PayloadRequest): Promise<Id> => {
  const actor = await loadActor(req)
  if (actor.club !== null && can(actor, 'create', 'club-mailings')) return actor.club
  throw forbidden(req, actor, { action: 'create', resource: 'club-mailings' })
}

/** Files that no mailing has taken wait for a day. This keeps a club from filling the database with them. */
const maxBytesADay = 20 * maxBytes

export const storeAttachment = async (
  req: PayloadRequest,
  club: Id,
  given: string,
  bytes: Buffer,
): Promise<Attachment> => {
  const name = given
    .replace(/.*[/\\]/s, '')
    .replace(/[\p{C}"]/gu, '')
    .trim()
    .slice(-150)
  if (!name || bytes.length === 0) throw invalidField(req, 'attachments', mailingTexts.emptyFile)
  if (bytes.length > maxBytes) throw tooManyBytes(req)
  const today = await queryNumber(req)`select sum(size) from ${files(req)}
    where club_id = ${club} and created_at > now() - interval '1 day'`
  if (today > maxBytesADay)
    throw refusal(req, 'rate_limited', { minutes: 60 }, { retryAfter: 3600 })
  const [key, size] = [mintToken(), bytes.length]
  await query(req)`insert into ${files(req)} (key, club_id, name, size, base64, created_at)
    values (${key}, ${club}, ${name}, ${size}, ${bytes.toString('base64')}, now())`
  return { key, name, size }
}

const isBase64 = (text: unknown): text is string =>
  typeof text === 'string' && !/[^\w+/=\s-]/.test(text)

/** Each is `{ key }` for a file that is here, or `{ name, content }` with the file in base64. */
export const storeAttachments = async (
  req: PayloadRequest,
  club: Id,
  sent: unknown,
): Promise<Attachment[]> => {
  if (!Array.isArray(sent) || !sent.every(isObject))
    throw invalidField(req, 'attachments', problems.wrongType)
  if (sent.length > attachmentLimits.files) throw tooManyBytes(req)
  const stored: Attachment[] = []
  for (const { content, key, name } of sent) {
    const [found] =
      typeof name === 'string' && isBase64(content)
        ? [await storeAttachment(req, club, name, Buffer.from(content, 'base64'))]
        : await query(req)<Attachment>`select key, name, size from ${files(req)}
            where key = ${typeof key === 'string' ? key : ''} and club_id = ${club} for share`
    if (!found) throw invalidField(req, 'attachments', mailingTexts.unknownFile)
    stored.push(found)
  }
  if (stored.reduce((sum, { size }) => sum + size, 0) > maxBytes) throw tooManyBytes(req)
  return stored
}

export const readAttachment = async (req: PayloadRequest, { key }: Attachment): Promise<Buffer> => {
  const [base64] = await queryValues(
    req,
  )<string>`select base64 from ${files(req)} where key = ${key}`
  if (base64 === undefined) throw refusal(req, 'not_found')
  return Buffer.from(base64, 'base64')
}

/** For whoever reads the mailing. */
export const attachmentOf = async (
  req: PayloadRequest,
  id: unknown,
  key: string,
): Promise<{ name: string; bytes: Buffer }> => {
  const found = (await readableRow(req, 'club-mailings', id)).attachments?.find(
    (each) => each.key === key,
  )
  if (!found) throw refusal(req, 'not_found')
  return { name: found.name, bytes: await readAttachment(req, found) }
}

export const dropUnusedFiles = (req: PayloadRequest, before: Date): Promise<unknown> =>
  query(req)`delete from ${files(req)} f where created_at < ${before.toISOString()} and not exists (
    select from ${table(req, 'club-mailings')} where club_id = f.club_id
      and attachments @> jsonb_build_array(jsonb_build_object('key', f.key)))`
