import type { Payload } from 'payload'

import { runSql } from './sql.ts'

export const password = 'correct horse'

export interface Login {
  id: any
  email: string
  token: string
  /** The member that is linked to the login. */
  member?: any
}

export const system = { depth: 0, overrideAccess: true } as const

export const addLogin = async (
  payload: Payload,
  name: string,
  collection = 'users',
): Promise<Login> => {
  const data = { email: `${name.toLowerCase()}@club.test`, password }
  const { id } = await payload.create({ ...system, collection, data })
  const { token } = await payload.login({ ...system, collection, data })
  return { id, email: data.email, token: token! }
}

export const roleId = async (payload: Payload, club: any, key: string) => {
  const where = { club: { equals: club }, key: { equals: key } }
  return (await payload.find({ ...system, collection: 'roles', where })).docs[0]!.id
}

/** One club, with a login of every kind. `root` is the first user: superadmin and Admin. */
export const seedCast = async (payload: Payload) => {
  const create = (collection: string, data: object) =>
    payload.create({ ...system, collection, data })
  const root = await addLogin(payload, 'root')
  const club = (await payload.find({ ...system, collection: 'clubs' })).docs[0]!.id as any

  const withRole = async (name: string, role?: any) => {
    const login = await addLogin(payload, name)
    await create('role-assignments', {
      user: login.id,
      role: role ?? (await roleId(payload, club, name)),
    })
    const member = await create('members', { firstName: name, lastName: 'Cast', user: login.id })
    return { ...login, member: member.id as any }
  }
  const withLevel = async (name: string, level: string) => {
    const login = await addLogin(payload, name)
    await create('platform-staff', { user: login.id, level })
    return login
  }

  const oddRole = await create('roles', { name: 'From the future', permissionSet: 'admin' })
  const cast = {
    club,
    root,
    mitglied: await withRole('mitglied'),
    vorstand: await withRole('vorstand'),
    kassenwart: await withRole('kassenwart'),
    buchhaltung: await withRole('buchhaltung'),
    admin: await withRole('admin'),
    unknownSet: await withRole('unknownSet', oddRole.id),
    noRole: await addLogin(payload, 'noRole'),
    editor: await withLevel('editor', 'editor'),
    platformAdmin: await withLevel('platformAdmin', 'admin'),
    // With serial ids, this customer has the id of `root`.
    customer: await addLogin(payload, 'customer', 'customers'),
  }
  const url = (payload.db as any).poolOptions.connectionString
  await runSql(url, `update roles set permission_set = 'wizard' where id = $1`, [oddRole.id])
  return cast
}

export type Cast = Awaited<ReturnType<typeof seedCast>>
