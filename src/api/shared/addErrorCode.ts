import type { AfterErrorHook, PayloadRequest } from 'payload'

import { earlierRefusal } from '../../../domain/actor/gate.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import {
  invalidInput,
  isRefusal,
  type Refusal,
  refusal,
  type RefusalCode,
} from '../../../domain/refusal.ts'
import { isGuarded } from '../../../domain/settings.ts'
import { isBody } from '../../../domain/values/json.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { problems } from '../../../translations/problems.ts'
import { say } from '../../../translations/say.ts'

const codeOfStatus: Readonly<Partial<Record<number, RefusalCode>>> = {
  400: 'invalid_input',
  401: 'login_required',
  403: 'forbidden',
  404: 'not_found',
}

const dataWithCode = (error: Error): { code?: string } | undefined => {
  const { data, status } = error as { data?: unknown; status?: number }
  const code = codeOfStatus[status ?? 500]
  const details = Array.isArray(data) ? { errors: data as unknown } : (data as object | null)
  return code || isRefusal(error) ? { code, ...details } : undefined
}

/** A second factor may be all that these lack. A row beyond the caller's reach is "not found". */
const lackOfRights: readonly unknown[] = [
  'capability_missing',
  'credentials_forbidden',
  'field_forbidden',
  'not_found',
]

/** An access rule can only say no. This names the step at which it did, always as a 403. */
const earlierStep = async (req: PayloadRequest, error: Error): Promise<Refusal | null> => {
  if (error.message === req.t('error:unverifiedEmail')) return refusal(req, 'account_unverified')
  // Payload also answers 403 to a wrong token for a reset.
  const isPlainNo = isRefusal(error)
    ? error.data.code === 'forbidden'
    : error.message === req.t('error:notAllowedToPerformAction')
  const isLack = isPlainNo || lackOfRights.includes(dataWithCode(error)?.code)
  if (isLack && (await loadActor(req)).secondFactor) return refusal(req, 'second_factor_required')
  return isPlainNo ? earlierRefusal(req) : null
}

/**
 * Gives Payload's own errors a stable code too. It also restores `message` and `data`, which
 * Payload drops under Next when the error's class is minified or comes from another bundle.
 */
export const addErrorCode: AfterErrorHook = async ({
  collection,
  error: thrown,
  graphqlResult,
  req,
  result,
}) => {
  if (graphqlResult) {
    const original = (thrown as { originalError?: Error }).originalError ?? thrown
    const earlier = await earlierStep(req, original)
    const data = dataWithCode(earlier ?? original)
    return (
      data && {
        graphqlResult: {
          ...graphqlResult,
          message: earlier?.message ?? graphqlResult.message,
          extensions: { ...graphqlResult.extensions, data },
        },
      }
    )
  }
  // Before any hook, Payload fails on a broken percent sign, a filter that is no JSON, and an odd body.
  const isBadUrl =
    thrown.name === 'URIError' ||
    (thrown.name === 'SyntaxError' && typeof req.query.where === 'string')
  const isBadBody =
    !isRefusal(thrown) &&
    req.data !== undefined &&
    !isBody(req.data) &&
    isGuarded(req.payload, collection?.slug ?? '')
  const error =
    isBadUrl || isBadBody
      ? invalidInput(req, isBadUrl ? problems.badValue : problems.badBody)
      : thrown
  if (isRefusal(error) && error.data.retryAfter) {
    req.responseHeaders ??= new Headers()
    req.responseHeaders.set('Retry-After', String(error.data.retryAfter))
    req.responseHeaders.set('Access-Control-Expose-Headers', 'Retry-After')
  }
  const isOurs = isRefusal(error) || isGuarded(req.payload, collection?.slug ?? '')
  const earlier = isOurs ? await earlierStep(req, error) : null
  const data = isOurs ? dataWithCode(earlier ?? error) : undefined
  if (!data || !result) return undefined
  const { message } = earlier ?? error
  const status = earlier ? 403 : (error as Error & { status: number }).status
  const errors = [{ ...result.errors[0], message, data: { ...data } }]
  // The panel shows why a bulk delete failed only when the answer has a bulk answer's shape.
  const bulk = req.method === 'DELETE' &&
    req.routeParams?.id === undefined && {
      docs: [],
      message: say(req.i18n.language, panelTexts.nothingDeleted),
    }
  return { status, response: { ...result, ...bulk, errors } }
}
