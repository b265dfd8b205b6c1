import type { PayloadRequest } from 'payload'

import { type Actor, type Grant, toPermissionSet } from '../../access/actor.ts'
import { capabilitiesOfRole } from '../../access/capabilities.ts'
import { completeRights } from '../../access/customSets.ts'
import { holdsGrant } from '../../access/granting.ts'
import { type ClubSettings, settingsOf } from '../settings.ts'
import { asSystem } from '../store/records.ts'
import type { GrantingRole, Role } from '../store/rows.ts'
import { defaultRoleKey } from './roles.ts'

/** With `customPermissionSets` off, a role on such a set grants nothing, and not its base instead. */
export const toGrant = (settings: ClubSettings, { customSet, ...role }: GrantingRole): Grant => {
  const permissionSet =
    customSet && !settings.customPermissionSets ? null : toPermissionSet(role.permissionSet)
  return {
    permissionSet,
    ...(customSet &&
      permissionSet && {
        customSet: { rights: completeRights(customSet.rights), pages: customSet.pages },
      }),
    capabilities: capabilitiesOfRole({ ...role, permissionSet }, settings.capabilities),
  }
}

export const grantOfRole = async (req: PayloadRequest, role: Role): Promise<Grant> =>
  toGrant(settingsOf(req.payload), {
    ...role,
    customSet: await asSystem(req, 'permission-sets').byId(role.customSet),
  })

/** The default role is everyone's to give: an approval gives it too. */
export const mayGiveRole = async (
  req: PayloadRequest,
  actor: Actor,
  role: Role,
): Promise<boolean> =>
  role.key === defaultRoleKey || holdsGrant(actor, role.club, await grantOfRole(req, role))

export const isAdminRole = ({ customSet, permissionSet }: Role): boolean =>
  permissionSet === 'admin' && customSet == null
