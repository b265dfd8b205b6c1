import { configToSchema } from '@payloadcms/graphql'
import { GraphQLError, type GraphQLFormattedError } from 'graphql'
import { createHandler } from 'graphql-http'
import {
  addLocalesToRequestFromData,
  createPayloadRequest,
  headersWithCors,
  logError,
  mergeHeaders,
  type PayloadRequest,
  type SanitizedConfig,
} from 'payload'

import { invalidInput } from '../../domain/refusal.ts'
import { isBody } from '../../domain/values/json.ts'
import { problems } from '../../translations/problems.ts'

/* Payload serves GraphQL only from its Next package. The answers here have the same shape. */

const formatError = async (req: PayloadRequest, error: GraphQLError): Promise<GraphQLError> => {
  const { payload } = req
  // One with no cause is about the request itself, such as a variable of the wrong type.
  const {
    data,
    name,
    status = 500,
  } = (error.originalError ?? { status: 400 }) as {
    data?: unknown
    name?: string
    status?: number
  }
  logError({ err: error, payload })
  let formatted: GraphQLFormattedError = {
    message: status < 500 || payload.config.debug ? error.message : 'Something went wrong.',
    locations: error.locations,
    path: error.path,
    extensions: { name, data, statusCode: status },
  }
  for (const hook of payload.config.hooks.afterError) {
    const changed = await hook({ context: req.context, error, graphqlResult: formatted, req })
    formatted = changed?.graphqlResult ?? formatted
  }
  return Object.assign(error, { toJSON: () => formatted })
}

export const graphQLHandler = (
  config: SanitizedConfig,
): ((request: Request) => Promise<Response>) => {
  const { schema, validationRules } = configToSchema(config)
  return async (request) => {
    const body = await request.text()
    const req = await createPayloadRequest({ canSetHeaders: true, config, request })
    addLocalesToRequestFromData(req)
    // Payload's login and logout put their cookie here.
    const headers: Record<string, string> = {}
    const handle = createHandler({
      schema,
      context: { headers, req },
      validationRules: (_request, args, standard) => [...standard, ...validationRules(args)],
      onSubscribe: async (_request, { variables }) => {
        if (isBody(variables ?? {})) return undefined
        const originalError = invalidInput(req, problems.badBody)
        const error = new GraphQLError(originalError.message, { originalError })
        return [await formatError(req, error)]
      },
      onOperation: async (_request, _args, result) => {
        const errors = []
        for (const error of result.errors ?? []) errors.push(await formatError(req, error))
        return errors.length > 0 ? { ...result, errors } : result
      },
    })
    const [text, init] = await handle({
      method: request.method,
      url: request.url,
      headers: request.headers,
      body,
      raw: request,
      context: null,
    })
    const own = new Headers({ ...init.headers, ...headers })
    return new Response(text, {
      status: init.status,
      headers: headersWithCors({
        headers: mergeHeaders(req.responseHeaders ?? new Headers(), own),
        req,
      }),
    })
  }
}
