import ipaddr from 'ipaddr.js'
import Negotiator from 'negotiator'
import type { Payload, PayloadRequest, SanitizedConfig } from 'payload'

import { visitedClub, voiceOf } from '../../../domain/actor/findClub.ts'
import type { Visit } from '../../../domain/forms/questions.ts'
import { settingsOf } from '../../../domain/settings.ts'
import type { Club } from '../../../domain/store/records.ts'
import { isLanguage, type Language, spokenLanguages } from '../../../translations/say.ts'

/** What the server itself has seen, by a request's headers, which Payload hands on as they are. */
export const seenAddresses = new WeakMap<Headers, string>()

/** The configs whose server tells of every client. */
export const seeingServers = new WeakSet<SanitizedConfig>()

export const knowsClients = (payload: Payload): boolean => {
  const { clientAddress, trustedProxies } = settingsOf(payload)
  return Boolean(clientAddress) || trustedProxies > 0 || seeingServers.has(payload.config)
}

/** Each proxy adds the address that it saw at the right. What stands further left may be forged. */
export const addressOf = (req: PayloadRequest): string => {
  const { clientAddress, trustedProxies } = settingsOf(req)
  if (clientAddress) return clientAddress(req) ?? ''
  const hops = (req.headers.get('X-Forwarded-For') ?? '').split(',')
  return (
    seenAddresses.get(req.headers) ?? (trustedProxies > 0 ? (hops.at(-trustedProxies) ?? '') : '')
  )
}

/** One household has a whole IPv6 /64. Clients with no usable address are counted as one. */
const clientOf = (req: PayloadRequest): string => {
  const address = addressOf(req)
    .trim()
    .replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
  if (!ipaddr.isValid(address)) return 'unknown'
  const bytes = ipaddr.process(address).toByteArray()
  return bytes.slice(0, 8).join('.')
}

/** The language that the visitor asked for by `?lang=` or by their browser, if we speak it. */
export const askedLanguageOf = (req: PayloadRequest): Language | undefined => {
  const header = (req.headers.get('Accept-Language') ?? '').replace(/\*[^,]*/g, '')
  const accepted = new Negotiator({ headers: { 'accept-language': header } }).language(
    spokenLanguages(),
  )
  return [req.searchParams.get('lang'), accepted].find(isLanguage)
}

export const visitOf = async (req: PayloadRequest, lang?: unknown): Promise<Visit> => {
  const club = await visitedClub(req)
  const asked = isLanguage(lang) ? lang : askedLanguageOf(req)
  return visitAt({ req, asked, client: clientOf(req) }, club, club?.locale)
}

/** A link's page is about its own club, whichever one the request names. */
export const visitAt = (
  visit: Omit<Visit, 'club' | 'language'>,
  club: Club | null,
  locale = 'en',
): Visit => ({ ...visit, club, language: voiceOf(visit.req.payload, club, visit.asked ?? locale) })
