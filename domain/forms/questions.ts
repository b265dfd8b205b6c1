import type { PayloadRequest } from 'payload'

import { fieldLabels, labelOfField, optionLabels } from '../../translations/labels.ts'
import { problems } from '../../translations/problems.ts'
import { type Language, type Phrase, say } from '../../translations/say.ts'
import type { Club } from '../store/records.ts'
import type { CustomValue, Kind } from '../values/customValues.ts'
import { genders, type PersonalFieldName, personalFields } from '../values/personalFields.ts'
import type { Problem } from '../values/problem.ts'

/** Someone's answers by field name. An optional field left empty is null. */
export type Answers = Partial<Record<string, CustomValue | null>>

export interface FormField {
  /** A personal field's name, or `customFields.<slug>`. */
  name: string
  label: string
  type: 'password' | 'tel' | Kind['type']
  /** For a yes-or-no field this means that it must be ticked, as a consent must. */
  required: boolean
  options: string[] | null
  /** What to show for each option, where that is not the option itself. */
  optionLabels?: string[]
  description: string | null
  maxLength: number
  autocomplete: string
  /** The heading over this field and its neighbours that have the same. */
  section?: string
  /** What a consent is about. */
  link?: string
  /** A text of several lines. */
  isLong?: boolean
  /** For a way in that asks only what it must: this is asked too, given what is known already. */
  isWanted?: (known: Answers) => boolean
  /** For a text with rules of its own. No answer to a client has these, as JSON drops them. */
  normalize?: (text: string) => string
  check?: (text: string) => Problem | null
  checkForm?: (answers: Answers) => { name: string; phrase: Phrase } | null
}

/** Someone from outside, at a club's door. */
export interface Visit {
  req: PayloadRequest
  /** Null when the request names a club that does not exist. */
  club: Club | null
  /** As `voiceOf` gives it. */
  language: Language
  /** The language that the visitor has asked for, if we speak it. */
  asked?: Language
  /** What the rate limit counts this client under. */
  client: string
}

export const personalQuestion = (
  name: PersonalFieldName,
  required: boolean,
  language: Language,
): FormField => ({
  name,
  label: say(language, fieldLabels[name]),
  ...personalFields[name],
  required,
  options: null,
  ...(name === 'gender' && {
    options: [...genders],
    optionLabels: genders.map((gender) => say(language, optionLabels.gender[gender])),
  }),
  description: null,
})

export const emailQuestion = (language: Language): FormField =>
  personalQuestion('email', true, language)

export interface OfferedChoice {
  value: string
  label: string
  /** Whether it is open to someone of that age. */
  fits: (answers: Answers) => boolean
}

export const choiceQuestion = (
  name: string,
  choices: readonly OfferedChoice[],
  required: boolean,
  language: Language,
): FormField => ({
  name,
  label: say(language, labelOfField(name)),
  type: 'select',
  required,
  options: choices.map(({ value }) => value),
  optionLabels: choices.map(({ label }) => label),
  description: null,
  maxLength: 100,
  autocomplete: 'off',
  checkForm: (answers) =>
    choices.find(({ value }) => value === answers[name])?.fits(answers) === false
      ? { name, phrase: problems.tooOld }
      : null,
})
