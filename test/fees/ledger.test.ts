import ExcelJS from 'exceljs'
import { createLocalReq } from 'payload'

import { askedToTransfer } from '../../domain/fees/sepa/readBatch.ts'
import { cast, useApp } from '../support/app.ts'
import { giveRole, inClub } from '../support/clubs.ts'
import { day } from '../support/days.ts'
import { feeClub, type FeeClub } from '../support/fees.ts'
import { collectionDate } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })
let fees: FeeClub
let feeType: any
let member: any

beforeEach(async () => {
  fees = await feeClub(app)
  feeType = await fees.type({ name: 'Adult', amount: 6000 })
  member = await fees.member({ feeType, firstName: 'Pia', email: `pia${fees.club}@example.test` })
  await fees.run('2025-01-01')
})

const payments = async () =>
  (await app.all('fee-payments', { club: { equals: fees.club } })).map(({ amount }) => amount)
const setCycle = async (at: number, body: object) =>
  fees.patch(`/fee-cycles/${(await fees.cycles(member))[at].id}`, body)
const close = (batch: any, status: string) => fees.patch(`/debit-batches/${batch.id}`, { status })

test('a payment pays the oldest first, and what is left pays the next cycle', async () => {
  await fees.pay(member, 2000)
  expect(await fees.paid(member)).toEqual(['unpaid 2000', 'unpaid 0'])
  const { doc } = (await fees.pay(member, 11_000, { paidOn: '2025-02-03', method: 'cash' })).body
  expect(doc).toMatchObject({ credit: 1000, allocations: [{ amount: 4000 }, { amount: 6000 }] })
  expect([
    await fees.paid(member),
    (await fees.cycles(member))[1].paidOn,
    (await fees.account(member)).balance,
  ]).toEqual([['paid 6000', 'paid 6000'], '2025-02-03', -1000])
  await fees.run('2026-01-01')
  expect([(await fees.paid(member))[2], (await app.stored('fee-payments', doc.id)).credit]).toEqual(
    ['unpaid 1000', 0],
  )
  expect((await app.get('/club/fees/summary', fees.treasurer)).body.arrears.total).toBe(5000)
})

test('told what it is for, it pays that, and never more than is open', async () => {
  const [, { id: cycle }] = await fees.cycles(member)
  const other = await fees.member()
  for (const [of, amount, more] of [
    [member, 7000, { allocations: [{ cycle, amount: 7000 }] }],
    [
      member,
      8000,
      {
        allocations: [
          { cycle, amount: 4000 },
          { cycle, amount: 4000 },
        ],
      },
    ],
    [member, 100, { allocations: [{ cycle, amount: 200 }] }],
    [member, 100, { allocations: [{ cycle, amount: -1 }] }],
    [member, 100, { allocations: [{ amount: 1 }] }],
    [other, 100, { allocations: [{ cycle, amount: 100 }] }],
    [member, 100, { paidOn: day(1) }],
    [member, 100, { paidOn: 'soon' }],
    ...[0, 1.5, -1, 1e12, null].map((amount) => [member, amount, {}]),
  ])
    expect([amount, more, (await fees.pay(of, amount, more)).code]).toEqual([
      amount,
      more,
      'invalid_input',
    ])
  await fees.pay(member, 6000, { allocations: [{ cycle, amount: 6000 }] })
  expect([await fees.paid(member), await payments()]).toEqual([['unpaid 0', 'paid 6000'], [6000]])
})

test('a payer’s payment goes over those they pay for, who see their share and not whose it is', async () => {
  await giveRole(app, cast.mitglied, 'mitglied', fees.club)
  const child = await fees.member({
    feeType,
    payer: member.id,
    joinDate: '2023-01-01',
    exitDate: '2023-12-31',
    guardians: [cast.mitglied.id],
  })
  await fees.run('2025-01-01')
  await fees.pay(member, 9000, { note: 'Private' })
  expect([
    await fees.paid(child),
    await fees.paid(member),
    (await fees.account(member)).balance,
  ]).toEqual([['paid 6000'], ['unpaid 3000', 'unpaid 0'], 9000])
  const { body } = await app.get(`/members/${child.id}/account`, inClub(fees.club, cast.mitglied))
  expect(body).toMatchObject({
    balance: 0,
    entries: [{ amount: 6000 }, { amount: -6000, displayName: null, label: null, payment: null }],
  })
})

test('a reversal and a refund are rows of their own, and a payment is never edited or deleted', async () => {
  const [first, second] = [
    (await fees.pay(member, 6000)).body.doc,
    (await fees.pay(member, 7000)).body.doc,
  ]
  for (const body of [{ amount: 1 }, { paidOn: '2020-01-01' }, { allocations: [] }])
    expect((await fees.patch(`/fee-payments/${first.id}`, body)).code).toBe('field_immutable')
  await expect(
    app.payload.delete({ collection: 'fee-payments', id: first.id, overrideAccess: true }),
  ).rejects.toThrow('never deleted')
  expect((await fees.post(`/fee-payments/${first.id}/reverse`)).body.doc).toMatchObject({
    id: first.id,
    reversedOn: day(),
  })
  const [reversal] = await app.all('fee-payments', { reverses: { equals: first.id } })
  for (const { id } of [first, reversal])
    expect((await fees.post(`/fee-payments/${id}/reverse`)).code).toBe('already_reversed')
  expect((await fees.patch(`/fee-payments/${first.id}`, { reversedOn: null })).code).toBe(
    'already_reversed',
  )
  expect(await fees.paid(member)).toEqual(['unpaid 1000', 'paid 6000'])

  expect((await fees.pay(member, -7001)).body.errors[0].message).toContain('€70.00')
  await fees.pay(member, -2500)
  expect([await fees.paid(member), await payments()]).toEqual([
    ['unpaid 1000', 'unpaid 3500'],
    [6000, 7000, -6000, -2500],
  ])
  await fees.post(`/fee-payments/${second.id}/reverse`)
  expect([await fees.paid(member), (await fees.account(member)).balance]).toEqual([
    ['unpaid 0', 'unpaid 0'],
    14_500,
  ])
})

test('setting a cycle paid books what is open, and setting it back reverses only that', async () => {
  await fees.pay(member, 2000)
  expect((await setCycle(0, { status: 'paid', method: 'cash' })).body.doc).toMatchObject({
    status: 'paid',
    paidAmount: 6000,
  })
  await setCycle(0, { paidOn: '2024-05-05' })
  expect(
    await app.all('fee-payments', { member: { equals: member.id }, reversedOn: { exists: false } }),
  ).toMatchObject([{ amount: 2000 }, { amount: 4000, method: 'cash', paidOn: '2024-05-05' }])
  expect((await setCycle(0, { status: 'unpaid' })).body.doc).toMatchObject({
    status: 'unpaid',
    paidAmount: 2000,
    paidOn: null,
  })
  await fees.pay(member, 10_000)
  await setCycle(1, { status: 'unpaid' })
  expect([
    await fees.paid(member),
    (await payments()).slice(-2),
    (await fees.account(member)).balance,
  ]).toEqual([['paid 6000', 'unpaid 0'], [10_000, -6000], 6000])
})

test('a part paid cycle keeps its money: it is not deleted or made smaller, and waiving forgives the rest', async () => {
  await fees.pay(member, 2000)
  const [cycle] = await fees.cycles(member)
  const codes = [
    await app.delete(`/fee-cycles/${cycle.id}`, fees.admin),
    await setCycle(0, { amount: 1999 }),
    await setCycle(0, { paidAmount: 0 }),
    await app.delete(`/members/${member.id}`, fees.admin),
  ]
  expect(codes.map(({ code }) => code)).toEqual([
    'cycle_part_paid',
    'cycle_part_paid',
    'field_forbidden',
    'has_paid_fees',
  ])
  await setCycle(0, { status: 'waived' })
  expect((await fees.account(member)).balance).toBe(6000)
  await setCycle(0, { status: 'unpaid' })
  expect((await setCycle(0, { amount: 2000 })).body.doc.status).toBe('paid')
  await expect(
    app.sql('update fee_cycles set paid_amount = amount + 1 where id = $1', [cycle.id]),
  ).rejects.toThrow('not_overpaid')
})

describe('a batch', () => {
  let child: any

  beforeEach(async () => {
    child = await fees.member({
      feeType,
      firstName: 'Kim',
      payer: member.id,
      joinDate: '2025-01-01',
    })
    await fees.mandate(member, { reference: 'FAMILY' })
    await fees.mandate(child, { reference: 'UNUSED' })
    await fees.run('2025-01-01')
    await fees.pay(member, 2000)
  })

  test('collects what is open on the payer’s mandate, with combine as one debit that is returned whole', async () => {
    const apart = (await fees.batch()).body.doc
    await close(apart, 'cancelled')
    const batch = (await fees.batch(collectionDate, { combine: true })).body.doc
    expect([apart, batch]).toMatchObject([
      { count: 3, total: 16_000, combine: false },
      { count: 1, total: 16_000 },
    ])
    expect((await app.get(`/debit-batches/${batch.id}/file`, fees.treasurer)).text).toMatch(
      />160\.00<[^]*FAMILY[^]*>2025 Adult, Kim Payer \(2\) \/ 2024 Adult \+ 2025 Adult, Pia Payer \(1\)</,
    )
    expect((await fees.post(`/debit-batches/${batch.id}/announce`)).body).toEqual({
      mailed: 1,
      withoutEmail: [],
    })
    await app.runJobs()
    expect(app.mailbox.to(member.email)[0]!.text).toContain(
      '2025, Kim Payer, Adult 60.00: €60.00\n2024, Adult 60.00: €40.00',
    )

    await close(batch, 'settled')
    expect([await payments(), (await fees.account(member)).balance]).toEqual([[2000, 16_000], 0])
    await setCycle(1, { status: 'unpaid', returnReason: 'No funds' })
    expect([await payments(), await fees.paid(member), await fees.paid(child)]).toEqual([
      [2000, 16_000, -16_000],
      ['unpaid 2000', 'unpaid 0'],
      ['unpaid 0'],
    ])
    expect(
      (await fees.post(`/debit-batches/${batch.id}/return`, { position: 1, returnReason: 'Again' }))
        .code,
    ).toBe('already_returned')
  })

  test.each([
    ['settled', -4000],
    ['cancelled', 12_000],
  ])(
    'keeps a payment that arrives meanwhile as a credit, says so, and is %s',
    async (status, balance) => {
      const batch = (await fees.batch()).body.doc
      await fees.pay(member, 4000, {
        allocations: [{ cycle: (await fees.cycles(member))[0].id, amount: 4000 }],
      })
      expect(
        (await app.get(`/debit-batches/${batch.id}`, fees.treasurer)).body.paidMeanwhile,
      ).toEqual([{ member: member.id, amount: 4000 }])
      expect((await fees.paid(member))[0]).toBe('collecting 2000')
      await close(batch, status)
      expect([(await fees.paid(member))[0], (await fees.account(member)).balance]).toEqual([
        'paid 6000',
        balance,
      ])
    },
  )

  test('names a child whose payment was meant for the family, and whoever was asked to transfer', async () => {
    const late = await fees.member({ feeType })
    await fees.run('2024-01-01')
    await fees.post('/club/fees/invoice', { where: {}, mail: false })
    await fees.mandate(late)
    await fees.pay(child, 16_000)
    const batch = (await fees.batch()).body.doc
    expect([
      batch.paidMeanwhile,
      await askedToTransfer(await createLocalReq({}, app.payload), batch.id),
    ]).toEqual([[{ member: child.id, amount: 10_000 }], [late.id]])
  })

  test('takes again what a refund has opened, and a reversed debit counts as returned', async () => {
    const batch = (await fees.batch(collectionDate, { combine: true })).body.doc
    await close(batch, 'settled')
    await fees.pay(member, -500)
    expect((await fees.batch()).body.doc).toMatchObject({ count: 1, total: 500 })
    await fees.post(
      `/fee-payments/${(await app.all('fee-payments', { member: { equals: member.id }, method: { equals: 'debit' } }))[0].id}/reverse`,
    )
    expect(
      (await app.get(`/debit-batches/${batch.id}/debits`, fees.treasurer)).body.docs,
    ).toMatchObject([{ live: false, returnReason: 'Reversed' }])
  })
})

test('reminders have three levels, wait until a fee is due, and spare whoever the next batch will debit', async () => {
  await app.update('clubs', fees.club, { fees: { dueAfterDays: 14 } })
  const debited = await fees.member({ feeType, email: 'debited@example.test' })
  const mandate = await fees.mandate(debited)
  const child = await fees.member({
    payer: member.id,
    firstName: 'Kim',
    email: 'child@example.test',
  })
  await fees.run('2024-01-01')
  await fees.post('/club/fees/charge', { members: [child.id], label: 'Not due', amount: 700 })
  await fees.post('/club/fees/charge', {
    members: [child.id],
    label: 'Camp',
    amount: 300,
    dueOn: day(),
  })
  const remind = async () => {
    await app.sql(`update fee_cycles set reminded_at = reminded_at - interval '1 day'`)
    const { mailed } = (await fees.post('/club/fees/remind', { where: {} })).body
    await app.runJobs()
    return mailed
  }
  expect([await remind(), await remind(), await remind()]).toEqual([1, 1, 1])
  await app.update('mandates', mandate.id, { revokedOn: day() })
  expect([await remind(), (await fees.cycles(debited))[0].dueOn]).toEqual([2, '2024-01-15'])
  const mails = app.mailbox.to(member.email)
  expect(mails.map(({ subject }) => subject!.split(' ')[0])).toEqual([
    'Your',
    'Second',
    'Final',
    'Final',
  ])
  expect(mails[0]!.text).toMatch(/€123\.00[^]*Kim Payer, Camp: €3\.00\n\n/)
  expect([app.mailbox.to(debited.email).length, app.mailbox.to(child.email)]).toEqual([1, []])
})

test('the yearly report sums by type, group and method, also as a workbook', async () => {
  const group = await app.create('groups', { club: fees.club, name: '=Tennis', feeType })
  await fees.post('/fee-cycles', {
    member: member.id,
    kind: 'group',
    group: group.id,
    periodStart: '2025-01-01',
    amount: 800,
  })
  await fees.pay(member, 7000, { paidOn: '2025-03-01', method: 'cash' })
  await fees.pay(member, -250, { paidOn: '2025-04-01', method: 'cash' })
  await fees.post(
    `/fee-payments/${(await fees.pay(member, 1, { paidOn: '2025-03-01' })).body.doc.id}/reverse`,
  )
  expect((await app.get('/club/fees/report?year=2025', fees.treasurer)).body).toMatchObject({
    byType: [{ name: 'Adult', count: 1, charged: 6000, paid: 750, open: 5250, waived: 0 }],
    byGroup: [{ name: '=Tennis', charged: 800, open: 800 }],
    byMethod: [{ method: 'cash', count: 2, total: 6750 }],
  })
  const book = await new ExcelJS.Workbook().xlsx.load(
    (await app.get('/club/fees/report?year=2025&format=xlsx', fees.treasurer)).bytes as any,
  )
  const rows = book.worksheets[0]!.getSheetValues().map((row: any) => row?.slice(1))
  expect(rows).toEqual(
    expect.arrayContaining([
      ['Adult', 1, 60, 7.5, 52.5, 0],
      ['=Tennis', 1, 8, 0, 8, 0],
      ['Cash', 2, 67.5],
    ]),
  )
})

test('GraphQL pays, reverses and reads an account as REST does', async () => {
  const id = JSON.stringify(member.id)
  const made = await app.graphql(
    `mutation { createFeePayment(data: { member: ${id}, amount: 2000 }) { id } }`,
    fees.treasurer,
  )
  const { data, errors } = await app.graphql(
    `mutation { reverseFeePayment(id: ${JSON.stringify(made.data.createFeePayment.id)}) { reversedOn } clubRunFees(through: "2026-01-01", dryRun: true) { total } }`,
    fees.treasurer,
  )
  expect(errors).toBeUndefined()
  expect(data).toEqual({
    reverseFeePayment: { reversedOn: day() },
    clubRunFees: { total: 6000 },
  })
  const { memberAccount } = (
    await app.graphql(`{ memberAccount(id: ${id}) { balance entries { type } } }`, fees.treasurer)
  ).data
  expect([memberAccount.balance, memberAccount.entries.map(({ type }: any) => type)]).toEqual([
    12_000,
    ['charge', 'charge', 'payment', 'reversal'],
  ])
})
