import { isDeepStrictEqual } from 'node:util'

import { memberTexts } from '../../../translations/members.ts'
import { importProblems } from '../../../translations/transfer.ts'
import { tariffOf } from '../../fees/feeSettings.ts'
import { proposeBillFrom } from '../../fees/memberBilling.ts'
import { billFromOnNewType } from '../../fees/periods.ts'
import { changeCustomValues } from '../../members/changeCustomValues.ts'
import type { Member } from '../../members/rows.ts'
import { isRefusal } from '../../refusal.ts'
import { asOurs } from '../../store/laterFields.ts'
import { addDays } from '../../values/calendarDate.ts'
import { wordsOfName } from '../../values/personName.ts'
import { nameKey } from '../cells/groupsCell.ts'
import { readMembershipsCell } from '../cells/membershipsCell.ts'
import type { Entry } from './entry.ts'
import type { Planner } from './planner.ts'
import type { ImportScene } from './scene.ts'

/* The fields of a member that a row changes. Pure. */

/** A file that has the house number in the street's cell must not add it to a member a second time. */
const streetOf = (
  { reader }: Planner,
  street: string | undefined,
  stored: Member | null,
): Entry['values'] => {
  const [, name, number] =
    stored?.houseNumber && !reader.has('houseNumber')
      ? (/^(.+?),? (\d+ ?[a-z]?(?:[-/]\d+[a-z]?)?)$/i.exec(street ?? '') ?? [])
      : []
  return name && street !== stored?.street ? { street: name, houseNumber: number } : {}
}

/** Someone who has left on no known day left yesterday, unless that is known already. */
export const findLastDay = (
  { reader, scene: { today } }: Planner,
  entry: Entry,
  stored: Member | null,
): void => {
  const { values } = entry
  const isDeath = values.exitReason === 'deceased'
  if (
    !entry.hasLeft ||
    values.exitDate ||
    (stored?.exitDate && (!isDeath || stored.exitDate <= today))
  )
    return
  values.exitDate = [addDays(today, -1), values.joinDate ?? stored?.joinDate ?? ''].sort()[1]
  // They may have left years ago, so the current period is not theirs to pay.
  if (!stored) values.billFrom ??= addDays(values.exitDate ?? today, 1)
  reader.note(entry, 'exit_date_missing')
}

/** What only a new member takes from a file, and the payer. */
export const furtherFields = (
  { reader, scene }: Planner,
  entry: Entry,
  stored: Member | null,
): object => {
  const { extras, payer, values } = entry
  const earlier =
    !stored &&
    extras.earlierMemberships !== undefined &&
    readMembershipsCell(extras.earlierMemberships)
  if (
    earlier === null ||
    (earlier && earlier.some(({ exitDate }) => (exitDate ?? '') >= (values.joinDate ?? '')))
  )
    reader.report(entry, 'earlierMemberships', 'invalid_value', {
      phrase: earlier ? memberTexts.overlapsEarlier : importProblems.memberships,
    })
  const id = payer && 'id' in payer ? payer.id : null
  const isNewPayer =
    payer && (id === null || id !== (stored && asOurs(scene.req.payload, 'members', stored).payer))
  return { ...(earlier && { earlierMemberships: earlier }), ...(isNewPayer && { payer: id }) }
}

const isTyped = (field: string): boolean => field === 'feeAmount' || field === 'wantsNews'

export const changedFields = (
  planner: Planner,
  entry: Entry,
  stored: Member | null,
): Partial<Member> => {
  const { reader, scene } = planner
  const values = stored
    ? { ...entry.values, ...streetOf(planner, entry.values.street, stored) }
    : entry.values
  const typeName = values.feeType
  if (stored && entry.isNameSplit && wordsOfName(values).join() === wordsOfName(stored).join())
    Object.assign(values, { firstName: undefined, lastName: undefined })
  const type =
    typeName === undefined
      ? undefined
      : scene.feeTypes.find(({ name }) => nameKey(name) === nameKey(typeName))
  if (typeName !== undefined && !type) {
    reader.report(entry, 'feeType', 'unknown_fee_type', {
      phrase: importProblems.feeType,
      values: { known: scene.feeTypes.map(({ name }) => name).join(', ') },
    })
  }
  const before: Partial<Record<string, unknown>> = {
    ...(stored && asOurs(scene.req.payload, 'members', stored)),
    notes: stored?.notes?.replace(/\r\n?/g, '\n'),
  }
  const changed: Record<string, unknown> = {}
  for (const field of Object.keys(values)) {
    const cell = values[field]
    const value =
      field === 'feeType' ? type?.id : cell && isTyped(field) ? (JSON.parse(cell) as unknown) : cell
    if (value !== undefined && value !== before[field]) changed[field] = value
  }
  // An old file must not undo that someone has unsubscribed.
  if (changed.wantsNews) delete changed.wantsNews
  return changed
}

export const customValuesOf = (
  { reader, scene }: Planner,
  entry: Entry,
  stored: Member | null,
): Partial<Member> => {
  try {
    const change = {
      fields: scene.customFields,
      stored: stored && stored.customFields,
      sent: entry.custom,
      caller: scene.caller,
    }
    const customFields = changeCustomValues(scene.req, change)
    return stored && isDeepStrictEqual(customFields, stored.customFields) ? {} : { customFields }
  } catch (error) {
    if (!isRefusal(error)) throw error
    const { code, errors = [], field = null } = error.data
    if (errors.length === 0) reader.report(entry, field, code, error.message)
    for (const { label = '', message, path } of errors)
      reader.report(
        entry,
        path,
        'invalid_value',
        reader.has(path) ? message : `${label}: ${message}`,
      )
    return {}
  }
}

/** Nobody is billed back to their join date: the program before has seen to that time. */
export const billingOf = (
  { club, feeTypes, req, today }: ImportScene,
  data: Partial<Member>,
  stored: Member | null,
): Partial<Member> => {
  const feeType = data.feeType ?? (stored ? stored.feeType : club.defaultFeeType)
  const type = tariffOf(
    req,
    club,
    feeTypes.find(({ id }) => id === feeType),
  )
  if (!type) return {}
  if (!stored) return { feeType, billFrom: data.billFrom ?? billFromOnNewType(type, null, today) }
  const billFrom = proposeBillFrom({ row: { ...stored, ...data }, stored, type, today })
  return billFrom === stored.billFrom ? {} : { billFrom }
}
