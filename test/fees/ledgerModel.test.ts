import { seededDice } from '../../dev/seed/people.ts'
import { useApp } from '../support/app.ts'
import { thisYear } from '../support/days.ts'
import { feeClub } from '../support/fees.ts'
import { collectionDate } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })

/* The model knows what each member was charged and has paid, and nothing of what pays what. */

interface Person {
  id: any
  payer?: Person
  price: number
  from: number
  /** By year. */
  fees: Map<number, number>
  oneOffs: number
  paid: number
}

const prices = [6000, 10_001, 0]
const sum = (values: Iterable<number>) => [...values].reduce((a, b) => a + b, 0)

const brokenRules = `
  select 'cycle' as broken, c.id from fee_cycles c,
    lateral (select coalesce(sum(amount), 0) as paid from fee_payments_allocations where cycle_id = c.id) a
  where paid <> paid_amount or paid not between 0 and amount or status <> 'waived' and (status = 'paid') <> (paid = amount)
  union all select 'payment', p.id from fee_payments p
  where credit <> amount - (select coalesce(sum(amount), 0) from fee_payments_allocations where _parent_id = p.id)`

const play = async (seed: number, steps: number) => {
  const [fees, dice] = [await feeClub(app), seededDice(seed * 7919)]
  const types = []
  for (const amount of prices) types.push(await fees.type({ amount }))
  const typeOf = new Map(types.map((type, at) => [prices[at], type]))
  let people: Person[] = []
  const add = async (payer?: Person) => {
    const price = dice.pick(prices.slice(0, 2))
    const { id } = await fees.member({
      feeType: typeOf.get(price),
      payer: payer?.id,
      joinDate: `${thisYear - 1}-01-01`,
    })
    if (!payer) await fees.mandate({ id })
    people.push({ id, payer, price, from: thisYear - 1, fees: new Map(), oneOffs: 0, paid: 0 })
  }
  await add()
  for (const payer of [people[0], people[0], undefined, undefined]) await add(payer)
  const byId = (id: any) => people.find((person) => person.id === id)!
  const rows = (table: string, where: string) =>
    app.sql(
      `select *, amount::int from ${table} where club_id = $1 and ${where} order by created_at, id`,
      [fees.club],
    )
  const partPaidYears = async ({ id }: Person) =>
    (await fees.cycles({ id })).flatMap(({ kind, paidAmount, period, status }) =>
      kind === 'fee' && (paidAmount > 0 || status === 'collecting') ? Number(period) : [],
    )
  const batches: any[] = []
  const debitsOf = async ({ id }: any) =>
    (await app.get(`/debit-batches/${id}/debits?limit=1000`, fees.treasurer)).body.docs.filter(
      ({ live }: any) => live,
    )

  /** Each returns whether it did something. */
  const moves: Record<string, (person: Person) => Promise<unknown>> = {
    run: async () => {
      const last = thisYear + dice.roll(-1, 2)
      for (const each of people)
        for (let year = each.from; year <= last; year++)
          if (!each.fees.has(year)) each.fees.set(year, each.price)
      return fees.run(`${last}-01-01`)
    },
    charge: async (person) => {
      const amount = dice.roll(1, 5000)
      person.oneOffs += amount
      return (await fees.post('/club/fees/charge', { members: [person.id], label: 'Camp', amount }))
        .body.created
    },
    pay: async (person) => {
      const amount = dice.pick([dice.roll(1, 9000), 6000])
      person.paid += amount
      return fees.pay(person, amount)
    },
    refund: async (person) => {
      const amount = dice.roll(1, 7000)
      const isCovered = amount <= person.paid
      expect((await fees.pay(person, -amount)).status).toBe(isCovered ? 201 : 400)
      if (isCovered) person.paid -= amount
      return isCovered
    },
    reverse: async () => {
      const payment = dice.pick<any>(await rows('fee_payments', 'reversed_on is null'))
      if (payment) byId(payment.member_id).paid -= payment.amount
      return payment && fees.post(`/fee-payments/${payment.id}/reverse`)
    },
    markPaid: async () => {
      const cycle = dice.pick<any>(await rows('fee_cycles', `status = 'unpaid'`))
      if (!cycle) return false
      const person = byId(cycle.member_id)
      ;(person.payer ?? person).paid += cycle.amount - cycle.paid_amount
      return fees.patch(`/fee-cycles/${cycle.id}`, { status: 'paid' })
    },
    setBack: async () => {
      const cycle = dice.pick<any>(await rows('fee_cycles', `status = 'paid' and batch_id is null`))
      if (!cycle) return false
      const { doc } = (await fees.patch(`/fee-cycles/${cycle.id}`, { status: 'unpaid' })).body
      expect(doc.status).toBe('unpaid')
      byId((await rows('fee_payments', 'true')).at(-1).member_id).paid -=
        cycle.amount - doc.paidAmount
      return true
    },
    batch: async () => {
      const { doc } = (await fees.batch(collectionDate, { combine: dice.roll(0, 1) === 1 })).body
      return doc && batches.push(doc)
    },
    close: async () => {
      const batch = batches.find(({ status }) => status === 'open')
      if (!batch) return false
      batch.status = batch.hasReturn || dice.roll(0, 3) > 0 ? 'settled' : 'cancelled'
      if (batch.status === 'settled')
        for (const { amount, payer } of await debitsOf(batch)) byId(payer).paid += Number(amount)
      return fees.patch(`/debit-batches/${batch.id}`, { status: batch.status })
    },
    return: async () => {
      const batch = dice.pick(batches)
      const debit = batch && dice.pick<any>(await debitsOf(batch))
      if (!debit) return false
      batch.hasReturn = true
      if (batch.status === 'settled') byId(debit.payer).paid -= debit.amount
      return fees.post(`/debit-batches/${batch.id}/return`, {
        position: debit.position,
        returnReason: 'No funds',
      })
    },
    changeType: async (person) => {
      const [held, price] = [
        await partPaidYears(person),
        dice.pick(prices.filter((each) => each !== person.price)),
      ]
      for (const year of person.fees.keys())
        if (year > thisYear && !held.includes(year)) person.fees.set(year, price)
      Object.assign(person, { price, from: thisYear })
      return fees.patch(`/members/${person.id}`, { feeType: typeOf.get(price) })
    },
    merge: async () => {
      const [into, from] = people.slice(-2) as [Person, Person]
      const [own, other] = [await partPaidYears(into), await partPaidYears(from)]
      const { code } = await app.post(`/members/${into.id}/merge`, {
        ...fees.admin,
        body: { from: from.id },
      })
      expect([undefined, 'merge_conflict']).toContain(code)
      if (code) return false
      for (const [year, amount] of from.fees)
        if (!own.includes(year))
          into.fees.set(
            year,
            other.includes(year) ? amount : Math.max(amount, into.fees.get(year) ?? 0),
          )
      Object.assign(into, { oneOffs: into.oneOffs + from.oneOffs, paid: into.paid + from.paid })
      people = people.filter((each) => each !== from)
      await add()
      return true
    },
  }

  const done = []
  for (let step = 0; step < steps; step++) {
    const name = dice.pick(Object.keys(moves))
    const outcome: any = await moves[name]!(dice.pick(people))
    if (outcome) done.push(name)
    const heads = people.filter(({ payer }) => !payer)
    const owed = (head: Person) =>
      sum(
        people
          .filter((each) => (each.payer ?? each) === head)
          .map((each) => sum(each.fees.values()) + each.oneOffs - each.paid),
      )
    const balances = await Promise.all(
      heads.map(async (head) => (await fees.account(head)).balance),
    )
    const at = `seed ${seed}, after ${done.join(' ')}`
    expect([at, outcome?.code, balances, await app.sql(brokenRules)]).toEqual([
      at,
      undefined,
      heads.map(owed),
      [],
    ])
  }
  return { done, names: Object.keys(moves) }
}

test('in any order of events, a balance is charges less payments, and no cycle is overpaid', async () => {
  const games = []
  for (const seed of process.env.SEED?.split(',').map(Number) ?? [1, 2, 3])
    games.push(await play(seed, 60))
  expect(new Set(games.flatMap(({ done }) => done))).toEqual(new Set(games[0]!.names))
}, 900_000)
