import { createHash } from 'node:crypto'
import { Readable } from 'node:stream'

import { Eta } from 'eta/core'

import { pickedClubOf } from '../../../domain/actor/findClub.ts'
import type { Visit } from '../../../domain/forms/questions.ts'
import type { Refusal } from '../../../domain/refusal.ts'
import { settingsOf } from '../../../domain/settings.ts'
import { asOurs } from '../../../domain/store/laterFields.ts'
import {
  type Language,
  nameOfLanguage,
  type Phrase,
  speaker,
  spokenLanguages,
  toLanguage,
} from '../../../translations/say.ts'
import { colorsFor, styles } from './styles.ts'

const eta = new Eta()

export type Template<Data> = (data: Data) => string

/** `<%= %>` escapes. `<%~ %>` does not, and takes only HTML that a template has made. */
export const template = <Data extends object>(source: string): Template<Data> => {
  const compiled = eta.compile(source)
  return (data) => eta.render(compiled, data)
}

interface Layout {
  language: Language
  title: string
  club?: string
  logo?: string
  css: string
  isEmbedded: boolean
  isAnswer: boolean
  above?: string
  others: { href: string; label: string; language: Language }[]
  icon?: string
  path?: string
  content: string
}

/** Tells the website's snippet how high the frame has to be, and that a form has been answered. */
const tellHeight = `let isNew=document.body.dataset.answer==='true';new ResizeObserver(()=>{parent.postMessage({clubHeight:document.body.offsetHeight,isNew},'*');isNew=false}).observe(document.body)`

const scriptHash = createHash('sha256').update(tellHeight).digest('base64')

const layout = template<Layout>(`<!doctype html>
<html lang="<%= it.language %>">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title><%= [it.title, it.club].filter(Boolean).join(' – ') %></title>
<link rel="icon" href="data:,">
<style>${styles}<%~ it.css %></style>
</head>
<body<% if (it.isEmbedded) { %> class="embedded" data-answer="<%= it.isAnswer %>"<% } %>>
<header>
<% if (it.logo) { %><img src="<%= it.logo %>" alt=""><% } %>
<strong><%= it.club ?? '' %></strong>
<span><% for (const other of it.others) { %> <a href="<%= other.href %>" lang="<%= other.language %>"><%= other.label %></a><% } %></span>
</header>
<main>
<%~ it.above ?? '' %>
<% if (it.icon) { %><div class="mark <%= it.icon %>"><svg width="26" height="26" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round" aria-hidden="true"><path d="<%= it.path %>"/></svg></div><% } %>
<h1><%= it.title %></h1>
<%~ it.content %>
</main>
<% if (it.isEmbedded) { %><script>${tellHeight}</script><% } %>
</body>
</html>`)

const icons = {
  mail: 'M3 6h18v12H3zM3 7l9 7 9-7',
  done: 'M5 12.5l4.5 4.5L19 7.5',
  no: 'M6 6l12 12M18 6L6 18',
} as const

export const isEmbedded = ({ req }: Visit): boolean => req.searchParams.has('embed')

/** The query that keeps a visitor in their club, their language and their website's frame. */
export const queryOf = (
  visit: Visit,
  language: Language,
  more?: Record<string, string>,
): string => {
  const club = pickedClubOf(visit.req)
  const kept = { ...(club && { club }), ...(isEmbedded(visit) && { embed: '1' }), ...more }
  return `?${new URLSearchParams({ ...kept, lang: toLanguage(language) }).toString()}`
}

export const logoOf = ({
  club,
  req: { payload },
}: Pick<Visit, 'club' | 'req'>): string | undefined => {
  const key = club && asOurs(payload, 'clubs', club).logo
  return key ? `${payload.config.routes.api}/club/logo/${key}` : undefined
}

export const pageHeaders = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'; img-src 'self' data:; base-uri 'none'`,
  'Cache-Control': 'no-store',
  // The address of a link's page is a secret. With "no-referrer" a form would post from the
  // origin "null", for which Payload ignores the login cookie.
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
} as const

export interface Page {
  title: Phrase | string
  content: string
  /** HTML before the heading. */
  above?: string
  css?: string
  /** What its address has besides the club and the language. */
  query?: Record<string, string>
  icon?: keyof typeof icons
  status?: number
  error?: Refusal
  /** The page is about a link that is dead, so the club is a guess. */
  isClubUnknown?: boolean
  /** Its address cannot be opened again, so there is no link to other languages. */
  isFinalLanguage?: boolean
}

export const page = (
  visit: Visit,
  {
    above,
    content,
    css = '',
    error,
    icon,
    isClubUnknown,
    isFinalLanguage,
    query,
    status,
    title,
  }: Page,
): Response => {
  const { req } = visit
  const say = speaker(visit.language)
  const language = toLanguage(visit.language)
  const isGuess = isClubUnknown && settingsOf(req).multiClub && pickedClubOf(req) === null
  const club = visit.club && !isGuess ? asOurs(req.payload, 'clubs', visit.club) : null
  const html = layout({
    language,
    title: typeof title === 'string' ? title : say(title),
    club: club?.name,
    logo: club ? logoOf(visit) : undefined,
    css: colorsFor(club?.color) + css,
    isEmbedded: isEmbedded(visit),
    isAnswer: req.method === 'POST',
    above,
    icon,
    path: icon && icons[icon],
    content,
    // After a POST the link would lead away from what was typed.
    others: (req.method === 'GET' && !isFinalLanguage ? spokenLanguages() : [])
      .filter((other) => other !== language)
      .map((other) => ({
        href: queryOf(visit, other, query),
        label: nameOfLanguage(other, other),
        language: other,
      })),
  })
  const retryAfter = error?.data.retryAfter
  return new Response(html, {
    status: error?.status ?? status ?? 200,
    headers: {
      ...pageHeaders,
      'Content-Language': language,
      ...(retryAfter && { 'Retry-After': String(retryAfter) }),
    },
  })
}

/** For a body that is made as it is sent. */
export const streamOf = (stream: Readable): ReadableStream =>
  Readable.toWeb(stream, { strategy: { highWaterMark: 2 } }) as ReadableStream
