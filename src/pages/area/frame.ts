import { type Actor, type Id, sameId } from '../../../access/actor.ts'
import { readableRow } from '../../../domain/audit/clubWithRight.ts'
import type { Visit } from '../../../domain/forms/questions.ts'
import type { Member } from '../../../domain/members/rows.ts'
import { refusal } from '../../../domain/refusal.ts'
import type { Club } from '../../../domain/store/records.ts'
import { ownValue, type Sent } from '../../../domain/values/json.ts'
import { areaTexts, doneTexts } from '../../../translations/area.ts'
import { paymentTexts } from '../../../translations/payments.ts'
import { say, type Speaker } from '../../../translations/say.ts'
import { redirect } from '../../api/shared/http.ts'
import { type Attempt, formControls } from '../shared/formControls.ts'
import { type Page, page, template } from '../shared/layout.ts'
import { html, linkTo, paragraph } from './parts.ts'
import { areaStyles } from './styles.ts'

/* The area is one address, and its query names the page. So a host serves it anywhere with one rewrite. */

/** A login's visit. */
export interface Area extends Visit {
  club: Club
  actor: Actor & { user: Id }
  /** The login's members in the club, their own first. */
  own: Member[]
  say: Speaker
}

export interface AreaPage {
  show: (area: Area, attempt: Attempt) => Promise<Response> | Response
  /** By the field `do` of the form that is sent. */
  acts?: Record<string, (area: Area, sent: Sent) => Promise<Response>>
}

const notes = { ...doneTexts, paid: paymentTexts.thanks }

type Query = Record<string, Id | null | undefined>

export const asked = ({ req }: Visit, ...names: string[]): Record<string, string> =>
  Object.fromEntries([...req.searchParams].filter(([name, value]) => value && names.includes(name)))

/** It keeps a club and a language that were asked for. */
export const href = (visit: Visit, query: Query = {}): string => {
  const given = Object.entries<Query[string]>({ ...asked(visit, 'club', 'lang'), ...query })
  const pairs = given.flatMap(([name, value]) => (value == null ? [] : [[name, String(value)]]))
  return `?${new URLSearchParams(pairs).toString()}`
}

const placeOf = (visit: Visit): Record<string, string> =>
  asked(visit, 'page', 'id', 'at', 'with', 'redirect')

export const here = (visit: Visit, query?: Query): string =>
  href(visit, { ...placeOf(visit), ...query })

/** After a form, so that reloading does not send it again. */
export const done = (visit: Visit, what: keyof typeof notes = 'saved', query?: Query): Response =>
  redirect(here(visit, { done: what, ...query }))

/** The one that the page's `id` names, or else the first. The board sees other members in the panel. */
export const memberOf = async (
  { language, own, req }: Area,
  id: unknown = req.searchParams.get('id'),
): Promise<Member> => {
  const member = id === null ? own[0] : own.find((each) => sameId(each.id, id as Id))
  if (member) return member
  // For the log, which records a row that was beyond the caller's reach.
  if (id !== null) await readableRow(req, 'members', id)
  throw refusal(language, 'not_found')
}

export const pageNumberOf = ({ req }: Visit): number =>
  Number(/^[1-9]\d{0,5}$/.exec(req.searchParams.get('at') ?? '')?.[0] ?? 1)

export const paging = (area: Area, hasNextPage: boolean): string => {
  const at = pageNumberOf(area)
  return html(
    at > 1 && linkTo({ href: here(area, { at: at - 1 }), label: area.say(areaTexts.previous) }),
    hasNextPage && linkTo({ href: here(area, { at: at + 1 }), label: area.say(areaTexts.next) }),
  )
}

/** For a refusal that belongs to no input. */
export const problemOf = ({ language }: Visit, { error }: Attempt): string =>
  formControls([], language, { error })

const back = template<{ href: string; label: string }>(
  `<a class="back" href="<%= it.href %>"><span aria-hidden="true">← </span><%= it.label %></a>`,
)

export const areaPage = (
  visit: Visit,
  { isFirst, ...parts }: Page & { isFirst?: boolean },
): Response => {
  const { language, req } = visit
  const what = req.method === 'GET' && ownValue(notes, req.searchParams.get('done') ?? '')
  return page(visit, {
    ...parts,
    above: isFirst
      ? undefined
      : back({ href: href(visit), label: say(language, areaTexts.overview) }),
    content: html(what && paragraph(say(language, what), 'note'), parts.content),
    css: areaStyles,
    query: placeOf(visit),
  })
}
