import type { PayloadRequest, Where } from 'payload'

import type { Id } from '../../access/actor.ts'
import { lastDayOfRole, outlastsColumn, roleEndsIn } from '../actor/roleEnds.ts'
import { refusal } from '../refusal.ts'
import { configOf } from '../settings.ts'
import { list, query, table } from '../store/postgres.ts'
import { asSystem } from '../store/records.ts'
import { lockRights } from '../store/transaction.ts'
import type { RoleAssignment } from './rows.ts'

/* The caller holds the rights lock, so what is counted here stays true until the commit. */

/** A user in the host's trash cannot log in. */
const canLogIn = ({ payload }: PayloadRequest): Where =>
  configOf(payload, 'users').trash ? { 'user.deletedAt': { exists: false } } : {}

const adminsOf = async (
  req: PayloadRequest,
  club: Id,
): Promise<Record<'all' | 'lasting', RoleAssignment[]>> => {
  const all = await asSystem(req, 'role-assignments').all({
    club,
    'role.permissionSet': 'admin',
    'role.customSet': { exists: false },
    ...canLogIn(req),
  })
  const ends = await roleEndsIn(req, club)
  return { all, lasting: all.filter(({ user }) => !ends.has(user)) }
}

/** Refuses when the assignments that are about to stop counting are the club's last admins whose rights have no end. */
export const keepAnAdmin = async (
  req: PayloadRequest,
  club: Id,
  leaving: { role: Id } | { user: Id },
): Promise<void> => {
  const { lasting } = await adminsOf(req, club)
  const isLeaving = (admin: RoleAssignment): boolean =>
    'role' in leaving ? admin.role === leaving.role : admin.user === leaving.user
  if (lasting.length > 0 && lasting.every(isLeaving)) throw refusal(req, 'last_admin')
}

/** After a write that may have given a role an end. It takes the lock itself. */
export const requireLastingAdmin = async (req: PayloadRequest, club: Id): Promise<void> => {
  await lockRights(req, club)
  const { all, lasting } = await adminsOf(req, club)
  if (all.length > 0 && lasting.length === 0) throw refusal(req, 'last_admin')
}

/** For clubs from before an exit ended a role, which would be left with no admin. */
export const letLastAdminsOutlast = async (req: PayloadRequest): Promise<void> => {
  const clubs = await query(req)<{ id: Id }>`select distinct a.club_id as id
    from ${table(req, 'role-assignments')} a where ${lastDayOfRole(req.payload)} is not null`
  for (const club of clubs) {
    const { all, lasting } = await adminsOf(req, club.id)
    if (lasting.length === 0)
      await query(req)`update ${table(req, 'role-assignments')}
        set ${outlastsColumn(req.payload)} = true where id = any(${list(all.map(({ id }) => id))})`
  }
}

export const keepASuperadmin = async (req: PayloadRequest, leavingUser: Id): Promise<void> => {
  const superadmins = await asSystem(req, 'platform-staff').all(
    { and: [{ level: { equals: 'superadmin' } }, canLogIn(req)] },
    { limit: 2 },
  )
  if (superadmins.length > 0 && superadmins.every(({ user }) => user === leavingUser))
    throw refusal(req, 'last_superadmin')
}
