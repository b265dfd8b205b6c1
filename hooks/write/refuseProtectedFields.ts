import type { CollectionBeforeChangeHook } from 'payload'

import type { AccessRecord } from '../../access/can.ts'
import { fieldRules, mayReadField, mayWriteField } from '../../access/fieldRules.ts'
import { logDenial } from '../../domain/accounts/logDenial.ts'
import { fieldLabel, refusal } from '../../domain/refusal.ts'
import { isSameValue } from './isSameValue.ts'
import { type Change, checkChange } from './rule.ts'

const differs = ({ collection, sent, stored }: Change<object>, field: string): boolean =>
  !isSameValue(collection, field, sent[field], (stored as Record<string, unknown> | null)?.[field])

/** Payload would drop the value and report success. */
export const refuseProtectedFields: CollectionBeforeChangeHook = checkChange((change) => {
  const { caller, req, resource, row, sent, stored } = change
  if (!caller) return
  const record: AccessRecord = stored ?? row
  for (const [field, rule] of Object.entries(fieldRules[resource] ?? {})) {
    if (sent[field] === undefined || mayWriteField(caller, resource, rule, record)) continue
    // Letting the present value pass would let someone guess what they may not read.
    if (mayReadField(caller, resource, rule, record) && !differs(change, field)) continue
    logDenial(req, { action: stored ? 'update' : 'create', resource, reason: 'field_rule', field })
    throw refusal(req, 'field_forbidden', { field: fieldLabel(req, field) })
  }
})

/** Holds for trusted code too: update access looks only at the row as it was. */
export const refuseChanging = (fields: readonly string[]): CollectionBeforeChangeHook =>
  checkChange((change) => {
    const { req, sent, stored } = change
    const field = stored && fields.find((name) => sent[name] !== undefined && differs(change, name))
    if (field) throw refusal(req, 'field_immutable', { field: fieldLabel(req, field) })
  })
