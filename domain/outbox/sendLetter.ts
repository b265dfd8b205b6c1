import type { Payload } from 'payload'

import type { MailText } from '../../translations/mails.ts'
import type { PhraseValues } from '../../translations/say.ts'
import { voiceOf } from '../actor/findClub.ts'
import { settingsOf } from '../settings.ts'
import type { Club } from '../store/records.ts'
import { mailsOf } from './queueMail.ts'
import { type MailContent, renderMail } from './renderMail.ts'

export interface Letter extends Omit<MailContent, 'values'> {
  kind: string
  to: string
  /** Null for mail from the platform, which goes by the site's name. */
  club: Club | null
  values?: PhraseValues
  attachments?: { filename: string; content: Buffer; cid?: string }[]
}

interface MailFailure extends Error {
  /** The server has refused this very mail, rather than being away, busy or wrongly set up. */
  isPermanent: boolean
}

export const isMailFailure = (error: unknown): error is MailFailure =>
  error instanceof Error && 'isPermanent' in error

interface SmtpError {
  code?: string
  command?: string
  response?: string
  responseCode?: number
}

/** A wrong password or sender is a 5xx too, but every mail can go as soon as that is mended. */
const refusesThisMail = ({ command, response = '', responseCode = 0 }: SmtpError): boolean =>
  responseCode >= 500 &&
  responseCode !== 530 &&
  (command === 'RCPT TO' || command === 'DATA') &&
  !/\b(relay(ing)?|authenticat\w+)(\s|$)/i.test(response)

/** A mail server's own words quote the recipient, and this error is logged. So only codes stay. */
const toFailure = (error: SmtpError): MailFailure => {
  const codes = [error.code, error.responseCode].filter((part) =>
    /^\w{1,30}$/.test(String(part ?? '')),
  )
  const failure = new Error(`The mail could not be sent (${codes.join(' ') || 'no error code'}).`)
  return Object.assign(failure, { isPermanent: refusesThisMail(error) })
}

export const sendLetter = async (payload: Payload, letter: Letter): Promise<void> => {
  const { attachments, club, kind, language, to } = letter
  const text = {
    ...mailsOf(payload, kind).texts[kind],
    ...settingsOf(payload).mails[kind],
  } as MailText
  const values = { ...letter.values, club: club?.name ?? new URL(payload.config.serverURL).host }
  const message = {
    to,
    ...(attachments && { attachments }),
    ...renderMail({ ...letter, language: voiceOf(payload, club, language), values }, text),
  }
  try {
    await payload.sendEmail({ ...message, headers: { 'Auto-Submitted': 'auto-generated' } })
  } catch (error) {
    throw toFailure(Object(error) as SmtpError)
  }
}

declare module '../settings.ts' {
  interface ClubSettings {
    mails: Partial<Record<string, Partial<MailText>>>
  }
}
