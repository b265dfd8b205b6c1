import type { PayloadRequest } from 'payload'

import { type Actor, type Id, isClubAdmin, shownToPayer } from '../../../access/actor.ts'
import { can, scopeOf } from '../../../access/can.ts'
import { mayReadCustomField } from '../../../access/customFieldRules.ts'
import { mayReadField } from '../../../access/fieldRules.ts'
import type { Action, Resource } from '../../../access/permissionSets.ts'
import { say } from '../../../translations/say.ts'
import { todayIn } from '../../actor/findClub.ts'
import { loginsWithRaisedRights } from '../../actor/roleEnds.ts'
import type { FeeType } from '../../fees/rows.ts'
import { readCustomFields } from '../../members/customFields.ts'
import type { CustomField } from '../../members/rows.ts'
import { settingsOf } from '../../settings.ts'
import { asSystem, type Club } from '../../store/records.ts'
import type { DateOrder } from '../../tables/dates.ts'
import type { Encoding, Separator } from '../../tables/formats.ts'
import type { CalendarDate } from '../../values/calendarDate.ts'
import { customPath } from '../../values/customValues.ts'
import { ownValue } from '../../values/json.ts'
import type { StatusMeaning } from '../cells/words.ts'
import { type BuiltInTarget, headerNames, labelOfTarget } from '../columns/headerNames.ts'
import type { Target } from '../columns/mapColumns.ts'

export interface ImportOptions {
  dryRun?: boolean
  skipBadRows?: boolean
  encoding?: Encoding
  separator?: Separator
  sheet?: string
  headerRow?: number
  dateOrder?: DateOrder
  /** A target, or null for none, by a column's number or header. */
  mapping?: Record<string, string | null>
  /** For the mandates whose row does not say. */
  mandateSignedOn?: CalendarDate
  mandateLastDebitOn?: CalendarDate
  fileName?: string
  /** What the values of a status column mean. */
  statuses?: Record<string, StatusMeaning>
  /** By row and by a column's number: what is read in place of the cell. */
  edits?: Record<string, Record<string, string>>
  /** By row: true imports one that looks like a total or a title, and false leaves one out. */
  rows?: Record<string, boolean>
}

/** Who imports into which club, and what that club has. */
export interface ImportScene {
  req: PayloadRequest
  club: Club
  today: CalendarDate
  /** Null for the command line. */
  caller: Actor | null
  customFields: CustomField[]
  feeTypes: FeeType[]
  /** The logins whose member's exit this caller may not change. */
  guardedLogins: Id[]
}

export const sceneOf = async (
  req: PayloadRequest,
  club: Club,
  caller: Actor | null,
  { lock = false } = {},
): Promise<ImportScene> => ({
  req,
  club,
  caller,
  today: todayIn(club),
  customFields: await readCustomFields(req, [club.id], { lock }),
  feeTypes: await asSystem(req, 'fee-types').all({ club: club.id }),
  guardedLogins:
    caller && !isClubAdmin(caller, club.id) ? await loginsWithRaisedRights(req, club.id) : [],
})

const joinsGroups = [['create', 'member-groups']] as const
const opensAccount = [
  ['create', 'fee-cycles'],
  ['create', 'fee-payments'],
] as const

const rightsOfTargets: Record<string, readonly (readonly [Action, Resource])[]> = {
  groups: joinsGroups,
  position: joinsGroups,
  balance: opensAccount,
  credit: opensAccount,
  // A payer's login reads these, so whoever names a payer must.
  payer: shownToPayer.map((resource) => ['read', resource] as const),
}

/** For those that fill a field of another name. */
export const fieldOfTarget: Readonly<Record<string, string>> = {
  salutation: 'gender',
  postalCodeCity: 'city',
  birthYear: 'birthDate',
  birthMonth: 'birthDate',
  birthDayOfMonth: 'birthDate',
  status: 'exitDate',
  deathDate: 'exitReason',
}

/** A field that the caller may not read is none to them: a match by it would tell its value. */
export const offeredTargets = ({
  caller,
  club,
  customFields,
  feeTypes,
  req,
}: ImportScene): Target[] => {
  const rules = settingsOf(req).fieldRules.members
  const record = { club: club.id }
  const isOffered = (target: BuiltInTarget): boolean => {
    if (target === 'feeType' && feeTypes.length === 0) return false
    if (!caller) return true
    if (target.startsWith('mandate.')) return can(caller, 'create', 'mandates', record)
    const needs = ownValue(rightsOfTargets, target) ?? []
    return (
      needs.every(
        ([action, resource]) =>
          scopeOf(caller, action, resource, club.id) === 'all' ||
          (resource === 'member-groups' && can(caller, action, resource, record)),
      ) &&
      mayReadField(
        caller,
        'members',
        rules?.[ownValue(fieldOfTarget, target) ?? target] ?? {},
        record,
      )
    )
  }
  return [
    ...(Object.keys(headerNames) as BuiltInTarget[])
      .filter(isOffered)
      .map((name) => ({ name, label: say(req.i18n.language, labelOfTarget(name)) })),
    ...customFields
      .filter((field) => !caller || mayReadCustomField(caller, field))
      .map(({ name, slug }) => ({ name: customPath(slug), label: name })),
  ]
}
