import type { PayloadRequest } from 'payload'

import { fieldLabels } from '../../translations/labels.ts'
import type { Language } from '../../translations/say.ts'
import { type ClubSummary, summarizeClub } from '../clubs/findClub.ts'
import {
  isPersonalField,
  type PersonalField,
  type PersonalFieldName,
  personalFields,
} from '../members/personalFields.ts'
import { refusal } from '../refusal.ts'
import type { Club } from '../store/rows.ts'
import { introToHtml } from './introToHtml.ts'

export interface FormField extends PersonalField {
  name: PersonalFieldName
  label: string
  required: boolean
  options: string[] | null
}

export interface JoinForm {
  club: ClubSummary
  /** The rich text as Lexical stores it, and as HTML. */
  intro: unknown
  introHtml: string
  fields: FormField[]
}

/** The picked fields in their order. The e-mail address is always there, and always required. */
export const formFieldsOf = (club: Pick<Club, 'joinForm'>, language: Language): FormField[] => {
  const picked = club.joinForm.fields ?? []
  const hasEmail = picked.some(({ name }) => name === 'email')
  return (hasEmail ? picked : [{ name: 'email', required: true }, ...picked]).flatMap(
    ({ name, required }) =>
      isPersonalField(name)
        ? {
            name,
            label: fieldLabels[name][language],
            ...personalFields[name],
            required: name === 'email' || required === true,
            options: null,
          }
        : [],
  )
}

export const describeJoinForm = async (club: Club, language: Language): Promise<JoinForm> => ({
  club: summarizeClub(club),
  intro: club.joinForm.intro ?? null,
  introHtml: await introToHtml(club.joinForm.intro),
  fields: formFieldsOf(club, language),
})

/** Someone from outside, at a club's door. */
export interface Visit {
  req: PayloadRequest
  /** Null when the request names a club that does not exist. */
  club: Club | null
  language: Language
  /** What the rate limit counts this client under. */
  client: string
}

/** A club that does not exist looks like one whose form is off. */
export const clubWithOpenForm = ({ club, language }: Visit): Club => {
  if (!club?.joinForm.enabled) throw refusal(language, 'join_form_disabled')
  return club
}
