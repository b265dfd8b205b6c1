import { cast, useApp } from '../support/app.ts'
import { giveRole, inClub, newClub } from '../support/clubs.ts'
import { gateAt } from '../support/gate.ts'
import { eventually } from '../support/mailbox.ts'

const app = useApp({ plugin: { multiClub: true } })

test('a change of rights waits for its own club’s, and not for those of eight others', async () => {
  const clubs = []
  while (clubs.length < 9) {
    const club = await newClub(app)
    await giveRole(app, cast.admin, 'admin', club)
    const held = [
      await giveRole(app, cast.vorstand, 'vorstand', club),
      await giveRole(app, cast.kassenwart, 'kassenwart', club),
    ]
    const body = { role: await app.role('mitglied', club) }
    clubs.push({
      club,
      demote: async (at: number) =>
        (await app.patch(`/role-assignments/${held[at].id}`, { ...inClub(club, cast.admin), body }))
          .status,
    })
  }
  const [own, ...others] = clubs
  const gate = await gateAt(app, 'update on role_assignments', `new.club_id <> '${own!.club}'`)
  const held = others.map(({ demote }) => demote(0))
  try {
    await gate.reachedBy(8)
    expect(await own!.demote(0)).toBe(200)
    held.push(others[0]!.demote(1))
    const waiting = `select from pg_stat_activity where datname = current_database() and wait_event = 'advisory' and query like '%pg_advisory_xact_lock(%'`
    await eventually(async () => (await app.sql(waiting)).length === 1, 'the second in one club')
  } finally {
    await gate.open()
  }
  expect(await Promise.all(held)).toEqual(Array(9).fill(200))
})

test('a login that is being deleted and its fellow admin cannot both leave a club', async () => {
  const club = await newClub(app)
  const [going, staying] = [await app.login('going', 'admin', club), await app.login('staying')]
  const { id } = await giveRole(app, staying, 'admin', club)
  const gate = await gateAt(app, 'update on role_assignments')
  const body = { role: await app.role('mitglied', club) }
  const demoted = app.patch(`/role-assignments/${id}`, { as: cast.root, body })
  await gate.reachedBy()
  const deleted = app.delete(`/users/${going.id}`, { as: cast.root })
  await eventually(
    async () =>
      (
        await app.sql(
          `select from pg_stat_activity where datname = current_database() and wait_event = 'advisory'`,
        )
      ).length === 2,
    'the delete',
  ).finally(gate.open)
  expect([(await demoted).status, (await deleted).code]).toEqual([200, 'last_admin'])
})
