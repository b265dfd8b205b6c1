import { isDeepStrictEqual } from 'node:util'

import type { FlattenedField } from 'payload'

import { laterNameOf, type WholeRow } from '../../store/laterFields.ts'
import { addDays, type CalendarDate } from '../../values/calendarDate.ts'
import { customPath } from '../../values/customValues.ts'
import { ownValue, pick, type Sent } from '../../values/json.ts'
import type { EarlierMembership } from '../rows.ts'

/* What two members become. Pure. */

/** The plugin works these out, or they have rules of their own. */
const ruled = [
  'id',
  'club',
  'createdAt',
  'updatedAt',
  'deletedAt',
  'displayName',
  'sortName',
  'erasedAt',
  'joinDate',
  'exitDate',
  'billFrom',
]

const isList = (field: FlattenedField): boolean =>
  field.type === 'array' ||
  field.type === 'blocks' ||
  ('hasMany' in field && field.hasMany === true)

/** Those that are filled from the other, or joined where they are lists. */
export const mergedFields = (fields: readonly FlattenedField[]): FlattenedField[] =>
  fields.filter(
    (field) =>
      !ruled.includes(field.name) &&
      ![
        'exitReason',
        'earlierMemberships',
        'consents',
        'paymentReference',
        'emailBouncedAt',
        'wantsNews',
      ].includes(laterNameOf(field) ?? '') &&
      field.type !== 'join' &&
      !('virtual' in field && field.virtual),
  )

/** Those of which only one value can stay. */
export const chosenFields = (fields: readonly FlattenedField[]): FlattenedField[] =>
  mergedFields(fields).filter((field) => !isList(field) && field.name !== 'notes')

/** `take` has the paths at which the other's value wins over one that is there. */
export const mergedValues = (
  fields: readonly FlattenedField[],
  [own, other]: [Sent, Sent],
  take: readonly string[],
  prefix = '',
): Record<string, unknown> => {
  const either = (path: string, a: unknown, b: unknown): unknown =>
    (take.includes(path) || a === '' ? null : a) ?? b ?? a
  const valueOf = (field: FlattenedField): unknown => {
    const [path, a, b] = [prefix + field.name, own[field.name], other[field.name]]
    const parts: [Sent, Sent] = [Object(a) as Sent, Object(b) as Sent]
    if (field.type === 'group' || field.type === 'tab')
      return mergedValues(
        field.flattenedFields.filter((each) => each.type !== 'join'),
        parts,
        take,
        `${path}.`,
      )
    if (path === 'customFields')
      return Object.fromEntries(
        Object.keys({ ...parts[0], ...parts[1] }).map((slug) => [
          slug,
          either(customPath(slug), ownValue(parts[0], slug), ownValue(parts[1], slug)),
        ]),
      )
    if (path === 'notes')
      return [...new Set([a, b])].filter((text) => typeof text === 'string').join('\n\n') || null
    if (!isList(field)) return either(path, a, b)
    const items: unknown[] = [a ?? [], b ?? []].flat()
    return items.filter(
      (item, at) => items.findIndex((each) => isDeepStrictEqual(each, item)) === at,
    )
  }
  return Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]))
}

type Dated = Pick<
  WholeRow<'members'>,
  'earlierMemberships' | 'exitDate' | 'exitReason' | 'joinDate'
>

/** Someone is a member when either says so. Only a death, or a resignation that is still to take effect, ends that. */
export const mergedMemberships = (
  both: readonly [Dated, Dated],
  today: CalendarDate,
): Required<Dated> => {
  const endOf = ({ exitDate }: EarlierMembership): string => exitDate ?? '9999'
  const periods = both
    .flatMap((member, at) => {
      const other = both[1 - at] ?? member
      // One with no join date goes on from the other's exit, which so stays on record.
      const start =
        other.exitDate && other.exitDate < today && other.exitDate < endOf(member)
          ? addDays(other.exitDate, 1)
          : other.joinDate
      const joinDate = member.joinDate ?? (start !== null && start <= endOf(member) ? start : null)
      return [...(member.earlierMemberships ?? []), { ...member, joinDate }]
    })
    .map(({ exitDate, exitReason = null, joinDate }) => ({ joinDate, exitDate, exitReason }))
    .sort((a, b) => (a.joinDate ?? '').localeCompare(b.joinDate ?? ''))
  const death = periods.find(({ exitReason }) => exitReason === 'deceased')
  const leaving = periods
    .filter(({ exitDate }) => exitDate !== null && exitDate >= today)
    .sort((a, b) => endOf(b).localeCompare(endOf(a)))[0]
  const joined: typeof periods = []
  for (const period of periods.filter(
    ({ joinDate }) => !death || (joinDate ?? '') <= endOf(death),
  )) {
    const last = joined.at(-1)
    if (!last || (period.joinDate ?? '') > endOf(last)) joined.push({ ...period })
    else if (endOf(period) > endOf(last))
      Object.assign(last, pick(period, ['exitDate', 'exitReason']))
    else if (endOf(period) === endOf(last)) last.exitReason ??= period.exitReason
  }
  const last = joined.pop() ?? { joinDate: null, exitDate: null, exitReason: null }
  const end = death ?? (leaving && (last.joinDate ?? '') <= endOf(leaving) ? leaving : last)
  return {
    joinDate: last.joinDate,
    exitDate: end.exitDate,
    exitReason: end.exitReason,
    earlierMemberships: joined,
  }
}
