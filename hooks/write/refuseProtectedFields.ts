import type { FieldHookArgs } from 'payload'

import type { AccessRecord } from '../../access/can.ts'
import { mayReadField, mayWriteField } from '../../access/fieldRules.ts'
import { denyField } from '../../domain/actor/gate.ts'
import { fieldLabel, refusal } from '../../domain/refusal.ts'
import { settingsOf } from '../../domain/settings.ts'
import { laterNameOf, storedName } from '../../domain/store/laterFields.ts'
import {
  type AnyChange,
  type BeforeChange,
  type Change,
  checkChange,
  completeAnyChange,
  isSameValue,
} from './rule.ts'

const differs = ({ collection, sent, stored }: AnyChange<object>, field: string): boolean =>
  !isSameValue(collection, field, sent[field], (stored as Record<string, unknown> | null)?.[field])

/** The stored value as the caller is shown it. Comparing with more would confirm a guess. */
const shownValue = async (
  { collection, req, stored }: Change<object>,
  field: string,
): Promise<unknown> => {
  const found = collection.flattenedFields.find(({ name }) => name === field)
  // The panel's form for a new row sends each field's default along.
  if (!stored && found?.type === 'number') return found.defaultValue
  let value = (stored as Record<string, unknown> | null)?.[field]
  for (const hook of (found?.type === 'json' ? found.hooks?.afterRead : undefined) ?? []) {
    const args = { overrideAccess: false, req, siblingData: stored ?? {}, value }
    value = ((await hook(args as FieldHookArgs)) as unknown) ?? value
  }
  return value
}

/** Payload would drop the value and report success. */
export const refuseProtectedFields: BeforeChange = checkChange(async (change) => {
  const { caller, req, resource, row, sent, stored } = change
  if (!caller) return
  const record: AccessRecord = stored ?? row
  for (const [ours, rule] of Object.entries(settingsOf(req).fieldRules[resource] ?? {})) {
    const field = storedName(req.payload, resource, ours)
    if (sent[field] === undefined || mayWriteField(caller, resource, rule, record)) continue
    // Letting the present value pass would let someone guess what they may not read.
    const isShown = mayReadField(caller, resource, rule, record)
    if (
      isShown &&
      isSameValue(change.collection, field, sent[field], await shownValue(change, field))
    )
      continue
    throw denyField(req, { action: stored ? 'update' : 'create', resource, field })
  }
})

/** Holds for trusted code too: update access looks only at the row as it was. */
export const refuseChanging = (fields: readonly string[]): BeforeChange =>
  completeAnyChange<object>((change) => {
    const { collection, req, sent, stored } = change
    const isChanged = (name: string): boolean => sent[name] !== undefined && differs(change, name)
    const storedAs = (name: string): string =>
      collection.flattenedFields.find((each) => laterNameOf(each) === name)?.name ?? name
    const field = stored && fields.find((name) => isChanged(storedAs(name)))
    if (field) throw refusal(req, 'field_immutable', { field: fieldLabel(req, field) })
    return null
  })
