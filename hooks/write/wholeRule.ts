import type { Resource } from '../../access/permissionSets.ts'
import { asOurs, asStored, storedName, type WholeRow } from '../../domain/store/laterFields.ts'
import type { RowOf } from '../../domain/store/records.ts'
import type { Sent } from '../../domain/values/json.ts'
import {
  type AfterChange,
  type BeforeChange,
  type Change,
  completeChange,
  followChange,
  type Outcome,
} from './rule.ts'

/* The same as `completeChange` and `followChange`, for a rule that names later fields. It uses our names for them. */

export type WholeChange<Of extends Resource> = Change<WholeRow<Of>>

const underOurNames = <Of extends Resource>(change: Change<RowOf<Of>>): WholeChange<Of> => {
  const { changed, req, resource, row, sent, stored } = change
  const whole = (values: object): WholeRow<Of> => asOurs(req.payload, resource as Of, values)
  return {
    ...change,
    row: whole(row),
    stored: stored ? whole(stored) : null,
    sent: whole(sent) as Sent,
    changed: (field) => changed(storedName(req.payload, resource, field) as never),
  }
}

export const completeWhole = <Of extends Resource>(
  rule: (change: WholeChange<Of>) => Outcome<Partial<WholeRow<Of>> | null>,
): BeforeChange =>
  completeChange<Of>(async (change) =>
    asStored(change.req.payload, change.resource as Of, (await rule(underOurNames(change))) ?? {}),
  )

export const followWhole = <Of extends Resource>(
  rule: (change: WholeChange<Of>) => Outcome<void>,
): AfterChange => followChange<Of>((change) => rule(underOurNames(change)))
