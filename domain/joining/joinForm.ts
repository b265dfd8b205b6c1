import type { PayloadRequest } from 'payload'

import { sameId } from '../../access/actor.ts'
import type { Language } from '../../translations/say.ts'
import { type ClubSummary, summarizeClub } from '../actor/findClub.ts'
import {
  choiceQuestion,
  emailQuestion,
  type FormField,
  personalQuestion,
  type Visit,
} from '../forms/questions.ts'
import { readCustomFields } from '../members/customFields.ts'
import type { CustomField } from '../members/rows.ts'
import { refusal } from '../refusal.ts'
import type { Club } from '../store/records.ts'
import { added } from '../subjects.ts'
import { customPath, maxTextLength, slugOfPath } from '../values/customValues.ts'
import { isPersonalField } from '../values/personalFields.ts'
import { entryOf } from './entry.ts'
import { entryQuestions, isEntryQuestion } from './entryQuestions.ts'
import type { JoinFormSettings, Way } from './rows.ts'

type EditorState = Parameters<
  typeof import('@payloadcms/richtext-lexical/html').convertLexicalToHTML
>[0]['data']

/** Nodes whose converters escape every value that they print. */
const shownNodes = new Set([
  'autolink',
  'heading',
  'horizontalrule',
  'linebreak',
  'link',
  'list',
  'listitem',
  'paragraph',
  'quote',
  'tab',
  'text',
])

const introToHtml = async (intro: unknown): Promise<string> => {
  if (!intro) return ''
  // Loaded on demand: Lexical in the package's root import would reach every CLI call of the host.
  const { convertLexicalToHTML } = await import('@payloadcms/richtext-lexical/html')
  return convertLexicalToHTML({
    data: intro as EditorState,
    disableContainer: true,
    converters: ({ defaultConverters }) => ({
      ...Object.fromEntries(
        Object.entries(defaultConverters).filter(([type]) => shownNodes.has(type)),
      ),
      unknown: () => '',
    }),
  })
}

export interface JoinForm {
  club: ClubSummary
  /** The rich text as Lexical stores it, and as HTML. */
  intro: unknown
  introHtml: string
  fields: FormField[]
}

export const customQuestion = (field: CustomField, required: boolean): FormField => ({
  name: customPath(field.slug),
  label: field.name,
  type: field.type,
  // A member needs a value in a required field. An unticked box is one: no.
  required: required || (field.required && field.type !== 'boolean'),
  options: field.options,
  description: field.description,
  maxLength: maxTextLength,
  autocomplete: 'off',
})

const pickedFor = (club: Club, way: Way): NonNullable<JoinFormSettings['fields']> => {
  const picked = (club.joinForm.fields ?? []).filter(({ ways }) => ways?.includes(way) ?? true)
  const guardian = picked.findIndex(({ name }) => name === 'guardian')
  // Only the birthday tells who needs one.
  const birthDate = { name: 'birthDate', required: true }
  if (guardian >= 0) {
    const at = picked.findIndex(({ name }) => name === 'birthDate')
    picked.splice(at < 0 ? guardian : at, at < 0 ? 0 : 1, birthDate)
  }
  return picked.some(({ name }) => name === 'email') ? picked : [{ name: 'email' }, ...picked]
}

/** Whether an applicant may become a member with no reviewer. `byDefault` is what the invitation or the provider says. */
export const mayGoUnreviewed = (
  req: PayloadRequest,
  club: Club,
  way: Way,
  byDefault = false,
): boolean => {
  const review = entryOf(req, club).review?.[way]
  return review === 'never' || (byDefault && review !== 'always')
}

/**
 * The fields picked for a way in, in their order. Only the form asks for the e-mail address, and always.
 * Where no reviewer may follow who could fill in a required custom field, those are asked for too.
 */
export const formFieldsOf = async (
  req: PayloadRequest,
  club: Club,
  language: Language,
  { isTrusted = false, way }: { way: Way; isTrusted?: boolean },
): Promise<FormField[]> => {
  const picked = pickedFor(club, way)
  const isFinal = mayGoUnreviewed(req, club, way, isTrusted)
  const hasCustom = isFinal || picked.some(({ name }) => slugOfPath(name) !== null)
  const custom = hasCustom ? await readCustomFields(req, [club.id]) : []
  const questionsOf = async (name: string, required: boolean): Promise<FormField[]> => {
    if (name === 'email') return way === 'form' ? [emailQuestion(language)] : []
    if (isPersonalField(name)) return [personalQuestion(name, required, language)]
    if (isEntryQuestion(name)) return entryQuestions(req, club, { name, required }, language)
    return custom.flatMap((field) =>
      field.slug === slugOfPath(name) ? customQuestion(field, required) : [],
    )
  }
  const questions: FormField[] = []
  for (const { name, required, ways } of picked)
    for (const question of await questionsOf(name, required === true))
      questions.push(ways ? { isWanted: () => true, ...question } : question)
  for (const { name, offered, preset } of added(req, 'approvalChoice')) {
    const choices = await offered(req, club, language)
    const hasDefault = choices.some(({ value }) => sameId(value, preset(club)))
    if (choices.length > 0) questions.push(choiceQuestion(name, choices, !hasDefault, language))
  }
  const needed = custom.filter(
    ({ required, slug }) =>
      isFinal && required && !picked.some(({ name }) => name === customPath(slug)),
  )
  return [
    ...questions,
    ...added(req, 'formPart').flatMap((part) => part.questions(req, club, language)),
    ...needed.map((field) => customQuestion(field, false)),
  ]
}

/** A club that does not exist looks like one whose form is off. */
export const clubWithOpenForm = ({ club, language }: Visit): Club => {
  if (!club?.joinForm.enabled) throw refusal(language, 'join_form_disabled')
  return club
}

export const describeJoinForm = async (visit: Visit): Promise<JoinForm> => {
  const club = clubWithOpenForm(visit)
  return {
    club: summarizeClub(club),
    intro: club.joinForm.intro ?? null,
    introHtml: await introToHtml(club.joinForm.intro),
    fields: await formFieldsOf(visit.req, club, visit.language, { way: 'form' }),
  }
}
