import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { type MailKind, platformMailTexts } from '../../translations/mails.ts'
import type { Language } from '../../translations/say.ts'
import { clubQueue } from '../store/jobQueue.ts'

export const sendMailTask = 'club-send-mail'

/** Ids only: Payload stores a job's input in the clear, and logs it on failure. */
export type MailOrder = LoginMailOrder | RequestMailOrder | { kind: 'invitation'; invitation: Id }

export interface LoginMailOrder {
  kind: keyof typeof platformMailTexts
  user: Id
  language: Language
  clubRequest?: Id
}

export interface RequestMailOrder {
  kind: Exclude<MailKind, 'invitation' | LoginMailOrder['kind']>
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
