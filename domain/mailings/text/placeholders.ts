import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { mayReadCustomField } from '../../../access/customFieldRules.ts'
import { labelOfField } from '../../../translations/labels.ts'
import { greetings, mailingTexts } from '../../../translations/mailings.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { say, toLanguage } from '../../../translations/say.ts'
import { voiceOf } from '../../actor/findClub.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { printedReference } from '../../fees/paymentReference.ts'
import { rosterFields } from '../../groups/groupRoster.ts'
import { readCustomFields } from '../../members/customFields.ts'
import { fieldsReadIn } from '../../members/memberRules.ts'
import { storedColumn } from '../../store/laterFields.ts'
import { list, query, table } from '../../store/postgres.ts'
import type { Club } from '../../store/records.ts'
import { formatCalendarDate, isCalendarDate, readersLocale } from '../../values/calendarDate.ts'
import { customPath, type CustomValue, slugOfPath } from '../../values/customValues.ts'
import { spaced } from '../../values/text.ts'
import type { Mailing } from '../rows.ts'
import { blocksOf, placeholderPattern, textOf } from './blocks.ts'
import type { Values } from './render.ts'

/** Not the notes, which are written about a member and not to them. */
const memberFields = [
  ...'firstName lastName displayName title organization memberNumber email phone mobile'.split(' '),
  ...'street houseNumber postalCode city country birthDate joinDate exitDate paymentReference'.split(
    ' ',
  ),
]

/** The fields of a member that a placeholder tells of. */
const fieldsOf = (name: string): string[] => {
  if (name === 'greeting') return ['firstName', 'lastName', 'displayName', 'gender', 'title']
  return name === 'clubName' ? [] : [name]
}

export interface Placeholder {
  name: string
  label: string
  /** The caller may read what it tells. */
  isAllowed: boolean
}

/** `byRoster` is for members of whom the caller sees only what a group's leader does. */
export const placeholdersOf = async (
  req: PayloadRequest,
  club: Id,
  { byRoster }: { byRoster: boolean },
): Promise<Placeholder[]> => {
  const [actor, reads] = [await loadActor(req), await fieldsReadIn(req, club)]
  const isShown = (field: string): boolean =>
    reads(field) && (!byRoster || rosterFields.includes(field))
  const labels = { greeting: mailingTexts.greeting, clubName: mailingTexts.clubName }
  return [
    ...['greeting', ...memberFields, 'clubName'].map((name) => ({
      name,
      label: say(
        req.i18n.language,
        name in labels ? labels[name as 'greeting'] : labelOfField(name),
      ),
      isAllowed: fieldsOf(name).every(isShown),
    })),
    ...(await readCustomFields(req, [club])).map((field) => ({
      name: customPath(field.slug),
      label: field.name,
      isAllowed: !byRoster && mayReadCustomField(actor, field),
    })),
  ]
}

/** Also what was meant to be one and lacks a brace, so that it is refused. */
export const placeholdersIn = ({ body, subject }: Pick<Mailing, 'body' | 'subject'>): string[] => {
  const found = [subject, ...blocksOf(body).map(textOf)].flatMap((text) => [
    ...[...text.matchAll(placeholderPattern)].map(([, name = '']) => name.trim()),
    ...(text.replace(placeholderPattern, ' ').match(/\{\{\S{0,40}|\S{0,40}\}\}/g) ?? []),
  ])
  return [...new Set(found)]
}

export type Facts = Partial<Record<string, CustomValue | null>>

/** Gives, for some of these members, the fields that these placeholders are made from. They must be known ones. */
export const readFacts = async (
  req: PayloadRequest,
  names: readonly string[],
  ids: readonly Id[],
): Promise<(members: readonly Id[]) => Facts[]> => {
  const fields = [...new Set(names.flatMap(fieldsOf))]
  if (fields.length === 0) return (members) => members.map(() => ({}))
  const columns = fields.map((field) => {
    const slug = slugOfPath(field)
    return slug === null
      ? sql`to_jsonb(${storedColumn(req.payload, 'members', field)})`
      : sql`custom_fields -> ${slug}`
  })
  const rows = await query(req)<{ id: Id; values: Facts[string][] }>`
    select id, to_jsonb(array[${sql.join(columns, sql`, `)}]) as "values"
    from ${table(req, 'members')} where id = any(${list(ids)})`
  const byId = new Map(
    rows.map(({ id, values }) => [
      id,
      Object.fromEntries(fields.map((field, at) => [field, values[at]])),
    ]),
  )
  return (members) => members.map((id) => byId.get(id)).filter((facts) => facts !== undefined)
}

const greetingOf = (voice: string, facts: Facts): string => {
  const { displayName, firstName, gender, lastName, title } = facts as Partial<
    Record<string, string>
  >
  const phrase =
    firstName && lastName && (gender === 'female' || gender === 'male') ? gender : 'other'
  const formal = spaced(title, phrase === 'other' ? displayName : lastName)
  return say(voice, greetings[phrase], { name: voice === 'de' ? formal : (firstName ?? formal) })
}

/** The text is in the club's language, and so are the values. Those of a family are listed, each once. */
export const valuesFor = (
  { payload }: PayloadRequest,
  club: Club,
  names: readonly string[],
): ((people: readonly Facts[]) => Values) => {
  const language = toLanguage(club.locale)
  const [voice, listed] = [
    voiceOf(payload, club, language),
    new Intl.ListFormat(readersLocale(language)),
  ]
  const inWords = (name: string, value: Facts[string]): string => {
    if (typeof value === 'boolean') return say(language, value ? panelTexts.yes : panelTexts.no)
    if (name === 'paymentReference') return printedReference(String(value ?? ''))
    return isCalendarDate(value) ? formatCalendarDate(value, language) : String(value ?? '')
  }
  const valueOf = (name: string, people: readonly Facts[]): string => {
    if (name === 'clubName') return club.name
    if (name !== 'greeting')
      return listed.format(
        new Set(people.map((facts) => inWords(name, facts[name])).filter(Boolean)),
      )
    return people
      .map((facts) => greetingOf(voice, facts))
      .map((words, at) => (at > 0 ? words.charAt(0).toLowerCase() + words.slice(1) : words))
      .join(', ')
  }
  return (people) => new Map(names.map((name) => [name, valueOf(name, people)]))
}
