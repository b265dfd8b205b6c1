import Negotiator from 'negotiator'
import type { PayloadRequest } from 'payload'

export const json = (body: unknown, status = 200): Response =>
  Response.json(body, { status, headers: { 'Cache-Control': 'no-store' } })

/** A browser that posts a form asks for HTML first. Everything else gets JSON. */
export const wantsPage = (req: PayloadRequest): boolean => {
  const negotiator = new Negotiator({ headers: { accept: req.headers.get('Accept') ?? '*/*' } })
  return negotiator.mediaType(['application/json', 'text/html']) === 'text/html'
}
