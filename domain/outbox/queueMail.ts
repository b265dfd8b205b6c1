import type { Payload, PayloadRequest } from 'payload'

import type { MailText } from '../../translations/mails.ts'
import { clubQueue, insertJobs, sendMailTask } from '../store/internals/jobTable.ts'
import { added } from '../subjects.ts'

/** Ids only: Payload stores a job's input in the clear, and logs it on failure. */
export interface MailOrder {
  kind: string
}

export interface Mails<Kind extends string = string> {
  texts: Readonly<Record<Kind, MailText>>
  /** Sends a queued mail of one of these kinds. One whose reason has gone meanwhile is dropped. */
  send: (req: PayloadRequest, order: never) => Promise<void>
}

declare module '../subjects.ts' {
  interface Additions {
    mails: Mails
  }
}

export const mailsOf = (payload: Payload, kind: string): Mails => {
  const mails = added(payload, 'mails').find(({ texts }) => Object.hasOwn(texts, kind))
  if (!mails) throw new Error(`There is no mail of the kind "${kind}".`)
  return mails
}

export const deliver = (req: PayloadRequest, order: MailOrder): Promise<void> =>
  mailsOf(req.payload, order.kind).send(req, order as never)

/** Part of the request's transaction, so a write that is rolled back sends nothing. */
export const queueMail = async <Order extends MailOrder>(
  req: PayloadRequest,
  order: NoInfer<Order>,
): Promise<void> => {
  await req.payload.jobs.queue({
    task: sendMailTask,
    queue: clubQueue,
    input: order,
    overrideAccess: true,
    req,
  })
}

/** For several at once. Mail that nobody waits for goes through `queueBulk`. */
export const queueMails = (req: PayloadRequest, orders: readonly MailOrder[]): Promise<void> =>
  insertJobs(req, sendMailTask, orders)

const second = 1000
const minute = 60 * second

/**
 * Doubles from two seconds on. The cap is low while the server is away, so mail follows soon
 * after it is back, and high once it has refused, which repeating would be held against.
 */
export const retryDelay = (failures: number, isPermanent: boolean): number =>
  Math.min(2 ** failures * second, isPermanent ? 360 * minute : 10 * minute)

/** How long a mail is tried, and so how long a request waits for its mail to go out. */
export const mailPatience = 7 * 24 * 60 * minute
