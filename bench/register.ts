import assert from 'node:assert/strict'

import { measureArea } from './area.ts'
import { type BenchHost, startBenchHost } from './host.ts'
import { measureLatency } from './latency.ts'
import { ratio, type Row, takeTurns } from './report.ts'
import { measureSectionHead } from './sectionHead.ts'
import { copyToBareTables, memberTotal, rareName, seedRegister, settle } from './seed.ts'

const race = ({ get }: BenchHost, routes: [string, string], rounds: number) =>
  takeTurns(
    () => get(routes[0]),
    () => get(routes[1]),
    rounds,
  )

const measure = async (host: BenchHost): Promise<Row[]> => {
  const atMost = async (what: string, limit: number, routes: [string, string]) =>
    ratio(what, await race(host, routes, 100), limit)
  const faster = async (what: string, factor: number, routes: [string, string]) => {
    const { base, both, ours } = await race(host, routes, 8)
    return {
      what,
      measured: `${(base / ours).toFixed(1)}× faster (${both})`,
      target: `at least ${factor}×`,
      isMet: base / ours >= factor,
    }
  }

  const list = '/members?limit=50&depth=0'
  const plainList = `${list}&select[groups]=false&select[membershipStatus]=false&select[earlierMemberships]=false`
  const bareList = '/bare-members?limit=50&depth=0'
  const groups = '/groups?limit=50&depth=0'
  const joinToMembers = '/bare-teams?limit=50&depth=0&joins[members][count]=true'
  const bareGroups = '/bare-groups?limit=50&depth=0&joins[memberships][count]=true'
  const typo = rareName.replace('ub', 'bu')
  const search = (q: string) => `/members/search?limit=50&q=${q}`
  const three = (q: string) => `/members/search?limit=3&q=${q}`
  const like = (q: string) =>
    `${bareList}&${['firstName', 'lastName', 'email'].map((name, at) => `where[or][${at}][${name}][like]=${q}`).join('&')}`

  // A ratio means nothing unless both sides give the answer.
  const totals = async (...routes: string[]) =>
    (await Promise.all(routes.map(host.get))).map(({ totalDocs }) => totalDocs)
  assert.deepEqual(await totals(list, bareList, '/member-groups?depth=0'), [
    memberTotal,
    memberTotal,
    2 * memberTotal,
  ])
  assert.deepEqual(await totals(search(rareName), search(typo), like(rareName)), [3, 3, 3])
  assert.equal((await host.get(`${list}&page=1000`)).docs[49].groups.length, 2)
  const [best] = (await host.get(search('Müller'))).docs
  assert.match(best.lastName, /^M(ü|ue|u)ller$/)
  const [group] = (await host.get(groups)).docs
  const [former] = await totals(
    `${list}&where[groups][equals]=${group.id}&where[membershipStatus][equals]=former`,
  )
  const all = Number(group.memberCount) + Number(former)
  assert.equal(all, (await host.get(bareGroups)).docs[0].memberships.totalDocs)
  assert.equal(all, (await host.get(joinToMembers)).docs[0].members.totalDocs)

  const beside = async (what: string, routes: [string, string]) => ({
    what,
    measured: (await race(host, routes, 8)).both,
  })

  return [
    await atMost('List of 50, against the bare list', 1.25, [plainList, bareList]),
    await atMost('The same with group badges', 2, [list, bareList]),
    await atMost('Page 1,000, against page 1', 3, [`${list}&page=1000`, list]),
    await faster('Group list with counts, against a `join` to the members', 10, [
      groups,
      joinToMembers,
    ]),
    await beside('The same, against a `join` to a collection of memberships', [groups, bareGroups]),
    await faster('Search for a rare name, against `like`', 20, [search(rareName), like(rareName)]),
    await faster('The same with a typo', 5, [search(typo), like(typo)]),
    await atMost('List sorted by group, against page 1', 2, [`${list}&sort=groups`, list]),
    ratio('The same backwards', await race(host, [`${list}&sort=-groups`, list], 20)),
    await atMost('Search for a common name, against a rare one', 2.5, [
      search('Müller'),
      search(rareName),
    ]),
    await atMost('The same with three rows on either page', 2.5, [
      three('Müller'),
      three(rareName),
    ]),
  ]
}

export const benchRegister = async (): Promise<Row[]> => {
  const host = await startBenchHost('default', { rateLimits: { client: { max: 1000 } } })
  try {
    console.log('Seeding 100,000 members …')
    await seedRegister(host)
    await copyToBareTables(host)
    await settle(host.payload)
    console.log('Measuring …')
    return [
      ...(await measure(host)),
      ...(await measureLatency(host)),
      ...(await measureSectionHead(host)),
      ...(await measureArea(host)),
    ]
  } finally {
    await host.stop()
  }
}
