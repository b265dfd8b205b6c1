import { createLocalReq } from 'payload'

import { forgetOldRuns } from '../../domain/runs/rows.ts'
import { stopRuns } from '../../domain/runs/workOff.ts'
import { cast, idType, useApp } from '../support/app.ts'
import { camt } from '../support/bank.ts'
import { bankClub } from '../support/bankClub.ts'
import { giveRole, inClub } from '../support/clubs.ts'
import { gateAt } from '../support/gate.ts'
import { eventually } from '../support/mailbox.ts'
import { forkApp } from '../support/otherProcess.ts'
import { collectionDate } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })
const through = '2024-12-31'

const clubOfThree = async (settings?: object) => {
  const club = await bankClub(app, settings)
  const feeType = await club.type()
  const members = []
  for (const lastName of ['Ahrens', 'Brandt', 'Cramer']) {
    members.push(await club.member({ feeType, lastName }))
    await club.mandate(members.at(-1))
  }
  const runs = async () => (await app.get('/club/runs', club.treasurer)).body.docs
  const stored = async (slug: string) => app.all(slug, { club: { equals: club.club } })
  return { ...club, members, runs, stored }
}

/** As a process leaves it that died before it began. */
const leaveOpen = async (club: any, user: any, { count = 1, tries = 0 } = {}) =>
  app.sql(
    `insert into club_runs (id, club_id, user_id, language, kind, input, status, tries, created_at)
      select gen_random_uuid(), $1, $2, 'de', 'fees', $3, 'waiting', $4, now() from generate_series(1, $5)`,
    [club, user.id, JSON.stringify({ through }), tries, count],
  )

test('a year’s fees, invoices, batch and settlement run in the background, in the name of who asked', async () => {
  const club = await clubOfThree()
  const fees = await club.post('/club/runs/fees', { through })
  expect([fees.status, fees.body]).toMatchObject([
    202,
    { kind: 'fees', status: 'done', progress: 100, result: { count: 3, total: 36_000 } },
  ])
  const invoices = await club.post('/club/runs/invoices', { where: {}, mail: false })
  const { result } = (await club.post('/club/runs/batch', { collectionDate })).body
  const settled = await club.post('/club/runs/settlement', { batch: result.document })
  expect([invoices.body.result, result, settled.body.result]).toEqual([
    { count: 3 },
    ...Array(2).fill({
      count: 3,
      total: 36_000,
      document: (await club.stored('debit-batches'))[0].id,
    }),
  ])
  expect(await club.paid(undefined)).toEqual(Array(3).fill('paid 12000'))
  const logged = (await club.stored('audit-log')).filter(({ resource }) =>
    ['debit-batches', 'fee-cycles', 'fee-invoices'].includes(resource),
  )
  expect(logged.map(({ actor }) => actor)).toEqual(Array(4).fill(cast.kassenwart.id))
  expect((await club.runs()).map(({ kind }: any) => kind)).toEqual([
    'settlement',
    'batch',
    'invoices',
    'fees',
  ])
  expect(await app.sql('select from club_runs where input is not null')).toEqual([])
})

test('GraphQL starts a run and reads it', async () => {
  const { treasurer } = await clubOfThree()
  const started = await app.graphql(
    `mutation { startFeeRun(through: "${through}") { id } }`,
    treasurer,
  )
  const { id } = started.data.startFeeRun
  const read = await app.graphql(
    `{ clubRun(id: "${id}") { status result { count total } } clubRuns { docs { id } } }`,
    treasurer,
  )
  expect(read.data).toEqual({
    clubRun: { status: 'done', result: { count: 3, total: 36_000 } },
    clubRuns: { docs: [{ id }] },
  })
})

test('what is plainly wrong is refused at once, and the rest fails the run with its cause', async () => {
  const club = await clubOfThree()
  const answers = [
    await club.post('/club/runs/fees', { through: '2999-01-01' }),
    await club.post('/club/runs/fees', { through, dryRun: true }),
    await club.post('/club/runs/fees?dryRun=true', { through }),
    await club.post('/club/runs/invoices', { where: {}, dryRun: true }),
    await club.post('/club/runs/batch', { collectionDate, dryRun: true }),
    await club.post('/club/runs/invoices', { where: { nothing: { equals: 1 } } }),
    await club.post('/club/runs/batch', { collectionDate: '2020-01-02' }),
    await (await bankClub(app, { sepa: {} })).post('/club/runs/batch', { collectionDate }),
  ]
  expect([answers.map(({ status }) => status), await club.runs()]).toEqual([
    [...Array(7).fill(400), 409],
    [],
  ])
  expect((await club.post('/club/runs/batch', { collectionDate })).body).toMatchObject({
    status: 'failed',
    result: null,
    problem: { code: 'nothing_due', message: expect.stringContaining('due') },
  })
})

test('only those who may start a run see it', async () => {
  const [club, other] = [await clubOfThree(), await bankClub(app)]
  const { id } = (await club.post('/club/runs/fees', { through })).body
  const stranger = await app.login('stranger', 'admin', other.club)
  await giveRole(app, cast.vorstand, 'vorstand', club.club)
  for (const as of [stranger, cast.vorstand]) {
    const call = inClub(club.club, as)
    expect([
      (await app.get(`/club/runs/${id}`, call)).status,
      (await app.get(`/club/runs/${id}`, { as })).status,
      (await app.get('/club/runs', call)).body.docs,
      (await app.post('/club/runs/fees', { ...call, body: {} })).status,
    ]).toEqual([404, 404, [], 403])
  }
  expect((await app.get(`/club/runs/${id}`, club.admin)).body.id).toBe(id)
})

test('a run whose login has lost its right or is gone does nothing, and says so in their language', async () => {
  const club = await clubOfThree()
  const [demoted, gone] = [
    await app.login('demoted', 'mitglied', club.club),
    await app.login('gone', 'admin', club.club),
  ]
  for (const login of [demoted, gone]) await leaveOpen(club.club, login)
  await app.payload.delete({ collection: 'users', id: gone.id, overrideAccess: true })
  await app.runJobs()
  expect([(await club.runs()).map(({ problem }: any) => problem), await club.cycles()]).toEqual([
    Array(2).fill({ code: 'forbidden', message: expect.stringContaining('Berechtigung') }),
    [],
  ])
})

test('a fault is tried three times, and so is a run that its process does not survive', async () => {
  const club = await clubOfThree()
  await app.sql(`alter table fee_cycles rename to hidden_cycles`)
  const failed = await club
    .post('/club/runs/fees', { through })
    .finally(() => app.sql('alter table hidden_cycles rename to fee_cycles'))
  expect([
    failed.body.problem.code,
    app.logs.filter(({ msg }) => msg?.includes(failed.body.id)).length,
  ]).toEqual(['failed', 3])
  await leaveOpen(club.club, cast.kassenwart, { tries: 3 })
  await app.runJobs()
  expect([(await club.runs())[0].problem.code, await club.cycles()]).toEqual(['interrupted', []])
})

test('a club has at most eight open runs, and ended ones go after a week', async () => {
  const club = await clubOfThree()
  await leaveOpen(club.club, cast.kassenwart, { count: 8 })
  expect([
    (await club.post('/club/runs/fees', { through })).code,
    (await club.send([])).code,
  ]).toEqual(['rate_limited', 'rate_limited'])
  await app.runJobs()
  const afterDays = async (days: number) => {
    await forgetOldRuns(
      await createLocalReq({}, app.payload),
      new Date(Date.now() + days * 86_400_000),
    )
    return (await club.runs()).length
  }
  expect([(await club.cycles()).length, await afterDays(6), await afterDays(8)]).toEqual([3, 8, 0])
})

test('a run shows its progress, and a stop puts it back for the next start', async () => {
  const club = await clubOfThree()
  await club.run(through)
  await leaveOpen(club.club, cast.kassenwart)
  await app.sql(`update club_runs set kind = 'batch', input = $1 where finished_at is null`, [
    JSON.stringify({ collectionDate }),
  ])
  const gate = await gateAt(app, 'insert on debit_batches')
  const running = app.runJobs()
  try {
    await eventually(async () => (await club.runs())[0].progress > 0, 'progress')
    const stopped = stopRuns(app.payload)
    await gate.open()
    await Promise.all([stopped, running])
  } finally {
    await gate.open()
  }
  expect([(await club.runs())[0].status, await club.stored('debit-batches')]).toEqual([
    'waiting',
    [],
  ])
  await app.runJobs()
  expect(
    await app.sql(`select status, tries from club_runs where club_id = $1`, [club.club]),
  ).toEqual([{ status: 'done', tries: 1 }])
})

test('while a run has the fees, payments are told to try again and do not use up the pool', async () => {
  const club = await clubOfThree()
  const gate = await gateAt(app, 'insert on fee_cycles')
  const running = club.post('/club/runs/fees', { through })
  try {
    await gate.reachedBy()
    const refused = await Promise.all(
      Array.from({ length: 12 }, () => club.pay(club.members[0], 100)),
    )
    expect(refused.map(({ body, status }) => [status, body.errors[0].message])).toEqual(
      Array(12).fill([409, expect.stringContaining('A long run')]),
    )
  } finally {
    await gate.open()
  }
  expect([
    (await running).body.status,
    await club.payments(),
    (await club.pay(club.members[0], 100)).status,
  ]).toEqual(['done', [], 201])
})

test('behind a fee run within a request, two payments wait for its end and the others leave the pool', async () => {
  const club = await clubOfThree()
  const gate = await gateAt(app, 'insert on fee_cycles')
  const running = club.run(through)
  const statuses: number[] = []
  try {
    await gate.reachedBy()
    const paying = Array.from({ length: 8 }, async () =>
      statuses.push((await club.pay(club.members[0], 100)).status),
    )
    await eventually(() => statuses.length === 6, 'the refusals')
    await gate.open()
    await Promise.all([running, ...paying])
  } finally {
    await gate.open()
  }
  expect([statuses, (await club.payments()).length]).toEqual([[...Array(6).fill(409), 201, 201], 2])
})

test('a run whose login loses its right while it works does nothing', async () => {
  const club = await clubOfThree()
  const as = await app.login('leaving', 'kassenwart', club.club)
  const gate = await gateAt(app, 'insert on fee_cycles')
  const asked = app.post('/club/runs/fees', { ...club.admin, as, body: { through } })
  try {
    await gate.reachedBy()
    await app.sql('delete from role_assignments where user_id = $1', [as.id])
  } finally {
    await gate.open()
  }
  await asked
  expect([(await club.runs())[0].problem.code, await club.cycles()]).toEqual(['forbidden', []])
})

test('of two settlements of a batch, the second fails', async () => {
  const club = await clubOfThree()
  await club.run(through)
  const { id } = (await club.batch()).body.doc
  await leaveOpen(club.club, cast.kassenwart, { count: 2 })
  await app.sql(`update club_runs set kind = 'settlement', input = $1 where finished_at is null`, [
    JSON.stringify({ id }),
  ])
  await app.runJobs()
  expect((await club.runs()).map(({ problem, status }: any) => problem?.code ?? status)).toEqual([
    'batch_closed',
    'done',
  ])
})

test('after a kill just before their commits, another process does each run, and once', async () => {
  const [fees, invoices, batch, statement] = [
    await clubOfThree(),
    await clubOfThree(),
    await clubOfThree(),
    await clubOfThree(),
  ]
  for (const club of [invoices, batch, statement]) await club.run(through)
  const text = statement.members[0].paymentReference
  const asked = [
    [fees, '/club/runs/fees', { through }],
    [invoices, '/club/runs/invoices', { where: {} }],
    [batch, '/club/runs/batch', { collectionDate }],
    [statement, '/bank-statements/import', camt([{ on: '2025-03-03', amount: 12_000, text }])],
  ] as const
  const other = await forkApp({ url: app.url, idType, plugin: { multiClub: true } })
  const gate = await gateAt(app, 'update on club_runs', `new.status = 'done'`)
  try {
    await other.go()
    const requests = asked.map(([{ club }, path, body]) => ({
      method: 'POST',
      path,
      body,
      headers: { Authorization: `JWT ${cast.kassenwart.token}`, 'X-Club': String(club) },
    }))
    expect(await other.send(requests)).toEqual([202, 202, 202, 202])
    // The fourth waits for room in that process.
    await gate.reachedBy(3)
  } finally {
    await other.kill()
    await gate.open()
  }
  const outcome = async () => [
    (await fees.cycles()).length,
    (await invoices.stored('fee-invoices')).map(({ number }) => number.slice(-2)),
    (await batch.stored('debit-batches')).map(({ count }) => count),
    (await statement.stored('bank-statements')).map(({ status }) => status),
    await statement.payments(),
  ]
  expect(await outcome()).toEqual([0, [], [], ['running'], []])
  await eventually(async () => {
    await app.runJobs()
    return (await app.sql('select from club_runs where finished_at is null')).length === 0
  }, 'the runs')
  expect(await outcome()).toEqual([3, ['01', '02', '03'], [3], ['done'], [12_000]])
})
