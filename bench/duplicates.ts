import assert from 'node:assert/strict'

import { type Dice, seededDice } from '../dev/seed/people.ts'
import { inParts } from '../domain/tables/turns.ts'
import { startBenchHost } from './host.ts'
import { type Row } from './report.ts'
import { insertMembers, inventMembers, memberTables, memberTotal, withoutIndexes } from './seed.ts'

const mistyped = (name: string, { pick, roll }: Dice) => {
  const at = roll(1, name.length - 2)
  const [start, letter, next, end] = [
    name.slice(0, at),
    name.charAt(at),
    name.charAt(at + 1),
    name.slice(at + 2),
  ]
  return start + pick([next + letter, letter + letter + next, next, `q${next}`]) + end
}

/** One person, entered a second time. */
const copies: ((member: any, dice: Dice) => object)[] = [
  ({ lastName }) => ({
    lastName: lastName.replace('ü', 'ue').toUpperCase(),
    street: 'Elsewhere',
    email: null,
  }),
  ({ firstName, lastName }) => ({ firstName: lastName, lastName: firstName }),
  () => ({ birthDate: null, email: null }),
  ({ lastName }, dice) => ({ lastName: mistyped(lastName, dice) }),
  ({ firstName }, dice) => ({ firstName: mistyped(firstName, dice) }),
]

/** Somebody else at the same address and e-mail address: twins, and a child named after a parent. */
const relatives: ((member: any) => object)[] = [
  () => ({ firstName: 'Quirin' }),
  ({ firstName }) => ({
    firstName: firstName.endsWith('a') ? `${firstName.slice(0, -1)}e` : `${firstName}a`,
  }),
  () => ({ birthDate: '1931-01-01' }),
]

export const benchDuplicates = async (): Promise<Row[]> => {
  const host = await startBenchHost('duplicates')
  try {
    console.log('Seeding 100,000 members, 1,000 of them twice …')
    const dice = seededDice(14)
    const members = inventMembers(dice, {
      from: 0,
      count: memberTotal - 2500,
      rareEvery: 40_000,
      clubOf: () => host.club,
    })
    const planted = new Set<string>()
    for (const [at, member] of members.slice(0, 2500).entries()) {
      const memberNumber = String(members.length + 1)
      const change = at < 1000 ? copies[at % copies.length]! : relatives[at % relatives.length]!
      members.push({ ...member, ...change(member, dice), memberNumber })
      if (at < 1000) planted.add(`${member.memberNumber} ${memberNumber}`)
    }
    await withoutIndexes(host.payload, memberTables, async () => {
      for (const part of inParts(members, 5000)) await insertMembers(host.payload, part)
    })
    const { pool } = host.payload.db as any
    await pool.query('vacuum analyze')

    const seconds = async (path: string) => {
      const start = performance.now()
      assert.ok((await (await host.send(path)).arrayBuffer()).byteLength > 1000)
      return (performance.now() - start) / 1000
    }
    const [ours, base] = [
      await seconds('/members/duplicates'),
      await seconds('/members/export?format=csv'),
    ]
    const numbers = new Map<string, number>(
      (await pool.query('select id, member_number from members')).rows.map((row: any) => [
        row.id,
        Number(row.member_number),
      ]),
    )
    const found: string[] = []
    for (let page = 1, pages = 1; page <= pages; page++) {
      const { docs, totalPages } = await host.get(`/members/duplicates?limit=1000&page=${page}`)
      for (const pair of docs)
        found.push(
          pair.members
            .map((id: string) => numbers.get(id))
            .sort((a: number, b: number) => a - b)
            .join(' '),
        )
      pages = totalPages
    }
    const hits = found.filter((pair) => planted.has(pair)).length
    const share = (of: number) => `${((100 * hits) / of).toFixed(1)}% (${hits} of ${of})`
    return [
      {
        what: 'Finding duplicates among 100,000 members, against their export',
        measured: `${(ours / base).toFixed(2)}× (${ours.toFixed(1)} s against ${base.toFixed(1)} s)`,
        target: 'under 3×',
        isMet: ours / base < 3,
      },
      { what: 'Recall: planted pairs that are found', measured: share(planted.size) },
      { what: 'Precision: found pairs that were planted', measured: share(found.length) },
    ]
  } finally {
    await host.stop()
  }
}
