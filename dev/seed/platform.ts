import { demoPassword, platformLogins } from './logins.ts'
import { inventPerson, seededDice } from './people.ts'
import type { Seeder } from './seeder.ts'

/* What `MULTI_CLUB=1` adds to the demo: a second club on a small plan, exercises, and a newcomer. */

export const seedPlatform = async ({ create, find }: Seeder): Promise<void> => {
  const lindenau = await find('clubs', { slug: { equals: 'tsv-lindenau' } })
  const judo = await create('clubs', { name: 'Judo-Club Plagwitz', listed: true })
  const limits = Object.entries({
    members: 25,
    groups: 3,
    exercises: 10,
    'training-plans': 5,
    trainers: 3,
    'co-trainers': 10,
  }).map(([feature, limit]) => ({ feature, limit }))
  // These prices exist only in the simulation.
  const priced = (priceId: string): object =>
    process.env.SIMULATED_PAYMENTS ? { priceId, trialDays: 30 } : {}
  await create('plans', {
    name: 'Club',
    limits: [{ feature: 'members', limit: 500 }],
    ...priced('price_club'),
  })
  await create('subscriptions', {
    club: judo,
    plan: await create('plans', { name: 'Starter', limits, ...priced('price_starter') }),
  })

  const users = []
  for (const { email } of platformLogins) {
    users.push(
      (await find('users', { email: { equals: email } })) ??
        (await create('users', { email, password: demoPassword })),
    )
  }
  const [trainer, judoAdmin] = users
  const roles = [
    [trainer, lindenau, 'trainer'],
    [judoAdmin, judo, 'admin'],
    [judoAdmin, lindenau, 'mitglied'],
  ] as const
  for (const [user, club, key] of roles) {
    const inClub = { club: { equals: club } }
    if (await find('role-assignments', { ...inClub, user: { equals: user } })) continue
    await create('role-assignments', {
      club,
      user,
      role: await find('roles', { ...inClub, key: { equals: key } }),
    })
    await create('members', {
      club,
      user,
      firstName: user === trainer ? 'Timo' : 'Jana',
      lastName: user === trainer ? 'Reuter' : 'Kessler',
    })
  }
  const dice = seededDice(1882)
  for (let count = 0; count < 20; count++)
    await create('members', { ...inventPerson(dice).data, club: judo })

  const exercises = [
    [lindenau, 'official', 'Lockeres Einlaufen', 10],
    [lindenau, 'official', 'Dehnen zum Abschluss', 10],
    [lindenau, 'club', 'Passen im Viereck', 15],
    [lindenau, 'club', 'Torschuss nach Doppelpass', 20],
    [lindenau, 'private', 'Entwurf: Staffel mit Ball', 15],
    [judo, 'club', 'Fallschule rückwärts', 15],
    [judo, 'club', 'Haltegriffe im Wechsel', 20],
  ] as const
  for (const [club, visibility, title, minutes] of exercises) {
    await create('exercises', {
      club,
      visibility,
      title,
      minutes,
      owner: club === judo ? judoAdmin : trainer,
    })
  }
}
