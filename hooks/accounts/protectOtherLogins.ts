import type { CollectionBeforeOperationHook, PayloadRequest } from 'payload'

import { type Actor, type Id, ownsNoLogins, sameId } from '../../access/actor.ts'
import { scopeOf } from '../../access/can.ts'
import { type Action, rankOf } from '../../access/permissionSets.ts'
import { mayGiveRole } from '../../domain/accounts/roles.ts'
import { deny } from '../../domain/actor/gate.ts'
import { loadActor } from '../../domain/actor/loadActor.ts'
import type { Refusal, RefusalCode } from '../../domain/refusal.ts'
import { asCaller, asSystem } from '../../domain/store/records.ts'
import {
  type BeforeChange,
  type BeforeDelete,
  checkChange,
  guardRemoval,
  isSameValue,
} from '../write/rule.ts'

/** Whoever may set the address or one of these may become that user. */
const credentials = ['username', 'password', 'apiKey', 'enableAPIKey', '_verified']

const denied = (req: PayloadRequest, action: Action, reason: RefusalCode): Refusal =>
  deny(req, { action, resource: 'users', reason })

const refuseHigherRank = async (
  req: PayloadRequest,
  action: Action,
  caller: Actor,
  user: Id,
): Promise<void> => {
  const staff = await asSystem(req, 'platform-staff').first({ user })
  if (staff && rankOf(staff.level) > rankOf(caller.level)) throw denied(req, action, 'higher_rank')
  // Where one club owns the logins, whoever sets a password has that login's role.
  if (caller.sharedUsers || sameId(user, caller.user)) return
  for (const assignment of await asSystem(req, 'role-assignments').all({ user })) {
    const role = await asSystem(req, 'roles').byId(assignment.role)
    if (role && !(await mayGiveRole(req, caller, role)))
      throw denied(req, action, 'beyond_own_rights')
  }
}

export const protectLoginFromChange: BeforeChange = checkChange<'users'>(
  async ({ caller, changed, collection, req, sent, stored }) => {
    if (!caller || !stored || sameId(stored.id, caller.user)) return
    await refuseHigherRank(req, 'update', caller, stored.id)
    if (!ownsNoLogins(caller)) return
    const before: Record<string, unknown> = { ...stored }
    const changes = (field: string): boolean =>
      sent[field] !== undefined && !isSameValue(collection, field, sent[field], before[field])
    // A password of spaces is a password, though to `changes` it is as empty as the stored one.
    if (sent.password || changed('email') || credentials.some(changes))
      throw denied(req, 'update', 'credentials_forbidden')
    if (changes('deletedAt')) throw denied(req, 'delete', 'user_shared')
  },
)

export const protectLoginFromRemoval: BeforeDelete = guardRemoval<'users'>(
  async ({ caller, req, stored }) => {
    if (!caller) return
    await refuseHigherRank(req, 'delete', caller, stored.id)
    if (ownsNoLogins(caller)) throw denied(req, 'delete', 'user_shared')
  },
)

/** Unlocking without end would let an admin guess the password of someone above them, or of another club. */
export const protectLoginFromUnlock: CollectionBeforeOperationHook = async ({
  args,
  operation,
  overrideAccess,
  req,
}) => {
  if (operation !== 'unlock' || overrideAccess) return args
  const caller = await loadActor(req)
  if (scopeOf(caller, 'update', 'users') !== 'all') return args
  for (const [field, name] of Object.entries(args.data)) {
    if (!['email', 'username'].includes(field) || typeof name !== 'string') continue
    const hasField = args.collection.config.flattenedFields.some((each) => each.name === field)
    const where = { [field]: { equals: name.toLowerCase().trim() } }
    const user = hasField ? await asCaller(req, 'users').first(where) : null
    if (!user) continue
    await refuseHigherRank(req, 'update', caller, user.id)
    if (ownsNoLogins(caller)) throw denied(req, 'update', 'credentials_forbidden')
  }
  return args
}
