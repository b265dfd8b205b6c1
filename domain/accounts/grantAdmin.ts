import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { roleDescriptions } from '../../translations/accounts.ts'
import { say } from '../../translations/say.ts'
import { asSystem, type Club } from '../store/records.ts'
import { inTransaction, lockPlatform, lockRights } from '../store/transaction.ts'
import { assignRole, isAdminRole } from './roles.ts'
import type { Role } from './rows.ts'

/** A club with no admin yet can have lost or changed its Admin role. Then one is made. */
export const adminRoleOf = async (req: PayloadRequest, club: Club): Promise<Role> => {
  const roles = asSystem(req, 'roles')
  const all = await roles.all({ club: club.id }, { sort: 'createdAt' })
  const admins = all.filter(isAdminRole)
  const found = admins.find(({ key }) => key === 'admin') ?? admins[0]
  if (found) return found
  const isTaken = all.some(({ name }) => name.toLowerCase() === 'admin')
  return roles.create({
    club: club.id,
    name: isTaken ? `Admin ${all.length + 1}` : 'Admin',
    permissionSet: 'admin',
    description: say(club.locale, roleDescriptions.admin),
  })
}

/** Makes a user superadmin, and Admin of a club. */
export const grantAdmin = (req: PayloadRequest, user: Id, club: Club): Promise<void> =>
  inTransaction(req, async () => {
    await lockRights(req, club.id)
    await lockPlatform(req)
    const staff = asSystem(req, 'platform-staff')
    const row = await staff.first({ user })
    if (row) await staff.update(row.id, { level: 'superadmin' })
    else await staff.create({ user, level: 'superadmin' })
    await assignRole(req, user, await adminRoleOf(req, club))
  })

/** True in a host whose users were there before the plugin, until one of them is made admin. */
export const lacksSuperadmin = async (req: PayloadRequest): Promise<boolean> =>
  (await asSystem(req, 'platform-staff').count({ level: 'superadmin' })) === 0 &&
  (await asSystem(req, 'users').first({})) !== null
