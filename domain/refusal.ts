import { APIError, type PayloadRequest } from 'payload'

import { labelOfField } from '../translations/labels.ts'
import { refusalMessages, refusalsByStatus } from '../translations/refusals.ts'
import { informalGerman, type Phrase, type PhraseValues, say } from '../translations/say.ts'

export type RefusalCode = keyof typeof refusalMessages

export interface FieldProblem {
  path: string
  message: string
  /** The name that the club gave a custom field. */
  label?: string
}

export interface RefusalData {
  code: RefusalCode
  /** In the shape of Payload's validation errors, so the panel marks the fields. */
  errors?: FieldProblem[]
  /** Seconds until a rate limit lifts. */
  retryAfter?: number
  /** The path of a custom field that may not be written. */
  field?: string
  capability?: string
  /** A feature that is used up, with the figures of the quota or the budget. */
  feature?: string
  limit?: number
  used?: number
  remaining?: number | null
  requested?: number
  resetsAt?: string | null
}

export type Refusal = APIError<RefusalData>

/** Names the error for Payload's `loggingLevels`. */
export const refusalName = 'ClubRefusal'

/** By name, not by class: Next loads a module once for the API and once for the panel. */
export const isRefusal = (error: unknown): error is Refusal =>
  error instanceof Error && error.name === refusalName

/** A request, or just the language to answer in. */
export type Audience =
  (Partial<Pick<PayloadRequest, 'user'>> & Pick<PayloadRequest, 'i18n'>) | string

/** The requests' users who are plain members of a club that says "du". */
export const spokenToInformally = new WeakSet<object>()

export const languageOf = (audience: Audience): string => {
  if (typeof audience === 'string') return audience
  const { i18n, user } = audience
  return i18n.language === 'de' && user && spokenToInformally.has(user)
    ? informalGerman
    : i18n.language
}

export const refusal = (
  audience: Audience,
  code: RefusalCode,
  values?: PhraseValues,
  details?: Omit<RefusalData, 'code'>,
): Refusal => {
  const message = say(languageOf(audience), refusalMessages[code], values)
  const [status] = Object.entries(refusalsByStatus).find(([, codes]) => code in codes) ?? []
  const error = new APIError<RefusalData>(message, Number(status), { code, ...details }, true)
  error.name = refusalName
  return error
}

/** With words that say more than the code's own. */
export const refusalSaying = (
  audience: Audience,
  code: RefusalCode,
  phrase: Phrase,
  details?: Omit<RefusalData, 'code'>,
): Refusal =>
  Object.assign(refusal(audience, code, {}, details), {
    message: say(languageOf(audience), phrase),
  })

export const fieldLabel = (audience: Audience, path: string): string =>
  say(languageOf(audience), labelOfField(path.split('.').at(-1) ?? path))

export const describeProblems = (audience: Audience, errors: readonly FieldProblem[]): string =>
  errors
    .map(({ label, message, path }) => `${label ?? fieldLabel(audience, path)} – ${message}`)
    .join(' ')

export const invalidFields = (audience: Audience, errors: FieldProblem[]): Refusal =>
  refusal(audience, 'invalid_input', { problems: describeProblems(audience, errors) }, { errors })

export const invalidField = (
  audience: Audience,
  path: string,
  problem: Phrase,
  values?: PhraseValues,
): Refusal =>
  invalidFields(audience, [{ path, message: say(languageOf(audience), problem, values) }])

/** Bad input that belongs to no single field. */
export const invalidInput = (audience: Audience, problem: Phrase): Refusal =>
  refusal(audience, 'invalid_input', { problems: say(languageOf(audience), problem) })
