import type { PayloadRequest, TaskConfig } from 'payload'

import { chargeEveryClub } from '../../domain/fees/chargeFees.ts'
import { mailAboutFees } from '../../domain/fees/mailAboutFees.ts'
import { mailInvitation } from '../../domain/invitations/mailInvitation.ts'
import { mailPatience } from '../../domain/joining/deadlines.ts'
import { mailAboutRequest } from '../../domain/joining/mailAboutRequest.ts'
import { purgeExpiredRequests } from '../../domain/joining/purgeExpiredRequests.ts'
import { type MailOrder, sendMailTask } from '../../domain/mail/queueMail.ts'
import { retryDelay } from '../../domain/mail/retryDelay.ts'
import type { MailFailure } from '../../domain/mail/sendLetter.ts'
import { mailAboutLogin } from '../../domain/onboarding/mailAboutLogin.ts'
import { deleteOldAuditEntries } from '../../domain/store/auditLog.ts'
import { clubQueue } from '../../domain/store/jobQueue.ts'
import { forgetOldReports } from '../../domain/transfer/import/importReport.ts'
import { runOnce } from './runClubJobs.ts'

type Task<Input extends object> = TaskConfig<{ input: Input; output: object }>

const deliver = (req: PayloadRequest, order: MailOrder): Promise<void> => {
  if ('member' in order) return mailAboutFees(req, order)
  if ('invitation' in order) return mailInvitation(req, order.invitation)
  return 'request' in order ? mailAboutRequest(req, order) : mailAboutLogin(req, order)
}

const sendMail = (): Task<MailOrder> => ({
  slug: sendMailTask,
  // The job's age ends the retries, not their number.
  retries: { attempts: 100_000, backoff: { type: 'fixed', delay: 1000 } },
  handler: async ({ input, job, req }) => {
    try {
      await runOnce(req, job.id, () => deliver(req, input))
    } catch (error) {
      if (Date.now() - new Date(job.createdAt).getTime() < mailPatience) {
        // Payload's exponential backoff has no cap, but it keeps a later time that the job names.
        const isPermanent = (error as Partial<MailFailure>).isPermanent === true
        const delay = retryDelay(((job.totalTried as number | null) ?? 0) + 1, isPermanent)
        job.waitUntil = new Date(Date.now() + delay).toISOString()
        throw error
      }
      req.payload.logger.error({ ...input, msg: 'payload-club: gave up on a mail after 7 days.' })
    }
    return { output: {} }
  },
})

const nightly = (
  slug: string,
  work: (req: PayloadRequest, now: Date) => Promise<unknown>,
): Task<object> => ({
  slug,
  schedule: [{ cron: '17 3 * * *', queue: clubQueue }],
  retries: { attempts: 5, backoff: { type: 'exponential', delay: 60_000 } },
  handler: async ({ job, req }) => {
    await runOnce(req, job.id, async () => {
      await work(req, new Date())
    })
    return { output: {} }
  },
})

export const clubTasks = (): TaskConfig[] =>
  [
    sendMail(),
    // Once a night leaves an applicant some hours in which to ask for a new link.
    nightly('club-purge-join-requests', purgeExpiredRequests),
    nightly('club-purge-audit-log', deleteOldAuditEntries),
    nightly('club-purge-import-reports', forgetOldReports),
    nightly('club-charge-fees', chargeEveryClub),
  ] as TaskConfig[]
