import ipaddr from 'ipaddr.js'
import Negotiator from 'negotiator'
import type { PayloadRequest } from 'payload'

import { visitedClub } from '../../domain/clubs/findClub.ts'
import type { Visit } from '../../domain/joining/joinForm.ts'
import { settingsOf } from '../../domain/settings.ts'
import { isLanguage, type Language, languages } from '../../translations/say.ts'

/** Each proxy adds the address that it saw at the right. What stands further left may be forged. */
const addressOf = (req: PayloadRequest): string => {
  const { clientAddress, trustedProxies } = settingsOf(req.payload)
  if (clientAddress) return clientAddress(req) ?? ''
  const hops = (req.headers.get('X-Forwarded-For') ?? '').split(',')
  return trustedProxies > 0 ? (hops.at(-trustedProxies) ?? '') : ''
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
  const accepted = new Negotiator({ headers: { 'accept-language': header } }).language([
    ...languages,
  ])
  return [req.searchParams.get('lang'), accepted].find(isLanguage)
}

export const visitOf = async (req: PayloadRequest, language?: unknown): Promise<Visit> => {
  const club = await visitedClub(req)
  return {
    req,
    club,
    language: isLanguage(language) ? language : (askedLanguageOf(req) ?? club?.locale ?? 'en'),
    client: clientOf(req),
  }
}
