import { createLocalReq, type Payload, type PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { added } from '../subjects.ts'
import { seal, unseal } from '../values/token.ts'
import { faultOf, isPausing, type MailFault, type SendError } from './mailFaults.ts'

/* Every mail leaves through here. */

export interface Message {
  to: string
  subject: string
  text: string
  html: string
  from?: string
  replyTo?: string
  headers?: Record<string, string>
  attachments?: { filename: string; content: Buffer; cid?: string }[]
}

/** Whose mail it is. It travels with the mail, so that a report that comes back can be believed. */
export interface Stamp {
  club: Id
  to: string
  /** The row that records the mail, if one does. */
  record?: Id
}

declare module '../subjects.ts' {
  interface Additions {
    /** A mail of a club was refused for good, at once or by a later report. */
    onRefusedMail: (req: PayloadRequest, stamp: Stamp, fault: MailFault) => Promise<void>
  }
}

export const stampHeader = 'X-Club-Mail'

/** No server tries for longer. */
export const stampDays = 14

export const readStamp = ({ secret }: Payload, sealed: string): Stamp | null =>
  unseal(secret, stampHeader, sealed, Date.now()) as Stamp | null

/** For nodemailer's `dkim.headerFieldNames`, whose default lacks the last: RFC 8058 needs it signed. */
export const signedHeaders: string = [
  ...['From', 'Reply-To', 'To', 'Subject', 'Date', 'Message-ID', 'MIME-Version', 'Content-Type'],
  ...['List-Unsubscribe', 'List-Unsubscribe-Post'],
].join(':')

export interface MailFailure extends Error {
  fault: MailFault
}

export const isMailFailure = (error: unknown): error is MailFailure =>
  error instanceof Error && 'fault' in error

/** The server has refused this very mail, rather than being away, busy or wrongly set up. */
export const isFinal = (fault: MailFault): boolean => fault !== 'deferred' && !isPausing(fault)

/** A mail server's own words quote the recipient, and this error is logged. So only codes stay. */
const toFailure = (error: SendError): MailFailure => {
  const codes = [error.code, error.responseCode].filter((part) =>
    /^\w{1,30}$/.test(String(part ?? '')),
  )
  const failure = new Error(`The mail could not be sent (${codes.join(' ') || 'no error code'}).`)
  return Object.assign(failure, { fault: faultOf(error) })
}

export const tellOfRefusal = async (
  payload: Payload,
  stamp: Stamp,
  fault: MailFault,
): Promise<void> => {
  const req = await createLocalReq({}, payload)
  for (const follow of added(payload, 'onRefusedMail')) await follow(req, stamp, fault)
}

/** Throws a `MailFailure`. The platform's own mail has no `origin`. Call it outside a transaction. */
export const dispatch = async (
  payload: Payload,
  message: Message,
  origin?: Omit<Stamp, 'to'>,
): Promise<void> => {
  const stamp = origin && { ...origin, to: message.to }
  const until = Date.now() + stampDays * 86_400_000
  const headers = {
    ...message.headers,
    ...(stamp && { [stampHeader]: seal(payload.secret, stampHeader, stamp, until) }),
  }
  try {
    await payload.sendEmail({ ...message, headers })
  } catch (error) {
    const failure = toFailure(Object(error) as SendError)
    if (stamp && isFinal(failure.fault))
      await tellOfRefusal(payload, stamp, failure.fault).catch((err: unknown) => {
        payload.logger.error({ err, msg: 'payload-club: a refused mail could not be noted.' })
      })
    throw failure
  }
}
