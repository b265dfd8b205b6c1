import { seededDice } from '../../dev/seed/people.ts'
import { startApiServer } from '../support/apiServer.ts'
import { cast, idType, useApp } from '../support/app.ts'
import { password } from '../support/cast.ts'
import { newApplicant, openForm } from '../support/joining.ts'
import { iban, newRow } from '../support/samples.ts'

const app = useApp()

test('100 clients on mixed reads and writes get no 5xx from a pool of ten, and none waits for ever', async () => {
  await openForm(app)
  const rows = async (slug: string, count: number) => {
    const ids = []
    while (ids.length < count) ids.push(await newRow(app, slug, cast.club))
    return ids
  }
  const [members, groups, requests] = [
    await rows('members', 5),
    await rows('groups', 3),
    await rows('join-requests', 20),
  ]
  await app.update('clubs', cast.club, {
    defaultFeeType: await newRow(app, 'fee-types', cast.club),
  })
  const server = await startApiServer({
    url: app.url,
    idType,
    smtpUrl: app.mailbox.url,
    plugin: { rateLimits: { client: { max: 1e6 } } },
  })
  const { pick } = seededDice(8)
  const as = cast.admin
  let serial = 0
  const actions: Record<string, () => Parameters<typeof server.call>> = {
    list: () => ['GET', '/members?limit=25&depth=1', { as: cast.vorstand }],
    search: () => ['GET', '/members/search?q=cast', { as }],
    own: () => ['GET', '/club/me', { as: cast.mitglied }],
    refused: () => ['DELETE', `/members/${pick(members)}`, { as: cast.mitglied }],
    graphql: () => [
      'POST',
      '/graphql',
      {
        as,
        body: { query: '{ Members { docs { displayName user { email } } } Groups { totalDocs } }' },
      },
    ],
    download: () => ['GET', '/members/export', { as }],
    apply: () => ['POST', '/club/join', { body: newApplicant() }],
    approve: () => ['POST', `/join-requests/${pick(requests)}/approve`, { as }],
    create: () => ['POST', '/members', { as, body: { lastName: `Load${++serial}` } }],
    edit: () => ['PATCH', `/members/${pick(members)}`, { as, body: { city: `City${++serial}` } }],
    bulk: () => [
      'PATCH',
      `/members?where[id][in]=${members.join()}`,
      { as, body: { street: `Street${++serial}` } },
    ],
    group: () => [
      'POST',
      `/groups/${pick(groups)}/members`,
      { as, body: { members: [pick(members)] } },
    ],
    mandate: () => ['POST', '/mandates', { as, body: { member: pick(members), iban } }],
    fees: () => ['POST', '/club/fees/run', { as }],
    invite: () => [
      'POST',
      '/invitations',
      { as, body: { email: `guest${++serial}@example.test` } },
    ],
    quota: () => ['POST', '/exercises/draw', { as }],
    load: () => ['POST', '/members/import', { as, body: `Name\nAda Import${++serial}` }],
    login: () => ['POST', '/users/login', { body: { email: cast.buchhaltung.email, password } }],
  }
  const seen: Record<string, Set<number>> = {}
  // One limit for all: a download can last half of the trial, however slow the machine is.
  const signal = AbortSignal.timeout(360_000)
  const client = async () => {
    for (let round = 0; round < 6; round++) {
      const name = pick(Object.keys(actions))
      const [method, path, sent] = actions[name]!()
      const { status } = await server.call(method, path, { ...sent, signal })
      ;(seen[name] ??= new Set()).add(status)
    }
  }
  try {
    await Promise.all(Array.from({ length: 100 }, client))
  } finally {
    await server.stop()
  }
  const expected: Record<string, number[]> = {
    refused: [403],
    apply: [202],
    approve: [200, 409],
    create: [201],
    mandate: [201],
    invite: [201],
    load: [202, 429],
  }
  for (const name of Object.keys(actions)) {
    const statuses = [...seen[name]!].sort()
    expect([
      name,
      statuses[0],
      statuses.filter((status) => !expected[name]?.includes(status) && status !== 200),
    ]).toEqual([name, expected[name]?.[0] ?? 200, []])
  }
}, 480_000)
