import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import { monthly } from '../../dev/payments/simulation.ts'
import { startStandIn } from '../../dev/payments/standIn.ts'
import { cast } from '../support/app.ts'
import { gateAt } from '../support/gate.ts'
import { sessionIn, usePayments } from '../support/payments.ts'

const { app, club: newClub, compare, deliver, world } = usePayments(await startStandIn())

const newPlan = (priceId: string) => {
  world.books.prices.push(monthly(priceId, 500))
  return app.create('plans', { name: priceId, priceId })
}

test('the money of a member who is merged or erased while paying is booked, and so is its refund', async () => {
  const club = await newClub()
  const [merged, erased, stays] = [await club.debtor(), await club.debtor(), await club.member()]
  const ids = [await merged.begin(), await erased.begin()]
  const answers = [
    await app.post(`/members/${stays.id}/merge`, {
      ...club.admin,
      body: { from: merged.member.id },
    }),
    await app.post(`/members/${erased.member.id}/erase`, club.admin),
  ]
  expect(answers.map(({ status }) => status)).toEqual([200, 200])
  const balances = async () => [(await club.account(stays)).balance, await erased.balance()]
  for (const id of ids) world.pay(id)
  await deliver()
  expect(await balances()).toEqual([0, 0])
  for (const id of ids) world.takeBack(id, 'refund')
  await deliver()
  expect(await balances()).toEqual([12_000, 12_000])
})

test('a payment that arrives during a long run is booked afterwards', async () => {
  const club = await newClub()
  const { balance, begin } = await club.debtor()
  await club.member({ feeType: await club.type() })
  world.pay(await begin())
  const gate = await gateAt(app, 'insert on fee_cycles')
  const running = app.post('/club/runs/fees', { ...club.admin, body: {} })
  try {
    await gate.reachedBy()
    await deliver()
    expect(await balance()).toBe(12_000)
  } finally {
    await gate.open()
  }
  await running
  await app.sql('update club_payment_events set due_at = now()')
  await app.runJobs()
  expect(await balance()).toBe(0)
})

test('the night’s jobs compare each club with the provider', async () => {
  const debtors = [await (await newClub()).debtor(), await (await newClub()).debtor()]
  for (const { begin } of debtors) world.pay(await begin())
  await app.payload.jobs.queue({ task: 'club-compare-payments', queue: 'club', input: {} })
  await app.runJobs()
  expect(await Promise.all(debtors.map(({ balance }) => balance()))).toEqual([0, 0])
})

test('a payer is not asked for what a member began to pay before they had one', async () => {
  const club = await newClub()
  const [child, parent] = [await club.debtor(), await club.debtor(3000)]
  const id = await child.begin()
  world.pay(id, { later: true })
  await deliver()
  await app.update('members', child.member.id, { payer: parent.member.id })
  expect((await parent.checkout()).code).toBe('payment_under_way')
  world.settle(id, true)
  await deliver()
  expect(await parent.balance()).toBe(3000)
})

test('a payment that is booked while a second checkout is being prepared is not asked for again', async () => {
  const { begin, checkout } = await (await newClub()).debtor()
  world.pay(await begin())
  // Between working out what is open and looking for other checkouts.
  const { pool } = app.payload.db as any
  const restore: (() => void)[] = []
  const hold = (client: any) => {
    const { query } = client
    client.query = (...args: any[]) => {
      const answer = query.apply(client, args)
      if (!args[0]?.text?.includes('with household as')) return answer
      for (const undo of restore.splice(0)) undo()
      return answer.then(async (rows: unknown) => deliver().then(() => rows))
    }
    restore.push(() => delete client.query)
  }
  pool.on('acquire', hold)
  restore.push(() => pool.off('acquire', hold))
  expect([(await checkout()).code, restore]).toEqual(['payment_under_way', []])
})

test('a checkout on an account that was cut off stops neither paying on the next one nor the comparison', async () => {
  const club = await newClub()
  const { begin, ledger } = await club.debtor()
  await begin()
  await (await club.debtor()).begin()
  world.cutOff(club.providersAccount)
  await deliver()
  await app.post('/club/payments/account/disconnect', club.admin)
  const { url } = (await app.post('/club/payments/account', club.admin)).body
  world.enable(/acct_\w+/.exec(url)![0])
  await deliver()
  world.pay(await begin())
  await compare()
  expect(await ledger()).toEqual(['12000'])
})

test('a lost dispute comes back when its appeal is won, and not before', async () => {
  const { begin, ledger } = await (await newClub()).debtor()
  const id = await begin()
  world.pay(id)
  const dispute = world.takeBack(id, 'dispute')
  const seen = []
  for (const status of ['lost', 'appeal_under_review', 'won'] as const) {
    world.decide(dispute, status)
    await deliver()
    seen.push((await ledger()).length)
  }
  expect(seen).toEqual([2, 2, 3])
})

test('a plan is not deleted while a club is buying it, and a new price leaves the club that plan', async () => {
  const [club, plan] = [await newClub(), await newPlan('price_old')]
  const id = sessionIn(await app.post('/club/checkout', { ...club.admin, body: { plan: plan.id } }))
  expect((await app.delete(`/plans/${plan.id}`, { as: cast.root })).code).toBe('payment_under_way')
  world.books.prices.push(monthly('price_new', 700))
  await app.update('plans', plan.id, { priceId: 'price_new' })
  world.pay(id)
  await deliver()
  expect((await app.get('/club/plans', club.admin)).body.subscription.plan).toBe(plan.id)
})

test('a club subscribes again after the provider has forgotten it as a customer', async () => {
  const [club, plan] = [await newClub(), await newPlan('price_again')]
  const buy = async () =>
    world.pay(
      sessionIn(await app.post('/club/checkout', { ...club.admin, body: { plan: plan.id } })),
    )
  const { customer, subscription } = await buy()
  world.cancel(subscription!, { atOnce: true })
  await deliver()
  world.books.subscriptions = world.books.subscriptions.filter(({ id }) => id !== subscription)
  expect((await buy()).customer).not.toBe(customer)
})

test('the stand-in comes back on another port, so its open checkouts have expired', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'stand-in-'))
  await (await (await newClub()).debtor()).begin()
  const file = path.join(folder, 'payments.json')
  fs.writeFileSync(file, JSON.stringify(world.books))
  const again = await startStandIn({ file })
  await again.stop()
  fs.rmSync(folder, { recursive: true })
  expect(again.world.books.sessions.at(-1)?.status).toBe('expired')
})
