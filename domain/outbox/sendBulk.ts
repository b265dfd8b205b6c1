import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'

import type { SQL } from '@payloadcms/db-postgres/drizzle'
import { createLocalReq, type Payload, type PayloadRequest } from 'payload'

import { settingsOf } from '../settings.ts'
import { exclusively } from '../store/transaction.ts'
import { addedByName } from '../subjects.ts'
import { allEnded } from '../tables/turns.ts'
import {
  type BulkOrder,
  claimBulk,
  endBulk,
  endPause,
  freeClaim,
  freeDeadClaims,
  isBulkDue,
  pauseBulk,
  postponeBulk,
} from './bulkQueue.ts'
import { isFinal, isMailFailure } from './dispatch.ts'
import { isPausing, type MailFault } from './mailFaults.ts'
import { deliver, mailPatience, retryDelay } from './queueMail.ts'

interface Ended<Order = never> {
  order: BulkOrder<Order>
  /** Null where nothing went wrong. */
  fault: MailFault | null
}

/** For a kind of mail that keeps a record of each. One is made for each run, and may remember what it has read. */
export interface BulkSender<Order = never> {
  /** Reads what the next orders need. */
  prepare?: (orders: readonly BulkOrder<Order>[]) => Promise<void>
  send: (order: BulkOrder<Order>) => Promise<void>
  /** Whether a mail that the server did not take is tried no more. */
  givesUp: (order: BulkOrder<Order>, fault: MailFault) => boolean
  /** `with` queries, which run in the statement that ends these orders. */
  record?: (ended: readonly Ended<Order>[]) => SQL
}

declare module '../subjects.ts' {
  interface Additions {
    /** By kind. Without one, an order is sent as any other mail is. */
    bulkSenders: Record<string, (req: PayloadRequest) => BulkSender>
  }
}

/** A second's worth within these bounds, so that another club's mail soon has its turn, and what was read about them is still true. */
const claimed = { least: 40, most: 1000, milliseconds: 1000 }

/** Outcomes are stored together, at most this often. A mail server that is about as quick may get two mails a place ahead. */
const storing = { everyMilliseconds: 10, behind: 2 }

const plainSender = (payload: Payload): BulkSender => ({
  send: async ({ input }) => deliver(await createLocalReq({}, payload), input),
  givesUp: ({ age }) => age >= mailPatience,
})

/** Calls that come while one is at work are made together, as the next. */
const gathering = <Item>(
  work: (items: Item[]) => Promise<void>,
): ((item: Item) => Promise<void>) => {
  let next: { items: Item[]; done: Promise<void> } | undefined
  let last: Promise<unknown> = Promise.resolve()
  return (item) => {
    if (!next) {
      const items: Item[] = []
      const done = last.then(() => {
        next = undefined
        return work(items)
      })
      last = Promise.all([done, last.then(() => sleep(storing.everyMilliseconds))])
      // Whoever waits for `done` hears of a failure, though not at once.
      last.catch(() => undefined)
      next = { items, done }
    }
    next.items.push(item)
    return next.done
  }
}

interface Run {
  req: PayloadRequest
  senderOf: (order: BulkOrder) => BulkSender<BulkOrder['input']>
  goesOn: () => boolean
}

const bySender = <Item>(
  { senderOf }: Run,
  items: readonly Item[],
  orderOf: (item: Item) => BulkOrder,
): [ReturnType<Run['senderOf']>, Item[]][] =>
  [...new Set(items.map((item) => senderOf(orderOf(item))))].map((sender) => [
    sender,
    items.filter((item) => senderOf(orderOf(item)) === sender),
  ])

/** A mail is in flight until its outcome is stored, and a kill repeats only those. */
const sendClaimed = async (run: Run, orders: readonly BulkOrder[]): Promise<void> => {
  const { goesOn, req, senderOf } = run
  const waiting = [...orders]
  const state = { hasSent: false }
  const end = gathering<Ended<BulkOrder['input']>>(async (ended) => {
    const records = bySender(run, ended, ({ order }) => order).flatMap(
      ([sender, own]) => sender.record?.(own) ?? [],
    )
    const ids = ended.map(({ order }) => order.id)
    if (!(await endBulk(req, ids, records))) waiting.length = 0
  })
  const fail = async (order: BulkOrder, error: unknown): Promise<void> => {
    const fault = isMailFailure(error) ? error.fault : 'deferred'
    if (isPausing(fault)) waiting.length = 0
    const givesUp = !isPausing(fault) && senderOf(order).givesUp(order, fault)
    req.payload.logger[givesUp ? 'warn' : 'error']({
      input: order.input,
      ...(!isMailFailure(error) && { err: error }),
      msg: `payload-club: try ${order.failures + 1} of a mail failed (${fault}): ${(error as Error).message}`,
    })
    if (givesUp) return end({ order, fault })
    // A mail that has failed before waits longer than the rest, in case it is what stops them.
    const pause = isPausing(fault) ? await pauseBulk(req, fault) : 0
    const own =
      isPausing(fault) && order.failures === 0 ? 0 : retryDelay(order.failures + 1, isFinal(fault))
    await postponeBulk(req, order.id, own && own + pause)
  }
  const work = async (): Promise<void> => {
    const unstored: Promise<void>[] = []
    for (let order; goesOn() && (order = waiting.shift());) {
      const start = performance.now()
      try {
        await senderOf(order).send(order)
      } catch (error) {
        await fail(order, error)
        continue
      }
      state.hasSent = true
      const behind = performance.now() - start < 2 * storing.everyMilliseconds ? storing.behind : 0
      const count = unstored.push(end({ order, fault: null }))
      await Promise.all(unstored.splice(0, count - behind))
    }
    await Promise.all(unstored)
  }
  for (const [sender, own] of bySender(run, orders, (order) => order)) await sender.prepare?.(own)
  // The claim must outlast every mail, also when one of them cannot be written back.
  await allEnded(Array.from({ length: settingsOf(req).bulkMail.atOnce }, work))
  if (state.hasSent) await endPause(req)
}

/** Sends until none is due. Any number of processes can do so at once. */
export const sendBulk = async (
  payload: Payload,
  budget: { left: number },
  signal?: AbortSignal,
): Promise<void> => {
  const req = await createLocalReq({}, payload)
  await freeDeadClaims(req)
  if (!(await isBulkDue(req))) return
  const plain = plainSender(payload)
  const senders = new Map(
    Object.entries(addedByName(payload, 'bulkSenders')).map(([kind, open]) => [kind, open(req)]),
  )
  const senderOf: Run['senderOf'] = ({ input }) => (senders.get(input.kind) ?? plain) as never
  const claim = `mail:${randomUUID()}`
  await exclusively(payload, claim, async (isHeld) => {
    const goesOn = (): boolean => isHeld() && !signal?.aborted
    for (let size = claimed.least; budget.left > 0 && goesOn();) {
      const start = performance.now()
      const orders = await claimBulk(req, claim, Math.min(budget.left, size))
      if (orders.length === 0) return
      budget.left -= orders.length
      await sendClaimed({ goesOn, req, senderOf }, orders)
      await Promise.all([freeClaim(req, claim), freeDeadClaims(req, claim)])
      const worth = (orders.length * claimed.milliseconds) / (performance.now() - start)
      size = Math.min(Math.max(Math.round(worth), claimed.least), claimed.most)
    }
  })
}
