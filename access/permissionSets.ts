export const permissionSets = ['own_data', 'read_only', 'normal_user', 'admin'] as const
export type PermissionSet = (typeof permissionSets)[number]

export const actions = ['create', 'read', 'update', 'delete'] as const
export type Action = (typeof actions)[number]

/**
 * `own` is the user's own row, `linked` a member whose login or guardian the user is (and that
 * member's rows), `all` every row of the club.
 */
export type Scope = 'all' | 'linked' | 'own'

export type Rights = Readonly<Partial<Record<Action, Scope>>>

const none = {} as const
const R = { read: 'all' } as const
const RU = { read: 'all', update: 'all' } as const
const RUD = { read: 'all', update: 'all', delete: 'all' } as const
const CRU = { create: 'all', read: 'all', update: 'all' } as const
const CRUD = { create: 'all', read: 'all', update: 'all', delete: 'all' } as const
const ownR = { read: 'own' } as const
const ownRU = { read: 'own', update: 'own' } as const
const linkedR = { read: 'linked' } as const
const linkedRU = { read: 'linked', update: 'linked' } as const

/** What each set may do in the club where it is held. No entry means no. */
// prettier-ignore
export const permissionTable = {
  users:              { own_data: ownRU,    read_only: ownRU, normal_user: ownRU, admin: CRUD },
  'role-assignments': { own_data: ownR,     read_only: ownR,  normal_user: ownR,  admin: CRUD },
  roles:              { own_data: none,     read_only: none,  normal_user: none,  admin: CRUD },
  clubs:              { own_data: R,        read_only: R,     normal_user: R,     admin: RU   },
  members:            { own_data: linkedRU, read_only: R,     normal_user: CRU,   admin: CRUD },
  'custom-fields':    { own_data: R,        read_only: R,     normal_user: R,     admin: CRUD },
  groups:             { own_data: R,        read_only: R,     normal_user: CRUD,  admin: CRUD },
  'member-groups':    { own_data: linkedR,  read_only: R,     normal_user: CRUD,  admin: CRUD },
  'join-requests':    { own_data: none,     read_only: none,  normal_user: RU,    admin: RUD  },
  invitations:        { own_data: none,     read_only: none,  normal_user: CRU,   admin: CRUD },
  'audit-log':        { own_data: none,     read_only: none,  normal_user: none,  admin: R    },
  'platform-staff':   { own_data: none,     read_only: none,  normal_user: none,  admin: none },
} as const satisfies Record<string, Record<PermissionSet, Rights>>

export type Resource = keyof typeof permissionTable

export const resources = Object.keys(permissionTable) as readonly Resource[]

export type RightsByResource = Readonly<Partial<Record<Resource, Rights>>>

/** What every login may do, with a role or without. */
export const loginRights: RightsByResource = { users: ownRU }

/** What a superadmin may do beyond the admin set. These rights belong to no club. */
export const superadminRights: RightsByResource = {
  clubs: { create: 'all' },
  'platform-staff': CRUD,
}

/** In rising rank. */
export const platformLevels = ['editor', 'admin', 'superadmin'] as const
export type PlatformLevel = (typeof platformLevels)[number]

export const rankOf = (level: PlatformLevel | null): number =>
  level ? platformLevels.indexOf(level) + 1 : 0

export const isPermissionSet = (value: unknown): value is PermissionSet =>
  permissionSets.some((set) => set === value)

export const rightsOfSet = (set: PermissionSet, resource: Resource): Rights | undefined =>
  // Callers in plain JavaScript can name a resource that does not exist.
  (permissionTable as Partial<typeof permissionTable>)[resource]?.[set]

/** The sets that may perform an action on every row of a club. */
export const setsThatMay = (action: Action, resource: Resource): PermissionSet[] =>
  permissionSets.filter((set) => rightsOfSet(set, resource)?.[action] === 'all')
