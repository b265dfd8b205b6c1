import { type Actor, can, canAccessPage } from 'payload-club/access'

import { completeRights } from '../../access/customSets.ts'
import { holdsGrant } from '../../access/granting.ts'
import { rightsOfSet } from '../../access/permissionSets.ts'

const actor = (more: Partial<Actor>): Actor => ({
  user: 7,
  accountState: 'active',
  level: null,
  platformCapabilities: [],
  switchedOff: [],
  club: 1,
  clubPicked: false,
  assignments: [],
  members: [],
  restrictedFields: [],
  sharedUsers: false,
  pages: [],
  ...more,
})
const holding = (permissionSet: any, club = 1) => ({
  club,
  role: { id: 1, name: 'Role' },
  permissionSet,
  capabilities: [],
})

describe('can', () => {
  const mitglied = actor({ assignments: [holding('own_data')], members: [30] })

  test('without a record it asks about some row, and with one about that row', () => {
    expect(can(mitglied, 'update', 'members')).toBe(true)
    expect(can(mitglied, 'update', 'members', { id: 30, club: 1 })).toBe(true)
    expect(can(mitglied, 'update', 'members', { id: 31, club: 1 })).toBe(false)
    expect(can(mitglied, 'update', 'members', {})).toBe(false)
    expect(can(mitglied, 'delete', 'members', { id: 30, club: 1 })).toBe(false)
  })

  test('a relationship may be an id, an id from a URL, or a populated document', () => {
    for (const member of [30, '30', { id: 30 }])
      expect(can(mitglied, 'read', 'member-groups', { club: { id: 1 }, member })).toBe(true)
    expect(can(mitglied, 'read', 'role-assignments', { club: 1, user: { id: 8 } })).toBe(false)
  })

  test('a role counts only in its club, and only the picked club counts', () => {
    const assignments = [holding('own_data', 1), holding('admin', 2)]
    const mayDelete = (who: Actor) =>
      [1, 2, 3].map((club) => can(who, 'delete', 'members', { id: 5, club }))
    expect(mayDelete(actor({ assignments }))).toEqual([false, true, false])
    expect(mayDelete(actor({ assignments, clubPicked: true }))).toEqual([false, false, false])
    expect(mayDelete(actor({ level: 'admin' }))).toEqual([true, true, true])
  })

  test('no match means no', () => {
    const admin = actor({ assignments: [holding('admin')] })
    expect(can(null, 'read', 'groups')).toBe(false)
    expect(can(actor({ assignments: [holding('wizard')] }), 'read', 'groups')).toBe(false)
    for (const [action, resource] of [
      ['read', 'secrets'],
      ['destroy', 'members'],
      ['toString', 'members'],
      ['name', 'constructor'],
    ]) {
      expect(can(admin, action as any, resource as any)).toBe(false)
    }
  })
})

test.each([
  ['/members', '/members', true],
  ['/members', '/members/?page=2', true],
  ['/members', '/members/7', false],
  ['/members', '/members-archive', false],
  ['/members/:id', '/members/7', true],
  ['/members/:id', '/members/newton', true],
  ['/members/:id', '/members/new', false],
  ['/members/:id', '/members/create/', false],
  ['/members/:id', '/members/new?from=7', false],
  ['/members/:id', '/members', false],
  ['/members/:id', '/members/7/edit', false],
  ['/members/:id/edit', '/members/7/edit', true],
  ['/posts/*', '/posts', true],
  ['/posts/*', '/posts/7/versions', true],
  ['/posts/*', '/posts/../roles', false],
  ['/posts/*', '/postscript', false],
  ['*', '/anything/at/all', true],
  ['/', '/', true],
  ['/', '/members', false],
  ['/', '', false],
  ['/a.b', '/axb', false],
])('the page pattern %s opens %s: %s', (pattern, path, isOpen) => {
  expect(canAccessPage({ pages: [pattern] }, path)).toBe(isOpen)
})

test('no page is open without an actor or without patterns', () => {
  expect([canAccessPage(null, '/'), canAccessPage({ pages: [] }, '/')]).toEqual([false, false])
})

test('a custom set from before payments and invoices has no right on them, and can still give the default role', () => {
  const earlier = Object.fromEntries(
    Object.entries(rightsOfSet.admin).filter(
      ([name]) => !/^(bank-|fee-invoices|fee-payments)/.test(name),
    ),
  )
  const customSet = { rights: completeRights(earlier), pages: null }
  const assignment = {
    club: 1,
    role: { id: 1, name: 'Old' },
    permissionSet: 'admin' as const,
    capabilities: [],
    customSet,
  }
  const holder = actor({ assignments: [assignment] })
  const gives = (permissionSet: 'own_data' | 'read_only') =>
    holdsGrant(holder, 1, { permissionSet, capabilities: [] })
  expect([can(holder, 'read', 'fee-payments'), gives('own_data'), gives('read_only')]).toEqual([
    false,
    true,
    false,
  ])
})
