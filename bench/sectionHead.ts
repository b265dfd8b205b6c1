import assert from 'node:assert/strict'

import { addLogin, roleId, system } from '../test/support/cast.ts'
import type { BenchHost } from './host.ts'
import { ratio, type Row, takeTurns } from './report.ts'
import { rareName } from './seed.ts'

/** A section with five subgroups, which have every twentieth member between them. */
const seedSection = async ({ club, payload }: BenchHost) => {
  const create = async (collection: string, data: object) =>
    (await payload.create({ ...system, collection, data })).id
  const { pool } = payload.db as any
  const group = await create('groups', { name: 'Section' })
  for (let n = 0; n < 5; n++)
    await pool.query(
      `insert into member_groups (id, club_id, member_id, group_id)
        select uuidv7(), club_id, id, $1 from members where member_number::int % 100 = $2`,
      [await create('groups', { name: `Team ${n}`, parent: group }), 18 + 20 * n],
    )
  await pool.query('vacuum analyze')
  const head = await addLogin(payload, 'head')
  await create('role-assignments', { user: head.id, role: await roleId(payload, club, 'mitglied') })
  const member = await create('members', { lastName: 'Head', user: head.id })
  await create('member-groups', { group, member, role: await roleId(payload, club, 'kassenwart') })
  return head
}

export const measureSectionHead = async (host: BenchHost): Promise<Row[]> => {
  const head = await seedSection(host)
  const asHead = async (route: string) => (await host.send(route, {}, head)).json()
  const list = '/members?limit=50&depth=0'
  const search = (q: string) => `/members/search?limit=50&q=${q}`
  // Some of the 5,000 have left.
  const { totalDocs } = await asHead(list)
  assert.ok(totalDocs > 4000 && totalDocs <= 5001)
  assert.ok((await asHead(search(rareName))).totalDocs > 0)
  const rows = []
  for (const [what, route] of [
    ['list', list],
    ['list of current members', `${list}&where[membershipStatus][equals]=current`],
    ['search for a rare name', search(rareName)],
    ['search for a common name', search('Müller')],
  ] as const) {
    const times = await takeTurns(
      () => asHead(route),
      () => host.get(route),
      60,
    )
    rows.push(ratio(`A head of 5,000, against a Kassenwart: ${what}`, times, 1.5))
  }
  return rows
}
