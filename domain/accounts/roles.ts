import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { PermissionSet } from '../../access/permissionSets.ts'
import { roleDescriptions } from '../../translations/roles.ts'
import { asSystem } from '../store/records.ts'
import type { Club, Role } from '../store/rows.ts'

export type RoleKey = keyof typeof roleDescriptions

export const defaultRoleKey: RoleKey = 'mitglied'

const standardRoles: Readonly<Record<RoleKey, { name: string; permissionSet: PermissionSet }>> = {
  mitglied: { name: 'Mitglied', permissionSet: 'own_data' },
  vorstand: { name: 'Vorstand', permissionSet: 'read_only' },
  kassenwart: { name: 'Kassenwart', permissionSet: 'normal_user' },
  buchhaltung: { name: 'Buchhaltung', permissionSet: 'read_only' },
  admin: { name: 'Admin', permissionSet: 'admin' },
}

export const createStandardRoles = async (
  req: PayloadRequest,
  club: Pick<Club, 'id' | 'locale'>,
): Promise<void> => {
  for (const key of Object.keys(standardRoles) as RoleKey[]) {
    await asSystem(req, 'roles').create({
      ...standardRoles[key],
      club: club.id,
      key,
      isSystem: key === defaultRoleKey,
      description: roleDescriptions[key][club.locale],
    })
  }
}

export const defaultRoleOf = async (req: PayloadRequest, club: Id): Promise<Role> => {
  const role = await asSystem(req, 'roles').first({
    club: { equals: club },
    key: { equals: defaultRoleKey },
  })
  if (!role) throw new Error(`Club ${club} has lost its default role.`)
  return role
}

/** Gives the role, in place of the one that the user holds in its club. */
export const assignRole = async (req: PayloadRequest, user: Id, role: Role): Promise<void> => {
  const assignments = asSystem(req, 'role-assignments')
  const held = await assignments.first({ club: { equals: role.club }, user: { equals: user } })
  if (held) await assignments.update(held.id, { role: role.id })
  else await assignments.create({ club: role.club, user, role: role.id })
}
