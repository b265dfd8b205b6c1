import { seededDice } from '../../dev/seed/people.ts'
import { cast, idType, useApp } from '../support/app.ts'
import {
  account,
  camt,
  csv,
  damaged,
  formats,
  inventIban,
  type Line,
  mt940,
  originals,
  zipOf,
} from '../support/bank.ts'
import { bankClub } from '../support/bankClub.ts'
import { forkApp } from '../support/otherProcess.ts'

const plugin = { multiClub: true, runJobs: false }
const app = useApp({ plugin })

const codesOf = ({ notes, problems }: any) => [...problems, ...notes].map(({ code }) => code)

/** A member who pays 10.00 twice on one day, and once on the next. */
const withPayer = async () => {
  const club = await bankClub(app)
  const member = await club.debtor('Jürgen Müller')
  const line = {
    on: '2025-03-03',
    amount: 1000,
    name: 'Jürgen Müller',
    iban: inventIban(1),
    text: `Beitrag für ${member.paymentReference}`,
  }
  return { ...club, member, line, lines: [line, line, { ...line, on: '2025-03-04' }] as Line[] }
}

describe('nothing is booked twice', () => {
  test.each(Object.entries(formats))(
    'after %s, by the same days in any format, and equal payments stay two',
    async (_, write) => {
      const club = await withPayer()
      expect((await club.load(write(club.lines))).counts).toMatchObject({
        new: 3,
        duplicates: 0,
        matched: 3,
      })
      for (const again of Object.values(formats))
        expect(await club.load(again(club.lines))).toMatchObject({
          counts: { new: 0, duplicates: 3 },
          credits: 3000,
          debits: 0,
        })
      expect(await club.payments()).toEqual([1000, 1000, 1000])
    },
  )

  test('by an overlapping file, whose further payments of a day are new', async () => {
    const club = await withPayer()
    await club.load(club.lines.slice(1))
    const other = { ...club.line, name: 'Eva Roth', iban: inventIban(2), text: 'Beitrag' }
    expect(
      (await club.load(mt940([...club.lines, { ...club.line, on: '2025-03-05' }]))).counts,
    ).toMatchObject({ new: 2, duplicates: 2 })
    expect((await club.load(csv([other]))).counts).toMatchObject({ new: 1, duplicates: 0 })
  })

  test('by a format that gives the value date, and two notices with their own references are two', async () => {
    const club = await withPayer()
    const notice = (bankReference: string) =>
      camt([{ ...club.line, valueOn: '2025-03-01', bankReference }], { message: '054' })
    const counts = []
    for (const file of [
      notice('A'),
      notice('B'),
      notice('A'),
      mt940([{ ...club.line, on: '2025-03-01' }]),
    ])
      counts.push((await club.load(file)).counts.new)
    expect(counts).toEqual([1, 1, 0, 0])
  })

  test('and nothing is lost: what tells two payments of one day apart keeps both', async () => {
    const { line, ...club } = await withPayer()
    const other = (await club.debtor('Lena Müller')).paymentReference
    const pairs = (on: string) => [
      [mt940([{ ...line, on }], { opening: 5 }), mt940([{ ...line, on }], { opening: 1005 })],
      [camt([{ ...line, on }]), csv([{ ...line, on, text: other }])],
      [
        camt([{ ...line, on, text: 'Beitrag Lena' }]),
        camt([{ ...line, on, text: 'Beitrag Leon' }]),
      ],
      [csv([{ on, amount: 1000, text: 'Hans Meier Spende' }]), camt([{ ...line, on }])],
    ]
    const counts = []
    for (const at of [0, 1, 2, 3])
      for (const file of pairs(`2025-05-0${at + 1}`)[at]!)
        counts.push((await club.load(file)).counts.new)
    expect(counts).toEqual(Array(8).fill(1))
  })

  test('within a ZIP or a file that repeats a statement, while its pages follow on', async () => {
    const club = await withPayer()
    const page = (opening: number) => mt940([club.line], { opening })
    const files = [
      await zipOf({
        'a.xml': camt(club.lines),
        'b.sta': mt940(club.lines),
        'c.csv': csv(club.lines),
      }),
      page(0) + page(0),
      page(0) + page(1000),
      await zipOf({ '1.sta': page(0), '2.sta': page(1000) }),
    ]
    const counts = []
    for (const file of files) counts.push((await club.load(file, 'dryRun=true')).counts.new)
    expect(counts).toEqual([3, 1, 2, 2])
  })

  test('by a sum and its details, which take its place until they are undone', async () => {
    const club = await withPayer()
    const sum = { on: club.line.on, amount: 2000, text: 'Sammelgutschrift' }
    await club.load([sum])
    const details = await club.load(
      camt([{ ...sum, details: [club.line, club.line] }], { message: '054' }),
    )
    const [entry] = await club.entries()
    expect([
      await club.outcomes(),
      (await club.act(entry, 'match', { member: club.member.id })).code,
    ]).toEqual([['ignored itemised', 'matched reference', 'matched reference'], 'already_matched'])
    for (const file of [mt940([sum]), csv([club.line, club.line])])
      expect((await club.load(file)).counts.new).toBe(0)
    await club.undo(details)
    expect(await club.outcomes()).toEqual(['open'])
  })

  test('by two processes that import one file at once', async () => {
    const club = await withPayer()
    const processes = await Promise.all([1, 2].map(() => forkApp({ url: app.url, idType, plugin })))
    const headers = { Authorization: `JWT ${cast.kassenwart.token}`, 'X-Club': String(club.club) }
    try {
      await Promise.all(processes.map((each) => each.go()))
      for (let month = 1; month <= 5; month++) {
        const body = camt(
          club.lines.map((line) => ({ ...line, on: line.on.replace('-03-', `-0${month}-`) })),
        )
        const request = { method: 'POST', path: '/bank-statements/import', headers, body }
        expect(await Promise.all(processes.map((each) => each.send([request])))).toEqual([
          [202],
          [202],
        ])
      }
    } finally {
      await Promise.all(processes.map((each) => each.kill()))
    }
    const statements = await app.all('bank-statements', { club: { equals: club.club } })
    expect([
      (await club.payments()).length,
      statements.map(({ counts, status }) => `${status} ${counts.new}`).sort(),
    ]).toEqual([15, [...Array(5).fill('done 0'), ...Array(5).fill('done 3')]])
  })
})

describe('what is amiss is said, and stops no preview', () => {
  test('a pending entry is left for the statement that books it', async () => {
    const club = await withPayer()
    const pending = await club.load([{ ...club.line, isPending: true }])
    expect([
      codesOf(pending),
      pending.credits,
      (await club.load([club.line])).counts.matched,
    ]).toEqual([['pending'], 0, 1])
  })

  test('balances that do not add up, and a gap', async () => {
    const club = await withPayer()
    const said = async (on: string, frame: object) =>
      codesOf(await club.load(camt([{ ...club.line, on }], frame), 'dryRun=true'))
    expect(codesOf(await club.load(camt([club.line], { opening: 500 })))).toEqual([])
    expect([
      await said('2025-03-20', { opening: 1500 }),
      await said('2025-03-20', { opening: 1600 }),
      await said('2025-03-20', { opening: 1500, closing: 1 }),
      await said('2025-07-01', {}),
      await said('2025-01-01', { opening: 7 }),
    ]).toEqual([[], ['gap'], ['balance_mismatch'], ['gap'], []])
  })

  test('another currency is never booked', async () => {
    const club = await withPayer()
    const statement = await club.load(camt([club.line], { currency: 'CHF' }))
    expect([codesOf(statement), statement.credits, await club.outcomes()]).toEqual([
      ['other_currency'],
      1000,
      ['open'],
    ])
    expect(
      (await club.act((await club.entries())[0], 'match', { member: club.member.id })).code,
    ).toBe('other_currency')
  })

  test('another account’s transfers are only suggested, until it is named or one is confirmed', async () => {
    const club = await withPayer()
    const second = inventIban(99)
    const file = (on: string) => camt([{ ...club.line, on }], { account: second })
    await club.load([club.line])
    expect(
      (await club.load(file(club.line.on), `dryRun=true&account=${second}`)).counts.matched,
    ).toBe(1)
    expect([codesOf(await club.load(file(club.line.on))), await club.outcomes()]).toEqual([
      ['other_account'],
      ['matched reference', 'suggested reference'],
    ])
    await club.act((await club.entries())[1], 'match', { member: club.member.id })
    expect(await club.load(file('2025-03-09'))).toMatchObject({
      problems: [],
      counts: { matched: 1 },
    })
  })
})

test('an unknown table takes a mapping, which its club alone remembers', async () => {
  const [club, other] = [await withPayer(), await bankClub(app)]
  const file = (on: string) =>
    `Wann;Wer;Wozu;Wieviel\n${on};Oma;${club.member.paymentReference};10,00`
  const inspected = await app.post('/bank-statements/inspect', {
    ...club.treasurer,
    body: file('03.03.2025'),
  })
  expect([(await club.send(file('03.03.2025'))).code, inspected.body]).toMatchObject([
    'unknown_columns',
    { isMapped: false, columns: { 1: { header: 'Wer', samples: ['Oma'] } } },
  ])
  const query = (mapping: object) => `account=${account}&mapping=${JSON.stringify(mapping)}`
  for (const wrong of [{ Nirgends: 'text' }, { Wann: 'when' }])
    expect((await club.send(file('03.03.2025'), query(wrong))).code).toBe('invalid_input')

  await club.load(file('03.03.2025'), query({ Wann: 'bookedOn', 3: 'text', wieviel: 'amount' }))
  await club.load(file('04.03.2025'))
  expect([
    await club.payments(),
    (await club.entries())[0].account,
    (await other.send(file('04.03.2025'))).code,
  ]).toEqual([[1000, 1000], account, 'unknown_columns'])
})

test('a file that cannot be read, or a mistyped option, stores nothing, and what has booked nothing can be deleted', async () => {
  const club = await withPayer()
  const count = async () =>
    (await app.all('bank-statements', { club: { equals: club.club } })).length
  const answers = [
    await club.send(camt(club.lines).slice(0, -90)),
    await club.send(club.lines, 'dryrun=true'),
    await club.send(club.lines, 'account=DE00'),
    await club.send(Buffer.alloc(51 * 2 ** 20)),
  ]
  expect([answers.map(({ code, status }) => `${status} ${code}`), await count()]).toEqual([
    ['400 unreadable_statement', '400 invalid_input', '400 invalid_input', '400 file_too_large'],
    0,
  ])

  const statements = [
    await club.load(club.lines, 'dryRun=true'),
    await club.load([{ on: '2025-01-01', amount: 1 }]),
    await club.load(club.lines),
  ]
  const statuses = []
  for (const { id } of statements)
    statuses.push((await app.delete(`/bank-statements/${id}`, club.admin)).status)
  const [entry] = await club.entries()
  expect([
    statuses,
    (await club.entries()).length,
    (await app.delete(`/bank-entries/${entry.id}`, club.admin)).code,
  ]).toEqual([[200, 200, 409], 3, 'has_bookings'])
})

test('each of 160 files that were cut or changed is imported or refused by name', async () => {
  const club = await withPayer()
  const dice = seededDice(23)
  const outcomes = new Set()
  for (const original of await originals([
    ...club.lines,
    { ...club.line, amount: -900, returnCode: 'AC04', endToEndId: '20250102-BCDFGHJK-7' },
  ]))
    for (let round = 0; round < 40; round++) {
      const { body, code, status } = await club.send(damaged(dice, original))
      outcomes.add(
        status === 202
          ? (await app.stored('bank-statements', body.id)).status
          : code
            ? status
            : 'no code',
      )
    }
  expect(outcomes).toEqual(new Set(['done', 400]))
})
