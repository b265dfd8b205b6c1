import type { Event } from '../../dev/payments/simulation.ts'
import { startStandIn } from '../../dev/payments/standIn.ts'
import { seededDice } from '../../dev/seed/people.ts'
import { idType } from '../support/app.ts'
import { forkApp } from '../support/otherProcess.ts'
import { sessionIn, usePayments, webhookPath } from '../support/payments.ts'

const {
  app,
  club: newClub,
  deliver,
  options,
  post,
  sign,
  world,
} = usePayments(await startStandIn())

let other: Awaited<ReturnType<typeof forkApp>>
let plan: any
beforeAll(async () => {
  other = await forkApp({
    url: app.url,
    idType,
    stripe: options,
    plugin: { multiClub: true, runJobs: false },
  })
  plan = await app.create('plans', { name: 'Small', priceId: 'price_starter', trialDays: 7 })
  await app.create('plans', { name: 'Large', priceId: 'price_club' })
})
afterAll(() => other.kill())

type Dice = ReturnType<typeof seededDice>

/** What happens at the provider, step by step, and what the member then owes. */
const history = (dice: Dice, fee: string, purchase: string) => {
  const [later, isPaid] = [dice.roll(0, 1) === 1, dice.roll(0, 3) > 0]
  const steps: (() => unknown)[] = [() => world.pay(fee, { later })]
  if (later) steps.push(() => world.settle(fee, isPaid))
  let kept = later && !isPaid ? 0 : 12_000
  for (let count = dice.roll(0, 3); count > 0 && kept > 0; count--) {
    const [amount, kind] = [
      dice.pick([kept, Math.min(kept, 2500)]),
      dice.pick(['refund', 'refund', 'won', 'lost'] as const),
    ]
    let loss = ''
    steps.push(() => (loss = world.takeBack(fee, kind === 'refund' ? kind : 'dispute', amount)))
    if (kind !== 'refund') steps.push(() => world.decide(loss, kind))
    if (kind !== 'won') kept -= amount
  }
  let id = ''
  steps.push(() => (id = world.pay(purchase).subscription!))
  const changes = [
    () => world.renew(id, true),
    () => world.renew(id, false),
    () => world.changePrice(id, 'price_club'),
    () => world.cancel(id),
  ]
  for (let count = dice.roll(1, 4); count > 0; count--) steps.push(dice.pick(changes))
  if (dice.roll(0, 2) === 0) steps.push(() => world.cancel(id, { atOnce: true }))
  return { steps, owed: 12_000 - kept }
}

const play = async (seed: number, tell: (isLast: boolean) => Promise<void>) => {
  const club = await newClub()
  const { balance, begin, ledger, member } = await club.debtor()
  const purchase = sessionIn(
    await app.post('/club/checkout', { ...club.admin, body: { plan: plan.id } }),
  )
  const { owed, steps } = history(seededDice(seed), await begin(), purchase)
  for (const step of steps) {
    step()
    await tell(false)
  }
  await tell(true)
  expect(await balance()).toBe(owed)
  const subscriptions = await app.all('subscriptions', { club: { equals: club.club } })
  expect(subscriptions).toHaveLength(1)
  const [{ endsOn, plan: held, renewsOn, status }] = subscriptions
  return {
    ledger: await ledger(),
    cycles: await club.paid(member),
    subscription: { endsOn, held, renewsOn, status },
  }
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((seed) => seed * 7919))(
  'history %i ends the same in any order, with repeats, over two processes',
  async (seed) => {
    const inOrder = await play(seed, deliver)
    const [dice, held] = [seededDice(seed + 1), [] as Event[]]
    const disordered = await play(seed, async (isLast) => {
      for (const event of world.events.splice(0))
        for (let copies = dice.roll(1, 3); copies > 0; copies--)
          held.splice(dice.roll(0, held.length), 0, event)
      const going = held.splice(0, isLast ? held.length : dice.roll(0, held.length >> 1))
      const there = going
        .filter((_, at) => at % 2)
        .map((event) => ({ method: 'POST', path: webhookPath, ...sign(event) }))
      const here = going
        .filter((_, at) => at % 2 === 0)
        .map(async (event) => (await post(event)).status)
      expect((await Promise.all([other.send(there), ...here])).flat()).toEqual(going.map(() => 200))
    })
    expect([disordered, await app.sql('select from club_payment_events')]).toEqual([inOrder, []])
  },
)
