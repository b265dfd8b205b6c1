import assert from 'node:assert/strict'

import { seededDice } from '../dev/seed/people.ts'
import { type BenchHost, startBenchHost } from './host.ts'
import { type Row, takeTurns } from './report.ts'
import { insertMembers, inventMembers, rareName } from './seed.ts'

const [ownMembers, otherClubs, membersOfOthers] = [1000, 999, 200]

/** The club's own rows arrive between the others', as they would over the years. */
const seed = async ({ club, payload }: BenchHost, others: number) => {
  const { pool } = payload.db as any
  const { rows } = await pool.query(
    `insert into clubs (id, name, slug) select uuidv7(), 'Club ' || n, 'club-' || n from generate_series(1, $1) n returning id`,
    [others],
  )
  const [ownDice, otherDice, rounds] = [seededDice(7), seededDice(8), 50]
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
  await pool.query(`
    insert into groups (id, club_id, name, slug, sort_name)
      select uuidv7(), id, 'Group ' || n, 'group-' || n, 'group ' || n from clubs, generate_series(0, 9) n;
    insert into member_groups (id, club_id, member_id, group_id)
      select uuidv7(), m.club_id, m.id, g.id from members m
      join groups g on g.club_id = m.club_id and g.slug = 'group-' || m.member_number::int % 10`)
  await pool.query('vacuum analyze')
}

/** The same club in two databases: alone, and as one of 1,000. */
export const benchClubs = async (): Promise<Row[]> => {
  const alone = await startBenchHost('alone', { multiClub: true })
  const among = await startBenchHost('among', { multiClub: true })
  try {
    console.log('Seeding 1,000 clubs …')
    await seed(alone, 0)
    await seed(among, otherClubs)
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
      const { base, both, ours } = await takeTurns(
        () => among.get(route),
        () => alone.get(route),
        100,
      )
      rows.push({
        what: `One club among 1,000, against alone: ${what}`,
        measured: `${(ours / base).toFixed(2)}× (${both})`,
        target: 'at most 1.5×',
        isMet: ours / base <= 1.5,
      })
    }
    return rows
  } finally {
    await alone.stop()
    await among.stop()
  }
}
