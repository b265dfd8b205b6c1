import type { PayloadRequest, TextField } from 'payload'

import type { Resource } from '../../../access/permissionSets.ts'
import { problems } from '../../../translations/problems.ts'
import { say } from '../../../translations/say.ts'
import { settingsOf } from '../../settings.ts'
import { storedName } from '../../store/laterFields.ts'
import { genders, problemWithPersonalField } from '../../values/personalFields.ts'
import { isStorable } from '../../values/text.ts'
import type { Entry } from './entry.ts'
import type { Planner } from './planner.ts'

interface Verdict {
  value: string
  message: string | null
}

/** It answers at once for a cell that it has seen: a column repeats its names, towns and dates. */
export type FieldCheck = (cell: string) => Promise<Verdict> | Verdict

/**
 * The hooks and the validation of a collection's own field, a host's changes included, so that a
 * cell is cleaned and refused by the very code that a form's value is.
 */
export const fieldCheck = (req: PayloadRequest, resource: Resource, name: string): FieldCheck => {
  const collection = req.payload.collections[settingsOf(req).slugs[resource]]?.config
  const field = collection?.flattenedFields.find(
    (each) => each.name === storedName(req.payload, resource, name),
  ) as TextField | undefined
  if (!field)
    throw new Error(`payload-club: "${resource}" has lost its field "${name}" to an override.`)
  const args = {
    ...field,
    collection,
    context: req.context,
    data: {},
    event: 'submit',
    field,
    operation: 'create',
    path: [name],
    req,
    siblingData: {},
    value: '',
  }
  const seen = new Map<string, Verdict>()
  const judge = async (cell: string): Promise<Verdict> => {
    if (!isStorable(cell))
      return { value: cell, message: say(req.i18n.language, problems.badCharacters) }
    if (name === 'gender' && problemWithPersonalField(name, cell))
      return {
        value: cell,
        message: say(req.i18n.language, problems.oneOf, { values: genders.join(' | ') }),
      }
    args.value = cell
    for (const hook of field.hooks?.beforeValidate ?? [])
      args.value = ((await hook(args as never)) as string | undefined) ?? args.value
    const outcome = (await field.validate?.(args.value as never, args as never)) ?? true
    const verdict = { value: args.value, message: outcome === true ? null : outcome }
    if (seen.size < 20_000) seen.set(cell, verdict)
    return verdict
  }
  return (cell) => seen.get(cell) ?? judge(cell)
}

/** Reading them was their check. */
const notText = ['feeType', 'feeAmount', 'exitReason', 'locale', 'wantsNews']

/** Cleans the values in place. A value that is refused is reported, and dropped so that it matches nobody. */
export const checkValues = async ({ check, reader }: Planner, entry: Entry): Promise<void> => {
  for (const [resource, values, prefix] of [
    ['members', entry.values, ''],
    ['mandates', entry.mandate, 'mandate.'],
  ] as const) {
    for (const field in values) {
      const cell = values[field]
      if (cell === undefined || notText.includes(field)) continue
      const verdict = check(resource, field)(cell)
      const { message, value } = verdict instanceof Promise ? await verdict : verdict
      values[field] = message === null ? value : undefined
      if (message !== null)
        reader.report(
          entry,
          prefix + field,
          ['email', 'iban'].includes(field) ? `invalid_${field}` : 'invalid_value',
          message,
        )
    }
  }
  for (const group of entry.groups) {
    const message =
      (await check('groups', 'name')(group.name)).message ??
      (group.position && (await check('member-groups', 'position')(group.position)).message)
    if (message) reader.report(entry, 'groups', 'invalid_value', message)
  }
}
