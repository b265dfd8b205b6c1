import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { MailKind } from '../../translations/mails.ts'
import { clubQueue } from '../store/jobQueue.ts'

export const sendMailTask = 'club-send-mail'

/** Ids only: Payload stores a job's input in the clear, and logs it on failure. */
export type MailOrder = RequestMailOrder | { kind: 'invitation'; invitation: Id }

export interface RequestMailOrder {
  kind: Exclude<MailKind, 'invitation'>
  request: Id
  user?: Id
}

/** Part of the request's transaction, so a write that is rolled back sends nothing. */
export const queueMail = async (req: PayloadRequest, order: MailOrder): Promise<void> => {
  await req.payload.jobs.queue({
    task: sendMailTask,
    queue: clubQueue,
    input: order,
    overrideAccess: true,
    req,
  })
}
