import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'

import { commitTransaction, createLocalReq, initTransaction, type PayloadRequest } from 'payload'

import { seededDice } from '../dev/seed/people.ts'
import { addLogin, roleId, system } from '../test/support/cast.ts'
import { type BenchHost, startBenchHost } from './host.ts'
import { median, ratio, type Row, secondsOf, takeTurns } from './report.ts'
import {
  insertMembers,
  inventMembers,
  memberTables,
  multiplyMembers,
  rareName,
  settle,
  withoutIndexes,
} from './seed.ts'

const [ownMembers, otherClubs, membersOfOthers] = [1000, 9999, 20]

/** The club's own rows arrive between the others', as they would over the years. */
const seed = async ({ club, payload }: BenchHost, others: number, copies = 0) => {
  const { pool } = payload.db as any
  const { rows } = await pool.query(
    `insert into clubs (id, name, slug, created_at) select uuidv7(), 'Club ' || n, 'club-' || n, now() + n * interval '1 ms' from generate_series(1, $1) n returning id`,
    [others],
  )
  const [ownDice, otherDice, rounds] = [seededDice(7), seededDice(8), 20]
  await withoutIndexes(payload, memberTables, async () => {
    for (let round = 0; round < rounds; round++) {
      const [own, foreign] = [ownMembers / rounds, (others * membersOfOthers) / rounds]
      await insertMembers(payload, [
        ...inventMembers(ownDice, {
          from: round * own,
          count: own,
          rareEvery: 400,
          clubOf: () => club,
        }),
        ...inventMembers(otherDice, {
          from: round * foreign,
          count: foreign,
          rareEvery: 400,
          clubOf: (at) => rows[at % others].id,
        }),
      ])
    }
  })
  await pool.query(`analyze; set local session_replication_role = replica;
    insert into groups (id, club_id, name, slug, sort_name)
      select uuidv7(), id, 'Group ' || n, 'group-' || n, 'group ' || n from clubs, generate_series(0, 9) n;
    insert into member_groups (id, club_id, member_id, group_id)
      select uuidv7(), m.club_id, m.id, g.id from members m
      join groups g on g.club_id = m.club_id and g.slug = 'group-' || m.member_number::int % 10`)
  if (copies > 0) await multiplyMembers(payload, copies, `club_id <> '${club}'`)
  await settle(payload)
}

/** A Vorstand becomes a Mitglied and back, while eight other clubs are in the middle of such a change. */
const measureRights = async ({ payload }: BenchHost): Promise<Row> => {
  const create = async (collection: string, data: object) =>
    (await payload.create({ ...system, collection, data })).id
  const { id: user } = await addLogin(payload, 'board')
  const changes = []
  for (let at = 0; at < 9; at++) {
    const club = await create('clubs', { name: `Busy ${at}` })
    const roles = [await roleId(payload, club, 'vorstand'), await roleId(payload, club, 'mitglied')]
    const id = await create('role-assignments', { club, user, role: roles[0] })
    changes.push((req?: PayloadRequest) =>
      payload.update({
        ...system,
        collection: 'role-assignments',
        id,
        data: { role: roles.reverse()[0] },
        req,
      }),
    )
  }
  const [own, ...others] = changes
  const times = { alone: [] as number[], meanwhile: [] as number[] }
  for (let round = 0; round < 10; round++) {
    times.alone.push(await secondsOf(own!))
    const open = await Promise.all(others.map(() => createLocalReq({}, payload)))
    const changing = (async () => {
      for (const [at, req] of open.entries()) {
        await initTransaction(req)
        await others[at]!(req)
      }
      return secondsOf(own!)
    })()
    const seconds = await Promise.race([changing, sleep(10_000, Infinity, { ref: false })])
    assert.ok(seconds < Infinity, 'A change of rights has waited for another club’s.')
    times.meanwhile.push(seconds)
    await Promise.all(open.map(commitTransaction))
  }
  const [ours, base] = [times.meanwhile, times.alone].map((each) =>
    (1000 * median(each)).toFixed(1),
  )
  return {
    what: 'A change of rights, while eight other clubs change theirs',
    measured: `ends before any of theirs, in ${ours} ms against ${base} ms alone`,
    target: 'waits for none',
    isMet: Math.max(...times.meanwhile) < 10,
  }
}

/** The same club in two databases: alone, and as one of 10,000. With `copies`, the others have more members. */
export const benchClubs = async (copies = 0): Promise<Row[]> => {
  const alone = await startBenchHost('alone', { multiClub: true })
  const among = await startBenchHost('among', { multiClub: true })
  try {
    console.log('Seeding 10,000 clubs …')
    await seed(alone, 0)
    await seed(among, otherClubs, copies)
    const list = '/members?limit=50&depth=0'
    const search = '/members/search?limit=50&q='
    const routes = {
      list,
      'list sorted by group': `${list}&sort=groups`,
      'search for a rare name': search + rareName,
      'search with a typo': search + rareName.replace('ub', 'bu'),
      'search for a common name': `${search}Müller`,
      'search for a group': `${search}Group`,
    }
    const rows = []
    for (const [what, route] of Object.entries(routes)) {
      const { totalDocs } = await alone.get(route)
      assert.ok(totalDocs > 0)
      assert.equal((await among.get(route)).totalDocs, totalDocs)
      const times = await takeTurns(
        () => among.get(route),
        () => alone.get(route),
        60,
      )
      const others = `${(copies + 1) * membersOfOthers} members each`
      rows.push(ratio(`One club among 10,000 of ${others}, against alone: ${what}`, times, 1.25))
    }
    return copies > 0 ? rows : [...rows, await measureRights(among)]
  } finally {
    await alone.stop()
    await among.stop()
  }
}
