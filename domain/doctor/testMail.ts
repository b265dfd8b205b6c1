import type { PayloadRequest } from 'payload'

import { doctorTexts } from '../../translations/doctor.ts'
import { dispatch, isMailFailure } from '../outbox/dispatch.ts'
import { causeInWords, isPausing } from '../outbox/mailFaults.ts'
import { renderMail } from '../outbox/renderMail.ts'
import { refusal } from '../refusal.ts'
import { leaveSign } from '../store/signs.ts'

/** At once and past the queue, so that whoever asks hears what the mail server says. */
export const sendTestMail = async (req: PayloadRequest, to: string): Promise<void> => {
  const { i18n, payload } = req
  const mail = renderMail(
    { language: i18n.language, values: { club: new URL(payload.config.serverURL).host } },
    {
      subject: doctorTexts.testSubject,
      greeting: doctorTexts.testSubject,
      paragraphs: [doctorTexts.testText],
    },
  )
  try {
    await dispatch(payload, { ...mail, to })
  } catch (error) {
    if (!isMailFailure(error)) throw error
    // One address that is wrong says nothing about the rest.
    if (isPausing(error.fault)) await leaveSign(req, 'test mail', error.fault)
    throw refusal(req, 'mail_refused', { cause: causeInWords(i18n.language, error.fault) })
  }
  await leaveSign(req, 'test mail')
}
