import type { Login } from '../support/cast.ts'

/* Who may do what, written out from the contract. It imports nothing of the plugin. */

export type Letter = 'C' | 'D' | 'R' | 'U'

export interface Person {
  login: Login
  level?: string
  /** The key of their role, by club. */
  roles: Map<any, string>
}

export interface ModelRow {
  slug: string
  id?: any
  /** None for a row of the platform. */
  club?: any
  /** The login that it is about, or whose member it is about. */
  of?: any
  /** A login of the platform's staff. */
  isStaff?: boolean
  visibility?: string
}

/** Capitals reach every row of the club, small letters one's own. In the order of `roleKeys`. */
const table: Record<string, string[]> = {
  users: ['ru', 'ru', 'ru', 'CRU'],
  'role-assignments': ['r', 'r', 'r', 'CRUD'],
  roles: ['', '', '', 'CRUD'],
  'permission-sets': ['', '', '', 'CRUD'],
  clubs: ['R', 'R', 'R', 'RU'],
  members: ['ru', 'R', 'CRU', 'CRUD'],
  'custom-fields': ['R', 'R', 'R', 'CRUD'],
  groups: ['R', 'R', 'CRUD', 'CRUD'],
  'member-groups': ['r', 'R', 'CRUD', 'CRUD'],
  'join-requests': ['', '', 'RU', 'RUD'],
  invitations: ['', '', 'CRU', 'CRUD'],
  'fee-types': ['R', 'R', 'R', 'CRUD'],
  'fee-cycles': ['r', 'R', 'CRUD', 'CRUD'],
  'fee-payments': ['r', 'R', 'CRU', 'CRU'],
  'fee-invoices': ['r', 'R', 'CRU', 'CRU'],
  mandates: ['r', '', 'CRUD', 'CRUD'],
  'debit-batches': ['', '', 'CRU', 'CRUD'],
  // Only a file makes one.
  'bank-statements': ['', '', 'RU', 'RUD'],
  'bank-entries': ['', '', 'RU', 'RUD'],
  'club-mailings': ['r', 'R', 'CRUD', 'CRUD'],
  'mail-deliveries': ['', '', 'R', 'R'],
  'member-imports': ['', '', 'R', 'RU'],
  'member-budgets': ['r', 'r', 'r', 'CRUD'],
  'audit-log': ['', '', '', 'R'],
  exercises: ['R', 'R', 'CRU', 'CRUD'],
}

export const roleKeys = ['mitglied', 'vorstand', 'kassenwart', 'admin']

const platform: Record<string, Record<string, string>> = {
  admin: { plans: 'R', subscriptions: 'R', clubs: 'R' },
  superadmin: {
    plans: 'CRUD',
    subscriptions: 'CRUD',
    'platform-staff': 'CRUD',
    'club-requests': 'RUD',
    clubs: 'CR',
  },
}

export const modelledSlugs = [
  ...Object.keys(table),
  'plans',
  'subscriptions',
  'platform-staff',
  'club-requests',
]

export const runsPlatform = ({ level }: Person) => level === 'admin' || level === 'superadmin'

/** `picked` is the club that the request names. */
export const allows = (
  person: Person,
  picked: any,
  letter: Letter,
  { club, isStaff, of, slug, visibility }: ModelRow,
) => {
  const isOwn = of === person.login.id
  if (platform[person.level ?? '']?.[slug]?.includes(letter)) return true
  if (isOwn && (slug === 'users' ? 'RU' : slug === 'club-requests' ? 'CR' : '').includes(letter))
    return true
  const roleIn = (each: any) =>
    picked !== undefined && picked !== each
      ? undefined
      : runsPlatform(person)
        ? 'admin'
        : person.roles.get(each)
  if (slug === 'users' && runsPlatform(person)) return true
  if (isStaff && person.level && letter === 'R') return true
  if (visibility === 'official' && letter === 'R') {
    return picked === undefined
      ? Boolean(person.level) || person.roles.size > 0
      : roleIn(picked) !== undefined
  }
  if (!runsPlatform(person) && (visibility === 'official' || (visibility === 'private' && !isOwn)))
    return false
  const letters = table[slug]?.[roleKeys.indexOf(roleIn(club) ?? '')] ?? ''
  return letters.includes(letter) || (isOwn && letters.includes(letter.toLowerCase()))
}

/** The groups with their parents, the memberships, and who has left. */
export interface Tree {
  parents: Map<any, any>
  memberships: { id: any; group: any; member: any; role?: string }[]
  former: Set<any>
}

export const isWithin = ({ parents }: Tree, group: any, top: any): boolean =>
  group != null && (group === top || isWithin({ parents } as Tree, parents.get(group), top))

/** Whether the roles that a member holds in groups let them read or change what is in a group. */
export const reachesGroup = (tree: Tree, holder: any, letter: 'R' | 'U', group: any) =>
  !tree.former.has(holder) &&
  tree.memberships.some(
    ({ member, role = 'mitglied', group: top }) =>
      member === holder &&
      roleKeys.indexOf(role) >= (letter === 'R' ? 1 : 2) &&
      isWithin(tree, group, top),
  )

export const reachesMember = (tree: Tree, holder: any, letter: 'R' | 'U', member: any) =>
  !tree.former.has(member) &&
  tree.memberships.some(
    (each) => each.member === member && reachesGroup(tree, holder, letter, each.group),
  )
