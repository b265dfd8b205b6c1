import assert from 'node:assert/strict'

import { seededDice } from '../dev/seed/people.ts'
import { system } from '../test/support/cast.ts'
import type { BenchHost } from './host.ts'
import type { Row } from './report.ts'
import { inventMembers } from './seed.ts'

const [warmUp, rounds] = [20, 200]

const p95 = async (what: string, work: (round: number) => Promise<unknown>): Promise<Row> => {
  const times = []
  for (let round = 0; round < warmUp + rounds; round++) {
    const start = performance.now()
    await work(round)
    if (round >= warmUp) times.push(performance.now() - start)
  }
  const time = times.sort((a, b) => a - b)[Math.ceil(0.95 * rounds) - 1]!
  return {
    what: `p95 of ${what}`,
    measured: `${time.toFixed(0)} ms`,
    target: 'under 100 ms',
    isMet: time < 100,
  }
}

/** With one client, on the seeded register. It adds members, so it comes last. */
export const measureLatency = async ({ club, get, payload, post }: BenchHost): Promise<Row[]> => {
  const dice = seededDice(11)
  const people = inventMembers(dice, {
    from: 100,
    count: warmUp + rounds,
    rareEvery: 40_000,
    clubOf: () => club,
  })
  const fields = ['firstName', 'lastName', 'email', 'birthDate'].map((name) => ({ name }))
  await payload.update({
    ...system,
    collection: 'clubs',
    id: club,
    data: { joinForm: { enabled: true, fields } },
  })
  const rows = [
    await p95('a list of 50, on any page', () =>
      get(`/members?limit=50&depth=0&page=${dice.roll(1, 2000)}`),
    ),
    await p95('a search for a last name, a first name or both', (round) => {
      const { firstName, lastName } = people[round]
      return get(
        `/members/search?limit=50&q=${[lastName, firstName, `${firstName} ${lastName}`][round % 3]}`,
      )
    }),
    await p95('an application', (round) =>
      post('/club/join', { ...people[round], email: `applicant${round}@example.org` }),
    ),
  ]
  const { rows: waiting } = await (payload.db as any).pool.query(
    `update join_requests set status = 'submitted' returning id`,
  )
  assert.equal(waiting.length, people.length)
  return [
    ...rows,
    await p95('an approval', (round) => post(`/join-requests/${waiting[round].id}/approve`, {})),
  ]
}
