import { cast, useApp } from '../support/app.ts'
import { day } from '../support/days.ts'
import { feeClub } from '../support/fees.ts'
import { iban, sepa } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })

const otherIban = 'DE02120300000000202051'
let count = 0

const setUp = async (settings?: object) => {
  const club = await feeClub(app, settings)
  const as = await app.login(`payer${++count}`, 'mitglied', club.club)
  const own = await club.member({ firstName: 'Pia', user: as.id })
  const give = (body: object = {}, id = own.id, by = as) =>
    app.post(`/members/${id}/mandate`, {
      as: by,
      body: { iban: otherIban, consent: true, ...body },
    })
  const mandates = () => app.all('mandates', { club: { equals: club.club } })
  return { ...club, as, own, give, mandates }
}

test('a member’s mandate keeps its wording and time, ends the one before, is confirmed by mail and is debited', async () => {
  const club = await setUp()
  const { as, own } = club
  await club.mandate(own, { signedOn: '2024-01-01' })
  const { fields } = (await app.get(`/members/${own.id}/mandate`, { as })).body
  const wording = fields.find(({ name }: any) => name === 'consent').description
  expect(wording).toContain(sepa.creditorId)
  const sent = { iban: 'de02 1203 0000 0000 2020 51', reference: 'MINE', signedOn: '2020-01-01' }
  const answers = await Promise.all([club.give(sent), club.give(sent)])
  expect(answers.map(({ status }) => status)).toEqual([201, 201])
  const { doc } = answers[0].body
  expect(await club.mandates()).toMatchObject([
    { iban, revokedOn: day() },
    {
      id: doc.id,
      iban: otherIban,
      accountHolder: 'Pia Payer',
      signedOn: day(),
      revokedOn: null,
      consentWording: wording,
      reference: expect.stringMatching(/^M-/),
    },
  ])
  expect(Date.now() - Date.parse(doc.consentAt)).toBeLessThan(60_000)
  await app.runJobs()
  const [mail, second] = app.mailbox.to(as.email)
  for (const part of [wording, doc.reference, 'DE•• 2051', '/api/club/area?club='])
    expect(mail!.text).toContain(part)
  expect([mail!.text!.includes(otherIban), second]).toEqual([false, undefined])
  expect(
    (
      await app.all('audit-log', {
        document: { equals: String(doc.id) },
        resource: { equals: 'mandates' },
      })
    )[0].actor,
  ).toBe(as.id)

  expect((await app.get(`/mandates/${doc.id}`, club.treasurer)).body.consentWording).toBe(wording)
  expect((await club.patch(`/mandates/${doc.id}`, { iban })).status).toBe(400)
  expect((await club.patch(`/mandates/${doc.id}`, { consentWording: 'Anything' })).code).toBe(
    'field_forbidden',
  )
  await app.create('fee-cycles', {
    club: club.club,
    member: own.id,
    kind: 'once',
    label: 'Key',
    amount: 900,
  })
  const file = await app.get(
    `/debit-batches/${(await club.batch()).body.doc.id}/file`,
    club.treasurer,
  )
  expect(file.text).toContain(otherIban)
})

test('a guardian gives one for a child, in the holder’s name, unless someone else pays', async () => {
  const club = await setUp()
  const child = await club.member({ guardians: [club.as.id] })
  expect((await club.give({}, child.id)).body.errors[0].data.errors).toMatchObject([
    { path: 'accountHolder' },
  ])
  expect((await club.give({ accountHolder: 'Pia Payer' }, child.id)).status).toBe(201)
  await app.runJobs()
  expect(app.mailbox.to(club.as.email)).toHaveLength(1)
  await app.update('members', child.id, { payer: club.own.id })
  expect((await club.give({ accountHolder: 'Pia Payer' }, child.id)).code).toBe('paid_by_other')
})

test('what is refused leaves the old mandate as it was', async () => {
  const club = await setUp()
  await club.mandate(club.own)
  const before = await club.mandates()
  const bad = [
    { consent: false },
    { consent: undefined },
    { iban: 'DE00123' },
    { iban: null },
    { iban: {} },
    { iban: 'CH9300762011623852957' },
    { accountHolder: 'x'.repeat(71) },
  ]
  for (const body of bad) expect([body, (await club.give(body)).status]).toEqual([body, 400])
  expect((await club.give({}, (await club.member()).id)).status).toBe(404)
  expect((await club.give({}, club.own.id, cast.kassenwart)).status).toBe(403)
  await app.update('clubs', club.club, { sepa: { creditorId: null } })
  expect((await club.give()).code).toBe('no_direct_debit')
  expect(await club.mandates()).toEqual(before)
})

test('fee mails link to the area for those who can get in', async () => {
  const club = await setUp({ sepa: { ...sepa, creditorId: null } })
  const outsider = await club.member({ email: 'outsider@example.test' })
  for (const { id } of [club.own, outsider])
    await app.create('fee-cycles', {
      club: club.club,
      member: id,
      kind: 'once',
      label: 'Key',
      amount: 900,
    })
  await club.post('/club/fees/invoice', { cycles: (await club.cycles()).map(({ id }) => id) })
  await app.runJobs()
  expect(
    [club.own, outsider].map(({ email, id }) =>
      app.mailbox.to(email)[0]!.text!.includes(`page=fees&id=${id}`),
    ),
  ).toEqual([true, false])
})
