import { createLocalReq } from 'payload'

import { seededDice } from '../../dev/seed/people.ts'
import { goneInBatch } from '../../domain/fees/sepa/readBatch.ts'
import { addDays } from '../../domain/values/calendarDate.ts'
import { useApp } from '../support/app.ts'
import { day, thisYear } from '../support/days.ts'
import { feeClub } from '../support/fees.ts'
import { importClub, problemsOf } from '../support/importing.ts'

const app = useApp({ plugin: { multiClub: true } })

const leftLongAgo = async () => {
  const club = await importClub(app)
  const dates = { joinDate: '2017-01-01', exitDate: '2018-12-31', exitReason: 'resigned' }
  const member = await club.member({ ...dates, feeType: await club.type(), memberNumber: '5' })
  await club.run(day())
  return { club, dates, member, path: `/members/${member.id}` }
}

test('rejoining keeps the member, their number and their debts, and charges from the new day', async () => {
  const { club, dates, member, path } = await leftLongAgo()
  const rejoin = (joinDate: string) =>
    app.post(`${path}/rejoin`, { ...club.treasurer, body: { joinDate } })
  for (const bad of ['2018-12-31', '2026-02-30', 'soon'])
    expect((await rejoin(bad)).code).toBe('invalid_input')
  expect((await rejoin(day())).body.doc).toMatchObject({
    memberNumber: '5',
    joinDate: day(),
    exitDate: null,
    exitReason: null,
    earlierMemberships: [dates],
  })
  expect(await rejoin(day())).toMatchObject({ status: 409, code: 'not_former' })

  await club.run(day())
  expect(await club.charged(member)).toEqual(['2017 12000', '2018 12000', `${thisYear} 12000`])
  expect((await app.get('/club/fees/summary', club.treasurer)).body.arrears.total).toBe(36_000)
  expect(
    problemsOf(await club.load('Member number,Join date,Exit date\n5,2017-01-01,2018-12-31')),
  ).toEqual(['2 Join date invalid_date'])

  expect(
    (await app.patch(path, { ...club.treasurer, body: { earlierMemberships: [] } })).text,
  ).toContain('Unpaid fees lie in that time')

  await app.post(`${path}/erase`, club.admin)
  expect((await app.stored('members', member.id)).earlierMemberships).toMatchObject([
    { ...dates, exitReason: null },
  ])
  expect(await club.charged(member)).toHaveLength(3)
})

test('taking an old exit away charges no past year, unless that is asked for', async () => {
  for (const [more, count] of [
    [{}, 3],
    [{ billFrom: null }, thisYear - 2016],
  ] as const) {
    const { club, member, path } = await leftLongAgo()
    await app.patch(path, { ...club.treasurer, body: { exitDate: null, ...more } })
    await club.run(day())
    expect(await club.charged(member)).toHaveLength(count)
  }
})

test('nor does an import that moves it', async () => {
  const { club, member } = await leftLongAgo()
  await club.load(`Member number,Exit date\n5,${thisYear + 1}-12-31`)
  await club.run(day())
  expect(await club.charged(member)).toEqual(['2017 12000', '2018 12000', `${thisYear} 12000`])
})

test('the fees that other dates would remove can be asked for, and are in the log once removed', async () => {
  const { club, member, path } = await leftLongAgo()
  expect((await app.get(`${path}/fees-outside?joinDate=2018-03-01`, club.treasurer)).body).toEqual({
    fees: [{ period: '2017', amount: 12_000 }],
  })
  await app.patch(path, { ...club.treasurer, body: { joinDate: '2018-03-01' } })
  expect(
    await app.all('audit-log', {
      member: { equals: String(member.id) },
      action: { equals: 'delete' },
    }),
  ).toMatchObject([
    {
      resource: 'fee-cycles',
      changes: { amount: { from: 12_000 }, periodStart: { from: '2017-01-01' } },
    },
  ])
})

test('an open batch names those who have left or died since', async () => {
  const club = await feeClub(app)
  const data = { joinDate: `${thisYear}-01-01`, feeType: await club.type() }
  const [stays, leaves, dies] = [
    await club.member(data),
    await club.member(data),
    await club.member(data),
  ]
  for (const member of [stays, leaves, dies]) await club.mandate(member)
  await club.run(day())
  const batch = (await club.batch()).body.doc
  await app.update('members', leaves.id, { exitDate: `${thisYear}-01-31` })
  await app.update('members', dies.id, { exitDate: day(), exitReason: 'deceased' })
  expect((await goneInBatch(await createLocalReq({}, app.payload), batch.id)).sort()).toEqual(
    [leaves.id, dies.id].sort(),
  )
})

test('in any order of joins, exits, returns and runs, no month outside a membership is charged and no earlier debt vanishes', async () => {
  const [dice, club] = [seededDice(14), await feeClub(app)]
  const types = [
    await club.type({ interval: 'monthly', amount: 1000 }),
    await club.type({ interval: 'quarterly' }),
    await club.type(),
  ]
  const people: { id: any; periods: { from: string; to: string | null }[]; debts: any[] }[] = []
  const within = (cycle: any, { from, to }: (typeof people)[0]['periods'][0]) =>
    cycle.periodEnd >= from && cycle.periodStart <= (to ?? '9999')
  let returns = 0
  for (let step = 0; step < 70; step++) {
    const person = dice.pick(people) as (typeof people)[0] | undefined
    const [last, roll] = [person?.periods.at(-1), dice.roll(0, 9)]
    if (!person || !last || (roll === 0 && people.length < 5)) {
      const from = addDays('2012-01-01', dice.roll(0, 700))
      const { id } = await club.member({ joinDate: from, feeType: types[people.length % 3] })
      people.push({ id, periods: [{ from, to: null }], debts: [] })
    } else if (roll < 4) await club.run(addDays(last.to ?? last.from, dice.roll(0, 400)))
    else if (last.to === null) {
      last.to = addDays(last.from, dice.roll(0, 200))
      await app.patch(`/members/${person.id}`, { ...club.treasurer, body: { exitDate: last.to } })
    } else {
      const from = addDays(last.to, dice.roll(1, 200))
      person.debts = await club.cycles(person)
      expect(
        (
          await app.post(`/members/${person.id}/rejoin`, {
            ...club.treasurer,
            body: { joinDate: from },
          })
        ).status,
      ).toBe(200)
      person.periods.push({ from, to: null })
      returns++
    }
    const all = await club.cycles()
    for (const { debts, id, periods } of people) {
      const cycles = all.filter(({ member }) => member === id)
      expect(cycles.filter((cycle) => !periods.some((period) => within(cycle, period)))).toEqual([])
      expect(cycles).toEqual(expect.arrayContaining(debts))
    }
  }
  expect(returns).toBeGreaterThan(8)
  expect(people.flatMap(({ debts }) => debts).length).toBeGreaterThan(8)
})
