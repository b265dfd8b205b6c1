export type { Actor } from '../../access/actor.ts'
export { type AccessRecord, can } from '../../access/can.ts'
export { hasCapability } from '../../access/capabilities.ts'
export { canAccessPage } from '../../access/pages.ts'
export type {
  Action,
  PermissionSet,
  PlatformLevel,
  Resource,
  Scope,
} from '../../access/permissionSets.ts'
