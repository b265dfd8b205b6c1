import {
  type Actor,
  type FieldLimits,
  fieldLimitsIn,
  type Id,
  permissionSetIn,
  rightsIn,
  sameId,
  standingsOf,
} from './actor.ts'
import { type AccessRecord, clubField, clubOfRecord, isPlatformRight } from './can.ts'
import { groupRolesIn, groupRolesWith, limitsInGroups } from './groupRoles.ts'
import {
  loginRights,
  type PermissionSet,
  permissionSets,
  type Resource,
  resources,
} from './permissionSets.ts'

/** The sets that may read or write a field. A missing list leaves it to the collection's rule. */
export interface FieldRule {
  read?: readonly PermissionSet[]
  write?: readonly PermissionSet[]
  /** Of a member's field, under which a custom set or a role in a group can limit it further. */
  name?: string
  /** Such a limit may hide it in this installation. */
  isHideable?: boolean
}

export type FieldRules = Readonly<Record<string, FieldRule>>

const board = ['read_only', 'normal_user', 'admin'] as const
const office = ['normal_user', 'admin'] as const
const setByPlugin = { write: [] } as const

export type FieldRuleTable = Readonly<Partial<Record<Resource, FieldRules>>>

const each = (rule: FieldRule, fields: string): FieldRules =>
  Object.fromEntries(fields.split(' ').map((field) => [field, rule]))

const ownRules: FieldRuleTable = {
  clubs: { sepa: { read: office } },
  roles: each(setByPlugin, 'key isSystem'),
  groups: { ...each(setByPlugin, 'slug feeSince'), feeType: { write: office } },
  'member-groups': { role: { write: ['admin'] } },
  'custom-fields': { slug: setByPlugin },
  members: {
    notes: { read: board },
    ...each({ write: office }, 'memberNumber joinDate exitDate feeType billFrom'),
    ...each({ write: office }, 'exitReason earlierMemberships payer feeAmount'),
    ...each(setByPlugin, 'erasedAt consents paymentReference emailBouncedAt'),
    ...each({ write: ['admin'] }, 'user guardians'),
  },
  invitations: {
    member: { write: ['admin'] },
    ...each(setByPlugin, 'invitedBy sentAt mailFailedAt acceptedAt'),
    tokenHash: { read: [] },
  },
  'fee-types': { joiningFeeSince: setByPlugin },
  'fee-cycles': each(setByPlugin, 'batch remindedAt reminderLevel paidAmount invoice'),
  'fee-payments': each(setByPlugin, 'credit reverses'),
  'fee-invoices': each(setByPlugin, 'number total issuedOn dueOn'),
  mandates: each(setByPlugin, 'returnCode askedAt consentAt consentWording'),
  'debit-batches': each(setByPlugin, 'count total skipped announcedAt'),
  'bank-statements': each(
    setByPlugin,
    'fileName progress format currency periodStart periodEnd credits debits counts problems notes periods preview finishedAt',
  ),
  'bank-entries': {
    ...each(
      setByPlugin,
      'name iban text endToEndId returnCode kind reason suggestions batch position',
    ),
    ...each({ read: [] }, 'origin ruleKey'),
  },
  'club-mailings': each(setByPlugin, 'counts addresses waiting writer sentBy startedAt problem'),
  'member-imports': each(
    setByPlugin,
    'fileName dryRun progress counts problems notes file madeGroups kept finishedAt startedBy',
  ),
  subscriptions: each(setByPlugin, 'providerId renewsOn'),
  'club-requests': each(setByPlugin, 'club decidedAt'),
  'join-requests': {
    ...each(setByPlugin, 'user invitation loginOutcome email firstName lastName formData'),
    ...each(setByPlugin, 'schemaVersion source locale confirmationSentAt mailFailedAt expiresAt'),
    ...each(setByPlugin, 'submittedAt approvedAt rejectedAt reviewedBy reviewedByDisplay member'),
    ...each(setByPlugin, 'guardian consents'),
    ...each({ read: [] }, 'tokenHash applicantKey'),
  },
}

/** How a club or a host restricts a field of a member. Admins are never shut out. */
export interface Restriction {
  readableBy?: readonly string[] | null
  writableBy?: readonly string[] | null
}

const within = (
  sets: readonly PermissionSet[] | undefined,
  named: readonly string[] | null | undefined,
): readonly PermissionSet[] | undefined =>
  named ? (sets ?? permissionSets).filter((set) => set === 'admin' || named.includes(set)) : sets

/** A restriction can only narrow a rule. */
export const restrict = (rule: FieldRule, { readableBy, writableBy }: Restriction): FieldRule => ({
  ...rule,
  read: within(rule.read, readableBy),
  write: within(rule.write, writableBy),
})

export const isReadByAll = ({ read }: FieldRule = {}): boolean =>
  !read || permissionSets.every((set) => read.includes(set))

/** Fields that tell what another does, so that a host's rule for that one covers them. */
const followers = [
  ['mobile', 'phone'],
  ['emailBouncedAt', 'email'],
  ['exitReason', 'exitDate'],
  ['earlierMemberships', 'joinDate'],
  ['earlierMemberships', 'exitDate'],
] as const

/** A member is shown by these everywhere, so they can be made read-only and not hidden. */
export const nameFields: readonly string[] = ['firstName', 'lastName', 'organization']

/** The fields of a member that a custom set can limit, besides the custom ones. */
export const limitableFields: readonly string[] = [
  ...nameFields,
  ...'title gender email phone mobile birthDate locale'.split(' '),
  ...'street houseNumber postalCode city country notes memberNumber'.split(' '),
  ...'joinDate exitDate exitReason earlierMemberships user guardians consents'.split(' '),
  ...'feeType billFrom payer feeAmount paymentReference'.split(' '),
]

/** Adds the fields that would tell, or change, what a limited one says. */
export const completeLimits = (given: FieldLimits): FieldLimits => {
  const limits = { ...given }
  for (const [field, like] of [
    ...followers.filter(([name]) => name !== 'mobile'),
    ['feeAmount', 'feeType'],
    ['membershipStatus', 'joinDate'],
    ['membershipStatus', 'exitDate'],
  ])
    if (given[like] && limits[field] !== 'hidden') limits[field] = given[like]
  return limits
}

/** The plugin's rules, with the host's for members on top. */
export const buildFieldRules = (
  hosts: Readonly<Record<string, Restriction>>,
  hasCustomSets: boolean,
): FieldRuleTable => {
  const members: Record<string, FieldRule> = { ...ownRules.members }
  for (const [field, restriction] of Object.entries(hosts)) {
    members[field] = restrict(members[field] ?? {}, restriction)
  }
  for (const [field, like] of followers)
    if (hosts[like]) members[field] = restrict(members[field] ?? {}, hosts[like])
  // Whether someone is a member today tells of both dates.
  const { exitDate, joinDate } = members
  members.membershipStatus = { read: within(joinDate?.read, exitDate?.read) }
  for (const name of [...limitableFields, 'membershipStatus', 'emailBouncedAt']) {
    const isHideable =
      limitsInGroups[name] === 'hidden' || (hasCustomSets && !nameFields.includes(name))
    members[name] = { ...members[name], name, isHideable }
  }
  const table: FieldRuleTable = { ...ownRules, members }
  const own = resources.filter((resource) => resource !== 'users')
  return Object.fromEntries(own.map((name) => [name, { ...table[name], createdAt: setByPlugin }]))
}

/** One set, with what is taken away from it. */
interface Holding {
  set: PermissionSet | null
  fields?: FieldLimits
}

const reads = ({ name = '', read }: FieldRule, { fields, set }: Holding): boolean =>
  set !== null && (read?.includes(set) ?? true) && fields?.[name] !== 'hidden'

const writes = ({ name = '', write }: FieldRule, { fields, set }: Holding): boolean =>
  set !== null && (write?.includes(set) ?? true) && !fields?.[name]

/**
 * A member's row does not say by which role in a group it is reached, so each of them must allow the
 * field. Where the club role reaches the row, that role decides. With no id it is about every row.
 */
const holdsFor = (
  actor: Actor,
  action: 'read' | 'update',
  resource: Resource,
  { club, id, set }: { club: Id | null; id?: Id; set: PermissionSet | null },
  allows: (holding: Holding) => boolean,
): boolean => {
  if (resource !== 'members') return allows({ set })
  const byClubRole = allows({ set, fields: fieldLimitsIn(actor, club) })
  const roles = groupRolesWith(actor, action, resource, club)
  const rights = roles.length > 0 ? rightsIn(actor, club)?.members : undefined
  const isNew = action === 'update' && id == null && rights?.create
  if (roles.length === 0 || rights?.[action] === 'all' || isNew) return byClubRole
  const linked = rights?.[action] ? actor.members : []
  const onLinked = (own: Id): boolean =>
    byClubRole || roles.some((role) => sameId(role.member, own) && allows(role))
  if (id == null) return roles.every(allows) && linked.every(onLinked)
  return linked.some((own) => sameId(own, id)) ? onLinked(id) : roles.every(allows)
}

const placeOf = (
  actor: Actor,
  resource: Resource,
  record?: AccessRecord,
): { club: Id | null; id?: Id; set: PermissionSet | null } => {
  const club = clubOfRecord(actor, resource, record)
  return { club, id: record?.id, set: permissionSetIn(actor, club) }
}

/**
 * Without a record this decides whether a query may filter or sort by the field. A query spans
 * every club in which the actor reads the collection, so the field must be readable in each.
 */
export const mayReadField = (
  actor: Actor,
  resource: Resource,
  rule: FieldRule,
  record?: AccessRecord,
): boolean => {
  if (isPlatformRight(actor, 'read', resource)) return true
  if (!rule.read && actor.user !== null && loginRights[resource]?.read) return true
  const places =
    record?.[clubField(resource)] == null
      ? standingsOf(actor)
          .filter(
            ({ club, rights }) =>
              rights[resource]?.read ?? groupRolesWith(actor, 'read', resource, club)[0],
          )
          .map(({ club, set }) => ({ club, set, id: record?.id }))
      : [placeOf(actor, resource, record)]
  return (
    places.length > 0 &&
    places.every((place) => holdsFor(actor, 'read', resource, place, (held) => reads(rule, held)))
  )
}

/** What one may not read, one may not write. */
export const mayWriteField = (
  actor: Actor,
  resource: Resource,
  rule: FieldRule,
  record?: AccessRecord,
): boolean => {
  const place = placeOf(actor, resource, record)
  return (
    holdsFor(actor, 'read', resource, place, (held) => reads(rule, held)) &&
    holdsFor(actor, 'update', resource, place, (held) => reads(rule, held) && writes(rule, held))
  )
}

const hiddenBy = (limits: FieldLimits = {}): string[] =>
  Object.keys(limits).filter((name) => limits[name] === 'hidden')

const clubsOf = (actor: Actor, club?: Id): Id[] =>
  club === undefined ? actor.assignments.map((each) => each.club) : [club]

/** The fields of members that the custom set of the actor's role hides, in a club or in any. */
export const fieldsHiddenBySet = (actor: Actor, club?: Id): string[] =>
  clubsOf(actor, club).flatMap((each) => hiddenBy(fieldLimitsIn(actor, each)))

/** The same, with what roles in groups hide. */
export const fieldsHiddenBySets = (actor: Actor, club?: Id): string[] => [
  ...fieldsHiddenBySet(actor, club),
  ...clubsOf(actor, club).flatMap((each) =>
    groupRolesIn(actor, each).flatMap(({ fields }) => hiddenBy(fields)),
  ),
]
