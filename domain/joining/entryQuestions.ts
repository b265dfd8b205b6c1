import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { joiningTexts } from '../../translations/joining.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { problems } from '../../translations/problems.ts'
import { type Language, say } from '../../translations/say.ts'
import { todayIn } from '../actor/findClub.ts'
import type { FormField } from '../forms/questions.ts'
import { pricesOfGroups } from '../groups/groupPrices.ts'
import { isOpenToJoin } from '../groups/groupTree.ts'
import type { Group } from '../groups/rows.ts'
import { isMinorOn } from '../members/birthdays.ts'
import { asSystem, type Club } from '../store/records.ts'
import { addDays, type CalendarDate, isCalendarDate } from '../values/calendarDate.ts'
import { type Problem, problemUnless, problemWithLine } from '../values/problem.ts'
import { entryOf } from './entry.ts'
import { type Consent, type ConsentKind, consentKinds } from './rows.ts'

/* What a form can ask besides a member's own fields. */

export const entryQuestionNames = [
  'wishedJoinDate',
  'wishedGroups',
  'message',
  'guardian',
  ...consentKinds,
] as const

export type EntryQuestionName = (typeof entryQuestionNames)[number]

export const isEntryQuestion = (name: string): name is EntryQuestionName =>
  entryQuestionNames.some((each) => each === name)

export const groupPrefix = 'wishedGroups.'

const plain = {
  options: null,
  description: null,
  maxLength: 100,
  autocomplete: 'off',
  isWanted: (): boolean => true,
} as const

const offeredGroups = async (req: PayloadRequest, club: Club): Promise<Group[]> => {
  const picked = entryOf(req, club).groups ?? []
  const groups = await asSystem(req, 'groups').all({
    club: club.id,
    ...(picked.length > 0 ? { id: { in: picked } } : { openToJoin: true }),
  })
  return groups.filter((group) => isOpenToJoin({ ...group, openToJoin: true }, todayIn(club)))
}

export const consentTo = (
  req: PayloadRequest,
  club: Club,
  kind: ConsentKind,
  language: Language,
): Pick<Consent, 'url' | 'wording'> => {
  const { url = null, wording } = entryOf(req, club)[kind] ?? {}
  return { url, wording: wording ?? say(language, joiningTexts[kind], { club: club.name }) }
}

const groupQuestions = (
  groups: Group[],
  prices: Map<Id, string>,
  required: boolean,
  language: Language,
): FormField[] =>
  groups.map(({ id, name }, at) => ({
    ...plain,
    name: `${groupPrefix}${id}`,
    label: name,
    description: prices.get(id) ?? null,
    type: 'boolean',
    required: false,
    section: say(language, required ? joiningTexts.pickGroups : joiningTexts.mayPickGroups),
    checkForm: (answers) =>
      required && at === 0 && !groups.some((each) => answers[`${groupPrefix}${each.id}`])
        ? { name: `${groupPrefix}${id}`, phrase: joiningTexts.oneGroup }
        : null,
  }))

const guardianQuestions = (today: CalendarDate, language: Language): FormField[] =>
  (['guardianName', 'guardianEmail'] as const).map((name) => ({
    ...plain,
    name,
    label: say(language, fieldLabels[name]),
    required: false,
    section: say(language, joiningTexts.underAge),
    ...(name === 'guardianName'
      ? { type: 'text', check: (text) => problemWithLine(text, 200), maxLength: 200 }
      : { type: 'email', maxLength: 254, description: say(language, joiningTexts.guardianHint) }),
    isWanted: ({ birthDate }) => !birthDate || isMinorOn(birthDate, today),
    checkForm: (answers) =>
      isMinorOn(answers.birthDate, today) && !answers[name]
        ? { name, phrase: joiningTexts.guardianNeeded }
        : null,
  }))

export const entryQuestions = async (
  req: PayloadRequest,
  club: Club,
  { name, required }: { name: EntryQuestionName; required: boolean },
  language: Language,
): Promise<FormField[]> => {
  const today = todayIn(club)
  const own = { ...plain, name, required }
  switch (name) {
    case 'wishedGroups':
      return groupQuestions(
        await offeredGroups(req, club),
        await pricesOfGroups(req, club.id, language),
        required,
        language,
      )
    case 'guardian':
      return guardianQuestions(today, language)
    case 'wishedJoinDate': {
      const isNear = (day: string): boolean =>
        isCalendarDate(day) && day >= today && day <= addDays(today, 366)
      const check = (day: string): Problem | null =>
        problemUnless(isNear(day), joiningTexts.joinDateNear)
      return [
        {
          ...own,
          type: 'date',
          label: say(language, fieldLabels.wishedJoinDate),
          maxLength: 10,
          check,
        },
      ]
    }
    case 'message': {
      const max = 2000
      const check = (text: string): Problem | null =>
        text.length > max ? { phrase: problems.tooLong, values: { max } } : null
      return [
        {
          ...own,
          type: 'text',
          label: say(language, fieldLabels.message),
          maxLength: max,
          isLong: true,
          check,
        },
      ]
    }
    default: {
      const { url, wording } = consentTo(req, club, name, language)
      return [
        { ...own, type: 'boolean', required: true, label: wording, ...(url && { link: url }) },
      ]
    }
  }
}
