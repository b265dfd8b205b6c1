import { problems } from '../../translations/problems.ts'
import { isCalendarDate } from './calendarDate.ts'
import { isEmail, normalizeEmail } from './email.ts'
import { type Problem, problemUnless, problemWithLine } from './problem.ts'
import { tidy } from './text.ts'

const prefix = 'customFields.'

/** A custom field's name in forms, filters, sorts and errors. */
export const customPath = (slug: string): string => prefix + slug

export const slugOfPath = (path: string): string | null =>
  path.startsWith(prefix) ? path.slice(prefix.length) : null

export type CustomValue = boolean | number | string

/** By slug. A field with no value has no key. */
export type CustomValues = Record<string, CustomValue>

export interface Kind {
  type: 'boolean' | 'date' | 'email' | 'integer' | 'select' | 'text'
  options: string[] | null
}

export const maxTextLength = 1000

/** As it would be stored, or null for no value. Not checked yet. */
export const cleanValue = ({ type }: Kind, value: unknown): unknown => {
  if (typeof value !== 'string') return value ?? null
  return tidy(type === 'email' ? normalizeEmail(value) : value)
}

/** A form and a URL have only text. What does not read as the field's type is left as it is. */
export const valueFromText = (kind: Kind, value: unknown): unknown => {
  // A choice can be a serial id.
  const text = cleanValue(
    kind,
    kind.type === 'select' && typeof value === 'number' ? String(value) : value,
  )
  if (typeof text !== 'string') return text
  if (kind.type === 'integer' && /^[+-]?\d+$/.test(text)) return Number(text)
  if (kind.type === 'boolean' && /^(true|on|false)$/.test(text)) return text !== 'false'
  return text
}

export const problemWithValue = ({ options, type }: Kind, value: unknown): Problem | null => {
  switch (type) {
    case 'integer':
      return problemUnless(Number.isSafeInteger(value), problems.integer)
    case 'boolean':
      return problemUnless(typeof value === 'boolean', problems.boolean)
    case 'date':
      return problemUnless(isCalendarDate(value), problems.date)
    case 'email':
      return problemUnless(typeof value === 'string' && isEmail(value), problems.email)
    case 'select':
      return problemUnless(options?.some((option) => option === value) ?? false, problems.choice)
    case 'text':
      return typeof value === 'string'
        ? problemWithLine(value, maxTextLength)
        : { phrase: problems.wrongType }
  }
}

export const isValueOf = (kind: Kind, value: unknown): value is CustomValue =>
  problemWithValue(kind, value) === null
