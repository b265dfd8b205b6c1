import type { FormField } from '../../domain/joining/joinForm.ts'
import type { Refusal } from '../../domain/refusal.ts'
import { pageTexts } from '../../translations/pages.ts'
import { type Language, say } from '../../translations/say.ts'
import { template } from './layout.ts'

/** A form that was refused, with what was typed into it. */
export interface Attempt {
  error?: Refusal
  sent?: Readonly<Record<string, unknown>>
}

interface Control extends FormField {
  value: string
  error?: string
  optional: string
}

const control = template<Control>(`<div class="field">
<label for="<%= it.name %>"><%= it.label %><% if (!it.required) { %> <span class="soft">(<%= it.optional %>)</span><% } %></label>
<input id="<%= it.name %>" name="<%= it.name %>" type="<%= it.type %>" value="<%= it.value %>" autocomplete="<%= it.autocomplete %>"<% if (it.required) { %> required<% } %><% if (it.error) { %> aria-invalid="true" aria-describedby="<%= it.name %>-error"<% } %>>
<% if (it.error) { %><p class="error" id="<%= it.name %>-error"><%= it.error %></p><% } %>
</div>`)

const summary = template<{
  message: string
  fields: FormField[]
}>(`<div class="summary" role="alert">
<p><%= it.message %></p>
<% if (it.fields.length) { %><ul><% for (const field of it.fields) { %><li><a href="#<%= field.name %>"><%= field.label %></a></li><% } %></ul><% } %>
</div>`)

/** The inputs of a form, with each error at its field and a summary above them. */
export const formControls = (
  fields: readonly FormField[],
  language: Language,
  { error, sent = {} }: Attempt,
): string => {
  const errorAt = ({ name }: FormField): string | undefined =>
    error?.data.errors?.find(({ path }) => path === name)?.message
  const wrong = fields.filter(errorAt)
  const message = wrong.length > 0 ? say(language, pageTexts.checkEntries) : error?.message
  const optional = say(language, pageTexts.optional)
  const controls = fields.map((field) => {
    const typed = sent[field.name]
    return control({
      ...field,
      optional,
      value: typeof typed === 'string' ? typed : '',
      error: errorAt(field),
    })
  })
  return (message ? summary({ message, fields: wrong }) : '') + controls.join('')
}
