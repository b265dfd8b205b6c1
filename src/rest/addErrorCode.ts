import type { AfterErrorHook } from 'payload'

import { isRefusal, type RefusalCode } from '../../domain/refusal.ts'
import { resourceOfSlug } from '../../domain/settings.ts'

const codeOfStatus: Readonly<Partial<Record<number, RefusalCode>>> = {
  400: 'invalid_input',
  401: 'login_required',
  403: 'forbidden',
  404: 'not_found',
}

const dataWithCode = (error: Error): object | undefined => {
  const { data, status } = error as { data?: unknown; status?: number }
  const code = codeOfStatus[status ?? 500]
  const details = Array.isArray(data) ? { errors: data as unknown } : (data as object | null)
  return code || isRefusal(error) ? { code, ...details } : undefined
}

/**
 * Gives Payload's own errors a stable code too. It also restores `data`, which Payload drops
 * under Next when the error's class was loaded by another bundle than the route's.
 */
export const addErrorCode: AfterErrorHook = ({ collection, error, graphqlResult, req, result }) => {
  if (graphqlResult) {
    const data = dataWithCode((error as { originalError?: Error }).originalError ?? error)
    return (
      data && {
        graphqlResult: { ...graphqlResult, extensions: { ...graphqlResult.extensions, data } },
      }
    )
  }
  if (isRefusal(error) && error.data.retryAfter) {
    req.responseHeaders ??= new Headers()
    req.responseHeaders.set('Retry-After', String(error.data.retryAfter))
  }
  const isOurs = isRefusal(error) || (collection && resourceOfSlug(req.payload, collection.slug))
  const data = isOurs ? dataWithCode(error) : undefined
  return (
    data &&
    result && { response: { ...result, errors: [{ ...result.errors[0], data: { ...data } }] } }
  )
}
