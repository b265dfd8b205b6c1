import type { CollectionConfig, DocumentViewConfig, Field, Tab } from 'payload'

import type { Resource } from '../../access/permissionSets.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import { added } from '../../domain/subjects.ts'
import { ownValue } from '../../domain/values/json.ts'

type Hooks = NonNullable<CollectionConfig['hooks']>

/** What a subject adds to the collection of an earlier one. */
interface Extension {
  /** By the path of the field that they follow. */
  after?: Record<string, Field[]>
  /** They follow the first tab. */
  tabs?: Tab[]
  /** They run after the collection's own rules. */
  hooks?: Hooks
  /** Components of its page in the panel. */
  edit?: { SaveButton: string }
  /** Further pages of a record, each with its tab. */
  editViews?: Record<string, DocumentViewConfig>
}

export type Extensions = (settings: ClubSettings) => Partial<Record<Resource, Extension>>

declare module '../../domain/subjects.ts' {
  interface Additions {
    extensions: Extensions
  }
}

const extendFields = (fields: readonly Field[], extension: Extension, prefix = ''): Field[] =>
  fields.flatMap((field): Field[] => {
    const extend = <Part extends { fields: Field[] }>(part: Part): Part => ({
      ...part,
      fields: extendFields(
        part.fields,
        extension,
        'name' in part ? `${prefix}${String(part.name)}.` : prefix,
      ),
    })
    if (field.type === 'tabs')
      return [{ ...field, tabs: field.tabs.map(extend).toSpliced(1, 0, ...(extension.tabs ?? [])) }]
    const following = 'name' in field ? ownValue(extension.after, prefix + field.name) : []
    return ['fields' in field ? extend(field) : field, ...(following ?? [])]
  })

export const joinHooks = (...parts: (Hooks | undefined)[]): Hooks => {
  const joined: Record<string, unknown[]> = {}
  for (const [name, hooks] of parts.flatMap((part) => Object.entries<unknown[]>({ ...part })))
    joined[name] = [joined[name], hooks].flatMap((each) => each ?? [])
  return joined
}

export const withExtensions = (
  settings: ClubSettings,
  resource: Resource,
  own: Pick<CollectionConfig, 'fields' | 'hooks'>,
): Pick<Extension, 'edit' | 'editViews'> & { fields: Field[]; hooks: Hooks } => {
  const extensions = added(settings, 'extensions').flatMap((of) => of(settings)[resource] ?? [])
  return {
    edit: extensions.findLast(({ edit }) => edit)?.edit,
    editViews: Object.fromEntries(
      extensions.flatMap(({ editViews = {} }) => Object.entries(editViews)),
    ),
    fields: extensions.reduce((fields, each) => extendFields(fields, each), own.fields),
    hooks: joinHooks(own.hooks, ...extensions.map(({ hooks }) => hooks)),
  }
}
