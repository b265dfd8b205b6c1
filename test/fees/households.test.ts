import { cast, useApp } from '../support/app.ts'
import { giveRole, inClub, newClub } from '../support/clubs.ts'
import { day, thisYear } from '../support/days.ts'
import { importClub, type ImportClub } from '../support/importing.ts'
import { applyAndConfirm, newApplicant } from '../support/joining.ts'

const app = useApp({ plugin: { multiClub: true } })
const next = thisYear + 1
let fees: ImportClub

beforeEach(async () => {
  fees = await importClub(app)
})

const inWords = async (of: any) =>
  (await fees.cycles(of)).map(({ amount, label }) => `${amount} ${label}`).sort()
const set = (member: any, body: object) => fees.patch(`/members/${member.id}`, body)
const newGroup = (data: object = {}) =>
  app.create('groups', { club: fees.club, name: 'Tennis', ...data })
const join = (member: any, group: any) =>
  app.create('member-groups', { club: fees.club, member: member.id, group: group.id })

test('the worked example of the docs comes out right', async () => {
  await app.update('clubs', fees.club, { fees: { yearStart: 7 } })
  const adult = await fees.type({ name: 'Adult', amount: 12_000, joiningFee: 2500 })
  const youth = await fees.type({
    name: 'Youth',
    amount: 6000,
    maxAge: 17,
    nextType: adult,
    siblingDiscounts: [0, 25, 100],
    joiningFee: 2500,
  })
  const family = await fees.type({
    name: 'Family',
    amount: 20_000,
    coversHousehold: true,
    joiningFee: 2500,
  })
  const tennis = await newGroup({ feeType: await fees.type({ name: 'Tennis', amount: 8000 }) })
  const billFrom = `${next}-07-01`
  const member = (feeType: any, age: number, more: object = {}) =>
    fees.member({ feeType, billFrom, birthDate: `${next - age}-03-01`, ...more })
  const anna = await member(adult, 45)
  const [ben, clara, david] = [
    await member(youth, 17, { payer: anna.id }),
    await member(youth, 12, { payer: anna.id }),
    await member(youth, 8, { payer: anna.id, joinDate: billFrom }),
  ]
  const eva = await member(family, 40)
  const [frank, greta] = [
    await member(adult, 41, { payer: eva.id }),
    await member(youth, 10, { payer: eva.id }),
  ]
  for (const player of [anna, greta]) await join(player, tennis)

  const preview = (await fees.post('/club/fees/run', { through: billFrom, dryRun: true })).body
  expect([preview, (await fees.cycles()).length]).toEqual([{ created: 9, total: 58_500 }, 1])
  expect((await fees.post('/club/fees/run', { through: billFrom })).body).toEqual(preview)
  expect(await Promise.all([anna, ben, clara, david, eva, frank, greta].map(inWords))).toEqual([
    ['12000 Adult 120.00', '8000 Tennis 80.00'],
    ['6000 Youth 60.00'],
    ['4500 Youth 60.00, second child −25 %'],
    ['0 Youth 60.00, third child −100 %', '2500 Joining fee (Youth)'],
    ['20000 Family 200.00'],
    ['0 Adult, covered by Family'],
    ['0 Youth, covered by Family', '8000 Tennis 80.00'],
  ])
  expect([(await fees.account(anna)).balance, (await fees.account(eva)).balance]).toEqual([
    33_000, 28_000,
  ])
  expect((await fees.cycles(ben))[0]).toMatchObject({
    period: `${next}/${String(next + 1).slice(2)}`,
    periodStart: billFrom,
    periodEnd: `${next + 1}-06-30`,
  })

  await fees.run(`${next + 1}-07-01`)
  const second = await Promise.all(
    [ben, clara, david].map(async (child) => (await fees.cycles(child)).at(-1).amount),
  )
  expect([second, (await fees.account(anna)).balance]).toEqual([
    [12_000, 6000, 4500],
    33_000 + 42_500,
  ])
})

describe('the fee year', () => {
  test('a change makes one bridging cycle, and a skipped period stays free', async () => {
    const plain = await fees.member({ feeType: await fees.type() })
    const late = await fees.member({
      feeType: await fees.type({ firstCycle: 'skip' }),
      joinDate: '2024-03-01',
    })
    await fees.run('2024-12-31')
    expect(
      (await app.patch(`/clubs/${fees.club}`, { ...fees.admin, body: { fees: { yearStart: 13 } } }))
        .code,
    ).toBe('invalid_input')
    await app.patch(`/clubs/${fees.club}`, { ...fees.admin, body: { fees: { yearStart: 5 } } })
    await fees.run('2025-05-01')
    expect([await fees.charged(plain), await fees.charged(late)]).toEqual([
      ['2024 12000', '2025-01/04 4000', '2025/26 12000'],
      ['2024 0', '2025-01/04 4000', '2025/26 12000'],
    ])
  })

  test('set after the members have been entered, it charges them one year and not two', async () => {
    const member = await fees.member()
    await set(member, { feeType: await fees.type() })
    await app.update('clubs', fees.club, { fees: { yearStart: Number(day().slice(5, 7)) } })
    await fees.run(day())
    expect(await fees.cycles(member)).toMatchObject([
      { periodStart: `${day().slice(0, 7)}-01`, amount: 12_000 },
    ])
  })
})

describe('a payer', () => {
  test('is another member of the club who has none, and need not be current', async () => {
    const [former, child, other] = [
      await fees.member({ exitDate: '2024-06-30' }),
      await fees.member(),
      await fees.member(),
    ]
    const stranger = await app.create('members', { club: await newClub(app), lastName: 'Stranger' })
    const dead = await fees.member({ exitDate: '2024-06-30', exitReason: 'deceased' })
    expect((await set(child, { payer: former.id })).status).toBe(200)
    for (const [member, payer] of [
      [other, other],
      [other, child],
      [former, other],
      [other, stranger],
      [other, dead],
    ])
      expect((await set(member, { payer: payer.id })).body.errors[0].data.errors).toMatchObject([
        { path: 'payer' },
      ])
  })

  test('two changes at once make no chain', async () => {
    for (let round = 0; round < 5; round++) {
      const [a, b, c] = [await fees.member(), await fees.member(), await fees.member()]
      const answers = await Promise.all([set(a, { payer: b.id }), set(b, { payer: c.id })])
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 400])
    }
  })

  test('who dies, is erased or is deleted leaves the others paying for themselves, and no name in their history', async () => {
    const ends = [
      (payer: any) => set(payer, { exitDate: day(), exitReason: 'deceased' }),
      (payer: any) => app.delete(`/members/${payer.id}`, fees.admin),
      (payer: any) => app.post(`/members/${payer.id}/erase`, fees.admin),
    ]
    for (const [at, end] of ends.entries()) {
      const payer = await fees.member({ lastName: `Ended${at}` })
      const child = await fees.member({ payer: payer.id })
      expect([(await end(payer)).status, (await app.stored('members', child.id)).payer]).toEqual([
        200,
        null,
      ])
    }
    expect(JSON.stringify(await app.all('audit-log'))).not.toContain('Ended2')
  })

  test('goes on paying what an erased member owes, who is charged nothing more', async () => {
    const payer = await fees.member()
    const child = await fees.member({ payer: payer.id })
    const charge = () =>
      fees.post('/club/fees/charge', { members: [child.id], label: 'Camp', amount: 900 })
    await charge()
    await app.post(`/members/${child.id}/erase`, fees.admin)
    const payerAfterNight = async () => {
      await app.payload.jobs.queue({ task: 'club-forget-erased', queue: 'club', input: {} })
      await app.runJobs()
      return (await app.stored('members', child.id)).payer
    }
    expect([(await charge()).code, await payerAfterNight()]).toEqual(['invalid_input', payer.id])
    await fees.pay(payer, 900)
    expect([await payerAfterNight(), (await fees.account(payer)).balance]).toEqual([null, 0])
  })

  test('reads the fees and names of those they pay for, and nothing else of them', async () => {
    await giveRole(app, cast.mitglied, 'mitglied', fees.club)
    const call = inClub(fees.club, cast.mitglied)
    const feeType = await fees.type()
    const payer = await fees.member({ user: cast.mitglied.id })
    const [child, stranger] = [
      await fees.member({ feeType, firstName: 'Kid', city: 'Secretville', payer: payer.id }),
      await fees.member({ feeType }),
    ]
    await fees.run('2024-01-01')
    for (const each of [child, stranger])
      await Promise.all([fees.pay(each, 100), fees.mandate(each)])
    const seen = async (slug: string) =>
      (await app.get(`/${slug}?depth=3`, call)).body.docs.map(({ member }: any) => member)
    expect([await seen('fee-cycles'), await seen('fee-payments'), await seen('mandates')]).toEqual([
      [child.id],
      [child.id],
      [],
    ])
    const account = await app.get(`/members/${payer.id}/account`, call)
    expect(account.body).toMatchObject({
      balance: 11_900,
      entries: [{ displayName: 'Kid Payer' }, { amount: -100 }],
    })
    const statuses = [
      `/members/${child.id}/account`,
      `/members/${child.id}`,
      `/members/${stranger.id}/account`,
    ].map(async (path) => (await app.get(path, call)).status)
    expect(await Promise.all(statuses)).toEqual([200, 404, 404])
    expect(
      (await app.get('/fee-cycles?where[member.city][equals]=Secretville', call)).body.totalDocs,
    ).toBe(0)
    for (const body of [{ payer: stranger.id }, { feeAmount: 1 }, { paymentReference: 'RF1' }])
      expect((await app.patch(`/members/${payer.id}`, { ...call, body })).code).toBe(
        'field_forbidden',
      )
    await set(child, { payer: null })
    expect(await seen('fee-cycles')).toEqual([])
  })

  test('a merge makes no chain of payers, and keeps the payment reference', async () => {
    const [a, b, c] = [await fees.member(), await fees.member(), await fees.member()]
    const child = await fees.member({ payer: b.id })
    await set(a, { payer: c.id })
    const merge = () => app.post(`/members/${a.id}/merge`, { ...fees.admin, body: { from: b.id } })
    expect((await merge()).code).toBe('merge_conflict')
    await set(a, { payer: b.id })
    expect((await merge()).body.doc).toMatchObject({
      payer: null,
      paymentReference: a.paymentReference,
    })
    expect((await app.stored('members', child.id)).payer).toBe(a.id)
  })
})

test('a member moves on with the first period that they are too old for, and the board sees who is next', async () => {
  const adult = await fees.type({ name: 'Adult' })
  const feeType = await fees.type({ name: 'Youth', amount: 6000, maxAge: 17, nextType: adult })
  const [grown, growing, unknown] = await Promise.all(
    [`${thisYear - 19}-06-01`, `${thisYear - 18}-06-01`, null].map((birthDate) =>
      fees.member({ feeType, birthDate, joinDate: `${thisYear - 1}-01-01` }),
    ),
  )
  await fees.run(`${next}-01-01`)
  const amounts = async (of: any) => [
    (await app.stored('members', of.id)).feeType,
    ...(await fees.cycles(of)).map(({ amount }) => amount),
  ]
  expect([await amounts(grown), await amounts(growing), await amounts(unknown)]).toEqual([
    [adult, 6000, 12_000, 12_000],
    [feeType, 6000, 6000, 12_000],
    [feeType, 6000, 6000, 6000],
  ])
  expect((await app.get('/club/fees/moves', fees.treasurer)).body).toMatchObject({
    moves: [{ member: growing.id, from: 'Youth', to: 'Adult', on: `${next}-01-01` }],
    withoutBirthDate: [{ member: unknown.id }],
  })
  expect(
    await app.all('audit-log', {
      member: { equals: String(grown.id) },
      action: { equals: 'update' },
    }),
  ).toMatchObject([{ changes: { feeType: { toLabel: 'Adult' } } }])
  expect(
    (
      await fees.post('/fee-cycles', {
        member: growing.id,
        periodStart: `${next + 1}-01-01`,
        paidAmount: 0,
        reminderLevel: 0,
      })
    ).body.doc.amount,
  ).toBe(12_000)
  await set(unknown, { birthDate: '1990-01-01' })
  expect((await amounts(unknown)).slice(1)).toEqual([6000, 6000, 12_000])

  for (const body of [
    { maxAge: 5 },
    { maxAge: 99, nextType: feeType },
    { siblingDiscounts: [101] },
    { siblingDiscounts: '25' },
    { freeFromMonth: 0 },
  ])
    expect([body, (await app.patch(`/fee-types/${adult}`, { ...fees.admin, body })).code]).toEqual([
      body,
      'invalid_input',
    ])
})

test('a joining fee is charged once, to those who join after it is set, and by no import or merge', async () => {
  const [feeType, other] = [
    await fees.type({ name: 'Adult' }),
    await fees.type({ name: 'Other', joiningFee: 700 }),
  ]
  const before = await fees.member({ feeType, joinDate: day() })
  await app.update('fee-types', feeType, { joiningFee: 2500 })
  await app.update('clubs', fees.club, { defaultFeeType: feeType })
  const [longStanding, joiner, corrected] = [
    await fees.member(),
    await fees.member({ joinDate: day() }),
    await fees.member({ joinDate: day() }),
  ]
  await set(corrected, { feeType: other })
  await set(before, { feeType: other })
  await fees.load(`Last name,Date of joining\nImported,${day()}`)
  await fees.run(day())
  const joiningFees = async () =>
    (await fees.cycles())
      .filter(({ kind }) => kind === 'once')
      .map(({ amount, member }) => [member, amount])
  expect(await app.all('members', { lastName: { equals: 'Imported' } })).toMatchObject([
    { feeType, paymentReference: expect.stringMatching(/^RF/) },
  ])
  expect(await joiningFees()).toEqual([
    [joiner.id, 2500],
    [corrected.id, 700],
  ])

  await set(longStanding, { exitDate: '2024-12-31' })
  expect(
    (
      await app.post(`/members/${longStanding.id}/merge`, {
        ...fees.admin,
        body: { from: joiner.id },
      })
    ).status,
  ).toBe(200)
  expect(await joiningFees()).toEqual([
    [longStanding.id, 2500],
    [corrected.id, 700],
  ])
})

describe('what was charged ahead', () => {
  test('is redone by a change of type, unless it is part paid or invoiced', async () => {
    const [feeType, free] = [await fees.type(), await fees.type({ amount: 0 })]
    const members = await Promise.all(
      [1, 2, 3].map(() => fees.member({ feeType, joinDate: `${thisYear}-01-01` })),
    )
    await fees.run(`${next}-01-01`)
    await fees.pay(members[1], 12_001)
    await fees.post('/club/fees/invoice', { cycles: [(await fees.cycles(members[2]))[1].id] })
    for (const member of members) await set(member, { feeType: free })
    const amounts = () =>
      Promise.all(
        members.map(async (member) => (await fees.cycles(member)).map(({ amount }) => amount)),
      )
    expect(await amounts()).toEqual([
      [12_000, 0],
      [12_000, 12_000],
      [12_000, 12_000],
    ])
    await set(members[0], { feeType, feeAmount: 500 })
    for (const member of members.slice(1)) await set(member, { exitDate: `${thisYear}-12-31` })
    expect(await amounts()).toEqual([
      [12_000, 500],
      [12_000, 12_000],
      [12_000, 12_000],
    ])
    expect(
      (await fees.account(members[1])).entries.filter(({ isOutside }: any) => isOutside),
    ).toHaveLength(1)
  })

  test('follows the household, but for what was set by hand', async () => {
    const [feeType, family] = [
      await fees.type(),
      await fees.type({ amount: 20_000, coversHousehold: true }),
    ]
    const joinDate = `${next}-01-01`
    const payer = await fees.member({ feeType, joinDate })
    const [child, edited] = [
      await fees.member({ feeType, joinDate, payer: payer.id }),
      await fees.member({ feeType, joinDate, payer: payer.id }),
    ]
    await fees.run(joinDate)
    await fees.patch(`/fee-cycles/${(await fees.cycles(edited))[0].id}`, { amount: 900 })
    await set(payer, { feeType: family })
    expect([await fees.charged(child), await inWords(edited)]).toEqual([
      [`${next} 0`],
      [expect.stringMatching(/^900 .*set by hand$/)],
    ])
    await set(child, { payer: null })
    expect(await fees.charged(child)).toEqual([`${next} 12000`])
  })
})

test('a group’s fee runs from the current period while someone is in the group', async () => {
  const group = await newGroup()
  const [stays, leaves] = [await fees.member(), await fees.member()]
  const [, place] = [await join(stays, group), await join(leaves, group)]
  await app.sql(`update member_groups set created_at = '2020-01-01'`)
  const feeType = await fees.type({ amount: 8000 })
  await fees.patch(`/groups/${group.id}`, { feeType })
  await fees.run(`${next}-01-01`)
  await app.delete(`/member-groups/${place.id}`, fees.treasurer)
  await fees.run(`${next}-01-01`)
  const both = [`${thisYear} 8000`, `${next} 8000`]
  expect([await fees.charged(stays), await fees.charged(leaves)]).toEqual([both, both.slice(0, 1)])
  expect((await app.delete(`/groups/${group.id}`, fees.treasurer)).status).toBe(200)
  await set(stays, { feeType })
  await fees.run(day())
  expect(
    (await fees.cycles(stays)).map(({ group, kind, period }) => [kind, group, period]).sort(),
  ).toEqual([
    ['fee', null, `${thisYear}`],
    ['group', null, `${thisYear}`],
  ])
})

test('a one-off charge goes to a member, a selection or a group’s current members, and outlasts an exit', async () => {
  const group = await newGroup()
  const [a, b, gone] = [
    await fees.member({ city: 'Halle' }),
    await fees.member(),
    await fees.member({ exitDate: '2024-06-30' }),
  ]
  for (const member of [b, gone]) await join(member, group)
  const charge = (body: object) =>
    fees.post('/club/fees/charge', { label: 'Camp', amount: 5000, ...body })
  for (const whom of [
    { members: [a.id, b.id] },
    { where: { city: { equals: 'Halle' } } },
    { group: group.id },
  ])
    expect((await charge(whom)).status).toBe(200)
  for (const bad of [
    {},
    { members: [cast.admin.member] },
    { members: [a.id], label: ' ' },
    { members: [a.id], amount: 0.5 },
    { members: [a.id], group: group.id },
  ])
    expect([bad, (await charge(bad)).code]).toEqual([bad, 'invalid_input'])
  const key = await fees.post('/fee-cycles', {
    member: gone.id,
    kind: 'once',
    label: 'Key',
    amount: 900,
  })
  expect(key.body.doc).toMatchObject({ periodStart: day(), dueOn: day(), feeType: null })
  await set(a, { exitDate: '2024-06-30' })
  expect([await inWords(a), await inWords(b), await inWords(gone)]).toEqual([
    ['5000 Camp', '5000 Camp'],
    ['5000 Camp', '5000 Camp'],
    ['900 Key'],
  ])
  expect((await app.get('/club/fees/summary', fees.treasurer)).body.arrears.total).toBe(20_900)
})

test('the join form offers fee types with their prices, and the new member gets the one picked', async () => {
  const [hidden, youth] = [
    await fees.type({ name: 'Honorary' }),
    await fees.type({
      name: 'Youth',
      amount: 6000,
      joiningFee: 2500,
      onJoinForm: true,
      maxAge: 17,
      nextType: await fees.type(),
    }),
  ]
  await app.update('clubs', fees.club, {
    defaultFeeType: hidden,
    joinForm: {
      enabled: true,
      fields: ['firstName', 'lastName', 'birthDate'].map((name) => ({ name })),
    },
  })
  const headers = { 'X-Club': String(fees.club) }
  expect((await app.get('/club/join-form', { headers })).body.fields.at(-1)).toMatchObject({
    name: 'feeType',
    options: [String(youth)],
    optionLabels: ['Youth (€60.00, Yearly, up to the age of 17, joining fee €25.00)'],
  })
  for (const more of [{}, { feeType: hidden }, { feeType: youth, birthDate: '1970-01-01' }])
    expect(
      (await app.post('/club/join', { headers, body: newApplicant(more) })).body.errors[0].data
        .errors,
    ).toMatchObject([{ path: 'feeType' }])
  for (const [body, expected] of [
    [{}, youth],
    [{ feeType: hidden }, hidden],
  ]) {
    const { id } = await applyAndConfirm(app, newApplicant({ feeType: youth }), headers)
    const { member } = (await fees.post(`/join-requests/${id}/approve?depth=0`, body)).body.doc
    expect((await app.stored('members', member.id ?? member)).feeType).toBe(expected)
  }
  expect((await fees.cycles()).map(({ amount }) => amount)).toEqual([2500])
})
