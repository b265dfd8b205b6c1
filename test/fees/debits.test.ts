import fs from 'node:fs'
import { buffer } from 'node:stream/consumers'

import { createLocalReq } from 'payload'
import { validateXML } from 'xmllint-wasm'

import { targetDayFrom } from '../../domain/fees/sepa/deadlines.ts'
import { openDebitFile } from '../../domain/fees/sepa/debitFiles.ts'
import { addDays, dateIn, formatCalendarDate } from '../../domain/values/calendarDate.ts'
import { useApp } from '../support/app.ts'
import { type FeeClub, feeClub } from '../support/fees.ts'
import { applyAndConfirm, newApplicant } from '../support/joining.ts'
import { collectionDate, iban, sepa } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })
const swiss = 'CH9300762011623852957'
const yearsAgo = (years: number) => addDays(collectionDate, -366 * years)
let fees: FeeClub
let feeType: any

const payer = async (mandate: object | null = {}, data: object = {}) => {
  const member = await fees.member({ feeType, ...data })
  if (mandate) await fees.mandate(member, mandate)
  return member
}
const fileOf = (batch: any) => app.get(`/debit-batches/${batch.id}/file`, fees.treasurer)
const close = (batch: any, status: string) =>
  app.patch(`/debit-batches/${batch.id}`, { ...fees.treasurer, body: { status } })
const statuses = async () => (await fees.cycles()).map(({ status }) => status)
const tags = (xml: string, tag: string) =>
  [...xml.matchAll(new RegExp(`<${tag}(?: [^>]*)?>([^<]*)<`, 'g'))].map(([, text]) => text!)

beforeEach(async () => {
  fees = await feeClub(app)
  feeType = await fees.type({ amount: 1010 })
})

describe('a mandate', () => {
  test('takes an IBAN as people type it, and gets a reference and a holder', async () => {
    const member = await payer(null, { firstName: 'Ada' })
    const make = (body: object) =>
      app.post('/mandates', {
        ...fees.treasurer,
        body: { member: member.id, iban: 'de89 3704 0044 0532 0130 00', ...body },
      })
    const [{ doc }, { doc: second }] = [
      (await make({})).body,
      (await make({ accountHolder: 'Oma', reference: 'Old-1' })).body,
    ]
    expect(doc).toMatchObject({
      iban,
      accountHolder: 'Ada Payer',
      reference: expect.stringMatching(/^M-\w{6}-\w{6}$/),
    })
    expect(second).toMatchObject({ accountHolder: 'Oma', reference: 'Old-1' })
    for (const bad of [
      { iban: 'DE89370400440532013001' },
      { iban: 'BR1500000000000010932840814P2' },
      { bic: 'X' },
      { reference: 'OLD-1' },
      { reference: 'Müller' },
      { signedOn: '2999-01-01' },
      { revokedOn: '2000-01-01' },
      { country: 'Schweiz' },
    ]) {
      expect([bad, (await make(bad)).body.errors?.[0].data.errors[0].path]).toEqual([
        bad,
        Object.keys(bad)[0],
      ])
    }
    expect(JSON.stringify([await app.all('audit-log'), app.logs])).not.toContain(iban)
  })

  test('the join form asks for one whole or not at all, and approval creates it', async () => {
    const settings = (body: object) => app.patch(`/clubs/${fees.club}`, { ...fees.admin, body })
    expect((await settings({ sepa: { creditorId: 'DE97ZZZ09999999999' } })).code).toBe(
      'invalid_input',
    )
    expect(
      (await settings({ sepa: { creditorId: null }, joinForm: { mandate: 'optional' } })).code,
    ).toBe('invalid_input')
    await settings({ joinForm: { enabled: true, mandate: 'optional' } })
    const headers = { 'X-Club': String(fees.club) }
    expect((await app.get('/club/join', { headers })).text).toContain(sepa.creditorId)
    for (const [more, path] of [
      [{ iban }, 'mandateConsent'],
      [{ mandateConsent: true }, 'iban'],
      [{ iban: 'DE00', mandateConsent: true }, 'iban'],
    ] as const) {
      expect(
        (await app.post('/club/join', { headers, body: newApplicant(more) })).body.errors[0].data
          .errors,
      ).toMatchObject([{ path }])
    }
    for (const more of [
      {},
      { iban: ' de89 3704 0044 0532 0130 00', accountHolder: 'Mum', mandateConsent: 'true' },
    ]) {
      const { id } = await applyAndConfirm(app, newApplicant(more), headers)
      await app.post(`/join-requests/${id}/approve`, fees.treasurer)
    }
    const members = await app.all('members', { club: { equals: fees.club } })
    expect(await app.all('mandates', { club: { equals: fees.club } })).toMatchObject([
      { member: members[1].id, iban, accountHolder: 'Mum' },
    ])
  })
})

describe('a batch', () => {
  test('takes what is unpaid and due, and lists who cannot be debited and why', async () => {
    const old = { signedOn: yearsAgo(4) }
    const members = {
      no_mandate: await payer(null),
      mandate_revoked: await payer({ ...old, revokedOn: collectionDate }),
      mandate_expired: await payer(old),
      address_required: await payer({ iban: swiss }),
    }
    const renewed = await payer(old)
    await fees.mandate(renewed, { reference: 'NEW' })
    const [carriedOver, paid] = [
      await payer({ ...old, earlierDebitOn: yearsAgo(1) }),
      await payer(),
    ]
    const future = await payer({}, { joinDate: addDays(collectionDate, 1) })
    await fees.run('2024-01-01')
    await app.create('fee-cycles', {
      club: fees.club,
      member: future.id,
      periodStart: `${future.joinDate.slice(0, 4)}-01-01`,
    })
    await app.update('fee-cycles', (await fees.cycles(paid))[0].id, { status: 'paid' })

    const { doc } = (await fees.batch()).body
    expect(doc).toMatchObject({ status: 'open', count: 2, total: 2020 })
    expect(doc.skipped).toEqual(
      Object.entries(members).map(([code, { id }]) => ({ code, member: id })),
    )
    expect(
      (await fees.cycles())
        .filter(({ status }) => status === 'collecting')
        .map(({ member }) => member),
    ).toEqual([renewed.id, carriedOver.id])
    expect(
      (await app.get(`/debit-batches/${doc.id}/debits`, fees.treasurer)).body.docs[0],
    ).toMatchObject({ reference: 'NEW', amount: 1010, period: '2024' })
    const again = (await fees.batch()).body.doc
    expect([again.count, (await fileOf(again)).code]).toEqual([0, 'no_debit_file'])
  })

  test('a debit keeps its mandate alive, unless its batch is cancelled', async () => {
    const member = await payer({ signedOn: yearsAgo(2) })
    await fees.run('2024-01-01')
    const inTwoYears = targetDayFrom(addDays(collectionDate, 730))
    await close((await fees.batch()).body.doc, 'cancelled')
    expect((await fees.batch(inTwoYears)).body.doc.skipped).toEqual([
      { member: member.id, code: 'mandate_expired' },
    ])
    await close((await fees.batch()).body.doc, 'settled')
    await fees.run('2025-01-01')
    expect((await fees.batch(inTwoYears)).body.doc.count).toBe(1)
  })

  test('needs a future TARGET day, a creditor, euros and something due', async () => {
    for (const day of [
      dateIn('Europe/Berlin', new Date()),
      '2099-12-25',
      '2099-04-13',
      '2099-01-03',
      'soon',
    ])
      expect([day, (await fees.batch(day)).code]).toEqual([day, 'invalid_input'])
    expect((await fees.batch()).code).toBe('nothing_due')
    await app.update('clubs', fees.club, { sepa: { creditorId: null } })
    expect((await fees.batch()).body.errors[0].message).toContain('Creditor identifier')
    await app.update('clubs', fees.club, { currency: 'CHF' })
    expect((await fees.batch()).code).toBe('not_in_euros')
  })

  test('settling pays its cycles once, and only a return with its reason opens one again', async () => {
    const member = await payer()
    await fees.run('2025-01-01')
    const batch = (await fees.batch()).body.doc
    const [first, second] = await fees.cycles()
    const set = async (cycle: any, body: object) =>
      (await app.patch(`/fee-cycles/${cycle.id}`, { ...fees.treasurer, body })).code
    expect([
      await set(first, { status: 'paid' }),
      await set(first, { status: 'unpaid' }),
      await set(first, { batch: null }),
    ]).toEqual(['cycle_debited', 'invalid_input', 'field_forbidden'])
    expect((await app.delete(`/members/${member.id}`, fees.admin)).code).toBe('has_paid_fees')
    await set(first, { status: 'unpaid', returnReason: 'Rejected' })
    expect((await close(batch, 'cancelled')).code).toBe('batch_at_bank')
    await close(batch, 'settled')
    expect(await fees.cycles()).toMatchObject([
      { status: 'unpaid', returnReason: 'Rejected' },
      { status: 'paid', paidOn: collectionDate },
    ])
    expect([
      (await close(batch, 'cancelled')).code,
      (await app.delete(`/debit-batches/${batch.id}`, fees.admin)).code,
      await set(second, { status: 'unpaid' }),
    ]).toEqual(['batch_closed', 'batch_not_cancelled', 'invalid_input'])
    await set(second, { status: 'unpaid', returnReason: 'No funds' })
    const { data } = await app.graphql(
      `{ debitsOfBatch(id: ${JSON.stringify(batch.id)}) { docs { live returnReason } } }`,
      fees.treasurer,
    )
    expect(data.debitsOfBatch.docs).toEqual([
      { live: false, returnReason: 'Rejected' },
      { live: false, returnReason: 'No funds' },
    ])
    expect((await fees.batch()).body.doc.count).toBe(2)
    // A form would send an earlier reason again, and so make a slip of the hand a return.
    expect((await fees.cycles()).map(({ returnReason }) => returnReason)).toEqual([null, null])
    await app.update('members', member.id, { exitDate: '2024-12-31' })
    expect(await set(second, { status: 'unpaid', returnReason: 'Has left' })).toBeUndefined()
    expect(await statuses()).toEqual(['collecting'])
  })

  test('an older mandate never stands in for a revoked one, and one in an open batch is not deleted', async () => {
    const member = await payer({ signedOn: yearsAgo(2) }, { email: 'revoker@example.test' })
    const newest = await fees.mandate(member)
    await fees.run('2024-01-01')
    const batch = (await fees.batch()).body.doc
    expect((await app.delete(`/mandates/${newest.id}`, fees.treasurer)).code).toBe(
      'mandate_in_batch',
    )
    await app.update('mandates', newest.id, { revokedOn: collectionDate })
    expect(
      (await app.post(`/debit-batches/${batch.id}/announce`, fees.treasurer)).body.mailed,
    ).toBe(0)
    await close(batch, 'cancelled')
    expect((await fees.batch()).body.doc.skipped).toEqual([
      { member: member.id, code: 'mandate_revoked' },
    ])
  })

  test('cancelling frees its cycles, but for those after an exit, and takes its file away', async () => {
    const member = await payer()
    await fees.run('2025-01-01')
    const batch = (await fees.batch()).body.doc
    await app.update('members', member.id, { exitDate: '2024-12-31' })
    expect(await statuses()).toEqual(['collecting', 'collecting'])
    await close(batch, 'cancelled')
    expect([await statuses(), (await fileOf(batch)).code]).toEqual([['unpaid'], 'no_debit_file'])
    expect((await app.delete(`/debit-batches/${batch.id}`, fees.admin)).status).toBe(200)
  })

  test('the advance notice is one mail a member, sent once, without the whole IBAN', async () => {
    const [mailed, unreachable] = [
      await payer({ reference: 'REF-1' }, { email: 'notice@example.test' }),
      await payer(),
    ]
    await fees.run('2025-01-01')
    const announce = (batch: any) => app.post(`/debit-batches/${batch.id}/announce`, fees.treasurer)
    const batch = (await fees.batch()).body.doc
    expect([(await announce(batch)).body, (await announce(batch)).code]).toEqual([
      { mailed: 1, withoutEmail: [unreachable.id] },
      'already_announced',
    ])
    await app.runJobs()
    const [mail, ...more] = app.mailbox.to(mailed.email)
    expect([mail!.text, more]).toEqual([
      expect.stringMatching(/€20\.20[^]*DE•• 3000[^]*REF-1[^]*DE98ZZZ09999999999/),
      [],
    ])
    expect(mail!.subject).toContain(formatCalendarDate(collectionDate, 'en'))
  })
})

describe('the file', () => {
  const awkwardFile = async () => {
    await app.update('clubs', fees.club, {
      sepa: { creditorName: 'Grün & Weiß <e. V.>', bic: 'BYLADEM1001' },
      address: { street: 'Weg', city: 'Köln', country: 'DE' },
    })
    const address = {
      street: 'Zürcher Straße',
      houseNumber: '7a',
      postalCode: '8001',
      city: 'Zürich',
      country: 'ch',
    }
    await payer(
      { iban: swiss, bic: 'UBSWCHZH80A', accountHolder: 'ü'.repeat(60), ...address },
      { lastName: 'A ]]> &amp;' },
    )
    await payer(
      { accountHolder: '★', reference: "A/1'(x)" },
      { lastName: 'Ö'.repeat(100), firstName: '李' },
    )
    await payer({ street: 'No town' }, { feeType: await fees.type({ amount: 999_999_999 }) })
    await fees.run('2025-01-01')
    const batch = (await fees.batch()).body.doc
    return { batch, answer: await fileOf(batch) }
  }

  test('has exact counts and sums, SEPA text cut to length and structured addresses, and never changes', async () => {
    const { answer, batch } = await awkwardFile()
    const xml = answer.text
    expect(answer.headers.get('Content-Disposition')).toBe(
      `attachment; filename="sepa-${batch.reference}.xml"`,
    )
    expect([tags(xml, 'NbOfTxs'), tags(xml, 'CtrlSum'), batch.total]).toEqual([
      ['6', '6'],
      ['20000040.38', '20000040.38'],
      2_000_004_038,
    ])
    expect(tags(xml, 'InstdAmt')).toEqual([...Array(4).fill('10.10'), '9999999.99', '9999999.99'])
    expect([
      tags(xml, 'Cd'),
      tags(xml, 'ReqdColltnDt'),
      new Set(tags(xml, 'EndToEndId')).size,
    ]).toEqual([['SEPA', 'CORE'], [collectionDate], 6])
    expect(tags(xml, 'Nm').slice(1, 3)).toEqual(['Gruen + Weiss e. V.', 'ue'.repeat(35)])
    expect([
      tags(xml, 'TwnNm'),
      tags(xml, 'Ctry'),
      tags(xml, 'AdrLine'),
      tags(xml, 'StrtNm')[1],
    ]).toEqual([['Koeln', 'Zuerich', 'Zuerich'], ['DE', 'CH', 'CH'], [], 'Zuercher Strasse'])
    expect([
      tags(xml, 'BICFI').length,
      tags(xml, 'Id').filter((id) => id === 'NOTPROVIDED').length,
    ]).toEqual([3, 4])
    expect(xml.replace(/<[^>]*>|&apos;/g, '')).toMatch(/^[A-Za-z0-9/?:().,'+ \n-]*$/)

    const [mandate] = await app.all('mandates', { club: { equals: fees.club } })
    await app.update('mandates', mandate.id, { accountHolder: 'Changed' })
    expect(
      (await app.patch(`/mandates/${mandate.id}`, { ...fees.treasurer, body: { iban } })).code,
    ).toBe('mandate_in_use')
    await app.update('clubs', fees.club, { sepa: { creditorName: 'Changed' } })
    await close(batch, 'settled')
    expect((await fileOf(batch)).text).toBe(xml)
  })

  const schema = process.env.SEPA_XSD
  const withSchema = schema ? test : test.skip
  withSchema('is valid against the schema that SEPA_XSD names', async () => {
    const errorsIn = async (contents: string) =>
      (
        await validateXML({
          xml: { fileName: 'debit.xml', contents },
          schema: fs.readFileSync(schema!, 'utf8'),
        })
      ).errors
    const xml = (await awkwardFile()).answer.text
    expect(await errorsIn(xml)).toEqual([])
    expect(await errorsIn(xml.replace('RCUR', 'ELSE'))).not.toEqual([])
  })
})

test('a batch of more than one part keeps households together, and its file is whole or breaks', async () => {
  const [head, child] = [await payer({}, { lastName: 'Middle' }), await payer(null)]
  await app.update('members', child.id, { payer: head.id })
  const others = [await payer({}, { lastName: 'Ahead' }), await payer({}, { lastName: 'Zuletzt' })]
  const without = await payer(null, { lastName: 'Nobody' })
  for (const [at, { id }] of [head, child, ...others, without].entries())
    await app.sql(
      `insert into fee_cycles (id, club_id, member_id, kind, label, period, period_start, period_end, amount, status)
        select gen_random_uuid(), $1, $2, 'once', 'Drink', '2024', '2024-01-01', '2024-01-01', $3, 'unpaid' from generate_series(1, 700)`,
      [fees.club, id, 100 + at],
    )
  const combined = (await fees.batch(collectionDate, { combine: true })).body.doc
  expect([combined.skipped.length, tags((await fileOf(combined)).text, 'InstdAmt')]).toEqual([
    1,
    ['714.00', '1407.00', '721.00'],
  ])
  await close(combined, 'cancelled')

  const batch = (await fees.batch()).body.doc
  const xml = (await fileOf(batch)).text
  expect([tags(xml, 'NbOfTxs'), tags(xml, 'CtrlSum'), tags(xml, 'EndToEndId')]).toEqual([
    ['2800', '2800'],
    ['2842.00', '2842.00'],
    Array.from({ length: 2800 }, (_, at) => `${batch.reference}-${at + 1}`),
  ])
  expect(xml.match(/<\?xml|<\/Document>/g)).toEqual(['<?xml', '</Document>'])
  const download = await openDebitFile(await createLocalReq({}, app.payload), batch.id)
  await close(batch, 'cancelled')
  await expect(buffer(download!)).rejects.toThrow('cancelled during its download')
  expect(await app.sql('select from club_debit_file_parts')).toEqual([])
})
