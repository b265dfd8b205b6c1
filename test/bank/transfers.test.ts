import { referenceFor } from '../../domain/fees/paymentReference.ts'
import { useApp } from '../support/app.ts'
import { camt, formats, inventIban, type Line } from '../support/bank.ts'
import { bankClub } from '../support/bankClub.ts'
import { day } from '../support/days.ts'

const app = useApp({ plugin: { multiClub: true } })

const on = '2025-03-03'
const [iban, otherIban] = [inventIban(1), inventIban(2)]
/** A day apart, so that the entries keep this order. */
const daily = (lines: Partial<Line>[]): Line[] =>
  lines.map((line, at) => ({ on: `2025-03-${10 + at}`, amount: 12_000, ...line }))

describe('booked without asking', () => {
  test.each(Object.entries(formats))(
    'is a payment reference in %s, however it is typed',
    async (_, write) => {
      const club = await bankClub(app)
      const spellings = [
        (reference: string) => `Beitrag ${reference}`,
        (reference: string) =>
          `Ein langer Text vor der ${reference.toLowerCase().replace(/.{4}/g, '$& ')}`,
        (reference: string) => reference.replace('RF', 'FR'),
        (reference: string) => referenceFor('CH4431999123000889012', reference),
      ]
      const members = []
      for (const at of spellings.keys()) members.push(await club.debtor(`Ada Nr${at}`))
      const lines = daily(
        members.map(({ paymentReference }, at) => ({
          name: 'Someone Else',
          text: spellings[at]!(paymentReference),
        })),
      )

      expect((await club.load(write(lines))).counts).toMatchObject({ new: 4, matched: 4 })
      for (const member of members) expect(await club.paid(member)).toEqual(['paid 12000'])
      expect(
        (await app.all('fee-payments', { member: { equals: members[0].id } }))[0],
      ).toMatchObject({ paidOn: '2025-03-10', method: 'transfer' })
    },
  )

  test('is a part payment, too much, two references that are just what is owed, and a merged member’s reference', async () => {
    const club = await bankClub(app)
    const [part, more, one, two, stays] = [
      await club.debtor('A Part'),
      await club.debtor('B More'),
      await club.debtor('C One'),
      await club.debtor('D Two'),
      await club.debtor('E Stays'),
    ]
    const goes = await club.debtor('E Goes', {}, 0)
    await app.post(`/members/${stays.id}/merge`, { ...club.admin, body: { from: goes.id } })
    const both = `${one.paymentReference}\n${two.paymentReference}`
    await club.load(
      daily([
        { amount: 5000, text: part.paymentReference },
        { amount: 13_000, text: more.paymentReference },
        { amount: 20_000, text: both },
        { amount: 24_000, text: both },
        { text: goes.paymentReference },
      ]),
    )
    expect(await club.outcomes()).toEqual([
      'matched reference',
      'matched reference',
      'suggested reference',
      'matched reference',
      'matched reference',
    ])
    const balances = []
    for (const each of [part, more, one, two, stays])
      balances.push((await club.account(each)).balance)
    expect(balances).toEqual([7000, -1000, 0, 0, 0])
  })

  test('is an invoice number, which pays that invoice’s fees, unless the sender shows it to be a typo', async () => {
    const club = await bankClub(app)
    const [ada, ben] = [await club.debtor('Ada Amsel', {}, 2), await club.debtor('Ben Buche')]
    const invoice = async (of: any) =>
      (
        await app.create('fee-invoices', {
          club: club.club,
          cycles: [(await club.cycles(of)).at(-1).id],
          byPost: true,
        })
      ).number
    const [adas, bens] = [await invoice(ada), await invoice(ben)]
    await club.load(
      daily([
        { name: 'Ada Amsel', text: `Rechnung ${bens}` },
        { name: 'Opa Amsel', amount: 5000, text: `Rechnung ${bens}` },
        { name: 'Firma Fremd', text: `re ${adas.replace('-', ' -\n')} danke` },
      ]),
    )
    expect([await club.outcomes(), await club.paid(ada), await club.paid(ben)]).toEqual([
      [expect.stringMatching(/^suggested/), 'suggested invoice', 'matched invoice'],
      ['unpaid 0', 'paid 12000'],
      ['unpaid 0'],
    ])
  })

  test('is a known IBAN with exactly what a household owes, once', async () => {
    const club = await bankClub(app)
    const parent = await club.debtor('Ute Keller')
    const child = await club.debtor('Paul Keller', { payer: parent.id })
    await club.mandate(parent, { iban })
    await club.load(daily([{ iban }, { iban, amount: 24_000 }, { iban, amount: 24_000 }]))
    expect([await club.outcomes(), await club.paid(child)]).toEqual([
      ['suggested iban', 'matched iban', 'suggested iban'],
      ['paid 12000'],
    ])
  })

  test('is no IBAN of two payers, none whose text is about someone or something else, and no reversal', async () => {
    const club = await bankClub(app)
    const [ute, jan, eva, paul] = [
      await club.debtor('Ute Keller'),
      await club.debtor('Jan Roth'),
      await club.debtor('Eva Roth'),
      await club.debtor('Paul Lenz'),
    ]
    await club.mandate(ute, { iban })
    for (const each of [jan, eva]) await club.mandate(each, { iban: otherIban })
    await club.load(
      daily([
        { iban: otherIban, text: 'Beitrag Eva' },
        { iban, name: 'Ute Keller', text: 'Beitrag Paul Lenz' },
        { iban, name: 'Ute Keller', text: 'für Paul' },
        { iban, name: 'Ute Keller', text: 'Spende' },
        { iban, text: ute.paymentReference, isReversal: true },
        { iban, text: ute.paymentReference, amount: -12_000 },
      ]),
    )
    expect(
      (await club.entries()).map(({ status, suggestions }) => [status, suggestions[0].member]),
    ).toEqual([eva, paul, ute, ute, ute, ute].map(({ id }) => ['suggested', id]))
    expect(await club.payments()).toEqual([])
  })
})

test('a name, a child’s name, a member number and a mistyped reference are suggested, with the reason', async () => {
  const club = await bankClub(app)
  await club.debtor('Jürgen Müller', {}, 0)
  const [müller, child, numbered, typo] = [
    await club.debtor('Jürgen Müller'),
    await club.debtor('Frieda Sommerfeld'),
    await club.debtor('Nora Zahl', { memberNumber: '0815' }),
    await club.debtor('Theo Tipp'),
  ]
  await club.debtor('Regine Sommerfeld')
  const cases = [
    [{ name: 'MUELLER, JUERGEN' }, müller, 'name'],
    [{ name: 'Jurgen Mülelr' }, müller, 'name'],
    [{ name: 'Regine Sommerfeld', text: 'Beitrag 2025 Frieda' }, child, 'name'],
    [{ name: 'Oma', text: 'Sommerfeld Frida' }, child, 'name'],
    [{ text: 'Mitgl.-Nr. 815' }, numbered, 'member_number'],
    [{ text: `${typo.paymentReference.slice(0, -1)}0` }, typo, 'reference'],
  ] as const
  await club.load(
    daily([...cases.map(([line]) => line), { name: 'Bäckerei Korn', text: 'Spende 12.03.2025' }]),
  )
  expect((await club.entries()).map(({ suggestions }) => suggestions[0])).toEqual([
    ...cases.map(([, { id }, reason]) => ({ member: id, reason })),
    undefined,
  ])
  expect(await club.payments()).toEqual([])
})

test('confirming teaches the IBAN, and undoing the match takes back the payment and the lesson', async () => {
  const club = await bankClub(app)
  const ada = await club.debtor('Ada Amsel', {}, 2)
  await club.load(
    daily([
      { iban, name: 'Oma' },
      { iban, name: 'Oma', amount: 100 },
    ]),
  )
  const [entry] = await club.entries()
  expect((await club.act(entry, 'match', { member: ada.id })).body.doc).toMatchObject({
    status: 'matched',
    member: ada.id,
  })
  expect((await club.act(entry, 'match', { member: ada.id })).code).toBe('already_matched')
  const next = [{ on: '2025-04-01', amount: 12_000, iban, name: 'Oma' }]
  expect([await club.outcomes(), (await club.load(next, 'dryRun=true')).counts.matched]).toEqual([
    ['matched confirmed', 'suggested iban'],
    1,
  ])

  expect((await club.act(entry, 'unmatch')).body.doc).toMatchObject({
    status: 'open',
    member: null,
  })
  expect([
    await club.payments(),
    await club.paid(ada),
    (await club.load(next, 'dryRun=true')).counts.open,
    (await club.act(entry, 'unmatch')).code,
  ]).toEqual([[12_000, -12_000], ['unpaid 0', 'unpaid 0'], 1, 'not_matched'])
  const log = await app.all('audit-log', {
    resource: { equals: 'bank-entries' },
    club: { equals: club.club },
  })
  expect(log.map(({ changes, title }) => [title, changes.status.to])).toEqual([
    ['2025-03-10', 'matched'],
    ['2025-03-10', 'open'],
  ])
})

describe('what was entered by hand', () => {
  test('is linked, by reference or by name, also as several fees marked paid, and is not reversed by an undo', async () => {
    const club = await bankClub(app)
    const [ada, ben] = [await club.debtor('Ada Amsel'), await club.debtor('Ben Buche', {}, 2)]
    await club.pay(ada, 12_000, { paidOn: '2025-03-20' })
    for (const { id } of await club.cycles(ben))
      await club.patch(`/fee-cycles/${id}`, { status: 'paid', paidOn: '2025-03-12' })
    const statement = await club.load(
      daily([{ text: ada.paymentReference }, { name: 'Ben Buche', amount: 24_000 }]),
    )
    expect(await club.outcomes()).toEqual(['matched entered', 'matched entered'])
    expect([(await club.undo(statement)).status, await club.payments()]).toEqual([
      200,
      [12_000, 12_000, 12_000],
    ])
  })

  test('is not cash, nor last month’s, and stands for one entry', async () => {
    const club = await bankClub(app)
    const ada = await club.debtor('Ada Amsel', {}, 2)
    await club.pay(ada, 1000, { paidOn: '2025-03-10', method: 'cash' })
    await club.pay(ada, 1000, { paidOn: '2025-02-10' })
    await club.pay(ada, 1000, { paidOn: '2025-03-11' })
    await club.load(daily([1, 2].map(() => ({ amount: 1000, text: ada.paymentReference }))))
    expect(await club.outcomes()).toEqual(['matched entered', 'matched reference'])
  })

  test('under a far day is asked about, and one entered after the import is linked by the match', async () => {
    const club = await bankClub(app)
    const [ada, ben] = [await club.debtor('Ada Amsel'), await club.debtor('Ben Buche')]
    const { doc } = (await club.pay(ada, 12_000, { paidOn: '2025-12-31' })).body
    await club.load(daily([{ text: ada.paymentReference }, { name: 'Oma' }]))
    await club.pay(ben, 12_000, { paidOn: '2025-03-11' })
    const [far, late] = await club.entries()
    expect(far.suggestions[0]).toEqual({ member: ada.id, reason: 'entered', payment: doc.id })
    await club.act(far, 'match', { payment: doc.id })
    expect((await club.act(late, 'match', { payment: doc.id })).code).toBe('invalid_input')
    await club.act(late, 'match', { member: ben.id })
    expect([await club.outcomes(), await club.payments()]).toEqual([
      ['matched entered', 'matched entered'],
      [12_000, 12_000],
    ])
  })
})

test('an entry is split over members or fees, all or nothing, and money that goes out is a refund', async () => {
  const [club, other] = [await bankClub(app), await bankClub(app)]
  const [ada, ben, stranger] = [
    await club.debtor('Ada Amsel', {}, 2),
    await club.debtor('Ben Buche'),
    await other.debtor('Not Ours'),
  ]
  await club.load(daily([{ amount: 25_000 }, { amount: -2000 }]))
  const [entry, refund] = await club.entries()
  const allocations = [
    { cycle: (await club.cycles(ada))[1].id, amount: 12_000 },
    { member: ben.id, amount: 12_000 },
  ]
  for (const body of [
    {},
    { allocations },
    { allocations: [] },
    { member: stranger.id },
    { allocations: [...allocations, { member: stranger.id, amount: 1000 }] },
    {
      allocations: [
        { member: ben.id, amount: 12_000 },
        { ...allocations[0], amount: 13_000 },
      ],
    },
  ])
    expect((await club.act(entry, 'match', body)).code).toBe('invalid_input')
  expect([
    (await club.act(refund, 'match', { member: ben.id })).code,
    await club.payments(),
  ]).toEqual(['invalid_input', []])

  await club.act(entry, 'match', { allocations, ignoreRest: true })
  await club.act(refund, 'match', { member: ben.id })
  expect([await club.paid(ada), await club.paid(ben)]).toEqual([
    ['unpaid 0', 'paid 12000'],
    ['unpaid 10000'],
  ])
})

test('GraphQL and a changed status do what the routes do, and nothing else of an entry changes', async () => {
  const club = await bankClub(app)
  const ada = await club.debtor('Ada Amsel')
  await club.load(daily([{ name: 'Ada Amsel' }]))
  const ask = async (query: string) => (await app.graphql(query, club.treasurer)).data
  const [{ id, offers }] = (
    await ask('{ unclearBankEntries { docs { id offers { member reason open } } } }')
  ).unclearBankEntries.docs
  expect(offers).toEqual([{ member: ada.id, reason: 'name', open: 12_000 }])
  expect(
    await ask(
      `mutation { matchBankEntry(id: ${JSON.stringify(id)}, member: ${JSON.stringify(ada.id)}) { status } }`,
    ),
  ).toEqual({ matchBankEntry: { status: 'matched' } })

  const change = async (body: object) => (await club.patch(`/bank-entries/${id}`, body)).code
  expect([
    await change({ amount: 1 }),
    await change({ name: 'X' }),
    await change({ status: 'ignored' }),
    await change({ status: 'open' }),
    await club.paid(ada),
  ]).toEqual(['field_immutable', 'field_forbidden', 'already_matched', undefined, ['unpaid 0']])
  await change({ status: 'matched', member: ada.id })
  expect([
    await club.paid(ada),
    (await club.load(daily([{ name: 'Ada Amsel' }]))).counts.duplicates,
  ]).toEqual([['paid 12000'], 1])
})

test('reversing an entry’s payment, or setting its fee back, opens the entry again', async () => {
  const club = await bankClub(app)
  const [ada, ben] = [await club.debtor('Ada Amsel'), await club.debtor('Ben Buche')]
  await club.load(daily([ada, ben].map(({ paymentReference }) => ({ text: paymentReference }))))
  await club.post(
    `/fee-payments/${(await app.all('fee-payments', { member: { equals: ada.id } }))[0].id}/reverse`,
  )
  expect(await club.outcomes()).toEqual(['suggested reference', 'matched reference'])
  await club.patch(`/fee-cycles/${(await club.cycles(ben))[0].id}`, { status: 'unpaid' })
  expect(await club.outcomes()).toEqual(['suggested reference', 'suggested reference'])
})

describe('ignoring', () => {
  const rent = { amount: -45_000, name: 'Stadt', iban, text: 'Miete' }

  test('always takes the sender’s other entries and later ones, but no fee, until it is taken back', async () => {
    const club = await bankClub(app)
    const ada = await club.debtor('Ada Amsel')
    const gift = { amount: 500, name: 'Ada Amsel', iban: otherIban, text: 'Spende' }
    await club.load(daily([rent, rent, gift, { ...rent, amount: 45_000 }]))
    const [first, , donation] = await club.entries()
    for (const entry of [first, donation]) await club.act(entry, 'ignore', { always: true })
    await club.load(
      [
        rent,
        gift,
        { ...gift, amount: 6000, text: 'Beitrag, 1. Rate' },
        { ...gift, text: ada.paymentReference },
      ].map((line, at) => ({ ...line, on: `2025-04-0${at + 1}` })),
    )
    const always = 'ignored always'
    expect(await club.outcomes()).toEqual([
      always,
      always,
      always,
      'open',
      always,
      always,
      'suggested name',
      'matched reference',
    ])

    await club.act(first, 'unmatch')
    expect([
      (await club.outcomes()).slice(0, 5),
      (await club.load([{ ...rent, on: '2025-05-01' }])).counts.open,
    ]).toEqual([['open', 'open', always, 'open', 'ignored'], 1])
  })

  test('loses the name and the text after 90 days, but neither the rule nor the knowledge of the entry', async () => {
    const club = await bankClub(app)
    const lines = daily([rent, { name: 'Lately' }, { name: 'Waiting' }])
    await club.load(lines)
    const preview = await club.load([{ on, amount: 1, name: 'Previewed' }], 'dryRun=true')
    const [old, lately] = await club.entries()
    await club.act(old, 'ignore', { always: true })
    await club.act(lately, 'ignore')
    await app.sql(
      `update bank_entries set updated_at = now() - case when id = $1 then 89 else 91 end * interval '1 day' where club_id = $2`,
      [lately.id, club.club],
    )
    await app.sql(`update bank_statements set created_at = now() - interval '2 days'`)
    await app.payload.jobs.queue({ task: 'club-forget-bank-entries', queue: 'club', input: {} })
    await app.runJobs()

    expect(await club.entries()).toMatchObject([
      { name: null, iban: null, text: null, amount: -45_000 },
      { name: 'Lately' },
      { name: 'Waiting' },
    ])
    expect(await app.stored('bank-statements', preview.id)).toBeNull()
    expect(JSON.stringify(await app.all('audit-log', { club: { equals: club.club } }))).not.toMatch(
      /Stadt|Miete/,
    )
    expect((await club.load([...lines, { ...rent, on: day() }])).counts).toMatchObject({
      duplicates: 3,
      new: 1,
      ignored: 1,
    })
  })
})

test('a member’s copy has their entries, and erasure reaches all that tell of them, but not a namesake’s', async () => {
  const club = await bankClub(app)
  const [gone, namesake, child] = [
    await club.debtor('Gesa Fortmann'),
    await club.debtor('Gesa Fortmann'),
    await club.debtor('Kim Lenz'),
  ]
  await club.mandate(gone, { iban: otherIban })
  const lines = daily([
    { name: 'Oma Erna', iban, text: gone.paymentReference },
    { name: 'Oma Erna', iban, amount: 1 },
    { name: 'FORTMANN GESA', text: child.paymentReference },
    { name: 'G. F.', iban: otherIban, amount: -300, text: 'Auslagen' },
    { name: 'Gesa Fortmann', text: namesake.paymentReference },
    { name: 'Bystander', amount: 2 },
    { name: 'FORTMANN, G.', iban: inventIban(3), amount: 3 },
    { name: 'Gemeinschaftskonto', iban: inventIban(3), amount: 4 },
  ])
  const preview = await club.load(lines, 'dryRun=true')
  await club.load(lines)
  expect((await app.get(`/members/${gone.id}/personal-data`, club.admin)).body.bankEntries).toEqual(
    [
      {
        bookedOn: '2025-03-10',
        amount: 12_000,
        currency: 'EUR',
        name: 'Oma Erna',
        iban: 'DE•• 0001',
        text: gone.paymentReference,
        returnCode: null,
      },
    ],
  )

  expect((await app.post(`/members/${gone.id}/erase`, club.admin)).status).toBe(200)
  const entries = await club.entries()
  expect(entries.map(({ iban, name, text }) => name ?? iban ?? text)).toEqual([
    null,
    null,
    null,
    null,
    'Gesa Fortmann',
    'Bystander',
    null,
    null,
  ])
  expect([
    entries[1].status,
    (await app.stored('bank-statements', preview.id)).preview,
    (await club.load(camt(lines))).counts.new,
  ]).toEqual(['open', null, 0])
})

test('a transfer that the bank takes back is taken back here', async () => {
  const club = await bankClub(app)
  const [ada, ben] = [await club.debtor('Ada Amsel'), await club.debtor('Ben Buche')]
  const [back, adas, bens] = [
    { amount: -12_000, isReversal: true },
    { text: ada.paymentReference },
    { text: ben.paymentReference, iban },
  ]
  await club.load(daily([adas, bens, { ...adas, ...back }]))
  await club.load([
    { on: '2025-03-20', iban, ...back },
    { on: '2025-03-21', ...adas, ...back },
  ])
  expect([await club.paid(ada), await club.paid(ben), (await club.outcomes()).slice(2)]).toEqual([
    ['unpaid 0'],
    ['unpaid 0'],
    ['matched reference', 'matched iban', 'suggested reference'],
  ])
})

test('one transfer for two members is linked to what was entered for each', async () => {
  const club = await bankClub(app)
  const both = [await club.debtor('Ada Amsel'), await club.debtor('Ben Amsel')]
  for (const [at, each] of both.entries())
    await club.pay(each, 12_000, { paidOn: `2025-03-1${at}` })
  await club.load(
    daily([
      { amount: 24_000, text: both.map(({ paymentReference }) => paymentReference).join(' ') },
    ]),
  )
  expect([await club.outcomes(), await club.payments()]).toEqual([
    ['matched entered'],
    [12_000, 12_000],
  ])
})
