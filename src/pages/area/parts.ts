import { writePng } from '../../../domain/tables/writePng.ts'
import { type Template, template } from '../shared/layout.ts'

/* What the area's pages are made of. Each takes text and escapes it, unless it says HTML. */

export interface Link {
  href: string
  label: string
}

const element = template<{ tag: string; kind?: string; text: string; link?: Link }>(
  `<<%= it.tag %><% if (it.kind) { %> class="<%= it.kind %>"<% } %>><%= it.text %><% if (it.link) { %> <a href="<%= it.link.href %>"><%= it.link.label %></a><% } %></<%= it.tag %>>`,
)

export const heading = (text: string): string => element({ tag: 'h2', text })

export const paragraph = (text: string, kind?: 'note' | 'soft' | 'total', link?: Link): string =>
  element({ tag: 'p', kind, text, link })

export const linkTo = (link: Link): string => paragraph('', undefined, link)

export interface Form {
  action: string
  /** What it asks for, as the field `do`. */
  does: string
  values?: Record<string, number | string>
  /** HTML. */
  controls?: string
  button: string
  /** For a screen reader, where several buttons have the same word. */
  name?: string
  isQuiet?: boolean
}

export const form: Template<Form> =
  template(`<form method="post" action="<%= it.action %>" novalidate>
<% for (const [name, value] of Object.entries({ do: it.does, ...it.values })) { %><input type="hidden" name="<%= name %>" value="<%= value %>"><% } %>
<%~ it.controls ?? '' %><button<% if (it.isQuiet) { %> class="quiet"<% } %><% if (it.name) { %> aria-label="<%= it.name %>"<% } %>><%= it.button %></button></form>`)

export interface Row {
  label: string
  href?: string
  detail?: string
  links?: Link[]
  amount?: string
  form?: Form
}

const list = template<{
  rows: Row[]
  form: typeof form
}>(`<ul class="rows"><% for (const row of it.rows) { %><li><div>
<% if (row.href) { %><a class="go" href="<%= row.href %>"><%= row.label %></a><% } else { %><%= row.label %><% } %>
<% if (row.detail) { %><span class="soft"><%= row.detail %></span><% } %>
<% if (row.links?.length) { %><span class="soft"><% for (const link of row.links) { %><a href="<%= link.href %>"><%= link.label %></a> <% } %></span><% } %>
</div><% if (row.amount) { %><b><%= row.amount %></b><% } %><% if (row.form) { %><%~ it.form({ isQuiet: true, ...row.form }) %><% } %></li><% } %></ul>`)

type Maybe<Value> = '' | false | null | undefined | Value

export const rows = (given: readonly Maybe<Row>[]): string => {
  const shown = given.flatMap((row) => (row ? [row] : []))
  return shown.length > 0 ? list({ rows: shown, form }) : ''
}

const definitions = template<{ facts: (readonly [string, Maybe<string>])[] }>(
  `<dl><% for (const [label, value] of it.facts) { %><dt><%= label %></dt><dd><%= value %></dd><% } %></dl>`,
)

/** One with no value is left out. */
export const facts = (given: readonly (readonly [label: string, value: Maybe<string>])[]): string =>
  definitions({ facts: given.filter(([, value]) => Boolean(value)) })

const picture = template<{ base64: string; alt: string }>(
  `<img class="code" src="data:image/png;base64,<%= it.base64 %>" alt="<%= it.alt %>">`,
)

export const qrPicture = (modules: boolean[][], alt: string): string =>
  picture({ base64: writePng(modules).toString('base64'), alt })

export const qrCode = async (text: string, alt: string): Promise<string> =>
  qrPicture((await import('uqr')).encode(text, { border: 4 }).data, alt)

export const html = (...parts: Maybe<string>[]): string => parts.filter(Boolean).join('')

export const dotted = (...parts: Maybe<string>[]): string => parts.filter(Boolean).join(' · ')
