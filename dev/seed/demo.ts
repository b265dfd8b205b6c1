import type { PayloadRequest } from 'payload'

import { customFields, groups, joinForm } from './club.ts'
import { billFrom, clubAddress, inventMandate, seedFeeTypes, seedHouseholds, sepa } from './fees.ts'
import { demoLogins, demoPassword, sectionHead } from './logins.ts'
import { logo } from './logo.ts'
import { seedMailings } from './mailings.ts'
import { daysAgo, genderOf, inventPerson, seededDice } from './people.ts'
import { type Id, type Seeder, seederFor } from './seeder.ts'

/** What time does to a register, by a member's place in it. Each gets the member before. */
const particulars: Record<number, (before: Record<string, unknown>) => object> = {
  40: () => ({ title: 'Dr.', organization: 'Praxis am Markt', mobile: '0171 3920012' }),
  81: ({ birthDate, firstName, lastName }) => ({ birthDate, firstName, lastName, email: null }),
  122: ({ birthDate, firstName, lastName }) => ({
    birthDate,
    firstName: lastName,
    lastName: firstName,
    gender: null,
    email: null,
  }),
  160: () => ({
    joinDate: daysAgo(900),
    earlierMemberships: [
      { joinDate: daysAgo(1900), exitDate: daysAgo(1500), exitReason: 'resigned' },
    ],
    exitDate: null,
    exitReason: null,
  }),
  200: () => ({ exitDate: `${new Date().getFullYear() + 1}-12-31`, exitReason: 'resigned' }),
}

const seedRegister = async ({ create, groupIds }: Seeder, [adult, youth]: Id[]): Promise<void> => {
  const dice = seededDice(1912)
  let before = {}
  for (let count = 0; count < 294; count++) {
    const { age, data } = inventPerson(dice)
    const values = {
      trikotgroesse: age < 14 ? 'S' : dice.pick(['S', 'M', 'L', 'XL', null]),
      fotoerlaubnis: dice.roll(0, 3) > 0,
      helferstunden: age >= 18 ? dice.roll(0, 24) : null,
    }
    const member = await create('members', {
      ...data,
      customFields: values,
      exitReason: data.exitDate && (count % 4 === 0 ? 'other' : 'resigned'),
      locale: count % 3 === 0 ? 'de' : null,
      billFrom,
      feeType: age < 18 ? youth : adult,
      gender: genderOf(data.firstName),
      ...particulars[count]?.(before),
    })
    before = data
    if (count % 8 > 1 && !data.exitDate)
      await create('mandates', { ...inventMandate(count), member })
    const fitting = groups.filter(
      ({ ages: [from, to] }) => !data.exitDate && age >= from && age <= to,
    )
    const picked =
      fitting.length > 0 ? [dice.pick(fitting), dice.pick(fitting)].slice(dice.roll(0, 1)) : []
    for (const { name } of new Set(picked))
      await create('member-groups', { member, group: groupIds.get(name) })
  }
}

const seedLogins = async ({ create, find, groupIds }: Seeder, [, youth]: Id[]): Promise<void> => {
  const address = {
    street: 'Lindenallee',
    houseNumber: '12',
    postalCode: '04177',
    city: 'Lindenau',
  }
  for (const { email, role: name, ...person } of demoLogins) {
    // ADMIN_EMAIL may have taken this address already.
    const user =
      (await find('users', { email: { equals: email } })) ??
      (await create('users', { email, password: demoPassword }))
    if (!(await find('role-assignments', { user: { equals: user } }))) {
      await create('role-assignments', {
        user,
        role: await find('roles', { name: { equals: name } }),
      })
    }
    const member = await create('members', {
      ...person,
      ...address,
      user,
      joinDate: '2019-04-01',
      billFrom,
    })
    if (name !== 'Mitglied') {
      await create('member-groups', { member, group: groupIds.get('Lauftreff') })
      continue
    }
    await create('member-groups', {
      member,
      group: groupIds.get('Chor'),
      position: 'Chorleiterin',
      leads: true,
    })
    const child = {
      firstName: 'Lasse',
      lastName: person.lastName,
      birthDate: daysAgo(3400),
      joinDate: daysAgo(700),
    }
    const lasse = await create('members', {
      ...child,
      ...address,
      guardians: [user],
      payer: member,
      billFrom,
      feeType: youth,
    })
    await create('mandates', { ...inventMandate(999), member })
    await create('member-groups', { member: lasse, group: groupIds.get('Jugend') })
  }
}

/** One of the register's footballers, with a Mitglied's login and a role in that group. */
const seedSectionHead = async ({ create, find, groupIds, update }: Seeder): Promise<void> => {
  const group = groupIds.get('Fußball')
  const member = await find('members', { groups: { equals: group } })
  const user = await create('users', { email: sectionHead.email, password: demoPassword })
  await create('role-assignments', {
    user,
    role: await find('roles', { key: { equals: 'mitglied' } }),
  })
  await update('members', { id: { equals: member } }, { user })
  const role = await create('roles', {
    name: 'Abteilungsleitung',
    permissionSet: 'normal_user',
    description: 'In einer Gruppe vergeben: betreut diese Gruppe und ihre Untergruppen.',
  })
  await update(
    'member-groups',
    { group: { equals: group }, member: { equals: member } },
    { role, position: 'Abteilungsleitung' },
  )
}

export const seedDemo = async (req: PayloadRequest): Promise<void> => {
  const seeder = seederFor(req)
  const { create, groupIds } = seeder

  for (const field of customFields) await create('custom-fields', field)
  const types = await seedFeeTypes(seeder)
  const settings = {
    name: 'TSV Lindenau 1912',
    slug: 'tsv-lindenau',
    listed: true,
    allowClaim: true,
    joinForm,
    sepa,
    address: clubAddress,
    email: 'verein@example.org',
    logo,
    defaultFeeType: types[0],
  }
  await seeder.update('clubs', {}, settings)
  for (const group of groups) {
    groupIds.set(
      group.name,
      await create('groups', { ...group, parent: groupIds.get(group.parent ?? '') }),
    )
  }
  await seedRegister(seeder, types)
  await seedLogins(seeder, types)
  await seedHouseholds(seeder, types)
  await seedSectionHead(seeder)
  await seedMailings(req, seeder)
  const offered = ['Fußball', 'Jugend', 'Turnen', 'Kinderturnen', 'Chor'].map((name) =>
    groupIds.get(name),
  )
  await seeder.update('clubs', {}, { entry: { groups: offered } })
  await create('join-requests', {
    status: 'submitted',
    email: 'jonas.weidner@example.org',
    firstName: 'Jonas',
    lastName: 'Weidner',
    locale: 'de',
    formData: {
      birthDate: '1998-07-14',
      postalCode: '04177',
      city: 'Lindenau',
      customFields: { trikotgroesse: 'L' },
    },
  })
}
