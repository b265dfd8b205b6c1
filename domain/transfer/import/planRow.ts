import { isDeepStrictEqual } from 'node:util'

import { can } from '../../../access/can.ts'
import { mayWriteField } from '../../../access/fieldRules.ts'
import { memberTexts } from '../../../translations/members.ts'
import { refusalMessages } from '../../../translations/refusals.ts'
import { importProblems } from '../../../translations/transfer.ts'
import { tariffOf } from '../../fees/feeSettings.ts'
import { proposeBillFrom } from '../../fees/memberBilling.ts'
import { billFromOnNewType } from '../../fees/periods.ts'
import { changeCustomValues } from '../../members/changeCustomValues.ts'
import { problemWithMemberDates } from '../../members/memberRules.ts'
import type { Member } from '../../members/rows.ts'
import { fieldLabel, isRefusal } from '../../refusal.ts'
import { settingsOf } from '../../settings.ts'
import { asOurs, asStored } from '../../store/laterFields.ts'
import { displayNameOf, wordsOfName } from '../../values/personName.ts'
import { type NamedGroup, nameKey } from '../cells/groupsCell.ts'
import type { StoredMember } from '../memberRows.ts'
import { mandateOf } from './planMandate.ts'
import type { Planner, Step } from './planner.ts'
import type { Entry } from './readRow.ts'
import type { ImportScene } from './surveyFile.ts'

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

const changedFields = (planner: Planner, entry: Entry, stored: Member | null): Partial<Member> => {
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
    const value = field === 'feeType' ? type?.id : values[field]
    if (value !== undefined && value !== before[field]) changed[field] = value
  }
  return changed
}

const reportForbidden = (
  { reader, scene: { caller, club, guardedLogins, req } }: Planner,
  entry: Entry,
  data: Partial<Member>,
  stored: Member | null,
): void => {
  const rules = settingsOf(req).fieldRules.members
  for (const field of Object.keys(data)) {
    const rule = rules?.[field]
    if (caller && rule && !mayWriteField(caller, 'members', rule, { club: club.id })) {
      reader.report(entry, field, 'field_forbidden', {
        phrase: refusalMessages.field_forbidden,
        values: { field: fieldLabel(req, field) },
      })
    }
  }
  if (data.exitDate && stored?.user != null && guardedLogins.includes(stored.user))
    reader.report(entry, 'exitDate', 'exit_needs_admin', {
      phrase: refusalMessages.exit_needs_admin,
    })
  if (data.email && stored?.user != null)
    reader.report(entry, 'email', 'email_of_login', { phrase: importProblems.emailOfLogin })
}

const customValuesOf = (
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
const billingOf = (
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
  if (!stored) return { feeType, billFrom: billFromOnNewType(type, null, today) }
  const billFrom = proposeBillFrom({ row: { ...stored, ...data }, stored, type, today })
  return billFrom === stored.billFrom ? {} : { billFrom }
}

/** Null when the row changes nothing. Its problems are added to the entry. */
export const planRow = (
  planner: Planner,
  entry: Entry,
  stored: StoredMember | null,
): Step | null => {
  const { groups, reader, scene } = planner
  const { caller, club, today } = scene
  const fields = changedFields(planner, entry, stored)
  reportForbidden(planner, entry, fields, stored)
  const data = Object.assign(
    asStored(scene.req.payload, 'members', fields),
    customValuesOf(planner, entry, stored),
    billingOf(scene, fields, stored),
  )
  const given = (stored ? { ...stored, ...data } : data) as Member
  if (!displayNameOf(asOurs(scene.req.payload, 'members', given)) && entry.problems.length === 0)
    reader.report(entry, 'lastName', 'name_missing', { phrase: memberTexts.nameOrEmail })
  const dates = problemWithMemberDates(
    { birthDate: data.birthDate ?? null, exitDate: given.exitDate, joinDate: given.joinDate },
    today,
  )
  if (dates) reader.report(entry, dates.field, 'invalid_date', dates)
  // An old file would undo a return.
  if (data.joinDate && data.joinDate <= (stored?.earlierExit ?? ''))
    reader.report(entry, 'joinDate', 'invalid_date', { phrase: memberTexts.overlapsEarlier })
  if (stored?.hasDied && (data.exitDate ?? '') > today)
    reader.report(entry, 'exitDate', 'invalid_date', { phrase: memberTexts.deathInFuture })

  const isNew = ({ name }: NamedGroup): boolean =>
    !stored?.groupIds.includes(groups.get(nameKey(name)) ?? '')
  const joins = [
    ...new Map(entry.groups.filter(isNew).map((group) => [nameKey(group.name), group])).values(),
  ]
  const mandate = stored?.hasDied ? null : mandateOf(planner, entry, given, stored)
  if (stored && Object.keys(data).length === 0 && joins.length === 0 && !mandate) return null
  if (stored?.erasedAt)
    reader.report(entry, 'memberNumber', 'member_erased', { phrase: refusalMessages.member_erased })
  const record = { club: club.id, id: stored?.id }
  const makesGroup = joins.some(({ name }) => !groups.has(nameKey(name)))
  if (
    caller &&
    !(
      can(caller, stored ? 'update' : 'create', 'members', record) &&
      (!makesGroup || can(caller, 'create', 'groups', record))
    )
  ) {
    reader.report(entry, null, 'forbidden', { phrase: refusalMessages.forbidden })
  }
  return { row: entry.row, stored, data, joins, mandate }
}
