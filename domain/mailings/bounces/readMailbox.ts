import type { ImapFlow } from 'imapflow'
import type { PayloadRequest } from 'payload'

import { readStamp, stampDays, tellOfRefusal } from '../../outbox/dispatch.ts'
import { settingsOf } from '../../settings.ts'
import { namedTable, query, queryNumber } from '../../store/postgres.ts'
import { asSystem } from '../../store/records.ts'
import { counterTable } from '../../store/schema.ts'
import { exclusively } from '../../store/transaction.ts'
import { inParts } from '../../tables/turns.ts'
import { hashToken } from '../../values/token.ts'
import { recordOutcomes } from '../deliveries.ts'
import type { DeliveryReason } from '../rows.ts'
import { readReport } from './report.ts'

/* The mailbox is only read, so it can be one that people use too. We remember how far we have come. */

declare module '../../settings.ts' {
  interface ClubSettings {
    bounces?: { url: string; everySeconds: number }
  }
}

/** The headers of the mail that came back follow the report's few lines. */
const bytesRead = 200_000

/** Only for a mail that has our stamp, and for the address that it went to. */
const follow = async (req: PayloadRequest, source: Buffer): Promise<void> => {
  const report = await readReport(source).catch(() => null)
  const stamp = report && readStamp(req.payload, report.sealed)
  const fault =
    stamp && report.failures.find(({ addresses }) => addresses.includes(stamp.to))?.fault
  if (!stamp || !fault) return
  const delivery = await asSystem(req, 'mail-deliveries').byId(stamp.record)
  if (delivery?.status === 'failed') return
  await tellOfRefusal(req.payload, stamp, fault)
  if (delivery)
    await query(
      req,
    )`with ${recordOutcomes(req, [{ ...delivery, status: 'failed', reason: fault as DeliveryReason }])} select`
}

const clientOf = async (url: URL): Promise<ImapFlow> => {
  const { ImapFlow } = await import('imapflow')
  const [secure, host] = [url.protocol === 'imaps:', url.hostname.replace(/^\[|\]$/g, '')]
  return new ImapFlow({
    host,
    port: Number(url.port) || (secure ? 993 : 143),
    secure,
    // The password never crosses a network in the clear.
    doSTARTTLS: !secure && !['127.0.0.1', '::1', 'localhost'].includes(host),
    auth: { user: decodeURIComponent(url.username), pass: decodeURIComponent(url.password) },
    connectionTimeout: 15_000,
    disableAutoIdle: true,
    logger: false,
    socketTimeout: 30_000,
  })
}

const readMailbox = async (req: PayloadRequest, url: URL): Promise<void> => {
  const counters = namedTable(req.payload, counterTable)
  const client = await clientOf(url)
  // It fails the command that is running, too.
  client.on('error', () => undefined)
  try {
    await client.connect()
    const folder = decodeURIComponent(url.pathname.slice(1)) || 'INBOX'
    const { uidNext, uidValidity } = await client.mailboxOpen(folder, { readOnly: true })
    const key = `bounces:${hashToken([url.username, url.host, folder, uidValidity].join())}`
    const last = await queryNumber(req)`select value from ${counters} where key = ${key}`
    if (uidNext <= last + 1) return
    const since = new Date(Date.now() - (stampDays + 1) * 86_400_000)
    const found = await client.search({ uid: `${last + 1}:*`, since }, { uid: true })
    if (!found) throw new Error('The search failed.')
    for (const part of inParts(
      found.filter((uid) => uid > last).sort((a, b) => a - b),
      100,
    )) {
      for (const { bodyStructure, uid } of await client.fetchAll(
        part,
        { bodyStructure: true },
        { uid: true },
      )) {
        if (bodyStructure?.type !== 'multipart/report') continue
        const mail = await client.fetchOne(uid, { source: { maxLength: bytesRead } }, { uid: true })
        if (mail && mail.source) await follow(req, mail.source)
      }
      await query(req)`insert into ${counters} (key, value) values (${key}, ${part.at(-1)})
        on conflict (key) do update set value = excluded.value`
    }
  } finally {
    await client.logout().catch(() => client.close())
  }
}

/** One process reads, once in a while. A mailbox that is away is one line in the log, and stops nothing. */
export const readBounces = async (req: PayloadRequest): Promise<void> => {
  const { bounces } = settingsOf(req)
  if (!bounces) return
  const now = Date.now()
  const isDue = await query(
    req,
  )`insert into ${namedTable(req.payload, counterTable)} as c (key, value)
    select 'bounces', ${now} where not exists (select from ${namedTable(req.payload, counterTable)}
      where key = 'bounces' and value > ${now - bounces.everySeconds * 1000})
    on conflict (key) do update set value = excluded.value returning 1`
  if (isDue.length > 0)
    await exclusively(req.payload, 'bounces', () => readMailbox(req, new URL(bounces.url))).catch(
      (error: unknown) => {
        const { authenticationFailed, message } = error as Error & {
          authenticationFailed?: boolean
        }
        req.payload.logger.error(
          `payload-club: the mailbox for bounces cannot be read: ${authenticationFailed ? 'It refuses the login.' : message}`,
        )
      },
    )
}
