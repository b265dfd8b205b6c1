import { addDays } from '../../domain/values/calendarDate.ts'
import { useApp } from '../support/app.ts'
import { formats, inventIban, type Line } from '../support/bank.ts'
import { bankClub } from '../support/bankClub.ts'
import { day } from '../support/days.ts'
import { collectionDate } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })

/** Ada, Ben and Cem are in an open batch, in this order. */
const withBatch = async (fees: object = { returnFee: 500 }) => {
  const club = await bankClub(app, { fees })
  const [members, mandates]: any[][] = [[], []]
  for (const [at, name] of ['Ada Amsel', 'Ben Buche', 'Cem Celik'].entries()) {
    members!.push(
      await club.debtor(name, { email: `${name.slice(0, 3).toLowerCase()}${club.club}@club.test` }),
    )
    mandates!.push(
      await club.mandate(members![at], { iban: inventIban(at + 1), signedOn: day(-30) }),
    )
  }
  const batch = (await club.batch()).body.doc
  const debit = (at: number) => ({
    amount: 12_000,
    name: members![at].displayName,
    iban: inventIban(at + 1),
    endToEndId: `${batch.reference}-${at + 1}`,
  })
  return {
    ...club,
    members: members!,
    first: batch,
    debit,
    credit: { on: collectionDate, amount: 36_000, batch: batch.reference },
    back: (at: number, returnCode: string, more: object = {}): Line => ({
      ...debit(at),
      on: addDays(collectionDate, 2 + at),
      amount: -12_300,
      returnCode,
      ...more,
    }),
    mandate: (at: number) => app.stored('mandates', mandates![at].id),
    status: async () => (await app.stored('debit-batches', batch.id)).status,
    states: async () => {
      const all = []
      for (const member of members!) all.push((await club.paid(member)).join())
      return all
    },
  }
}
const paid = 'paid 12000'
const returned = 'unpaid 0,unpaid 0'

test.each(Object.entries(formats))(
  'in %s a batch’s credit settles it, and a return is booked with its reason and fee',
  async (_, write) => {
    const club = await withBatch()
    const file = write([club.credit, club.back(0, 'AC04'), club.back(1, 'AM04')])
    const preview = await club.load(file, 'dryRun=true')
    expect([preview.counts.matched, await club.status(), await club.entries()]).toEqual([
      3,
      'open',
      [],
    ])

    await club.load(file)
    expect([await club.status(), await club.outcomes(), await club.states()]).toEqual([
      'settled',
      ['matched batch', 'matched return', 'matched return'],
      [returned, returned, paid],
    ])
    expect(await club.cycles(club.members[0])).toMatchObject([
      { returnReason: 'The account is closed (AC04)' },
      { kind: 'once', amount: 500 },
    ])
    expect([await club.mandate(0), await club.mandate(1)]).toMatchObject([
      { revokedOn: day(), returnCode: 'AC04' },
      { revokedOn: null },
    ])
    expect((await club.batch(undefined, { combine: true })).body.doc).toMatchObject({
      count: 1,
      total: 12_500,
      skipped: [{ member: club.members[0].id, code: 'mandate_revoked' }],
    })
  },
)

test('debits that are credited one by one are paid one by one, and the last settles the batch', async () => {
  const club = await withBatch()
  await club.load([
    { ...club.debit(0), on: collectionDate },
    { ...club.debit(1), on: collectionDate, amount: 11_000 },
  ])
  expect([await club.status(), await club.outcomes(), await club.states()]).toEqual([
    'open',
    ['matched debit', 'suggested debit'],
    [paid, 'collecting 0', 'collecting 0'],
  ])
  expect((await club.patch(`/debit-batches/${club.first.id}`, { status: 'cancelled' })).code).toBe(
    'batch_at_bank',
  )
  await club.load([{ on: collectionDate, amount: 24_000, details: [club.debit(1), club.debit(2)] }])
  expect([await club.status(), await club.payments()]).toEqual([
    'settled',
    [12_000, 12_000, 12_000],
  ])
})

test.each([
  ['a sum and then its details', [0, 1]],
  ['the details and then their sum', [1, 0]],
])('%s are the same money', async (_, order) => {
  const club = await withBatch()
  const files = [[club.credit], [{ ...club.credit, details: [0, 1, 2].map(club.debit) }]]
  const fresh = []
  for (const at of order) fresh.push((await club.load(files[at]!)).counts.new)
  expect([fresh[1], await club.payments()]).toEqual([0, [12_000, 12_000, 12_000]])
})

test('a credit with no reference settles a batch only where the bank calls it a collection, and is otherwise suggested', async () => {
  const club = await withBatch()
  const line = { on: collectionDate, amount: 36_000 }
  const previewed = async (more: object) =>
    (await club.load([{ ...line, ...more }], 'dryRun=true')).preview[0].status
  expect([
    await previewed({ text: 'SEPA Sammeleinzug' }),
    await previewed({ name: 'Sponsor', iban: inventIban(9) }),
    await previewed({ on: addDays(collectionDate, 60) }),
  ]).toEqual(['matched', 'open', 'open'])
  await club.load([line])
  const [entry] = await club.entries()
  expect([entry.suggestions, await club.status()]).toEqual([
    [{ member: null, reason: 'batch', batch: club.first.id }],
    'open',
  ])
  await club.act(entry, 'match', { batch: club.first.id })
  expect(await club.status()).toBe('settled')
})

test('a batch that was settled and a return that was entered by hand are linked, and the bank’s code still ends the mandate', async () => {
  const club = await withBatch()
  await club.patch(`/debit-batches/${club.first.id}`, { status: 'settled' })
  await club.post(`/debit-batches/${club.first.id}/return`, {
    position: 1,
    returnReason: 'Came back',
  })
  const before = await club.payments()
  const statement = await club.load([club.credit, club.back(0, 'AC04')])
  expect([await club.outcomes(), await club.payments(), (await club.mandate(0)).revokedOn]).toEqual(
    [['matched batch', 'matched entered'], before, day()],
  )
  await club.undo(statement)
  expect(await club.states()).toEqual([returned, paid, paid])
})

test('a return is found by its mandate or IBAN where the id is missing, and by hand where only a name is left', async () => {
  const club = await withBatch({})
  const bare = { endToEndId: undefined, iban: undefined }
  await club.load([
    club.credit,
    club.back(0, 'MD06', { ...bare, mandate: (await club.mandate(0)).reference }),
    club.back(1, 'MD06', { endToEndId: undefined }),
    club.back(2, 'AC01', bare),
  ])
  expect(await club.outcomes()).toEqual([
    'matched batch',
    'matched return',
    'matched return',
    'suggested name',
  ])
  await club.act((await club.entries())[3], 'match', { member: club.members[2].id })
  expect([await club.states(), (await club.mandate(2)).revokedOn]).toEqual([
    ['unpaid 0', 'unpaid 0', 'unpaid 0'],
    day(),
  ])
})

test('a transfer in the same file pays what a return has opened', async () => {
  const club = await withBatch()
  await club.load([
    club.credit,
    club.back(0, 'AM04'),
    { on: addDays(collectionDate, 9), amount: 12_500, iban: inventIban(1) },
  ])
  expect([(await club.outcomes())[2], (await club.states())[0]]).toEqual([
    'matched iban',
    `${paid},paid 500`,
  ])
})

test('money for a batch that was cancelled by mistake is booked, so that it is not debited again', async () => {
  const club = await withBatch()
  await club.patch(`/debit-batches/${club.first.id}`, { status: 'cancelled' })
  await club.undo(await club.load([club.credit]))
  expect([await club.states(), (await club.batch()).code]).toEqual([
    [paid, paid, paid],
    'nothing_due',
  ])
  await club.load([club.credit])
  expect([await club.payments(), (await club.batch()).code]).toEqual([
    [12_000, 12_000, 12_000],
    'nothing_due',
  ])
})

describe('undoing', () => {
  test('a statement takes back its returns, fees and ended mandates, and frees nothing for a second debit', async () => {
    const club = await withBatch()
    const lines = [
      club.credit,
      club.back(0, 'AC04'),
      { on: addDays(collectionDate, 9), amount: 12_500, text: club.members[0].paymentReference },
    ]
    const statement = await club.load(lines)
    expect((await app.delete(`/bank-statements/${statement.id}`, club.admin)).code).toBe(
      'has_bookings',
    )

    expect((await club.undo(statement)).body.doc.status).toBe('undone')
    expect([
      await club.status(),
      await club.states(),
      await club.entries(),
      (await club.batch()).code,
    ]).toEqual(['settled', [paid, paid, paid], [], 'nothing_due'])
    expect([await club.mandate(0), (await club.account(club.members[0])).balance]).toMatchObject([
      { revokedOn: null, returnCode: null },
      0,
    ])
    expect((await club.patch(`/bank-statements/${statement.id}`, { status: 'done' })).code).toBe(
      'not_imported',
    )

    await club.load(lines)
    expect([await club.states(), (await club.account(club.members[0])).balance]).toEqual([
      [`${paid},paid 500`, paid, paid],
      0,
    ])
  })

  test('a credit leaves its debits paid, and a return of an open batch is being collected again', async () => {
    const club = await withBatch()
    await club.load([{ ...club.debit(0), on: collectionDate }, club.back(1, 'AM04')])
    for (const entry of await club.entries())
      expect((await club.act(entry, 'unmatch')).status).toBe(200)
    expect([await club.states(), (await club.batch()).code]).toEqual([
      [paid, 'collecting 0', 'collecting 0'],
      'nothing_due',
    ])
    await club.patch(`/debit-batches/${club.first.id}`, { status: 'settled' })
    expect(await club.payments()).toEqual([12_000, 12_000, 12_000])
  })

  test('a return is refused while its fees are in the next batch, and leaves a credit once they are paid', async () => {
    const club = await withBatch({})
    const statement = await club.load([club.credit, club.back(0, 'AM04')])
    const next = (await club.batch()).body.doc
    expect([(await club.undo(statement)).code, (await club.entries()).length]).toEqual([
      'return_in_batch',
      2,
    ])
    await club.patch(`/debit-batches/${next.id}`, { status: 'settled' })
    await club.undo(statement)
    expect((await club.account(club.members[0])).balance).toBe(-12_000)
  })
})

describe('a return that is entered by hand', () => {
  test('ends the mandate by its code on each way in, and a reversed payment costs no fee', async () => {
    const club = await withBatch()
    await club.patch(`/debit-batches/${club.first.id}`, { status: 'settled' })
    await club.post(`/debit-batches/${club.first.id}/return`, { position: 1, returnCode: 'md01' })
    await club.patch(`/fee-cycles/${(await club.cycles(club.members[1]))[0].id}`, {
      status: 'unpaid',
      returnReason: 'AC04 Konto weg',
    })
    await club.post(
      `/fee-payments/${(await app.all('fee-payments', { member: { equals: club.members[2].id } }))[0].id}/reverse`,
    )
    expect([await club.states(), (await club.cycles(club.members[0]))[0].returnReason]).toEqual([
      [returned, returned, 'unpaid 0'],
      'There is no valid mandate (MD01)',
    ])
    expect(
      [await club.mandate(0), await club.mandate(1), await club.mandate(2)].map(
        ({ returnCode }) => returnCode,
      ),
    ).toEqual(['MD01', 'AC04', null])
  })

  test('lets the treasurer ask for a new mandate, once a day and only while there is none', async () => {
    const club = await withBatch()
    const ask = async (at: number) => club.post(`/mandates/${(await club.mandate(at)).id}/ask`)
    await club.post(`/debit-batches/${club.first.id}/return`, { position: 1, returnCode: 'AC04' })
    expect([(await ask(0)).body.mailed, (await ask(0)).body.mailed, (await ask(1)).code]).toEqual([
      1,
      0,
      'mandate_not_ended',
    ])
    await app.runJobs()
    const { subject, text } = await app.mailbox.mailTo(club.members[0].email)
    expect(subject).toContain('needs a new direct debit mandate')
    for (const part of [
      'DE•• 0001',
      'The account is closed',
      '€5.00',
      club.members[0].paymentReference.slice(0, 4),
    ])
      expect(text).toContain(part)

    await app.create('mandates', {
      club: club.club,
      member: club.members[0].id,
      iban: inventIban(8),
    })
    expect((await ask(0)).code).toBe('mandate_not_ended')
  })
})

test('money that the club sends back is no return, whatever its text says, and nor is the bank’s charge for one', async () => {
  const club = await withBatch()
  const sent = {
    on: addDays(collectionDate, 9),
    amount: -12_900,
    iban: inventIban(1),
    text: 'Erstattung Retoure Trikot, statt Rücklastschrift',
  }
  await club.load([club.credit, club.back(1, 'AM04', { amount: -300 }), sent])
  expect([await club.outcomes(), await club.states()]).toEqual([
    ['matched batch', 'open', 'open'],
    [paid, paid, paid],
  ])
})

test('several returns in one entry are booked with the charges apart, and are known again with the charges within', async () => {
  const club = await withBatch({})
  const on = addDays(collectionDate, 2)
  const returns = [0, 1].map((at) => club.back(at, 'AC04', { on }))
  await club.load([
    club.credit,
    { on, amount: -24_600, details: returns.map((each) => ({ ...each, amount: -12_000 })) },
  ])
  expect([await club.states(), (await club.load(formats.mt940(returns))).counts.new]).toEqual([
    ['unpaid 0', 'unpaid 0', paid],
    0,
  ])
})

test('by hand, a return stays a return when its charges are left out, a debit’s credit is not booked again, and a batch takes no other amount', async () => {
  const club = await withBatch({})
  const on = collectionDate
  await club.load([
    { ...club.debit(0), on },
    { on: addDays(on, 1), amount: 100 },
    club.back(1, 'AC04', { endToEndId: undefined, iban: undefined }),
  ])
  const [credit, euro, back] = await club.entries()
  await club.act(credit, 'unmatch')
  await club.act(credit, 'match', { member: club.members[0].id })
  const share = (at: number) => ({ member: club.members[at].id, amount: 6000 })
  expect([
    (await club.act(euro, 'match', { batch: club.first.id })).code,
    (await club.act(back, 'match', { allocations: [share(1), share(2)], ignoreRest: true })).code,
  ]).toEqual(['invalid_input', 'invalid_input'])
  await club.act(back, 'match', {
    allocations: [{ ...share(1), amount: 12_000 }],
    ignoreRest: true,
  })
  expect([await club.payments(), await club.states(), (await club.mandate(1)).revokedOn]).toEqual([
    [12_000],
    [paid, 'unpaid 0', 'collecting 0'],
    day(),
  ])
})
