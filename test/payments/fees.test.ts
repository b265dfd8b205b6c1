import { now } from '../../dev/payments/simulation.ts'
import { startStandIn } from '../../dev/payments/standIn.ts'
import { startApiServer } from '../support/apiServer.ts'
import { idType } from '../support/app.ts'
import { browsing } from '../support/area.ts'
import { day } from '../support/days.ts'
import { feeClub } from '../support/fees.ts'
import { sessionIn, usePayments, webhookPath } from '../support/payments.ts'
import { codeInPicture, pictureOfPdf, testReadingPdf } from '../support/pdf.ts'

const {
  app,
  club: newClub,
  compare,
  conditions,
  deliver,
  options,
  post,
  sign,
  world,
} = usePayments(await startStandIn())

const sessionOf = (id: string) => world.books.sessions.find((each) => each.id === id)!

test('a payer pays what their household owes to the club’s own account, and only the webhook books it', async () => {
  const club = await newClub()
  const { as, balance, member } = await club.debtor()
  await club.charge(await club.member({ payer: member.id }), 3000)
  const id = sessionIn(
    await app.post('/club/checkout', { as, body: { member: member.id, amount: 1 } }),
  )
  expect(sessionOf(id)).toMatchObject({
    amount_total: 15_000,
    currency: 'eur',
    account: club.providersAccount,
  })
  expect(sessionOf(id).title).not.toContain(member.displayName)
  world.pay(id)
  const back = await browsing(app, as).open(new URL(sessionOf(id).success_url!).search.slice(1))
  expect([
    back.text.includes('Thank you'),
    back.text.includes('value="pay"'),
    await balance(),
  ]).toEqual([true, false, 15_000])
  await deliver()
  expect(await app.all('fee-payments', { member: { equals: member.id } })).toMatchObject([
    {
      amount: 15_000,
      method: 'card',
      paidOn: day(),
      credit: 0,
      note: `Stripe ${sessionOf(id).payment_intent}`,
    },
  ])
  expect((await club.cycles()).map(({ status }) => status)).toEqual(['paid', 'paid'])
  expect(new Set(conditions.calls.map(({ version }) => version))).toEqual(
    new Set(['2026-12-16.endive']),
  )
  expect(
    conditions.calls.filter(({ idempotencyKey, method }) => method === 'post' && !idempotencyKey),
  ).toEqual([])
})

test('nobody else begins a member’s checkout, and a club with no account of its own takes nothing', async () => {
  const [club, other, plain] = [await newClub(), await newClub(), await feeClub(app)]
  const [mine, neighbour, stranger] = [
    await club.debtor(),
    await club.debtor(),
    await other.debtor(),
  ]
  const before = world.books.sessions.length
  const as = await app.login('unconnected', 'mitglied', plain.club)
  const { id: member } = await plain.member({ user: as.id })
  await app.create('fee-cycles', {
    club: plain.club,
    member,
    kind: 'once',
    label: 'Key',
    amount: 900,
  })
  await app.update('clubs', other.club, { allowOnlinePayment: false })
  const answers = [
    await mine.checkout(neighbour.member.id),
    await mine.checkout(stranger.member.id),
    await app.post('/club/checkout', { ...club.treasurer, body: { member: mine.member.id } }),
    await app.post('/club/checkout', { body: { member: mine.member.id } }),
    await app.post('/club/checkout', { as, body: {} }),
    await app.post('/club/checkout', { as, body: { member } }),
    await stranger.checkout(),
    await app.post('/club/payments/account', club.treasurer),
    await app.post('/club/payments/account/disconnect', { as: mine.as }),
  ]
  expect(answers.map(({ code }) => code)).toEqual([
    'not_found',
    'not_found',
    'forbidden',
    'login_required',
    'invalid_input',
    'payments_disabled',
    'payments_disabled',
    'forbidden',
    'forbidden',
  ])
  world.enable(club.providersAccount, false)
  await deliver()
  expect([(await mine.checkout()).code, world.books.sessions.length]).toEqual([
    'payments_disabled',
    before,
  ])
})

test('a wrong or old signature, another club’s account and another currency book nothing', async () => {
  const [club, other] = [await newClub(), await newClub()]
  const { begin, ledger } = await club.debtor()
  const id = await begin()
  world.pay(id)
  const event = world.events.pop()!
  const signed = sign(event)
  const refused = [
    await post(event, { secret: 'whsec_wrong' }),
    await post(event, { at: now() - 600 }),
    await app.post(webhookPath, { ...signed, body: JSON.stringify(event) }),
    await app.post(webhookPath, { body: signed.body }),
  ]
  expect(refused.map(({ code, status }) => `${status} ${code}`)).toEqual(
    Array(4).fill('400 bad_signature'),
  )
  const inDollars = { data: { object: { ...event.data.object, currency: 'usd' } } }
  for (const change of [{ account: other.providersAccount }, { account: undefined }, inDollars])
    expect((await post({ ...event, ...change })).status).toBe(200)
  expect(await ledger()).toEqual([])
  for (const change of [{ currency: 'usd' }, { currency: 'eur', amount_total: 1 }]) {
    Object.assign(sessionOf(id), change)
    await post(event)
  }
  expect(await ledger()).toEqual([])
  expect(app.logs.filter(({ msg }) => msg?.includes('is not booked'))).toHaveLength(2)
  sessionOf(id).amount_total = 12_000
  await post(event)
  expect(await ledger()).toEqual(['12000'])
})

test('a signed event on a checkout that is not paid books nothing', async () => {
  const { begin, ledger } = await (await newClub()).debtor()
  const { account, ...object } = sessionOf(await begin())
  await post({
    id: 'evt_1',
    object: 'event',
    type: 'checkout.session.completed',
    created: now(),
    account,
    data: { object: { ...object, payment_status: 'paid' } },
  })
  expect(await ledger()).toEqual([])
})

test('two taps give one checkout, a changed sum closes it, and a paid one is not offered again', async () => {
  const club = await newClub()
  const { begin, checkout, member } = await club.debtor()
  const [first, second] = await Promise.all([begin(), begin()])
  expect(second).toBe(first)
  expect((await app.delete(`/members/${member.id}`, club.admin)).code).toBe('payment_under_way')
  await club.pay(member, 2000)
  const third = await begin()
  expect([sessionOf(first).status, sessionOf(third).amount_total]).toEqual(['expired', 10_000])
  world.pay(third)
  expect((await checkout()).code).toBe('payment_under_way')
  await deliver()
  expect((await checkout()).code).toBe('nothing_to_pay')
})

test('what is in an open batch is not offered, too little is refused, and money for a fee that was paid meanwhile is a credit', async () => {
  const club = await newClub()
  const { balance, begin, checkout, member } = await club.debtor()
  await club.mandate(member)
  await club.batch()
  expect((await checkout()).code).toBe('nothing_to_pay')
  await club.charge(member, 40)
  expect((await checkout()).code).toBe('amount_too_small')
  await club.charge(member, 960)
  const id = await begin()
  await club.pay(member, 1000)
  world.pay(id)
  await deliver()
  expect([sessionOf(id).amount_total, await balance()]).toEqual([1000, 11_000])
  expect((await app.all('fee-payments', { member: { equals: member.id } })).at(-1)).toMatchObject({
    method: 'card',
    credit: 1000,
  })
})

test('a method that takes days books when it pays, is not paid twice meanwhile, and can fail', async () => {
  const { as, begin, checkout, ledger } = await (await newClub()).debtor()
  for (const isPaid of [false, true]) {
    const id = await begin()
    world.pay(id, { later: true })
    await deliver()
    expect([await ledger(), (await checkout()).code]).toEqual([[], 'payment_under_way'])
    const { text } = await browsing(app, as).open('page=fees')
    expect([text.includes('under way'), text.includes('Pay by transfer')]).toEqual([true, false])
    world.settle(id, isPaid)
    await deliver()
  }
  expect(await ledger()).toEqual(['12000'])
})

test.each<[string, (id: string) => unknown, string[], number]>([
  ['a refund', (id) => world.takeBack(id, 'refund'), ['-12000 reversal'], 12_000],
  [
    'two part refunds',
    (id) => [world.takeBack(id, 'refund', 2000), world.takeBack(id, 'refund', 3000)],
    ['-2000', '-3000'],
    5000,
  ],
  ['an open dispute', (id) => world.takeBack(id, 'dispute'), [], 0],
  ['a dispute that is won', (id) => world.decide(world.takeBack(id, 'dispute'), 'won'), [], 0],
  [
    'a dispute that is lost',
    (id) => world.decide(world.takeBack(id, 'dispute'), 'lost'),
    ['-12000 reversal'],
    12_000,
  ],
  [
    'a part refund, and a lost dispute over all',
    (id) => {
      world.takeBack(id, 'refund', 2000)
      world.decide(world.takeBack(id, 'dispute'), 'lost')
    },
    ['-2000', '-10000'],
    12_000,
  ],
])(
  '%s is in the ledger, also when only the daily comparison finds it',
  async (_, happen, rows, owed) => {
    const club = await newClub()
    for (const learn of [deliver, compare]) {
      const { balance, begin, ledger } = await club.debtor()
      const id = await begin()
      world.pay(id)
      happen(id)
      await learn()
      await learn()
      expect([await ledger(), await balance()]).toEqual([['12000', ...rows], owed])
    }
  },
)

test('a refund that fails comes back, and one that the treasurer has booked already is not booked again', async () => {
  const club = await newClub()
  const [failing, byHand] = [await club.debtor(), await club.debtor()]
  const ids = [await failing.begin(), await byHand.begin()]
  for (const id of ids) world.pay(id)
  await deliver()
  await club.post(
    `/fee-payments/${(await app.all('fee-payments', { member: { equals: byHand.member.id } }))[0].id}/reverse`,
  )
  const [refund] = ids.map((id) => world.takeBack(id, 'refund'))
  await deliver()
  world.decide(refund!, 'failed')
  await deliver()
  await compare()
  expect([await failing.ledger(), await byHand.ledger()]).toEqual([
    ['12000', '-12000 reversal', '12000'],
    ['12000', '-12000 reversal'],
  ])
})

test('while the provider is down, a person is told so and a webhook waits; a lost answer makes no second checkout', async () => {
  const { begin, checkout, ledger, member } = await (await newClub()).debtor()
  conditions.trouble = 'down'
  expect(await checkout()).toMatchObject({
    status: 502,
    code: 'payments_unavailable',
    text: expect.stringContaining('Nothing was charged'),
  })
  expect(await app.sql('select from club_checkouts where member_id = $1', [member.id])).toEqual([])
  conditions.trouble = 'lossy'
  const before = world.books.sessions.length
  world.pay(await begin())
  expect(world.books.sessions).toHaveLength(before + 1)
  conditions.trouble = 'down'
  await deliver()
  expect(await ledger()).toEqual([])
  conditions.trouble = null
  await app.sql('update club_payment_events set due_at = now()')
  await app.runJobs()
  expect([await ledger(), await app.sql('select from club_payment_events')]).toEqual([
    ['12000'],
    [],
  ])
  expect(JSON.stringify(app.logs)).not.toContain(options.secretKey)
})

test.each([
  ['JPY', 1200, 1200],
  ['ISK', 1200, 120_000],
])('in %s, %i is charged as %i and booked as it was', async (currency, amount, charged) => {
  const { begin, ledger } = await (await newClub({ currency })).debtor(amount)
  const id = await begin()
  world.pay(id)
  await deliver()
  expect([sessionOf(id).amount_total, await ledger()]).toEqual([charged, [String(amount)]])
})

test('the link in an invoice and in a reminder pays with no login, and opening it begins nothing', async () => {
  const club = await newClub()
  const member = await club.member({ firstName: '<b>', email: 'linked@example.test' })
  const cycles = [(await club.charge(member, 4200)).id]
  await club.post('/club/fees/invoice', { cycles })
  await club.post('/club/fees/remind', { cycles })
  await app.runJobs()
  const mails = app.mailbox.to(member.email)
  const paths = mails.map(({ text }) => /Pay online:\n\S+\/api(\S+)/.exec(text!)![1]!)
  expect(paths).toHaveLength(2)
  expect(
    mails
      .flatMap(({ attachments }) => attachments)
      .some(({ content }) => content.includes('/api/club/pay/')),
  ).toBe(true)
  const before = world.books.sessions.length
  const { text } = await app.get(paths[0]!)
  expect([
    text.includes('Pay €42.00 online'),
    text.includes('<b>'),
    world.books.sessions.length,
  ]).toEqual([true, false, before])
  const { headers } = await app.post(paths[1]!, { headers: { Accept: 'text/html' } })
  world.pay(headers.get('Location')!.split('/').at(-1)!)
  await deliver()
  expect((await app.get(paths[0]!)).text).toContain('nothing to pay')
  await app.post(`/members/${member.id}/erase`, club.admin)
  expect((await app.post(paths[0]!)).code).toBe('link_expired')
})

const invoiced = async (settings: object, email: string) => {
  const club = await newClub(settings)
  const cycles = [(await club.charge(await club.member({ email }), 4200)).id]
  await club.post('/club/fees/invoice', { cycles })
  await app.runJobs()
  const { attachments, text } = app.mailbox.to(email)[0]!
  return { link: /Pay online:\n(\S+)/.exec(text!)![1]!, pdf: attachments[0]!.content }
}

test('a link that is refused stays with its own club, and leads back while the provider is down', async () => {
  const { link } = await invoiced({ name: 'Rowing Club' }, 'refused@example.test')
  conditions.trouble = 'down'
  const { status, text } = await app.post(link.split('/api')[1]!, {
    headers: { Accept: 'text/html' },
  })
  expect([status, text.includes('Rowing Club'), text.includes('>Try again</a>')]).toEqual([
    502,
    true,
    true,
  ])
})

testReadingPdf('an invoice with no code for a bank has the link as its code', async () => {
  const { link, pdf } = await invoiced({ currency: 'GBP' }, 'paper@example.test')
  expect(codeInPicture(pictureOfPdf(pdf, 'invoice-pay-link'))).toEqual([link])
})

test('the body reaches the check as it was sent under Express', async () => {
  const server = await startApiServer({
    url: app.url,
    idType,
    stripe: options,
    plugin: { multiClub: true, runJobs: false },
  })
  try {
    const { begin, ledger } = await (await newClub({ name: 'Über 100 %' })).debtor()
    world.pay(await begin())
    expect((await server.call('POST', webhookPath, sign(world.events.pop()!))).status).toBe(200)
    expect(await ledger()).toEqual(['12000'])
  } finally {
    await server.stop()
  }
})
