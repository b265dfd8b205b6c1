import { seededDice } from '../../dev/seed/people.ts'
import { apiNames, apis } from '../support/apis.ts'
import { cast, useApp } from '../support/app.ts'
import type { Login } from '../support/cast.ts'
import { giveRole, inClub, newClub } from '../support/clubs.ts'
import { bareUser, newRow, samples } from '../support/samples.ts'
import { newGroup, newHead, newMemberIn } from '../support/sections.ts'
import {
  allows,
  isWithin,
  modelledSlugs,
  type ModelRow,
  type Person,
  reachesGroup,
  reachesMember,
  roleKeys,
  runsPlatform,
  type Tree,
} from './model.ts'
import { inAState, probes } from './routes.ts'

const seed = Number(process.env.SEED ?? 20_261)
const dice = seededDice(seed)
const app = useApp({ plugin: { multiClub: true, customPermissionSets: true } })

const clubs: any[] = []
const people: Person[] = []
/** Text that only the rows of one club have. */
const secretOf = (club: any) => `secret${clubs.indexOf(club)}x`
const anyPick = () => dice.pick([undefined, ...clubs])
const callOf = ({ login }: Person, picked: any) =>
  picked === undefined ? { as: login } : inClub(picked, login)
const isPlatforms = (slug: string) => ['plans', 'platform-staff', 'club-requests'].includes(slug)
const describeCase = (person: Person, picked: any, more: object) => ({
  seed,
  who: person.login.email,
  picked: clubs.indexOf(picked),
  ...more,
})

const dataFor = async (slug: string, club: any): Promise<any> => {
  if (slug === 'exercises') return { club, title: secretOf(club) }
  const data: any = await samples[slug]!.data(app, club)
  if (data.club === undefined) return data
  const marked = ['name', 'lastName', 'email', 'subject'].filter((field) => field in data)
  return {
    ...data,
    ...Object.fromEntries(marked.map((field) => [field, secretOf(club) + String(data[field])])),
  }
}

const rowIn = async (slug: string, club: any) =>
  ['users', 'clubs', 'audit-log'].includes(slug)
    ? newRow(app, slug, club)
    : (await app.create(slug, await dataFor(slug, club))).id

/** Every stored row, as the model sees it. A login stands once for each club that it is in. */
const storedRows = async (slug: string): Promise<ModelRow[]> => {
  const [{ assignments, members, staff }] = await app.sql(`select
    (select json_agg(json_build_object('user', user_id, 'club', club_id)) from role_assignments) as assignments,
    (select json_agg(user_id) from platform_staff) as staff,
    (select json_agg(json_build_array(id, user_id)) from members) as members`)
  const loginOf = new Map<any, any>(members)
  return (await app.all(slug)).flatMap((row): ModelRow[] => {
    const { id, visibility } = row
    if (slug === 'users')
      return [
        undefined,
        ...assignments.filter(({ user }: any) => user === id).map(({ club }: any) => club),
      ].map((club) => ({ slug, id, club, of: id, isStaff: staff.includes(id) }))
    const of = ['join-requests', 'invitations', 'audit-log', 'platform-staff'].includes(slug)
      ? undefined
      : (row.user ?? row.owner ?? loginOf.get(row.member))
    return [{ slug, id, visibility, of, club: slug === 'clubs' ? id : row.club }]
  })
}

let tables: any[] | undefined

/** A hash of all that a club has stored. Its log may gain refusals, which are no change to it. */
const fingerprint = async (club: any) => {
  const { pool } = app.payload.db as any
  tables ??= await app.sql(
    `select table_name as name from information_schema.columns where column_name = 'club_id' and table_name <> 'audit_log'`,
  )
  const parts = tables.map(({ name }) => `select t::text from ${name} t where club_id = $1`)
  const all = [...parts, 'select t::text from clubs t where id = $1'].join(' union all ')
  return (await pool.query(`select md5(string_agg(t, '' order by t)) from (${all}) every`, [club]))
    .rows[0].md5
}

const secretsIn = (text: string, person: Person, picked: any) =>
  clubs
    .filter(
      (club) =>
        text.includes(secretOf(club)) && !allows(person, picked, 'R', { slug: 'groups', club }),
    )
    .map(secretOf)

beforeAll(async () => {
  for (let count = 0; count < 3; count++) clubs.push(await newClub(app))
  const random = () =>
    new Map(
      clubs.flatMap((club) => (dice.roll(0, 2) > 0 ? [[club, dice.pick(roleKeys)] as const] : [])),
    )
  const drawn: [Login, string | undefined, Map<any, string>][] = [
    [
      await app.login('both'),
      undefined,
      new Map([
        [clubs[0], 'admin'],
        [clubs[1], 'mitglied'],
      ]),
    ],
    [cast.noRole, undefined, new Map()],
    [cast.editor, 'editor', random()],
    [cast.platformAdmin, 'admin', random()],
    [cast.root, 'superadmin', new Map()],
  ]
  for (let count = 0; count < 5; count++)
    drawn.push([await app.login(`drawn${count}`), undefined, random()])
  for (const club of clubs) {
    // So that no change of the test meets the rule about the last admin.
    await giveRole(app, { id: await bareUser(app) } as Login, 'admin', club)
    for (const slug of modelledSlugs) await rowIn(slug, club)
    await app.create('exercises', { club, title: 'For all', visibility: 'official' })
  }
  for (const [login, level, roles] of drawn) {
    people.push({ login, level, roles })
    await app.create('club-requests', { name: 'Wish', user: login.id })
    for (const [club, key] of roles) {
      await giveRole(app, login, key, club)
      const member = await app.create('members', {
        ...(await dataFor('members', club)),
        user: login.id,
      })
      await app.create('member-groups', {
        club,
        member: member.id,
        group: await rowIn('groups', club),
      })
      await app.create('member-budgets', { club, user: login.id, feature: 'draws', limit: 99 })
      for (const slug of ['fee-cycles', 'mandates'])
        await app.create(slug, { ...(await dataFor(slug, club)), member: member.id })
      await app.create('exercises', {
        club,
        title: secretOf(club),
        owner: login.id,
        visibility: 'private',
      })
    }
  }
})

test('the model and the probes cover every collection and route', () => {
  const { collections, endpoints } = app.payload.config
  const hosts = /^(payload-|customers|posts|comments)/
  const ours = collections.filter(({ slug }) => !hosts.test(slug))
  expect(ours.map(({ slug }) => slug).sort()).toEqual(modelledSlugs.toSorted())
  const routesOf = (slug: string) =>
    collections.find((each) => each.slug === slug)!.endpoints as any[]
  const payloads = new Set(routesOf('customers').map(({ method, path }) => `${method} ${path}`))
  const routes = [
    ...endpoints
      .filter(({ method }) => method !== 'head')
      .map(({ method, path }) => `${method} ${path}`),
    ...ours.flatMap(({ slug }) =>
      routesOf(slug)
        .filter(({ method, path }) => !payloads.has(`${method} ${path}`))
        .map(({ method, path }) => `${method} /${slug}${path}`),
    ),
  ]
  expect(routes.sort()).toEqual(Object.keys(probes).sort())
})

test.each(modelledSlugs)(
  'a list of %s has exactly the rows that the model allows',
  async (slug) => {
    // The log grows as platform staff read it, so it is compared as it was.
    const rows = await storedRows(slug)
    for (const person of people) {
      for (const picked of [undefined, dice.pick(clubs)]) {
        const { body, text } = await app.get(
          `/${slug}?limit=0&depth=${slug === 'audit-log' ? 0 : 2}`,
          callOf(person, picked),
        )
        const known = new Set(rows.map(({ id }) => id))
        const ids = (body.docs ?? []).map(({ id }: any) => id).filter((id: any) => known.has(id))
        const allowed = new Set(
          rows.filter((row) => allows(person, picked, 'R', row)).map(({ id }) => id),
        )
        expect(
          describeCase(person, picked, { ids: ids.sort(), leaks: secretsIn(text, person, picked) }),
        ).toEqual(describeCase(person, picked, { ids: [...allowed].sort(), leaks: [] }))
      }
    }
  },
)

test.each(modelledSlugs)(
  'one row of %s is read, made, changed and deleted as the model allows',
  async (slug) => {
    const outcomes = new Set<boolean>()
    for (let round = 0; round < 24; round++) {
      const [club, letter] = [dice.pick(clubs), (['R', 'C', 'U', 'D'] as const)[round % 4]!]
      // The first rounds go to the superadmin and to the one who is Admin here and Mitglied there.
      const person = round < 4 ? people[4]! : round < 12 ? people[0]! : dice.pick(people)
      // A new login goes to the picked club, because it names none.
      const picked = round === 0 || (slug === 'users' && letter === 'C') ? club : anyPick()
      const api = apis[dice.pick(apiNames)](app, slug, callOf(person, picked))
      const id = letter === 'C' ? undefined : await rowIn(slug, club)
      const data =
        letter === 'C'
          ? await dataFor(slug, club)
          : slug === 'exercises'
            ? { title: secretOf(club) + String(round) }
            : await samples[slug]!.change(app, club)
      const row = {
        slug,
        club: isPlatforms(slug) || (slug === 'clubs' && letter === 'C') ? undefined : club,
      }
      // A club's admin gains an existing login only by request or invitation.
      const isShut = slug === 'role-assignments' && letter === 'C' && !runsPlatform(person)
      const isAllowed = allows(person, picked, letter, row) && !isShut
      if (slug === 'debit-batches' && letter === 'D') await app.update(slug, id, data)
      const before = await fingerprint(club)
      const { ok } = await {
        R: () => api.read(id),
        C: () => api.create(data),
        U: () => api.update(id, data),
        D: () => api.delete(id),
      }[letter]()
      const isUntouched = isAllowed || before === (await fingerprint(club))
      const about = { letter, club: clubs.indexOf(club) }
      expect(describeCase(person, picked, { ...about, ok, isUntouched })).toEqual(
        describeCase(person, picked, { ...about, ok: isAllowed, isUntouched: true }),
      )
      outcomes.add(ok)
    }
    expect(outcomes.size).toBe(2)
  },
)

test.each(Object.keys(probes))(
  '%s neither shows nor changes a club without the right there',
  async (route) => {
    const method = route.split(' ')[0] as 'delete' | 'get' | 'post'
    const cases = [
      [people[4]!, clubs[2]],
      [people[0]!, clubs[1]],
      [people[0]!, clubs[2]],
      ...[1, 2, 3].map(() => [dice.pick(people), dice.pick(clubs)]),
    ]
    for (const [at, [person, club]] of cases.entries()) {
      const picked = at === 0 ? club : anyPick()
      // The probe is asked twice: first for the kinds of rows that it wants.
      const wanted = new Set<string>()
      probes[route]!(new Proxy({}, { get: (_, slug) => wanted.add(String(slug)).size }))
      const rows: Record<string, any> = {}
      for (const slug of wanted) {
        const [of, change] = inAState[slug] ?? [slug]
        rows[slug] = await rowIn(of, club)
        if (change) await app.update(of, rows[slug], change)
      }
      const { body, needs, path } = probes[route]!(rows)
      const aimsAt = path.includes('?club=') && picked !== undefined ? picked : club
      const isAllowed = needs
        ? allows(person, picked, needs[0], { slug: needs[1], club: aimsAt })
        : person.roles.has(club)
      const before = await fingerprint(club)
      const { status, text } = await app[method](path, {
        ...callOf(person, picked),
        body: method === 'post' ? (body ?? {}) : undefined,
      })
      const seen = {
        leaks: secretsIn(text, person, picked),
        isUntouched: isAllowed || before === (await fingerprint(club)),
        // The superadmin's case shows that the probe reaches what it aims at.
        isRight: status < 500 && (!needs || (at === 0 ? status < 300 : isAllowed || status >= 400)),
      }
      expect(describeCase(person, picked, { status, ...seen })).toEqual(
        describeCase(person, picked, { status, leaks: [], isUntouched: true, isRight: true }),
      )
    }
  },
)

test('roles in groups reach what the model says, while groups move and people come and go', async () => {
  const [club, other] = [await newClub(app), await newClub(app)]
  const tree: Tree = { parents: new Map(), memberships: [], former: new Set() }
  const groups: any[] = []
  for (let count = 0; count < 9; count++) {
    const parent = count < 2 ? null : dice.pick(groups)
    groups.push(await newGroup(app, parent, { club }))
    tree.parents.set(groups.at(-1), parent)
  }
  const place = async (member: any, group: any, role?: string) => {
    const data = { club, group, member, role: role && (await app.role(role, club)) }
    tree.memberships.push({ id: (await app.create('member-groups', data)).id, group, member, role })
  }
  const members = [await newMemberIn(app, [], { club })]
  for (let count = 0; count < 14; count++) {
    members.push(await newMemberIn(app, [], { club }))
    await place(members.at(-1), groups[count % 9])
  }
  const heads: Awaited<ReturnType<typeof newHead>>[] = []
  for (const [at, role] of ['kassenwart', 'admin', 'vorstand', 'kassenwart'].entries()) {
    const head = await newHead(app, groups[at], await app.role(role, club), 'mitglied', club)
    tree.memberships.push({ id: head.membership, group: groups[at], member: head.member, role })
    await place(head.member, groups[at + 4], dice.pick(roleKeys))
    // A role in a group of one club gives nothing in another.
    await giveRole(app, head, 'mitglied', other)
    heads.push(head)
  }
  await newMemberIn(app, [await newGroup(app, null, { club: other })], { club: other })
  members.push(...heads.map(({ member }) => member))

  const outcomes = new Set<string>()
  for (let round = 0; round < 60; round++) {
    const [head, group, member] = [dice.pick(heads), dice.pick(groups), dice.pick(members)]
    const [picked, apiName, parent] = [
      dice.pick([undefined, club]),
      dice.pick(apiNames),
      dice.pick(groups),
    ]
    const api = (slug: string) =>
      apis[apiName](app, slug, picked ? inClub(picked, head) : { as: head })
    const edits = (each: any) => reachesGroup(tree, head.member, 'U', each)
    const expectStep = (step: string, ok: boolean, isAllowed: boolean) => {
      expect({ seed, round, step, ok }).toEqual({ seed, round, step, ok: isAllowed })
      outcomes.add(`${step} ${String(ok)}`)
    }

    const from = tree.parents.get(group)
    if (parent !== from && !isWithin(tree, parent, group)) {
      const { ok } = await api('groups').update(group, { parent })
      expectStep('move', ok, edits(from) && edits(parent))
      const isMovedByOffice = !ok && dice.roll(0, 2) === 0
      if (isMovedByOffice) await app.update('groups', group, { parent })
      if (ok || isMovedByOffice) tree.parents.set(group, parent)
    }
    const isEdited = reachesMember(tree, head.member, 'U', member)
    expectStep(
      'edit',
      (await api('members').update(member, { city: `Round ${round}` })).ok,
      isEdited || member === head.member,
    )
    if (!tree.memberships.some((each) => each.member === member && each.group === group)) {
      const { ok } = await api('member-groups').create({ club, group, member })
      expectStep('add', ok, edits(group) && isEdited)
      const where = { member: { equals: member }, group: { equals: group } }
      for (const { id } of await app.all('member-groups', where))
        tree.memberships.push({ id, group, member })
    }
    if (round % 12 === 11) {
      const leaver = round === 47 ? head.member : members[(round + 1) / 12]
      await app.update('members', leaver, { exitDate: '2020-01-01' })
      tree.former.add(leaver)
    }

    const listed = async (slug: string) => (await api(slug).list()).ids!.sort()
    expect({
      seed,
      round,
      members: await listed('members'),
      memberships: await listed('member-groups'),
    }).toEqual({
      seed,
      round,
      members: members
        .filter((each) => each === head.member || reachesMember(tree, head.member, 'R', each))
        .sort(),
      memberships: tree.memberships
        .filter(
          (each) => each.member === head.member || reachesGroup(tree, head.member, 'R', each.group),
        )
        .map(({ id }) => id)
        .sort(),
    })
  }
  expect(outcomes.size).toBe(6)
})
