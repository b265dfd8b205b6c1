import type { Payload } from 'payload'

import { settingsOf } from '../settings.ts'
import { type MailContent, renderMail } from './renderMail.ts'

export interface Letter extends MailContent {
  to: string
}

export interface MailFailure extends Error {
  /** The server said no for good (5xx), rather than being away or busy. */
  isPermanent: boolean
}

/** A mail server's own words quote the recipient, and this error is logged. So only codes stay. */
const toFailure = (error: unknown): MailFailure => {
  const { code, responseCode } = Object(error) as { code?: string; responseCode?: number }
  const codes = [code, responseCode].filter((part) => /^\w{1,30}$/.test(String(part ?? '')))
  const failure = new Error(`The mail could not be sent (${codes.join(' ') || 'no error code'}).`)
  return Object.assign(failure, { isPermanent: Number(responseCode) >= 500 })
}

export const sendLetter = async (payload: Payload, letter: Letter): Promise<void> => {
  const message = { to: letter.to, ...renderMail(letter, settingsOf(payload).mails[letter.kind]) }
  try {
    await payload.sendEmail({ ...message, headers: { 'Auto-Submitted': 'auto-generated' } })
  } catch (error) {
    throw toFailure(error)
  }
}
