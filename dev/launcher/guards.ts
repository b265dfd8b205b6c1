import type { RequestHandler } from 'express'

/* What Next leaves to whoever serves it. */

/** Next's pages have their scripts and styles inline. */
const panelPolicy = [
  `default-src 'self'`,
  `script-src 'self' 'unsafe-inline'`,
  `style-src 'self' 'unsafe-inline'`,
  `img-src 'self' data: blob:`,
  `object-src 'none'`,
  `base-uri 'self'`,
  `frame-ancestors 'none'`,
].join('; ')

/** The plugin's own pages bring their policies, which one that is set here would replace. */
export const securityHeaders =
  (serverUrl = ''): RequestHandler =>
  (request, response, next) => {
    response.set('X-Content-Type-Options', 'nosniff')
    if (serverUrl.startsWith('https:'))
      response.set('Strict-Transport-Security', 'max-age=31536000')
    if (!/^\/(api\/|confirm_join\/|(join|me)\/?$)/.test(request.path))
      response.set({ 'Referrer-Policy': 'same-origin', 'X-Frame-Options': 'DENY' })
    if (/^\/admin(\/|$)/.test(request.path) && process.env.NODE_ENV === 'production')
      response.set('Content-Security-Policy', panelPolicy)
    next()
  }

/** A little over the plugin's own limits, whose refusals say more. */
const megabytesFor = (path: string): number => {
  if (/^\/api\/(members|bank-statements)\/import(\/|$)/.test(path)) return 51
  return path.startsWith('/api/club-mailings/attachments') ? 11 : 1
}

export const limitBodies: RequestHandler = (request, response, next) => {
  const megabytes = megabytesFor(request.path)
  const refuse = (): void => {
    const message = `The request is larger than ${megabytes} MB.`
    if (!response.headersSent)
      response.status(413).json({ errors: [{ message, data: { code: 'body_too_large' } }] })
    // A client that is cut off while it sends never sees the answer.
    setTimeout(() => request.complete || request.destroy(), 5000).unref()
  }
  if (Number(request.get('Content-Length')) > megabytes * 2 ** 20) {
    refuse()
    return
  }
  // A body need not say its length. Past the limit, whoever reads it gets no more, and no end.
  let size = 0
  const push = request.push.bind(request)
  request.push = (chunk: Buffer | null): boolean => {
    if (size > megabytes * 2 ** 20) return true
    size += chunk?.length ?? 0
    if (size <= megabytes * 2 ** 20) return push(chunk)
    refuse()
    setTimeout(() => request.destroy(), 5000).unref()
    return true
  }
  next()
}
