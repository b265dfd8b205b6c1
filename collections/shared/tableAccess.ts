import type { Access, Field, FieldAccess, PayloadRequest, Where } from 'payload'

import type { Actor, Id } from '../../access/actor.ts'
import { type AccessRecord, reasonForDenial } from '../../access/can.ts'
import {
  type FieldRule,
  type FieldRules,
  mayReadField,
  mayWriteField,
} from '../../access/fieldRules.ts'
import type { Action, Resource } from '../../access/permissionSets.ts'
import { scopeToWhere } from '../../access/scopeToWhere.ts'
import { listedClubs, readsOnlyDirectory, withSelfService } from '../../access/selfService.ts'
import { logDenial } from '../../domain/actor/gate.ts'
import { loadActor, loadedActorOf } from '../../domain/actor/loadActor.ts'
import { configOf } from '../../domain/settings.ts'
import { storedName } from '../../domain/store/laterFields.ts'
import { passesRemovalGuards } from '../../hooks/write/rule.ts'

/** Only the panel asks about deleting with data: a stored row on its page, and a bare `_status` for a list. */
const offersRemoval = async (
  req: PayloadRequest,
  resource: Resource,
  data: object,
  id?: Id,
): Promise<boolean> => {
  const collection = configOf(req.payload, resource)
  if (id === undefined) return !('_status' in data && collection.custom.clubIsDeletedSingly)
  return !('createdAt' in data) || passesRemovalGuards(req, collection, id)
}

/** The one access function, for every collection and action. */
export const tableAccess =
  (resource: Resource, action: Action): Access =>
  async ({ data, id, req }): Promise<boolean | Where> => {
    const actor = await loadActor(req)
    const asked = { id, data: data as AccessRecord | null | undefined }
    // The panel asks with no data, or with a stored row. It is not to offer a second club to an
    // installation that is made for one: that would make the logins shared, and cannot be undone.
    const isOffer = !asked.data || Object.keys(asked.data).length === 0 || 'createdAt' in asked.data
    if (resource === 'clubs' && action === 'create' && isOffer && !actor.sharedUsers) return false
    if (resource === 'clubs' && action === 'read' && readsOnlyDirectory(actor)) return listedClubs()
    const starter =
      resource === 'member-imports' ? storedName(req.payload, resource, 'startedBy') : undefined
    const rows = withSelfService(actor, action, resource, { ...asked, starter })
    if (!rows)
      logDenial(req, { action, resource, reason: reasonForDenial(actor, action, resource) })
    if (
      rows &&
      action === 'delete' &&
      asked.data &&
      !(await offersRemoval(req, resource, asked.data, id))
    )
      return false
    // To Payload, a Where from create access means yes. `createOnlyInOwnClub` checks the row.
    return action === 'create' ? Boolean(rows) : rows
  }

/** Both rules must hold. */
export const onTopOf =
  (hosts: Access | undefined, ours: Access): Access =>
  async (args) => {
    const our = await ours(args)
    const their = our && hosts ? await hosts(args) : true
    if (!our || !their) return false
    const filters = [our, their].filter((result): result is Where => result !== true)
    return filters.length > 0 ? { and: filters } : true
  }

const hasNoLimits = ({ assignments, user }: Actor): boolean =>
  user !== null &&
  assignments.every(({ customSet, groupRoles }) => !customSet?.fields && !groupRoles)

const reads =
  (resource: Resource, rule: FieldRule): FieldAccess =>
  ({ doc, req }) =>
    // This runs for every row of a list. With no rule and no limit, whoever has the row has the field.
    (Boolean(doc) && !rule.read && (!rule.isHideable || hasNoLimits(loadedActorOf(req.user)))) ||
    loadActor(req).then((actor) =>
      mayReadField(actor, resource, rule, doc as AccessRecord | undefined),
    )

const writes =
  (resource: Resource, rule: FieldRule, action: 'create' | 'update'): FieldAccess =>
  async ({ data, doc, req }) => {
    const actor = await loadActor(req)
    const record = (action === 'create' ? data : doc) as AccessRecord | undefined
    // A field's own function replaces the collection's verdict in the panel, so it repeats it.
    return (
      scopeToWhere(actor, action, resource) !== false &&
      mayWriteField(actor, resource, rule, record)
    )
  }

/**
 * Gives each field the access that the rule table has for it. That hides it, or shows it read-only;
 * `refuseProtectedFields` is what refuses a write.
 */
export const withFieldAccess = (
  resource: Resource,
  fields: readonly Field[],
  { immutable, rules = {} }: { immutable: readonly string[]; rules?: FieldRules },
): Field[] =>
  fields.map((field): Field => {
    const inner = (nested: Field[]): Field[] =>
      withFieldAccess(resource, nested, { immutable, rules })
    if (field.type === 'tabs')
      return { ...field, tabs: field.tabs.map((tab) => ({ ...tab, fields: inner(tab.fields) })) }
    if (!('name' in field)) return { ...field, fields: inner(field.fields) }
    if (field.type === 'ui' || field.type === 'join') return field

    const rule = rules[field.name]
    const isGuarded = rule?.read !== undefined || rule?.isHideable === true
    // GraphQL makes a required field non-null unless it has read access. That would demand a value
    // that has a default, and fail a whole row over a relationship that the caller cannot follow.
    const needsNull =
      'required' in field &&
      field.required &&
      (field.type === 'relationship' || 'defaultValue' in field)
    const access = {
      ...((isGuarded || needsNull) && { read: reads(resource, rule ?? {}) }),
      ...(rule && {
        create: writes(resource, rule, 'create'),
        update: writes(resource, rule, 'update'),
      }),
      ...field.access,
      ...(immutable.includes(field.name) && { update: () => false }),
    }
    return { ...field, access }
  })
