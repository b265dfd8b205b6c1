import type { PayloadRequest } from 'payload'

import { can } from '../../access/can.ts'
import { mayReadCustomField, mayWriteCustomField } from '../../access/customFieldRules.ts'
import { mayReadField, mayWriteField } from '../../access/fieldRules.ts'
import { areaTexts } from '../../translations/area.ts'
import {
  type Language,
  nameOfLanguage,
  say,
  spokenLanguages,
  toLanguage,
} from '../../translations/say.ts'
import { todayIn } from '../actor/findClub.ts'
import { loadActor } from '../actor/loadActor.ts'
import {
  type Answers,
  choiceQuestion,
  type FormField,
  personalQuestion,
} from '../forms/questions.ts'
import { readAnswers } from '../forms/readAnswers.ts'
import { customQuestion } from '../joining/joinForm.ts'
import { readCustomFields } from '../members/customFields.ts'
import type { Member } from '../members/rows.ts'
import { settingsOf } from '../settings.ts'
import { asOurs } from '../store/laterFields.ts'
import type { Club } from '../store/records.ts'
import { wholeRecords } from '../store/wholeRecords.ts'
import { slugOfPath } from '../values/customValues.ts'
import { ownValue, type Sent } from '../values/json.ts'

const sections = {
  person: ['title', 'firstName', 'lastName', 'organization', 'gender', 'birthDate'],
  address: ['street', 'houseNumber', 'postalCode', 'city', 'country'],
  contact: ['email', 'phone', 'mobile', 'locale'],
} as const

/** Out of sight, unless the member has one or the club's join form asks for it. */
const rarelyUsed: readonly string[] = ['title', 'organization', 'gender']

export interface OwnField extends FormField {
  value: Answers[string]
  isWritable: boolean
}

/** All that the caller may read of a member's own details, as a form. */
export const ownFields = async (
  req: PayloadRequest,
  club: Club,
  member: Member,
  language: Language,
): Promise<OwnField[]> => {
  const [actor, rules] = [await loadActor(req), settingsOf(req).fieldRules.members]
  const [row, mayEdit] = [
    asOurs(req.payload, 'members', member),
    can(actor, 'update', 'members', member),
  ]
  const languages = spokenLanguages().map((value) => ({
    value,
    label: nameOfLanguage(value, toLanguage(language)),
    fits: () => true,
  }))
  const standard = (['person', 'address', 'contact'] as const).flatMap((section) =>
    sections[section].flatMap((name): OwnField[] => {
      const [rule, value] = [rules?.[name] ?? {}, row[name] ?? null]
      const isUsed =
        !rarelyUsed.includes(name) ||
        value !== null ||
        club.joinForm.fields?.some((each) => each.name === name)
      if (!isUsed || !mayReadField(actor, 'members', rule, member)) return []
      const question =
        name === 'locale'
          ? choiceQuestion(name, languages, false, language)
          : personalQuestion(name, false, language)
      const isWritable = mayEdit && mayWriteField(actor, 'members', rule, member)
      return [{ ...question, section: say(language, areaTexts[section]), value, isWritable }]
    }),
  )
  const custom = (await readCustomFields(req, [club.id]))
    .filter((field) => mayReadCustomField(actor, field, member.id))
    .map((field): OwnField => {
      const value = ownValue(member.customFields, field.slug) ?? null
      return {
        // One that became required later does not stand in the way of a new address.
        ...customQuestion({ ...field, required: field.required && value !== null }, false),
        section: say(language, areaTexts.further),
        isLong: String(value).includes('\n'),
        value,
        isWritable:
          mayEdit &&
          mayWriteCustomField(actor, field, member.id) &&
          !(field.immutable && value !== null),
      }
    })
  return [...standard, ...custom]
}

/** Writes what differs, with the caller's rights. A browser sends nothing for a box that is not ticked. */
export const saveOwnFields = async (
  req: PayloadRequest,
  club: Club,
  member: Member,
  language: Language,
  sent: Sent,
): Promise<void> => {
  const fields = (await ownFields(req, club, member, language)).filter(
    ({ isWritable, name, type }) => isWritable && (type === 'boolean' || Object.hasOwn(sent, name)),
  )
  const answers = readAnswers(fields, sent, language, todayIn(club))
  const [data, customFields]: [Answers, Answers] = [{}, {}]
  for (const { name, type, value } of fields) {
    const slug = slugOfPath(name)
    if (answers[name] !== (value ?? (type === 'boolean' ? false : null)))
      (slug === null ? data : customFields)[slug ?? name] = answers[name]
  }
  const change = { ...data, ...(Object.keys(customFields).length > 0 && { customFields }) }
  if (Object.keys(change).length > 0)
    await wholeRecords(req, 'members', { overrideAccess: false }).update(
      member.id,
      change as Partial<Member>,
    )
}
