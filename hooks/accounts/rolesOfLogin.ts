import type { CollectionBeforeOperationHook, PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { can } from '../../access/can.ts'
import { userAssignmentsField } from '../../access/scopeToWhere.ts'
import { grantAdmin } from '../../domain/accounts/grantAdmin.ts'
import { assignRole, defaultRoleOf } from '../../domain/accounts/roles.ts'
import { setUpFirstClub } from '../../domain/accounts/setUpFirstClub.ts'
import { loadActor } from '../../domain/actor/loadActor.ts'
import { asSystem } from '../../domain/store/records.ts'
import { lockPlatform } from '../../domain/store/transaction.ts'
import { type AfterChange, type BeforeDelete, checkRemoval, followChange } from '../write/rule.ts'

const isFirstUser = async (req: PayloadRequest, user: Id): Promise<boolean> => {
  const isAlone = async (): Promise<boolean> =>
    (await asSystem(req, 'users').first({ id: { not_equals: user } })) === null
  if (!(await isAlone())) return false
  // Of two who register at once, the second gets the lock after the first has committed.
  await lockPlatform(req)
  return isAlone()
}

/** The first user runs everything. One made by an admin is a Mitglied. Any other has no role. */
export const giveNewUserTheirRole: AfterChange = followChange<'users'>(
  async ({ req, row, stored }) => {
    if (stored) return
    if (await isFirstUser(req, row.id)) {
      await grantAdmin(req, row.id, await setUpFirstClub(req))
      return
    }
    const creator = await loadActor(req)
    if (creator.club !== null && can(creator, 'create', 'users')) {
      await assignRole(req, row.id, await defaultRoleOf(req, creator.club))
    }
  },
)

/** The database would do this by itself, but then the audit log would not have it. */
export const endRoles: BeforeDelete = checkRemoval<'users'>(
  async ({ req, stored: { id: user } }) => {
    const assignments = asSystem(req, 'role-assignments')
    for (const { id } of await assignments.all({ user })) await assignments.delete(id)
  },
)

/** The join exists to be filtered on. Fetching it would slow every request's login check. */
export const skipAssignmentsJoin: CollectionBeforeOperationHook = ({ args, operation }) => {
  const { joins } = args as { joins?: false | object }
  if (operation !== 'read' || joins === false) return args
  return { ...args, joins: { ...joins, [userAssignmentsField]: false } }
}
