export const permissionSets = ['own_data', 'read_only', 'normal_user', 'admin'] as const
export type PermissionSet = (typeof permissionSets)[number]

/** The role that every login starts with, and is left with. */
export const defaultRoleKey = 'mitglied'

export const actions = ['create', 'read', 'update', 'delete'] as const
export type Action = (typeof actions)[number]

/**
 * `own` is the user's own row, `linked` a member whose login or guardian the user is (and that
 * member's rows), `group` what a role in a group reaches, `all` every row of the club.
 */
export type Scope = 'all' | 'group' | 'linked' | 'own'

export type Rights = Readonly<Partial<Record<Action, Scope>>>

const none = {} as const
const R = { read: 'all' } as const
const RU = { read: 'all', update: 'all' } as const
const RUD = { read: 'all', update: 'all', delete: 'all' } as const
const CR = { create: 'all', read: 'all' } as const
const CRU = { create: 'all', read: 'all', update: 'all' } as const
const CRUD = { create: 'all', read: 'all', update: 'all', delete: 'all' } as const
const ownR = { read: 'own' } as const
const ownCR = { create: 'own', read: 'own' } as const
const ownRU = { read: 'own', update: 'own' } as const
const linkedR = { read: 'linked' } as const
const linkedRU = { read: 'linked', update: 'linked' } as const

/** What each set may do in the club where it is held. No entry means no. */
// prettier-ignore
const permissionTable = {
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
  'fee-types':        { own_data: R,        read_only: R,     normal_user: R,     admin: CRUD },
  'fee-cycles':       { own_data: linkedR,  read_only: R,     normal_user: CRUD,  admin: CRUD },
  'fee-payments':     { own_data: linkedR,  read_only: R,     normal_user: CRU,   admin: CRU  },
  'fee-invoices':     { own_data: linkedR,  read_only: R,     normal_user: CRU,   admin: CRU  },
  mandates:           { own_data: linkedR,  read_only: none,  normal_user: CRUD,  admin: CRUD },
  'debit-batches':    { own_data: none,     read_only: none,  normal_user: CRU,   admin: CRUD },
  'bank-statements':  { own_data: none,     read_only: none,  normal_user: CRU,   admin: CRUD },
  'bank-entries':     { own_data: none,     read_only: none,  normal_user: CRU,   admin: CRUD },
  'club-mailings':    { own_data: linkedR,  read_only: R,     normal_user: CRUD,  admin: CRUD },
  'mail-deliveries':  { own_data: none,     read_only: none,  normal_user: R,     admin: R    },
  'member-imports':   { own_data: none,     read_only: none,  normal_user: CR,    admin: CRU  },
  'audit-log':        { own_data: none,     read_only: none,  normal_user: none,  admin: R    },
  'permission-sets':  { own_data: none,     read_only: none,  normal_user: none,  admin: CRUD },
  'member-budgets':   { own_data: ownR,     read_only: ownR,  normal_user: ownR,  admin: CRUD },
  'club-requests':    { own_data: none,     read_only: none,  normal_user: none,  admin: none },
  plans:              { own_data: none,     read_only: none,  normal_user: none,  admin: none },
  subscriptions:      { own_data: none,     read_only: none,  normal_user: none,  admin: none },
  'platform-staff':   { own_data: none,     read_only: none,  normal_user: none,  admin: none },
} as const satisfies Record<string, Record<PermissionSet, Rights>>

export type Resource = keyof typeof permissionTable

export const resources = Object.keys(permissionTable) as readonly Resource[]

export const isResource = (name: string): name is Resource => Object.hasOwn(permissionTable, name)

export type RightsByResource = Readonly<Partial<Record<Resource, Rights>>>

/** What every login may do, with a role or without. */
export const loginRights: RightsByResource = { users: ownRU, 'club-requests': ownCR }

/** In rising rank. */
const platformLevels = ['editor', 'admin', 'superadmin'] as const
export type PlatformLevel = (typeof platformLevels)[number]

/** What staff may do beyond the admin set, whichever club a request has picked. */
export const platformRights: Readonly<Record<PlatformLevel, RightsByResource>> = {
  editor: none,
  admin: { clubs: R, plans: R, subscriptions: R },
  superadmin: {
    clubs: { create: 'all', read: 'all' },
    'club-requests': RUD,
    plans: CRUD,
    subscriptions: CRUD,
    'platform-staff': CRUD,
  },
}

export const rankOf = (level: PlatformLevel | null): number =>
  level ? platformLevels.indexOf(level) + 1 : 0

export const isPlatformLevel = (value: unknown): value is PlatformLevel =>
  platformLevels.some((level) => level === value)

export const isPermissionSet = (value: unknown): value is PermissionSet =>
  permissionSets.some((set) => set === value)

const column = (set: PermissionSet): RightsByResource =>
  Object.fromEntries(resources.map((resource) => [resource, permissionTable[resource][set]]))

/** The table by its columns. */
export const rightsOfSet: Readonly<Record<PermissionSet, RightsByResource>> = {
  own_data: column('own_data'),
  read_only: column('read_only'),
  normal_user: column('normal_user'),
  admin: column('admin'),
}

/** Whether a right that is held reaches every row that another reaches. */
export const covers = (held: Scope | null | undefined, wanted: Scope | undefined): boolean =>
  wanted === undefined || held === 'all' || held === wanted
