import type { PayloadRequest, Where } from 'payload'

export const demoPassword = 'demo-password'

/** The admin comes first: the first user of a database becomes its superadmin. */
export const demoLogins = [
  { role: 'Admin', email: 'admin@example.org', firstName: 'Anke', lastName: 'Brandes' },
  { role: 'Kassenwart', email: 'kassenwart@example.org', firstName: 'Karl', lastName: 'Oltmann' },
  { role: 'Vorstand', email: 'vorstand@example.org', firstName: 'Vera', lastName: 'Yildiz' },
  { role: 'Buchhaltung', email: 'buchhaltung@example.org', firstName: 'Bernd', lastName: 'Rösler' },
  { role: 'Mitglied', email: 'mitglied@example.org', firstName: 'Mia', lastName: 'Lindqvist' },
] as const

type Doc = { id: number | string }

const intro = (text: string): object => ({
  root: {
    type: 'root',
    version: 1,
    children: [
      { type: 'paragraph', version: 1, children: [{ type: 'text', version: 1, format: 0, text }] },
    ],
  },
})

const clubSettings = {
  name: 'TSV Lindenau 1912',
  slug: 'tsv-lindenau',
  joinForm: {
    enabled: true,
    intro: intro(
      'Fußball, Turnen & Chor – since 1912. Wir freuen uns auf Sie! We look forward to meeting you.',
    ),
    fields: [
      ...['firstName', 'lastName', 'email', 'birthDate'].map((name) => ({ name, required: true })),
      ...['phone', 'street', 'houseNumber', 'postalCode', 'city'].map((name) => ({ name })),
    ],
  },
}

export const seedDemo = async (req: PayloadRequest): Promise<void> => {
  const { payload } = req
  const call = { depth: 0, overrideAccess: true, req }
  const create = (collection: string, data: object): Promise<Doc> =>
    payload.create({ ...call, collection, data })
  const find = async (collection: string, where: Where): Promise<Doc | undefined> =>
    (await payload.find({ ...call, collection, where })).docs[0]

  await payload.update({ ...call, collection: 'clubs', where: {}, data: clubSettings })

  const group = await create('groups', { name: 'Fußball' })
  for (const { email, role: name, ...person } of demoLogins) {
    // ADMIN_EMAIL may have taken this address already.
    const user =
      (await find('users', { email: { equals: email } })) ??
      (await create('users', { email, password: demoPassword }))
    const role = await find('roles', { name: { equals: name } })
    if (!(await find('role-assignments', { user: { equals: user.id } }))) {
      await create('role-assignments', { user: user.id, role: role?.id })
    }
    const member = await create('members', {
      ...person,
      user: user.id,
      city: 'Lindenau',
      joinDate: '2019-04-01',
    })
    await create('member-groups', { member: member.id, group: group.id })
  }

  await create('join-requests', {
    status: 'submitted',
    email: 'jonas.weidner@example.org',
    firstName: 'Jonas',
    lastName: 'Weidner',
    formData: { birthDate: '1998-07-14', postalCode: '04177', city: 'Lindenau' },
  })
}
