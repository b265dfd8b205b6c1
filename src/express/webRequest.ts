import type { IncomingMessage, ServerResponse } from 'node:http'
import { pipeline } from 'node:stream/promises'

import { APIError } from 'payload'

/* Between Node's requests and the Fetch API's, which Payload takes. */

export interface WebRequest {
  request: Request
  /** True once the body has said or shown that it is over the limit. */
  isTooLarge: () => boolean
  /** For when the answer is there. */
  dropRest: () => void
}

const headersOf = ({ headers }: IncomingMessage): Headers =>
  new Headers(
    Object.entries(headers).flatMap(([name, values]) =>
      name.startsWith(':')
        ? []
        : [values ?? []].flat().map((value): [string, string] => [name, value]),
    ),
  )

/** The body is read only as Payload asks for it, and counted: a Content-Length can be missing. */
export const toWebRequest = (incoming: IncomingMessage, url: URL, maxBytes: number): WebRequest => {
  let size = 0
  const isTooLarge = (): boolean =>
    Math.max(size, Number(incoming.headers['content-length'] ?? 0)) > maxBytes
  const chunks = incoming.iterator({ destroyOnReturn: false }) as AsyncIterator<Buffer, undefined>
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const { value } = await chunks.next()
    size += value?.length ?? 0
    if (isTooLarge()) controller.error(new APIError('The body is too large.', 413))
    else if (value) controller.enqueue(value)
    else controller.close()
  }
  const { method = 'GET' } = incoming
  const { 'content-length': length = '0', 'transfer-encoding': coding } = incoming.headers
  const hasBody = !['GET', 'HEAD'].includes(method) && (coding !== undefined || length !== '0')
  const body = hasBody ? new ReadableStream({ pull }, { highWaterMark: 0 }) : null
  const init = { method, headers: headersOf(incoming), body, duplex: 'half' }
  // A client that is cut off while it sends never sees the answer, so it gets a moment to finish.
  const dropRest = (): void => {
    if (incoming.complete) return
    void chunks.return?.().then(() => incoming.resume())
    setTimeout(() => incoming.complete || incoming.destroy(), 5000).unref()
  }
  return { request: new Request(url, init), isTooLarge, dropRest }
}

export const sendWebResponse = async (
  response: Response,
  outgoing: ServerResponse,
): Promise<void> => {
  outgoing.statusCode = response.status
  for (const [name, value] of response.headers) outgoing.appendHeader(name, value)
  if (response.body && outgoing.req.method !== 'HEAD') {
    await pipeline(response.body as unknown as AsyncIterable<Uint8Array>, outgoing)
  } else {
    await response.body?.cancel()
    outgoing.end()
  }
}
