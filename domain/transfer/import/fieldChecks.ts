import type { PayloadRequest, TextField } from 'payload'

import type { Resource } from '../../../access/permissionSets.ts'
import { problems } from '../../../translations/refusals.ts'
import { say } from '../../../translations/say.ts'
import { settingsOf } from '../../settings.ts'
import { isStorable } from '../../values/text.ts'

export type FieldCheck = (value: string) => Promise<{ value: string; message: string | null }>

/**
 * The hooks and the validation of a collection's own field, a host's changes included, so that a
 * cell is cleaned and refused by the very code that a form's value is.
 */
export const fieldCheck = (req: PayloadRequest, resource: Resource, name: string): FieldCheck => {
  const collection = req.payload.collections[settingsOf(req.payload).slugs[resource]]?.config
  const field = collection?.flattenedFields.find((each) => each.name === name) as
    TextField | undefined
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
  }
  return async (cell) => {
    if (!isStorable(cell))
      return { value: cell, message: say(req.i18n.language, problems.badCharacters) }
    let value = cell
    for (const hook of field.hooks?.beforeValidate ?? [])
      value = ((await hook({ ...args, value } as never)) as string | undefined) ?? value
    const verdict = (await field.validate?.(value as never, args as never)) ?? true
    return { value, message: verdict === true ? null : verdict }
  }
}
