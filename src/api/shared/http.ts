import Negotiator from 'negotiator'
import type { PayloadRequest } from 'payload'
import { z } from 'zod'

import {
  type Audience,
  type FieldProblem,
  invalidFields,
  invalidInput,
  languageOf,
  refusal,
  type Refusal,
} from '../../../domain/refusal.ts'
import { isBody, type Sent } from '../../../domain/values/json.ts'
import { problems } from '../../../translations/problems.ts'
import { say } from '../../../translations/say.ts'

const maxKiB = 64

const bodyTooLarge = (audience: Audience): Refusal =>
  refusal(audience, 'body_too_large', { limit: maxKiB })

export const refuseLargeBody = (audience: Audience, bytes: number): void => {
  if (bytes > maxKiB * 1024) throw bodyTooLarge(audience)
}

/** Counts while it reads: a Content-Length can be missing or a lie. */
export const readBytes = async (
  req: PayloadRequest,
  max: number,
  tooMany: () => Refusal,
): Promise<Buffer<ArrayBuffer>> => {
  if (Number(req.headers.get('Content-Length')) > max) throw tooMany()
  const chunks: Uint8Array[] = []
  let size = 0
  const reader = req.body?.getReader()
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    size += part.value.byteLength
    if (size > max) throw tooMany()
    chunks.push(part.value)
  }
  return Buffer.concat(chunks)
}

const decode = async (bytes: Buffer<ArrayBuffer>, type: string): Promise<unknown> => {
  const body = new Response(bytes, { headers: { 'Content-Type': type } })
  const isForm = /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(type)
  return isForm ? Object.fromEntries(await body.formData()) : body.json()
}

export const asBody = (audience: Audience, value: unknown): Sent => {
  const { data } = z.record(z.string(), z.unknown()).refine(isBody).safeParse(value)
  if (!data) throw invalidInput(audience, problems.badBody)
  return data
}

/** A JSON object or a form. Payload parses no body for a custom endpoint, and has no size limit. */
export const readBody = async (req: PayloadRequest, audience: Audience): Promise<Sent> => {
  const bytes = await readBytes(req, maxKiB * 1024, () => bodyTooLarge(audience))
  if (bytes.length === 0) return {}
  const type = req.headers.get('Content-Type') ?? 'application/json'
  return asBody(audience, await decode(bytes, type).catch(() => null))
}

const problemOf = (language: string, issue: z.core.$ZodIssue): FieldProblem => {
  const path = issue.path.join('.')
  if (issue.code === 'unrecognized_keys')
    return {
      path: String(issue.keys[0]).slice(0, 100),
      message: say(language, problems.unknownOption),
    }
  if (issue.code === 'invalid_value')
    return { path, message: say(language, problems.oneOf, { values: issue.values.join(' | ') }) }
  if (issue.code === 'too_big')
    return { path, message: say(language, problems.atMost, { max: Number(issue.maximum) }) }
  if (issue.code === 'too_small' && issue.origin === 'number')
    return { path, message: say(language, problems.atLeast, { min: Number(issue.minimum) }) }
  const isMissing = issue.code === 'custom' && issue.params?.isMissing === true
  return { path, message: say(language, isMissing ? problems.required : problems.wrongType) }
}

export const parse = <Output>(
  audience: Audience,
  schema: z.ZodType<Output>,
  body: Sent,
): Output => {
  if (!isBody(body)) throw invalidInput(audience, problems.badBody)
  const { data, error } = schema.safeParse(body)
  if (!error) return data
  const language = languageOf(audience)
  throw invalidFields(
    audience,
    error.issues.slice(0, 10).map((issue) => problemOf(language, issue)),
  )
}

export const json = (body: unknown, status = 200): Response =>
  Response.json(body, { status, headers: { 'Cache-Control': 'no-store' } })

/** A GET gets a page unless it asks for JSON. A POST gets JSON unless it asks for a page. */
export const wantsPage = (req: PayloadRequest): boolean => {
  const types = ['application/json', 'text/html']
  const negotiator = new Negotiator({ headers: { accept: req.headers.get('Accept') ?? '*/*' } })
  return negotiator.mediaType(req.method === 'POST' ? types : types.toReversed()) === 'text/html'
}

/** RFC 6266: a name that is more than plain ASCII follows in its own form. */
const dispositionOf = (name: string): string => {
  const plain = name.replace(/[^\w .()-]/g, '_')
  const escaped = encodeURIComponent(name).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  )
  return `attachment; filename="${plain}"${plain === name ? '' : `; filename*=UTF-8''${escaped}`}`
}

export const download = (body: BodyInit, name: string, type: string): Response =>
  new Response(body, {
    headers: {
      'Content-Type': type,
      'Content-Disposition': dispositionOf(name),
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
    },
  })

export const redirect = (location: string): Response =>
  new Response(null, { status: 303, headers: { Location: location, 'Cache-Control': 'no-store' } })

export const withCookies = (response: Response, ...cookies: string[]): Response => {
  for (const cookie of cookies) response.headers.append('Set-Cookie', cookie)
  return response
}
