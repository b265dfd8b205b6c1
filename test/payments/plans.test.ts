import { monthly, now } from '../../dev/payments/simulation.ts'
import { startStandIn } from '../../dev/payments/standIn.ts'
import { dateIn } from '../../domain/values/calendarDate.ts'
import { cast } from '../support/app.ts'
import { subscribe } from '../support/clubs.ts'
import { day } from '../support/days.ts'
import { feeClub } from '../support/fees.ts'
import { sessionIn, usePayments } from '../support/payments.ts'

const { app, compare, conditions, deliver, world } = usePayments(await startStandIn())

let [small, large]: any[] = []
beforeAll(async () => {
  const limited = (limit: number) => [{ feature: 'members', limit }]
  small = await app.create('plans', { name: 'Small', limits: limited(2), priceId: 'price_starter' })
  large = await app.create('plans', {
    name: 'Large',
    limits: limited(50),
    priceId: 'price_club',
    trialDays: 10,
  })
  await app.update('plans', (await app.all('plans', { slug: { equals: 'free' } }))[0].id, {
    limits: limited(1),
  })
})

const buyer = async () => {
  const club = await feeClub(app)
  const checkout = (plan: any) =>
    app.post('/club/checkout', { ...club.admin, body: { plan: plan.id } })
  return {
    ...club,
    checkout,
    buy: async (plan: any) => {
      const { subscription } = world.pay(sessionIn(await checkout(plan)))
      await deliver()
      return subscription!
    },
    rows: () => app.all('subscriptions', { club: { equals: club.club } }),
    limit: async () => (await app.get('/me/entitlements', club.admin)).body.features.members.limit,
  }
}

/** As if its period had ended so many days ago. */
const age = (id: string, days: number) =>
  world.change(id, (_, item) => (item.current_period_end = now() - days * 86_400))

/** Days of 24 hours, as the provider counts them. */
const inDays = (days: number) => dateIn('Europe/Berlin', new Date(Date.now() + days * 86_400_000))

test('a plan’s price is the provider’s, and an admin sees those that are for sale', async () => {
  world.books.prices.push(monthly('price_yen', 1000, 'jpy'), {
    ...monthly('price_once', 5),
    recurring: null,
  })
  const create = (body: object) =>
    app.post('/plans', { as: cast.root, body: { name: 'New', ...body } })
  for (const priceId of ['price_none', 'price_once', 'price_club'])
    expect((await create({ priceId })).status).toBe(400)
  conditions.trouble = 'down'
  expect((await create({ priceId: 'price_yen' })).code).toBe('payments_unavailable')
  conditions.trouble = null
  const { doc: unsold } = (await create({ price: { amount: 1 } })).body
  const club = await buyer()
  expect((await app.get('/club/plans', club.admin)).body).toMatchObject({
    plans: [
      { slug: 'free', price: null },
      { name: 'Small', price: { amount: 900, currency: 'EUR', interval: 'month' } },
      { name: 'Large', trialDays: 10, limits: [{ feature: 'members', limit: 50 }] },
    ],
    subscription: null,
  })
  const answers = [
    await club.checkout(unsold),
    await app.get('/club/plans', club.treasurer),
    await app.post('/club/checkout', { ...club.treasurer, body: { plan: small.id } }),
    await app.post('/club/payments/portal', club.admin),
  ]
  expect(answers.map(({ code }) => code)).toEqual([
    'invalid_input',
    'forbidden',
    'forbidden',
    'not_subscribed',
  ])
})

test('a trial, a renewal, a smaller plan and a cancellation set the quotas, and delete nothing', async () => {
  const club = await buyer()
  const id = await club.buy(large)
  expect(await club.rows()).toMatchObject([
    { plan: large.id, status: 'trial', renewsOn: inDays(10), providerId: id },
  ])
  for (let count = 0; count < 3; count++) await club.member()
  world.renew(id, true)
  await deliver()
  expect([await club.limit(), await club.rows()]).toMatchObject([
    50,
    [{ status: 'active', renewsOn: inDays(40) }],
  ])

  expect((await club.checkout(large)).code).toBe('already_subscribed')
  expect((await club.checkout(small)).body.url).toMatch(/portal\/cus_\w+\?.*price=price_starter/)
  expect(await club.limit()).toBe(50)
  world.changePrice(id, 'price_starter')
  await deliver()
  expect([
    await club.limit(),
    (await app.get('/members', club.admin)).body.totalDocs,
    (await club.post('/members', { lastName: 'More' })).code,
  ]).toEqual([2, 3, 'quota_exceeded'])

  world.cancel(id)
  await deliver()
  expect([await club.limit(), await club.rows()]).toMatchObject([
    2,
    [{ status: 'active', endsOn: inDays(40), renewsOn: null }],
  ])
  world.cancel(id, { atOnce: true })
  await deliver()
  expect(await club.limit()).toBe(1)

  await club.buy(large)
  expect((await club.rows()).map(({ status }) => status)).toEqual(['cancelled', 'active'])
  expect(new Set(world.books.subscriptions.slice(-2).map(({ customer }) => customer)).size).toBe(1)
})

test('a failed payment leaves the plan for the days of grace, counted from the first invoice that is open', async () => {
  const club = await buyer()
  const id = await club.buy(small)
  const seen = []
  const failAfter = (days: number) => {
    age(id, days)
    world.renew(id, false)
  }
  for (const step of [
    () => failAfter(13),
    () => {
      world.renew(id, true)
      failAfter(16)
    },
    () => failAfter(0),
    () => world.renew(id, true),
  ]) {
    step()
    await deliver()
    seen.push([(await club.rows())[0].status, await club.limit()])
  }
  expect(seen).toEqual([
    ['past_due', 2],
    ['past_due', 1],
    ['past_due', 1],
    ['active', 2],
  ])
})

test('with no webhook the plan ends by its date, and the daily comparison finds a purchase, a renewal and an end', async () => {
  const club = await buyer()
  const { subscription: id } = world.pay(sessionIn(await club.checkout(small)))
  expect([(await club.checkout(large)).code, await club.limit()]).toEqual(['payment_under_way', 1])
  await compare()
  expect(await club.limit()).toBe(2)
  await app.sql('update subscriptions set ends_on = $1 where provider_id = $2', [day(-1), id])
  expect(await club.limit()).toBe(1)
  await compare()
  expect(await club.limit()).toBe(2)
  world.cancel(id!, { atOnce: true })
  await compare()
  expect(await club.limit()).toBe(1)
})

test('a second checkout closes the first, and an unpaid one gives no plan', async () => {
  const club = await buyer()
  const first = sessionIn(await club.checkout(large))
  world.pay(sessionIn(await club.checkout(small)), { later: true })
  expect(() => world.pay(first)).toThrow('is over')
  await deliver()
  expect(await club.rows()).toEqual([])
})

test('a subscription that staff have set stays as it is, and staff do not edit the provider’s', async () => {
  const club = await buyer()
  const byHand = await subscribe(app, club.club, { members: 7 })
  const id = await club.buy(large)
  const [, bought] = await club.rows()
  const as = cast.root
  const edits = [
    await app.patch(`/subscriptions/${bought.id}`, { as, body: { status: 'cancelled' } }),
    await app.delete(`/subscriptions/${bought.id}`, { as }),
    await app.patch(`/subscriptions/${byHand.id}`, { as, body: { providerId: 'sub_mine' } }),
    await app.patch(`/subscriptions/${bought.id}`, {
      as,
      body: { limits: [{ feature: 'members', limit: 60 }] },
    }),
  ]
  expect(edits.map(({ code }) => code)).toEqual([
    'kept_by_provider',
    'kept_by_provider',
    'field_forbidden',
    undefined,
  ])
  world.renew(id, true)
  await deliver()
  expect(await club.limit()).toBe(60)
  world.cancel(id, { atOnce: true })
  await deliver()
  expect([await club.limit(), await app.stored('subscriptions', byHand.id)]).toEqual([7, byHand])
})
