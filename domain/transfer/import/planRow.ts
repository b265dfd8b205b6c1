import { can } from '../../../access/can.ts'
import { memberTexts } from '../../../translations/members.ts'
import { refusalMessages } from '../../../translations/refusals.ts'
import { importProblems } from '../../../translations/transfer.ts'
import { problemWithMemberDates } from '../../members/memberRules.ts'
import type { Member } from '../../members/rows.ts'
import { fieldLabel } from '../../refusal.ts'
import { asOurs, asStored } from '../../store/laterFields.ts'
import { displayNameOf } from '../../values/personName.ts'
import { type NamedGroup, nameKey } from '../cells/groupsCell.ts'
import type { StoredMember } from '../memberRows.ts'
import type { Entry } from './entry.ts'
import {
  billingOf,
  changedFields,
  customValuesOf,
  findLastDay,
  furtherFields,
} from './planFields.ts'
import { mandateOf } from './planMandate.ts'
import type { Planner, Step } from './planner.ts'

/** Only an account that is empty takes one, or the same file would charge it again. */
const openingBalance = (
  { isVerbatim, reader }: Planner,
  entry: Entry,
  stored: StoredMember | null,
): number => {
  const balance = Number(entry.extras.balance ?? 0) - Number(entry.extras.credit ?? 0)
  if (balance === 0) return 0
  if (!stored?.hasAccount) reader.note(entry, balance > 0 ? 'opening_debt' : 'opening_credit')
  else if (!isVerbatim) reader.note(entry, 'balance_left_out')
  return stored?.hasAccount ? 0 : balance
}

const reportForbidden = (
  { mayWrite, reader, scene: { guardedLogins, req } }: Planner,
  entry: Entry,
  data: Partial<Member>,
  stored: Member | null,
): void => {
  for (const field of Object.keys(data)) {
    if (!mayWrite(field)) {
      reader.report(entry, field, 'field_forbidden', {
        phrase: refusalMessages.field_forbidden,
        values: { field: fieldLabel(req, field) },
      })
    }
  }
  if (
    (data.exitDate ?? 'exitReason' in data) &&
    stored?.user != null &&
    guardedLogins.includes(stored.user)
  )
    reader.report(entry, 'exitDate', 'exit_needs_admin', {
      phrase: refusalMessages.exit_needs_admin,
    })
  if (data.email && stored?.user != null)
    reader.report(entry, 'email', 'email_of_login', { phrase: importProblems.emailOfLogin })
}

/** Null when the row changes nothing. Its problems are added to the entry. */
export const planRow = (
  planner: Planner,
  entry: Entry,
  stored: StoredMember | null,
): Step | null => {
  const { groups, reader, scene } = planner
  const { caller, club, today } = scene
  findLastDay(planner, entry, stored)
  // A member's own billing is ahead of any file.
  if (stored && entry.values.billFrom) entry.values.billFrom = undefined
  const fields = Object.assign(
    changedFields(planner, entry, stored),
    furtherFields(planner, entry, stored),
  )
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
  const balance = openingBalance(planner, entry, stored)
  if (stored && Object.keys(data).length === 0 && joins.length === 0 && !mandate && balance === 0)
    return null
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
  const payer =
    entry.payer && 'payer' in fields
      ? { name: entry.payer.name, row: 'entry' in entry.payer ? entry.payer.entry.row : undefined }
      : undefined
  return { row: entry.row, stored, data, joins, mandate, balance, payer }
}
