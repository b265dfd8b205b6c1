import { createHash } from 'node:crypto'

import { todayIn } from '../clubs/findClub.ts'
import { queueMail } from '../mail/queueMail.ts'
import { lockName, lockRow } from '../store/locks.ts'
import { asSystem } from '../store/records.ts'
import { inTransaction } from '../store/transaction.ts'
import type { Person } from '../values/personName.ts'
import { toApplication } from './answers.ts'
import { clubWithOpenForm, formFieldsOf, type Visit } from './joinForm.ts'
import { refuseOverLimit } from './rateLimits.ts'
import { readAnswers } from './readAnswers.ts'

export const honeypotField = 'website'

/** The same name and address, in any letter case. Siblings differ in their name. */
const applicantKeyOf = ({ firstName, lastName, email }: Person): string => {
  const parts = [email, firstName, lastName].map((part) => part?.toLowerCase().replace(/\s+/g, ' '))
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex')
}

/**
 * Stores an application and queues its mail. It returns nothing, so that no caller can tell a
 * known address from an unknown one.
 */
export const submitApplication = async (
  visit: Visit,
  sent: Readonly<Record<string, unknown>>,
): Promise<void> => {
  const { req, language } = visit
  const club = clubWithOpenForm(visit)
  await refuseOverLimit(visit, 'client', visit.client)
  const questions = await formFieldsOf(req, club, language)
  const answers = readAnswers(questions, sent, language, todayIn(club))
  await refuseOverLimit(visit, 'recipient', answers.email)
  if (sent[honeypotField]) return

  const application = toApplication(answers)
  const applicantKey = applicantKeyOf(application)
  const requests = asSystem(req, 'join-requests')

  await inTransaction(req, async () => {
    await lockName(req, `applicant:${club.id}:${applicantKey}`)
    const found = await requests.first({
      club: { equals: club.id },
      applicantKey: { equals: applicantKey },
      status: { in: ['pending_confirmation', 'submitted'] },
    })
    // Read again under the lock: it may be being confirmed at this moment.
    if (found) await lockRow(req, 'join-requests', found.id)
    const earlier = found && (await requests.byId(found.id))
    if (earlier?.status === 'submitted') {
      await queueMail(req, { kind: 'alreadySubmitted', request: earlier.id })
      return
    }
    if (earlier?.status === 'pending_confirmation') await requests.delete(earlier.id)

    const request = await requests.create({
      club: club.id,
      status: 'pending_confirmation',
      source: 'form',
      locale: language,
      ...application,
      applicantKey,
    })
    await queueMail(req, { kind: 'confirmation', request: request.id })
  })
}
