import type { Phrase } from '../translations/say.ts'
import {
  type Actor,
  assignmentIn,
  type Id,
  idOf,
  isPlatformAdmin,
  permissionSetIn,
  type Ref,
} from './actor.ts'
import type { PermissionSet } from './permissionSets.ts'

/** In `log` mode a check that fails is written to the log, and blocks nothing. */
export type Mode = 'enforce' | 'log'

/** Something that a host lets some roles do. */
export interface Capability {
  id: string
  label: Phrase
  /** The sets that hold it unless a role says otherwise. */
  sets: readonly PermissionSet[]
  /** The keys of the host's roles that hold it unless a role says otherwise. */
  roles: readonly string[]
  consumes?: string
  mode: Mode
}

/** True grants and false revokes. A capability with no key follows its default. */
export type CapabilityOverrides = Readonly<Partial<Record<string, boolean>>>

export const quotaBypass = 'quotas.bypass'

interface Holder {
  key?: string | null
  permissionSet: PermissionSet | null
  capabilities?: CapabilityOverrides | null
}

export const holdsByDefault = (
  { key, permissionSet }: Holder,
  { roles, sets }: Capability,
): boolean => permissionSet !== null && (sets.includes(permissionSet) || roles.includes(key ?? ''))

export const capabilitiesOfRole = (role: Holder, declared: readonly Capability[]): string[] =>
  role.permissionSet === null
    ? []
    : declared
        .filter((each) => role.capabilities?.[each.id] ?? holdsByDefault(role, each))
        .map(({ id }) => id)

export const capabilitiesIn = (actor: Actor, club: Id | null): readonly string[] => {
  if (permissionSetIn(actor, club) === null) return []
  return isPlatformAdmin(actor)
    ? actor.platformCapabilities
    : (assignmentIn(actor, club)?.capabilities ?? [])
}

/** Does the actor hold the capability in a club, by default their own? Pure: it makes no query. */
export const hasCapability = (
  actor: Actor | null | undefined,
  id: string,
  club?: Ref | null,
): boolean =>
  actor ? capabilitiesIn(actor, club == null ? actor.club : idOf(club)).includes(id) : false
