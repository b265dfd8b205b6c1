import type { Where } from 'payload'

import { areaPages } from '../../src/api/area/pages.ts'
import { apiNames, apis, refusalFor } from '../support/apis.ts'
import { cast, idType, useApp } from '../support/app.ts'
import { browsing } from '../support/area.ts'
import type { Login } from '../support/cast.ts'
import { day } from '../support/days.ts'
import { newRow, samples } from '../support/samples.ts'
import { newSession, setUpFactor } from '../support/secondFactor.ts'
import { newGroup, newHead, newMemberIn } from '../support/sections.ts'

const app = useApp()

/* Capitals are rights on any row of the club. Small letters are rights on one's own row only. */
const ownData = {
  users: 'ru',
  'role-assignments': 'r',
  clubs: 'R',
  members: 'ru',
  'custom-fields': 'R',
  groups: 'R',
  'member-groups': 'r',
  'fee-types': 'R',
  'fee-cycles': 'r',
  'fee-payments': 'r',
  'fee-invoices': 'r',
  mandates: 'r',
  'club-mailings': 'r',
  'member-budgets': 'r',
}
const readOnly = {
  users: 'ru',
  'role-assignments': 'r',
  clubs: 'R',
  members: 'R',
  'custom-fields': 'R',
  groups: 'R',
  'member-groups': 'R',
  'fee-types': 'R',
  'fee-cycles': 'R',
  'fee-payments': 'R',
  'fee-invoices': 'R',
  'club-mailings': 'R',
  'member-budgets': 'r',
}
const normalUser = {
  users: 'ru',
  'role-assignments': 'r',
  clubs: 'R',
  members: 'CRU',
  'custom-fields': 'R',
  groups: 'CRUD',
  'member-groups': 'CRUD',
  'join-requests': 'RU',
  invitations: 'CRU',
  'fee-types': 'R',
  'fee-cycles': 'CRUD',
  'fee-payments': 'CRU',
  'fee-invoices': 'CRU',
  mandates: 'CRUD',
  'debit-batches': 'CRU',
  // These are made by sending a file, and never through the collection.
  'bank-statements': 'RU',
  'bank-entries': 'RU',
  'club-mailings': 'CRUD',
  'mail-deliveries': 'R',
  'member-imports': 'R',
  'member-budgets': 'r',
}
const admin = {
  users: 'CRUD',
  'role-assignments': 'CRUD',
  roles: 'CRUD',
  clubs: 'RU',
  members: 'CRUD',
  'custom-fields': 'CRUD',
  groups: 'CRUD',
  'member-groups': 'CRUD',
  'join-requests': 'RUD',
  invitations: 'CRUD',
  'fee-types': 'CRUD',
  'fee-cycles': 'CRUD',
  'fee-payments': 'CRU',
  'fee-invoices': 'CRU',
  mandates: 'CRUD',
  'debit-batches': 'CRUD',
  'bank-statements': 'RUD',
  'bank-entries': 'RUD',
  'club-mailings': 'CRUD',
  'mail-deliveries': 'R',
  'member-imports': 'RU',
  'audit-log': 'R',
  'member-budgets': 'CRUD',
}

const expected: [string, Login | null, Record<string, string>][] = [
  ['a Mitglied', cast.mitglied, ownData],
  ['a Vorstand', cast.vorstand, readOnly],
  ['a Kassenwart', cast.kassenwart, normalUser],
  ['an Admin', cast.admin, admin],
  ['no login', null, {}],
  ['a login with no role', cast.noRole, { users: 'ru' }],
  ['a role with an unknown set', cast.unknownSet, { users: 'ru' }],
  ['a user of another auth collection', cast.customer, {}],
  ['a platform editor', cast.editor, { users: 'ru' }],
  ['a platform admin', cast.platformAdmin, { ...admin, plans: 'R', subscriptions: 'R' }],
  // Last, because creating a club makes the logins shared.
  [
    'a superadmin',
    cast.root,
    { ...admin, clubs: 'CRU', 'platform-staff': 'CRUD', plans: 'CRUD', subscriptions: 'CRUD' },
  ],
]

const ownRow = async (slug: string, login: Login | null) => {
  if (!login || login === cast.customer) return undefined
  if (slug === 'users') return login.id
  if (slug === 'members') return login.member
  if (slug === 'role-assignments')
    return (await app.all(slug, { user: { equals: login.id } }))[0]?.id
  if (slug === 'member-budgets' && login.member) {
    const [held] = await app.all(slug, { user: { equals: login.id } })
    return (held ?? (await app.create(slug, { user: login.id, feature: 'draws', limit: 1 }))).id
  }
  if ((slug === 'fee-cycles' || slug === 'mandates') && login.member) {
    const [held] = await app.all(slug, { member: { equals: login.member } })
    return (
      held ??
      (await app.create(slug, {
        ...(await samples[slug]!.data(app, cast.club)),
        member: login.member,
        // Or a batch of another cell would collect it.
        ...(slug === 'fee-cycles' && { periodStart: `${new Date().getFullYear() + 2}-01-01` }),
      }))
    ).id
  }
  if (slug === 'fee-payments' && login.member)
    return (await app.create(slug, { member: login.member, amount: 1 })).id
  if (slug === 'fee-invoices' && login.member) {
    const charge = { kind: 'once', label: 'Key', amount: 900, dueOn: '2999-01-01' }
    const { id } = await app.create('fee-cycles', { ...charge, member: login.member })
    return (await app.create(slug, { cycles: [id], byPost: true })).id
  }
  if (slug === 'club-mailings' && login.member) {
    const mailing = await newRow(app, slug, cast.club)
    const sent = { status: 'sent', sentAt: new Date().toISOString() }
    await app.create('mail-deliveries', { ...sent, mailing, members: [login.member] })
    return mailing
  }
  if (slug !== 'member-groups' || !login.member) return undefined
  return (
    await app.create(slug, { member: login.member, group: await newRow(app, 'groups', cast.club) })
  ).id
}

// The kind of id matters where rows are compared by it, as for one's own rows. An admin's are in the cases below.
const withSerialIds: unknown[] = [cast.mitglied, cast.customer]
const cases = expected.filter(([, login]) => idType !== 'serial' || withSerialIds.includes(login))

const expectRights = async (
  apiName: (typeof apiNames)[number],
  slug: string,
  login: Login | null,
  rights: Record<string, string>,
  code?: string,
) => {
  const api = apis[apiName](app, slug, { as: login })
  const granted = rights[slug] ?? ''
  const sample = samples[slug]!
  const judge = (outcome: { ok: boolean; code?: string }, isAllowed: boolean) => {
    expect(outcome).toMatchObject(isAllowed ? { ok: true } : { ok: false })
    const byPlugin =
      /^(member-imports|bank-)/.test(slug) && granted ? ['field_forbidden', 'invalid_input'] : []
    if (!isAllowed)
      expect(code ? [code] : [refusalFor(login), 'not_found', ...byPlugin]).toContain(outcome.code)
  }

  const checkRow = async (id: any, letters: string, mayDelete?: boolean) => {
    judge(await api.read(id), letters.includes('R'))
    expect(((await api.list()).ids ?? []).includes(id)).toBe(letters.includes('R'))

    const change = await sample.change(app, cast.club)
    const before = await app.stored(slug, id)
    judge(await api.update(id, change), letters.includes('U'))
    expect(await app.stored(slug, id)).toMatchObject(letters.includes('U') ? change : before)

    if (mayDelete === undefined) return
    judge(await api.delete(id), mayDelete)
    expect((await app.stored(slug, id)) === null).toBe(mayDelete)
  }

  await checkRow(await newRow(app, slug, cast.club), granted, granted.includes('D'))

  const own = await ownRow(slug, login)
  // Those who may delete are not asked to delete themselves: the later cells need them.
  if (own) await checkRow(own, granted.toUpperCase(), granted.includes('D') ? undefined : false)

  const data = await sample.data(app, cast.club)
  // A refusal is itself an entry of the audit log.
  const where: Where =
    slug === 'audit-log' ? { outcome: { equals: 'done' }, action: { not_equals: 'read' } } : {}
  const count = async () =>
    (await app.payload.count({ collection: slug, overrideAccess: true, where })).totalDocs
  const before = await count()
  judge(await api.create(data), granted.includes('C'))
  expect(await count()).toBe(before + (granted.includes('C') ? 1 : 0))
}

test('Buchhaltung has the rights of a Vorstand', async () => {
  const rightsOf = async (as: Login) => (await app.get('/club/me', { as })).body.permissions
  expect(await rightsOf(cast.buchhaltung)).toEqual(await rightsOf(cast.vorstand))
  await expectRights('REST', 'members', cast.buchhaltung, readOnly)
})

describe('an Admin who is platform staff too, in a session that has given no code', () => {
  let as: Login
  beforeAll(async () => {
    const login = await app.login('unverified', 'admin')
    await app.create('platform-staff', { user: login.id, level: 'admin' })
    const { id: member } = await app.create('members', { lastName: 'Unverified', user: login.id })
    await setUpFactor(app, login)
    as = { ...(await newSession(app, login)), member }
  })
  const slugs = idType === 'serial' ? ['members'] : Object.keys(samples)

  test.each(apiNames)('has own_data over %s, and cannot change the login', async (apiName) => {
    for (const slug of slugs)
      await expectRights(apiName, slug, as, { ...ownData, users: 'r' }, 'second_factor_required')
  })

  test('gets no file but their own, and no page', async () => {
    const others = async (slug: string) => `/${slug}/${await newRow(app, slug, cast.club)}`
    for (const path of [
      '/club/archive',
      '/club/statistics?format=xlsx',
      '/club/fees/report?format=csv',
      '/fee-invoices/print',
      `${await others('fee-invoices')}/pdf`,
      `${await others('debit-batches')}/file`,
      `${await others('club-mailings')}/letters`,
      `${await others('members')}/personal-data`,
    ])
      expect([path, await app.get(path, { as })]).toMatchObject([
        path,
        { status: 403, code: 'second_factor_required' },
      ])
    expect(
      (await app.get(`/fee-invoices/${await ownRow('fee-invoices', as)}/pdf`, { as })).status,
    ).toBe(200)
    const [, ...exported] = (await app.get('/members/export?format=csv', { as })).text
      .trim()
      .split('\n')
    expect(exported).toEqual([expect.stringContaining('Unverified')])
    for (const page of Object.keys(areaPages)) {
      const { status, text } = await browsing(app, as).open(`page=${page}`)
      expect([page, status, text.includes('Enter your code'), text.includes('Unverified')]).toEqual(
        [page, 403, true, false],
      )
    }
  })
})

describe('a former member, in a club at UTC+13', () => {
  const timeZone = 'Pacific/Tongatapu'
  beforeAll(() => app.update('clubs', cast.club, { timeZone }))
  afterAll(() => app.update('clubs', cast.club, { timeZone: 'Europe/Berlin' }))
  // The rights of a set on the other collections are the same code, and the rest of this file has them.
  const slugs = ['members', 'mandates', 'member-groups', 'role-assignments']
  const roles = {
    mitglied: ownData,
    vorstand: readOnly,
    kassenwart: normalUser,
    admin,
  }

  test.each(Object.entries(roles).slice(idType === 'serial' ? -1 : 0))(
    'has the rights of %s on the exit day, and own_data on the day after',
    async (key, rights) => {
      const user = await app.login(`former-${key}`, key)
      const { id: member } = await app.create('members', { lastName: 'Former', user: user.id })
      for (const [offset, held] of [
        [0, rights],
        [-1, ownData],
      ] as const) {
        // Past every hook: the date alone decides.
        await app.sql('update members set exit_date = $1 where id = $2', [
          day(offset, timeZone),
          member,
        ])
        for (const apiName of apiNames)
          for (const slug of slugs) await expectRights(apiName, slug, { ...user, member }, held)
      }
    },
  )
})

/* Besides what a Mitglied has, inside the group. Outside it there is nothing more. */
const editing = { members: 'RU', groups: 'CRUD', 'member-groups': 'CRUD' }
const inGroup = {
  mitglied: { members: '', groups: 'R', 'member-groups': '' },
  vorstand: { members: 'R', groups: 'R', 'member-groups': 'R' },
  kassenwart: editing,
  admin: editing,
}

describe.each(Object.entries(inGroup).slice(idType === 'serial' ? -1 : 0))(
  'the role %s in a group',
  (key, inside) => {
    let head: Login
    const places: Record<string, any> = {}
    beforeAll(async () => {
      const above = await newGroup(app)
      const own = await newGroup(app, above)
      Object.assign(places, { own, below: await newGroup(app, own), above })
      head = await newHead(app, own, await app.role(key))
    })

    describe.each(apiNames)('over %s', (apiName) => {
      test.each(['own', 'below', 'above'])('on the rows of the group: %s', async (place) => {
        const rights = place === 'above' ? inGroup.mitglied : inside
        const group = places[place]
        const member = await newMemberIn(app, [group])
        const team = await newGroup(app, group)
        const [{ id: membership }] = await app.all('member-groups', { member: { equals: member } })
        const cells = [
          ['members', member, { city: 'Halle' }, { lastName: 'New' }],
          ['member-groups', membership, { position: 'Keeper' }, { group: team, member }],
          ['groups', team, { icon: 'x' }, { name: `Made in ${String(team)}`, parent: group }],
        ] as const
        const seen: Record<string, string> = {}
        for (const [slug, id, change, data] of cells) {
          const api = apis[apiName](app, slug, { as: head })
          const reads = (await api.read(id)).ok
          expect([slug, (await api.list()).ids!.includes(id)]).toEqual([slug, reads])
          const done = {
            C: (await api.create(data)).ok,
            R: reads,
            U: (await api.update(id, change)).ok,
          }
          const [[field, value]] = Object.entries(change) as [[string, string]]
          expect((await app.stored(slug, id))[field] === value).toBe(done.U)
          const all = { ...done, D: (await api.delete(id)).ok }
          expect((await app.stored(slug, id)) === null).toBe(all.D)
          seen[slug] = Object.entries(all)
            .flatMap(([letter, ok]) => (ok ? letter : []))
            .join('')
        }
        expect(seen).toEqual(rights)
      })
    })

    test('has a Mitglied’s rights on every other collection', async () => {
      const others = Object.keys(samples).filter(
        (slug) => !(slug in inside) && slug !== 'club-mailings',
      )
      for (const slug of key === 'admin' && idType !== 'serial'
        ? others
        : ['mandates', 'fee-cycles'])
        await expectRights('REST', slug, head, ownData)
    })
  },
)

describe.each([
  ['a leader', { leads: true }, 'CRUD'],
  ['a Kassenwart in a group', { role: 'kassenwart' }, 'CRUD'],
  ['a Vorstand in a group', { role: 'vorstand' }, ''],
])('%s', (_, place: { leads?: boolean; role?: string }, own) => {
  test.each(apiNames)(
    'has these rights on their own mailings over %s, and a Mitglied’s on the rest',
    async (apiName) => {
      const group = await newGroup(app)
      const head = await newHead(app, group, place.role && (await app.role(place.role)))
      await app.update('member-groups', head.membership, { leads: place.leads })
      const api = apis[apiName](app, 'club-mailings', { as: head })
      const lettersOn = async (id: any, data: object) => {
        const reads = (await api.read(id)).ok
        expect((await api.list()).ids!.includes(id)).toBe(reads)
        const done = {
          C: (await api.create(data)).ok,
          R: reads,
          U: (await api.update(id, { subject: 'New' })).ok,
        }
        expect((await app.stored('club-mailings', id)).subject === 'New').toBe(done.U)
        const all = { ...done, D: (await api.delete(id)).ok }
        expect((await app.stored('club-mailings', id)) === null).toBe(all.D)
        return Object.entries(all)
          .flatMap(([letter, ok]) => (ok ? letter : []))
          .join('')
      }
      const to = (each: any) => ({ subject: 'Old', audience: { groups: [each] } })
      const written = async (writer: any) =>
        (await app.create('club-mailings', { ...to(group), writer })).id
      expect(await lettersOn(await written(head.id), to(group))).toBe(own)
      expect(await lettersOn(await written(cast.admin.id), to(await newGroup(app)))).toBe('')
      await expectRights(apiName, 'mail-deliveries', head, ownData)
      await app.update('members', head.member, { exitDate: day(-1) })
      expect(await lettersOn(await written(head.id), to(group))).toBe('')
    },
  )
})

describe.each(cases)('%s', (_, login, rights) => {
  describe.each(apiNames)('over %s', (apiName) => {
    test.each(Object.keys(samples))('has exactly the rights of the table on %s', (slug) =>
      expectRights(apiName, slug, login, rights),
    )
  })
})
