import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { clubById } from '../actor/findClub.ts'
import { pictureLimits } from '../clubs/pictures.ts'
import { dispatch, type Message } from '../outbox/dispatch.ts'
import type { BulkSender } from '../outbox/sendBulk.ts'
import { list } from '../store/postgres.ts'
import { asSystem, type Club } from '../store/records.ts'
import { readRecipients } from './addresses.ts'
import { maxBytes } from './attachments.ts'
import { type Composer, composerOf, filesOf } from './compose.ts'
import { type MailingOrder, readDeliveries, recordOutcomes } from './deliveries.ts'
import type { DeliveryReason, Mailing } from './rows.ts'
import { type Facts, placeholdersIn, readFacts } from './text/placeholders.ts'

interface Opened {
  mailing: Mailing
  club: Club
  names: string[]
  compose: Composer
}

/** A mail to send, or why there is none. */
type Task = { opened: Opened; to: string; people: Facts[] } | { reason: DeliveryReason }

/** A server that only says "later" for so long has its reasons, and the mailing should end. */
const patience = 24 * 3_600_000

/** How many mailings a run remembers, and how many bytes of their files. */
const remembered = { mailings: 200, bytes: 4 * maxBytes }

export const mailingSender = (req: PayloadRequest): BulkSender<MailingOrder> => {
  const known = new Map<Id, Opened>()
  const files = { bytes: 0, byMailing: new Map<Id, Promise<Message['attachments']>>() }
  const tasks = new Map<Id, Task>()

  const open = async (id: Id): Promise<Opened | null> => {
    const mailing = await asSystem(req, 'club-mailings').byId(id)
    if (!mailing) return null
    const [club, names] = [await clubById(req, mailing.club), placeholdersIn(mailing)]
    const opened = { mailing, club, names, compose: await composerOf(req, club, mailing, names) }
    if (known.size >= remembered.mailings) known.clear()
    known.set(id, opened)
    return opened
  }

  const filesFor = ({ club, mailing }: Opened): Promise<Message['attachments']> => {
    const found = files.byMailing.get(mailing.id)
    if (found) return found
    if (files.bytes > remembered.bytes) Object.assign(files, { bytes: 0, byMailing: new Map() })
    files.bytes += (mailing.attachments ?? []).reduce<number>(
      (sum, { size }) => sum + size,
      pictureLimits.bytes,
    )
    const reading = filesOf(req, club, mailing)
    files.byMailing.set(mailing.id, reading)
    reading.catch(() => files.byMailing.delete(mailing.id))
    return reading
  }

  return {
    // Hours can lie between the start and a mail. Whoever has left, died or unsubscribed since gets none.
    prepare: async (orders) => {
      tasks.clear()
      const ids = list(orders.map(({ input }) => input.delivery))
      const deliveries = await readDeliveries(req, sql`id = any(${ids}) and status = 'waiting'`)
      for (const id of new Set(deliveries.map(({ mailing }) => mailing))) {
        const opened = known.get(id) ?? (await open(id))
        if (!opened) continue
        const own = deliveries.filter(({ mailing }) => mailing === id)
        const members = own.flatMap((delivery) => delivery.members)
        const now = await readRecipients(
          req,
          opened.club,
          opened.mailing.kind,
          sql`m.id = any(${list(members)})`,
        )
        const factsOf = await readFacts(req, opened.names, members)
        for (const delivery of own) {
          const to = delivery.email ?? ''
          const named = now.filter(({ member }) => delivery.members.includes(member))
          const people = factsOf(
            named.flatMap(({ addresses, member }) => (addresses.includes(to) ? member : [])),
          )
          const reason = named[0] ? (named[0].code ?? 'address_changed') : 'not_current'
          tasks.set(delivery.id, people.length > 0 ? { opened, to, people } : { reason })
        }
      }
    },
    send: async ({ club, input }) => {
      const task = tasks.get(input.delivery)
      if (!task || 'reason' in task) return
      const { opened, people, to } = task
      const message = { ...opened.compose(to, people), attachments: await filesFor(opened) }
      await dispatch(req.payload, message, { club, record: input.delivery })
    },
    givesUp: ({ age, failures }, fault) =>
      fault !== 'deferred' || (age >= patience && failures >= 10),
    record: (ended) =>
      recordOutcomes(
        req,
        ended.map(({ fault, order: { input } }) => {
          const task = tasks.get(input.delivery) ?? { reason: null }
          const outcome = fault
            ? ({ status: 'failed', reason: fault as DeliveryReason } as const)
            : 'reason' in task
              ? ({ status: 'skipped', reason: task.reason } as const)
              : ({ status: 'sent', reason: null } as const)
          return { ...outcome, id: input.delivery, mailing: input.mailing }
        }),
      ),
  }
}
