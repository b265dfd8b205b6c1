import {
  isPermissionSet,
  type PermissionSet,
  type PlatformLevel,
  rankOf,
  type Resource,
  type RightsByResource,
  rightsOfSet,
} from './permissionSets.ts'

export type Id = number | string

/** A relationship as Payload hands it over: an id, or the populated document. */
export type Ref = Id | { id: Id }

export const idOf = (ref: Ref): Id => (typeof ref === 'object' ? ref.id : ref)

/** A serial id is a number in the database and a string in a URL. */
export const sameId = (a: Id | null | undefined, b: Id | null | undefined): boolean =>
  a != null && b != null && (typeof a === typeof b ? a === b : String(a) === String(b))

/** What a role gives to whoever holds it. */
export interface Grant {
  /** Null when the role names a set that does not exist. It then grants nothing. */
  permissionSet: PermissionSet | null
  /** Takes the built-in set's place for rights and pages. Field rules stay the built-in set's, less its own limits. */
  customSet?: CustomSet
  capabilities: readonly string[]
}

export interface CustomSet {
  rights: RightsByResource
  /** Paths that are open, with all below them, as far as the rights go. Null is every path. */
  pages: readonly string[] | null
  fields?: { members?: FieldLimits } | null
}

/** What is taken away of a member's fields, by name or as `customFields.<slug>`. */
export type FieldLimits = Readonly<Partial<Record<string, 'hidden' | 'read'>>>

/** A role that a membership of a group carries. */
export interface GroupRole {
  role: { id: Id; name: string }
  /** The holder. */
  member: Id
  group: Id
  /** That group and all below it. */
  groups: readonly Id[]
  /** In the club, which decides who is a current member. */
  today: string
  set: PermissionSet
  rights: RightsByResource
  fields: FieldLimits
  writesMailings?: true
}

export interface Assignment extends Grant {
  club: Id
  role: { id: Id; name: string }
  /** They add to it. */
  groupRoles?: readonly GroupRole[]
  /** The groups whose leader is the login's own member. Left out when there is none. */
  leads?: readonly Id[]
}

export type AccountState = 'active' | 'unverified' | 'verified_pending_club'

/** Who is asking, with everything that a permission check needs. Plain JSON. */
export interface Actor {
  /** Null without a login, and for a user of another auth collection. */
  user: Id | null
  accountState: AccountState | null
  level: PlatformLevel | null
  /** What the level gives in every club. */
  platformCapabilities: readonly string[]
  /** Resources of features that are off. Nobody has a right on them. */
  switchedOff: readonly Resource[]
  /** Where new rows go, and what a check without a record is about. */
  club: Id | null
  /** The request named its club. Rights in any other club do not count then. */
  clubPicked: boolean
  assignments: readonly Assignment[]
  /** The members whose login or guardian the user is. */
  members: readonly Id[]
  /** The members whose payer is one of those. Left out when there is none. */
  paysFor?: readonly Id[]
  /** The custom fields, in the actor's clubs, that are not for everyone to read. */
  restrictedFields: readonly { club: Id; slug: string; readableBy: readonly string[] }[]
  /** Logins are shared between clubs, so no club's admin owns them. */
  sharedUsers: boolean
  /** Why the actor has only own_data: the session has given no code, or the club asks for a factor that the login lacks. */
  secondFactor?: 'missing' | 'unverified'
  /** Patterns of the admin pages that are open to the actor. */
  pages: readonly string[]
}

export const nobody: Actor = Object.freeze({
  user: null,
  accountState: null,
  level: null,
  platformCapabilities: [],
  switchedOff: [],
  club: null,
  clubPicked: false,
  assignments: [],
  members: [],
  restrictedFields: [],
  sharedUsers: false,
  pages: [],
})

export const shownToPayer: readonly Resource[] = ['fee-cycles', 'fee-payments', 'fee-invoices']

/** The members whose rows of a resource the scope `linked` reaches. */
export const linkedMembers = ({ members, paysFor }: Actor, resource: Resource): readonly Id[] =>
  paysFor && shownToPayer.includes(resource) ? [...members, ...paysFor] : members

export const toPermissionSet = (value: unknown): PermissionSet | null =>
  isPermissionSet(value) ? value : null

export const isPlatformAdmin = (actor: Actor): boolean => rankOf(actor.level) >= rankOf('admin')

/** Where clubs share the logins, no club's admin changes their credentials. */
export const ownsNoLogins = (actor: Actor): boolean => actor.sharedUsers && !isPlatformAdmin(actor)

export const assignmentIn = (actor: Actor, club: Id | null): Assignment | undefined =>
  actor.assignments.find((assignment) => sameId(assignment.club, club))

export const permissionSetIn = (actor: Actor, club: Id | null): PermissionSet | null => {
  if (club === null || (actor.clubPicked && !sameId(club, actor.club))) return null
  if (isPlatformAdmin(actor)) return 'admin'
  return assignmentIn(actor, club)?.permissionSet ?? null
}

export const rightsOfGrant = ({ customSet, permissionSet }: Grant): RightsByResource =>
  permissionSet ? (customSet?.rights ?? rightsOfSet[permissionSet]) : {}

/** Undefined where the actor has no standing. */
export const rightsIn = (actor: Actor, club: Id | null): RightsByResource | undefined => {
  if (club === null || (actor.clubPicked && !sameId(club, actor.club))) return undefined
  if (isPlatformAdmin(actor)) return rightsOfSet.admin
  const assignment = assignmentIn(actor, club)
  return assignment && rightsOfGrant(assignment)
}

/** One set in one club, or in every club at once. */
export interface Standing {
  /** Null is every club. */
  club: Id | null
  set: PermissionSet
  rights: RightsByResource
}

/** Everywhere that the actor has rights in this request. */
export const standingsOf = (actor: Actor): Standing[] => {
  if (isPlatformAdmin(actor) && !actor.clubPicked)
    return [{ club: null, set: 'admin', rights: rightsOfSet.admin }]
  const clubs = actor.clubPicked ? [actor.club] : actor.assignments.map(({ club }) => club)
  return clubs.flatMap((club) => {
    const set = permissionSetIn(actor, club)
    const rights = rightsIn(actor, club)
    return set && rights ? [{ club, set, rights }] : []
  })
}

export const isClubAdmin = (actor: Actor, club: Id): boolean =>
  rightsIn(actor, club) === rightsOfSet.admin

/** What a custom set takes away of the members' fields in a club. */
export const fieldLimitsIn = (actor: Actor, club: Id | null): FieldLimits | undefined =>
  isPlatformAdmin(actor) ? undefined : assignmentIn(actor, club)?.customSet?.fields?.members
