import type {
  CheckboxField,
  CustomComponent,
  DateField,
  EmailField,
  Field,
  FieldHook,
  JSONField,
  NumberField,
  PayloadRequest,
  RelationshipField,
  SelectField,
  TextareaField,
  TextField,
  UIField,
} from 'payload'

import { languageOf } from '../../domain/refusal.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import { isCalendarDate, isTimeZone } from '../../domain/values/calendarDate.ts'
import { normalizeEmail } from '../../domain/values/email.ts'
import {
  type PersonalFieldName,
  personalFields,
  problemWithPersonalField,
} from '../../domain/values/personalFields.ts'
import { type Problem, problemUnless, problemWithLine } from '../../domain/values/problem.ts'
import { isSlug } from '../../domain/values/slug.ts'
import { tidy } from '../../domain/values/text.ts'
import {
  fieldLabels,
  type FieldName,
  labelOfField,
  optionLabels,
} from '../../translations/labels.ts'
import { hints } from '../../translations/panel.ts'
import { badColor, problems } from '../../translations/problems.ts'
import { nameOfLanguage, type Phrase, say, spokenLanguages } from '../../translations/say.ts'

/* The host's import map resolves these paths to the package's exports. */

export const clientComponent = (name: string): string => `payload-club/client#${name}`

export const serverComponent = (name: string): string => `payload-club/rsc#${name}`

/** Above a list, while the club's plan limits it. */
export const usageBadge = ({ multiClub }: ClubSettings, feature: string): CustomComponent[] =>
  multiClub ? [{ path: clientComponent('UsageBadge'), clientProps: { feature } }] : []

type Extras<Of> = Partial<Omit<Of, 'name' | 'type'>>

interface TextRules {
  /** Applied before the value is checked and stored. */
  normalize?: (text: string) => string
  check?: (text: string) => Problem | null
}

type Validate = (
  value: unknown,
  options: { req: PayloadRequest; required?: boolean },
) => string | true

/** The panel validates what is typed without running hooks, so both clean the value alike. */
const textRules = ({
  check = () => null,
  normalize = (text) => text,
}: TextRules): { hooks: { beforeValidate: FieldHook[] }; validate: Validate } => {
  const clean = (value: unknown): string | null =>
    typeof value === 'string' || typeof value === 'number' ? tidy(normalize(String(value))) : null
  return {
    hooks: { beforeValidate: [({ value }) => (value === undefined ? undefined : clean(value))] },
    validate: (value, { req, required }) => {
      const text = clean(value)
      const problem = text === null ? problemUnless(!required, problems.required) : check(text)
      return problem ? say(languageOf(req), problem.phrase, problem.values) : true
    },
  }
}

const lineField = (
  name: FieldName,
  { check, maxLength = 100, normalize, ...extras }: Extras<TextField> & TextRules = {},
): TextField =>
  ({
    name,
    type: 'text',
    label: fieldLabels[name],
    ...textRules({
      normalize,
      check: (text) => problemWithLine(text, maxLength) ?? check?.(text) ?? null,
    }),
    ...extras,
  }) as TextField

const paragraphField = (
  name: FieldName,
  { maxLength = 10_000, ...extras }: Extras<TextareaField> = {},
): TextareaField => ({
  name,
  type: 'textarea',
  label: fieldLabels[name],
  ...textRules({
    check: (text) =>
      text.length > maxLength ? { phrase: problems.tooLong, values: { max: maxLength } } : null,
  }),
  ...extras,
})

/** Text, because Payload's date field is an instant and shifts by a day across time zones. */
const calendarDateField = (name: FieldName, extras: Extras<TextField> = {}): TextField =>
  lineField(name, {
    check: (text) => problemUnless(isCalendarDate(text), problems.date),
    ...extras,
    admin: {
      ...extras.admin,
      components: {
        Field: clientComponent('CalendarDateField'),
        Cell: clientComponent('CalendarDateCell'),
      },
    },
  })

const personalField = (
  name: Exclude<PersonalFieldName, 'gender'>,
  extras: Pick<TextField, 'admin' | 'index' | 'required'> = {},
): EmailField | TextField => {
  const { type } = personalFields[name]
  if (type === 'date') return calendarDateField(name, extras)
  const check = (text: string): Problem | null => problemWithPersonalField(name, text)
  const rules = textRules(type === 'email' ? { check, normalize: normalizeEmail } : { check })
  const field = { name, label: fieldLabels[name], ...rules, ...extras }
  return { ...field, type: type === 'email' ? 'email' : 'text' } as EmailField | TextField
}

const instantField = (name: FieldName, extras: Extras<DateField> = {}): DateField => ({
  name,
  type: 'date',
  label: fieldLabels[name],
  ...extras,
  admin: {
    ...extras.admin,
    components: { Cell: clientComponent('InstantCell'), ...extras.admin?.components },
  },
})

/** What Payload would add itself, but in the club's zone. */
export const timestamps = (): DateField[] =>
  (['updatedAt', 'createdAt'] as const).map((name) => ({
    name,
    type: 'date',
    index: true,
    label: ({ t }) => t(`general:${name}`),
    admin: {
      hidden: true,
      disableBulkEdit: true,
      components: { Cell: clientComponent('InstantCell') },
    },
  }))

const checkboxField = (name: FieldName, extras: Extras<CheckboxField> = {}): CheckboxField => ({
  name,
  type: 'checkbox',
  label: fieldLabels[name],
  defaultValue: false,
  ...extras,
})

/** Named after its options, unless `extras` gives another name and label. */
const selectField = (
  name: keyof typeof optionLabels,
  extras: Partial<Omit<SelectField, 'type'>> = {},
): SelectField =>
  ({
    name,
    type: 'select',
    label: labelOfField(name),
    required: true,
    options: Object.entries(optionLabels[name]).map(([value, label]: [string, unknown]) => ({
      value,
      label,
    })),
    ...extras,
  }) as SelectField

const localeField = (extras: Extras<SelectField>): SelectField => {
  const languages = spokenLanguages()
  const options = languages.map((value) => ({
    value,
    label: Object.fromEntries(languages.map((each) => [each, nameOfLanguage(value, each)])),
  }))
  return {
    name: 'locale',
    type: 'select',
    label: fieldLabels.locale,
    required: true,
    options,
    ...extras,
  } as SelectField
}

const relationField = (
  name: FieldName,
  relationTo: string,
  extras: Extras<RelationshipField> = {},
): RelationshipField =>
  ({
    name,
    type: 'relationship',
    label: fieldLabels[name],
    relationTo,
    ...extras,
  }) as RelationshipField

/** A whole number from `min` to `max`. */
const countField = (
  name: FieldName,
  {
    max = Number.MAX_SAFE_INTEGER,
    min = 0,
    problem = problems.count,
    ...extras
  }: Extras<NumberField> & { problem?: Phrase } = {},
): NumberField => {
  const validate: Validate = (value, { req, required }) => {
    if (value == null || value === '') return !required || say(languageOf(req), problems.required)
    const isFine = Number.isInteger(Number(value)) && Number(value) >= min && Number(value) <= max
    return isFine || say(languageOf(req), problem, { max })
  }
  return { name, type: 'number', label: fieldLabels[name], min, validate, ...extras } as NumberField
}

export const pickerOf = (kind: 'currency' | 'timeZone'): TextField['admin'] => ({
  components: { Field: { path: clientComponent('CodeField'), clientProps: { kind } } },
})

const timeZoneField = (extras: Extras<TextField> = {}): TextField =>
  lineField('timeZone', {
    required: true,
    defaultValue: 'Europe/Berlin',
    check: (zone) => problemUnless(isTimeZone(zone), problems.timeZone),
    ...extras,
    admin: { ...pickerOf('timeZone'), description: hints.timeZone, ...extras.admin },
  })

const slugField = (extras: Extras<TextField> = {}): TextField =>
  lineField('slug', {
    unique: true,
    check: (slug) => problemUnless(isSlug(slug), problems.slug),
    ...extras,
  })

const colorField = (admin: TextField['admin']): TextField =>
  lineField('color', {
    normalize: (color) => color.toLowerCase(),
    check: (color) => problemUnless(/^#([0-9a-f]{3}){1,2}$/.test(color), badColor),
    admin: { ...admin, components: { Field: clientComponent('ColorField') } },
  })

/** Worked out by a hook on every write: sending a value has no effect. */
const derivedField = (name: string, extras: Extras<TextField> = {}): TextField =>
  ({
    name,
    type: 'text',
    ...extras,
    admin: { hidden: true, disableBulkEdit: true, ...extras.admin },
  }) as TextField

/** A part of a record's page that stores nothing. */
const panelField = (name: string, component: string, admin: UIField['admin'] = {}): UIField => ({
  name,
  type: 'ui',
  admin: {
    disableListColumn: true,
    disableBulkEdit: true,
    ...admin,
    components: { ...admin.components, Field: component },
  },
})

/** JSON that the plugin writes, and that the panel shows in its own way. */
const dataField = (name: string): JSONField => ({ name, type: 'json', admin: { disabled: true } })

const row = (...fields: Field[]): Field => ({ type: 'row', fields })

/** For `admin`: stored and served by the API, but no part of a list. */
export const notInLists = { disableListColumn: true, disableListFilter: true } as const

/** A way in that a club can turn off. */
const switchField = (name: FieldName, description: Phrase): CheckboxField =>
  checkboxField(name, { defaultValue: true, admin: { description } })

export const sidebar = { position: 'sidebar' } as const

/** Each has our label, cleaning and checks. */
export const field = {
  checkbox: checkboxField,
  color: colorField,
  count: countField,
  data: dataField,
  date: calendarDateField,
  derived: derivedField,
  instant: instantField,
  line: lineField,
  locale: localeField,
  panel: panelField,
  paragraph: paragraphField,
  personal: personalField,
  relation: relationField,
  row,
  select: selectField,
  slug: slugField,
  timeZone: timeZoneField,
  wayIn: switchField,
}
