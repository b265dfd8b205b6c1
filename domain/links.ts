import type { Payload } from 'payload'

import type { Id } from '../access/actor.ts'
import type { Resource } from '../access/permissionSets.ts'
import { settingsOf } from './settings.ts'

/** Built from `serverURL`: a request's Host header is the sender's to choose. */
const absolute = (payload: Payload, link: string): URL =>
  new URL(link.startsWith('/') ? payload.config.serverURL.replace(/\/$/, '') + link : link)

const linkInClub = (payload: Payload, link: string, club: { slug: string }): URL => {
  const url = absolute(payload, link)
  if (settingsOf(payload).multiClub) url.searchParams.set('club', club.slug)
  return url
}

export const joinLink = (payload: Payload, club: { slug: string }): string =>
  linkInClub(payload, settingsOf(payload).links.join, club).href

/** Where the host serves the member area, with one of its pages. */
export const areaLink = (
  payload: Payload,
  club: { slug: string },
  query: Record<string, string> = {},
): string => {
  const url = linkInClub(payload, settingsOf(payload).links.area, club)
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value)
  return url.href
}

/** Our own route, for the pages that a host's area would not have. */
export const areaPath = ({ config }: Payload, query: Record<string, string>): string =>
  `${config.routes.api}/club/area?${new URLSearchParams(query).toString()}`

export const tokenLink = (
  payload: Payload,
  page: 'confirm' | 'invitation' | 'loginLink' | 'password' | 'verify',
  token: string,
): string => absolute(payload, settingsOf(payload).links[page].replace(':token', token)).href

const withReturn = (link: string, returnTo?: string): string =>
  returnTo
    ? `${link}${link.includes('?') ? '&' : '?'}redirect=${encodeURIComponent(returnTo)}`
    : link

/** With `returnTo`, the login page leads back there. */
export const panelLoginPath = (payload: Payload, returnTo?: string): string =>
  withReturn(viewPath(payload, payload.config.admin.routes.login), returnTo)

/** Where members log in: the host's own page, or else the panel's. */
export const loginPath = (payload: Payload, returnTo?: string): string =>
  withReturn(settingsOf(payload).links.login ?? panelLoginPath(payload), returnTo)

export const loginLink = (payload: Payload): string => absolute(payload, loginPath(payload)).href

/** The path of one of our own views in the panel. */
export const viewPath = ({ config }: Payload, view: string): string =>
  config.routes.admin.replace(/\/$/, '') + view

export const apiLink = (payload: Payload, path: string): string =>
  absolute(payload, payload.config.routes.api + path).href

/** The path of a list or a record in the panel, from the root of the site. */
export const panelPath = (payload: Payload, resource: Resource, id?: Id): string => {
  const admin = payload.config.routes.admin.replace(/\/$/, '')
  const list = `${admin}/collections/${settingsOf(payload).slugs[resource]}`
  return id === undefined ? list : `${list}/${id}`
}

export const panelLink = (payload: Payload, resource: Resource, id: Id): string =>
  absolute(payload, panelPath(payload, resource, id)).href

export const viewLink = (payload: Payload, view: string): string =>
  absolute(payload, viewPath(payload, view)).href
