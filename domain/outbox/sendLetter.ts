import type { Payload } from 'payload'

import type { MailText } from '../../translations/mails.ts'
import type { PhraseValues } from '../../translations/say.ts'
import { voiceOf } from '../actor/findClub.ts'
import { settingsOf } from '../settings.ts'
import { asOurs } from '../store/laterFields.ts'
import type { Club } from '../store/records.ts'
import { dispatch, type Message } from './dispatch.ts'
import { mailsOf } from './queueMail.ts'
import { type MailContent, type RenderedMail, renderMail } from './renderMail.ts'

export interface Letter extends Omit<MailContent, 'values'> {
  kind: string
  to: string
  /** Null for mail from the platform, which goes by the site's name. */
  club: Club | null
  values?: PhraseValues
  attachments?: Message['attachments']
}

export const wordsOfLetter = (payload: Payload, letter: Omit<Letter, 'to'>): RenderedMail => {
  const { club, kind, language } = letter
  const text = {
    ...mailsOf(payload, kind).texts[kind],
    ...settingsOf(payload).mails[kind],
  } as MailText
  const values = { ...letter.values, club: club?.name ?? new URL(payload.config.serverURL).host }
  const color = club && asOurs(payload, 'clubs', club).color
  return renderMail({ ...letter, color, language: voiceOf(payload, club, language), values }, text)
}

export const sendLetter = async (payload: Payload, letter: Letter): Promise<void> => {
  const { attachments, club, to } = letter
  const message = { to, ...(attachments && { attachments }), ...wordsOfLetter(payload, letter) }
  const headers = { 'Auto-Submitted': 'auto-generated' }
  await dispatch(payload, { ...message, headers }, club ? { club: club.id } : undefined)
}

declare module '../settings.ts' {
  interface ClubSettings {
    mails: Partial<Record<string, Partial<MailText>>>
  }
}
