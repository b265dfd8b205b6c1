import type { CollectionBeforeChangeHook } from 'payload'

import { invalidField } from '../../domain/refusal.ts'
import { problems } from '../../translations/refusals.ts'
import { completeChange } from '../write/rule.ts'

/** Each field is picked once, and the e-mail address is required whatever its box says. */
export const checkJoinFormFields: CollectionBeforeChangeHook = completeChange<'clubs'>(
  ({ req, row: { joinForm } }) => {
    const picked = joinForm.fields ?? []
    const twice = picked.findIndex(({ name }, at) => picked.findIndex((f) => f.name === name) < at)
    if (twice >= 0) {
      throw invalidField(req, `joinForm.fields.${twice}.name`, problems.fieldPickedTwice)
    }
    const fields = picked.map((field) =>
      field.name === 'email' ? { ...field, required: true } : field,
    )
    return { joinForm: { ...joinForm, fields } }
  },
)
