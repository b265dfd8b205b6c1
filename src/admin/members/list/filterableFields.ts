import type { FlattenedField, ListViewServerProps } from 'payload'

import { clientComponent } from '../../../../collections/shared/fields.ts'
import type { CustomField } from '../../../../domain/members/rows.ts'
import { customPath } from '../../../../domain/values/customValues.ts'
import { textIn } from '../../../../translations/say.ts'
import { mayRead } from '../../fields/mayRead.ts'
import type { FilterableField } from './filters.ts'

const types: Partial<Record<FlattenedField['type'], FilterableField['type']>> = {
  checkbox: 'boolean',
  email: 'text',
  number: 'integer',
  select: 'select',
  text: 'text',
  textarea: 'text',
}

const describe = (field: FlattenedField, language: string): FilterableField[] => {
  const isDate = field.admin?.components?.Field === clientComponent('CalendarDateField')
  const type = isDate ? 'date' : types[field.type]
  if (!type || field.hidden || field.admin?.disableListFilter || field.name === 'displayName')
    return []
  const choices = (field.type === 'select' ? field.options : []).map((option) =>
    typeof option === 'string'
      ? { value: option, label: option }
      : { value: option.value, label: textIn(language, option.label, option.value) },
  )
  return [{ path: field.name, label: textIn(language, field.label, field.name), type, choices }]
}

/** The plain fields that the user may read, the host's among them, and the club's custom fields. */
export const filterableFields = (
  { collectionConfig, i18n, permissions }: ListViewServerProps,
  custom: readonly CustomField[],
): FilterableField[] => {
  const allowed = permissions?.collections?.[collectionConfig.slug]?.fields
  return [
    ...collectionConfig.flattenedFields
      .filter(({ name }) => mayRead(allowed, name))
      .flatMap((field) => describe(field, i18n.language)),
    ...custom.map(({ name, options, slug, type }) => ({
      path: customPath(slug),
      label: name,
      type: type === 'email' ? ('text' as const) : type,
      choices: (options ?? []).map((value) => ({ value, label: value })),
    })),
  ]
}
