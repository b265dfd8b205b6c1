import type { Endpoint, Payload, PayloadRequest } from 'payload'
import { z } from 'zod'

import type { Visit } from '../../../domain/forms/questions.ts'
import { isRefusal, type Refusal, type RefusalCode } from '../../../domain/refusal.ts'
import type { Sent } from '../../../domain/values/json.ts'
import type { Phrase } from '../../../translations/say.ts'
import { problemPage, refusedPage } from '../../pages/shared/noticePages.ts'
import { download, json, parse, readBody, wantsPage } from './http.ts'
import { askedLanguageOf, visitOf } from './visit.ts'

/** What an operation takes and gives. REST, GraphQL, OpenAPI and the typed client all come from it. */
export interface Contract<
  Query = z.ZodType,
  Checked = z.ZodType,
  Form = z.ZodType,
  Answer = unknown,
  Code = RefusalCode,
> {
  summary: string
  /** It needs no login. */
  isPublic?: boolean
  query?: Query
  body?: Checked
  /** In place of `body`, where the operation checks the values itself, as it does for a club's own questions. */
  form?: Form
  /** Of a success. Default: 200. */
  status?: number
  answer?: z.ZodType<Answer>
  /** For the description, where the answer depends on the subjects. */
  answerIn?: (payload: Payload) => z.ZodType
  /** The media types that it answers with besides JSON. */
  types?: readonly string[]
  /** Its refusals, besides those that any operation has. */
  refuses?: readonly Code[]
  /** The name of its twin: a query for a GET, and otherwise a mutation. */
  graphQL?: string
  /** What the twin counts towards Payload's limit of complexity. */
  cost?: number
  /** A GET that uses something up, and so does not answer a HEAD. */
  isSpent?: true
}

export const commonCodes = [
  'account_pending',
  'account_unverified',
  'body_too_large',
  'conflict',
  'forbidden',
  'invalid_input',
  'login_required',
  'not_found',
  'not_in_club',
  'second_factor_required',
] as const

/** Aliases repeat a field within one request. At this cost Payload's default limit allows four. */
export const publicCost = 200

/** `id` and `token` are from the path, and not checked yet. */
interface Input<Query = unknown, Checked = Sent> {
  id: unknown
  token: string
  query: Query
  body: Checked
}

export interface Operation<Types = unknown> extends Contract {
  /** For GraphQL, where `lang` is an argument. */
  perform: (req: PayloadRequest, input: Input, lang: unknown) => Promise<unknown>
  handler: Endpoint['handler']
  hasPage?: true
  /** Never set. The typed client reads its type. */
  typed?: Types
}

/** By method and path, as in `POST /members/:id/erase`. A collection goes by its default slug. */
export type Operations = Readonly<Record<`${'DELETE' | 'GET' | 'POST'} /${string}`, Operation>>

declare module '../../../domain/subjects.ts' {
  interface Additions {
    operations: Operations
  }
}

/** The body is a file, which the operation reads itself. */
export const aFile: z.ZodType<Blob, Blob> = z.custom<Blob>()

type Typed<Query, Checked, Form, Answer, Code> = Operation<{
  query: z.input<Query>
  body: z.input<Checked> | z.input<Form>
  answer: Answer
  code: (typeof commonCodes)[number] | Code
}>

const inputOf = (req: PayloadRequest, body: Sent): Input => ({
  id: req.routeParams?.id,
  token: String(req.routeParams?.token),
  query: req.query,
  body,
})

export const operation = <
  Query extends z.ZodType = never,
  Checked extends z.ZodType = never,
  Form extends z.ZodType = never,
  Answer = Blob,
  Code extends RefusalCode = never,
>(
  contract: Contract<Query, Checked, Form, Answer, Code> & {
    /** Over REST, the answer is a download. */
    fileName?: string
    run: (
      req: PayloadRequest,
      input: Input<z.output<Query>, [Checked] extends [never] ? Sent : z.output<Checked>>,
    ) => Promise<NoInfer<Answer> | Response>
  },
): Typed<Query, Checked, Form, Answer, Code> => {
  const { body, fileName, form, query, run, status } = contract
  const perform: Operation['perform'] = (req, input) =>
    run(req, {
      ...input,
      query: query && parse(req, query, input.query as Sent),
      body: body ? parse(req, body, input.body) : input.body,
    } as never)
  const handler: Operation['handler'] = async (req) => {
    const sent = (body ?? form) && form !== (aFile as unknown) ? await readBody(req, req) : {}
    const answer = await perform(req, inputOf(req, sent), undefined)
    if (answer instanceof Response) return answer
    return fileName
      ? download(JSON.stringify(answer, null, 2), fileName, 'application/json')
      : json(answer, status)
  }
  return { ...contract, perform, handler }
}

/** The page for a refusal, where there is a better one than the plain notice. */
export type Refused = (
  visit: Visit,
  error: Refusal,
  input: Input,
) => Promise<Response | null> | Response | null

type Outcome<Answer> =
  Response | { answer: Answer; status?: number; page: () => Promise<Response> | Response }

/** The origins that may show a page in a frame. Null is any. */
type Framers = (visit: Visit) => readonly string[] | null

export const nobodyFrames: Framers = () => []

const framed = (response: Response, origins: readonly string[] | null | undefined): Response => {
  const policy = response.headers.get('Content-Security-Policy')
  if (!policy || !origins) return response
  const allowed = origins.join(' ') || "'none'"
  response.headers.set('Content-Security-Policy', `${policy}; frame-ancestors ${allowed}`)
  if (origins.length === 0) response.headers.set('X-Frame-Options', 'DENY')
  return response
}

/** For someone from outside. A browser gets a page for every outcome, and other callers get JSON. */
export const pageOperation = <
  Form extends z.ZodType = never,
  Answer = Blob,
  Code extends RefusalCode = never,
>(
  contract: Contract<never, never, Form, Answer, Code> & {
    run: (visit: Visit, input: Input) => Promise<Outcome<NoInfer<Answer>>>
    refused?: Refused
    framedBy?: Framers
  },
): Typed<never, never, Form, Answer, Code> => ({
  cost: publicCost,
  ...contract,
  isPublic: true,
  hasPage: true,
  types: ['text/html'],
  perform: async (req, input, lang) =>
    ((await contract.run(await visitOf(req, lang), input)) as { answer: unknown }).answer,
  handler: async (req) => {
    let visit: Visit = { req, club: null, language: askedLanguageOf(req) ?? 'en', client: '' }
    const input = inputOf(req, {})
    const answer = async (): Promise<Response> => {
      try {
        visit = await visitOf(req)
        if (req.method === 'POST') input.body = await readBody(req, visit.language)
        const outcome = await contract.run(visit, input)
        if (outcome instanceof Response) return outcome
        return wantsPage(req)
          ? await outcome.page()
          : json(outcome.answer, outcome.status ?? contract.status)
      } catch (error) {
        if (!wantsPage(req)) throw error
        if (isRefusal(error))
          return (await contract.refused?.(visit, error, input)) ?? problemPage(visit, error)
        req.payload.logger.error({ err: error, msg: `payload-club: "${contract.summary}" failed.` })
        return problemPage(visit)
      }
    }
    return framed(await answer(), contract.framedBy?.(visit))
  },
})

/** A dead link gets its own words, and any other refusal `otherwise`. */
export const onDeadLink =
  (text: Phrase, otherwise?: Refused): Refused =>
  (visit, error, input) =>
    error.data.code === 'link_expired'
      ? refusedPage(visit, error, text)
      : (otherwise?.(visit, error, input) ?? null)
