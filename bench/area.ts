import assert from 'node:assert/strict'

import { addLogin, roleId, system } from '../test/support/cast.ts'
import type { BenchHost } from './host.ts'
import { ratio, type Row, takeTurns } from './report.ts'

/** A parent who leads a group and pays for two children. Every member has a fee. */
const seedFamily = async ({ club, payload, post }: BenchHost) => {
  const create = async (collection: string, data: object) =>
    (await payload.create({ ...system, collection, data })).id
  const login = await addLogin(payload, 'parent')
  await create('role-assignments', {
    user: login.id,
    role: await roleId(payload, club, 'mitglied'),
  })
  const feeType = await create('fee-types', { name: 'All', amount: 12_000 })
  const payer = await create('members', { lastName: 'Parent', user: login.id })
  for (const firstName of ['Ida', 'Ole'])
    await create('members', { firstName, lastName: 'Parent', guardians: [login.id], payer })
  await create('member-groups', {
    member: payer,
    group: await create('groups', { name: 'Led' }),
    leads: true,
  })
  const { pool } = payload.db as any
  await pool.query('update members set fee_type_id = $1, bill_from = $2', [
    feeType,
    `${new Date().getFullYear()}-01-01`,
  ])
  assert.ok((await post('/club/fees/run', {})).created > 50_000)
  await pool.query('vacuum analyze')
  return login
}

export const measureArea = async (host: BenchHost): Promise<Row[]> => {
  const parent = await seedFamily(host)
  const open = async () => (await host.send('/club/area', {}, parent)).text()
  const page = await open()
  for (const part of ['Ole Parent', 'Owed: ', 'Members of Led'])
    assert.ok(page.includes(part), part)
  const times = await takeTurns(open, () => host.get('/members?limit=50&depth=0'), 100)
  const kB = Buffer.byteLength(page) / 1000
  return [
    ratio('The member area’s first page, against a list of 50', times, 2),
    {
      what: 'Its weight without the logo',
      measured: `${kB.toFixed(1)} kB`,
      target: 'under 50 kB',
      isMet: kB < 50,
    },
  ]
}
