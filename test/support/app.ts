import { randomUUID } from 'node:crypto'

import { GRAPHQL_POST } from '@payloadcms/next/routes'
import { getPayload, handleEndpoints, type Where } from 'payload'
import { runClubJobs } from 'payload-club'

import { commonCodes } from '../../src/api/shared/route.ts'
import { subjects } from '../../src/subjects.ts'
import { adoptTexts } from '../../translations/say.ts'
import { addLogin, type Cast, type Login, roleId, system } from './cast.ts'
import { closePayload, hostConfig, type HostOptions, serverURL } from './host.ts'
import { eventually, openMailbox } from './mailbox.ts'
import { databaseUrl, runSql } from './sql.ts'

const database = JSON.parse(process.env.TEST_DATABASE!)

export const idType: 'serial' | 'uuidv7' = (globalThis as any).idType

export const cast: Cast = database.casts[idType]

/** An id of the right form that no row has. */
export const unusedId = idType === 'serial' ? 987_654 : '01890000-0000-7000-8000-000000000000'

export const newDatabase = async (from: 'empty' | 'nothing' | 'seeded') => {
  const name = `test_${randomUUID().replaceAll('-', '')}`
  const template = from === 'nothing' ? 'template0' : `${from}_${idType}`
  await runSql(database.url, `create database ${name} template ${template} strategy file_copy`)
  return databaseUrl(database.url, name)
}

const dropDatabase = (url: string) =>
  runSql(database.url, `drop database ${new URL(url).pathname.slice(1)} with (force)`)

export interface Call {
  as?: Login | null
  body?: unknown
  headers?: Record<string, string>
}

let clients = 0

const requestFor = (method: string, path: string, { as, body, headers }: Call) => {
  const isRaw =
    typeof body === 'string' ||
    body instanceof URLSearchParams ||
    body instanceof ReadableStream ||
    body instanceof Uint8Array
  clients++
  return new Request(`${serverURL}/api${path}`, {
    method,
    headers: {
      // Each call comes from another address, unless a test is about that.
      'X-Forwarded-For': `192.0.${clients >> 8}.${clients & 255}`,
      ...(!(body instanceof URLSearchParams) && { 'Content-Type': 'application/json' }),
      ...(as && { Authorization: `JWT ${as.token}` }),
      ...headers,
    },
    body: isRaw ? body : JSON.stringify(body),
    duplex: 'half',
  } as RequestInit)
}

const answerOf = async (response: Response) => {
  const bytes = Buffer.from(await response.arrayBuffer())
  const text = bytes.toString()
  const body = response.headers.get('Content-Type')?.includes('json') ? JSON.parse(text) : undefined
  return {
    status: response.status,
    headers: response.headers,
    bytes,
    text,
    body,
    code: body?.errors?.[0]?.data?.code,
  }
}

const declared = subjects.flatMap(({ operations }) =>
  Object.entries<any>(operations ?? {}).map(([route, { refuses = [] }]) => ({
    route,
    pattern: new RegExp(`^${route.replace(/:\w+/g, '[^/?]+')}(\\?|$)`),
    codes: [undefined, ...commonCodes, ...refuses],
  })),
)

/** Every test thereby checks the error codes that the typed client promises. */
const refusingAsDeclared = <Answer extends { code?: string }>(call: string, answer: Answer) => {
  const found = declared.find(({ pattern }) => pattern.test(call))
  if (found && !found.codes.includes(answer.code))
    throw new Error(`${found.route} does not declare the code ${String(answer.code)}.`)
  return answer
}

export type AppOptions = Partial<HostOptions> & { from?: 'empty' | 'seeded' }

/** The plugin in a host, on a database of its own. A file runs one at a time. */
export const startApp = async ({ from = 'seeded', ...options }: AppOptions = {}) => {
  const url = options.url ?? (await newDatabase(from))
  const mailbox = await openMailbox()
  const logs: any[] = []
  const log = (line: string) => logs.push(JSON.parse(line))
  const plugin = { runJobs: false, ...options.plugin }
  const config = await hostConfig({ idType, smtpUrl: mailbox.url, log, ...options, plugin, url })
  const payload = await getPayload({ config, cron: true })

  const call =
    (method: string) =>
    async (path: string, options: Call = {}) =>
      refusingAsDeclared(
        `${method} ${path}`,
        await answerOf(
          await handleEndpoints({ config, request: requestFor(method, path, options) }),
        ),
      )
  const create = (collection: string, data: object): Promise<any> =>
    payload.create({ ...system, collection, data })

  return {
    payload,
    url,
    mailbox,
    logs,
    get: call('GET'),
    post: call('POST'),
    patch: call('PATCH'),
    delete: call('DELETE'),
    graphql: async (query: string, options: Call & { variables?: object } = {}) => {
      const body = options.body ?? { query, variables: options.variables }
      const answer = await answerOf(
        await GRAPHQL_POST(config)(requestFor('POST', '/graphql', { ...options, body })),
      )
      const { data, errors } = answer.body
      return { data, errors, code: errors?.[0]?.extensions?.data?.code, text: answer.text }
    },

    // These set up and look at what is stored, with every right.
    create,
    update: (collection: string, id: any, data: object): Promise<any> =>
      payload.update({ ...system, collection, id, data }),
    stored: (collection: string, id: any): Promise<any> =>
      payload.findByID({ ...system, collection, id, disableErrors: true }),
    all: async (collection: string, where?: Where): Promise<any[]> =>
      (await payload.find({ ...system, collection, where, pagination: false, sort: 'id' })).docs,
    sql: (text: string, values?: unknown[]) => runSql(url, text, values),
    role: (key: string, club = cast.club) => roleId(payload, club, key),
    /** A new login, with a role if `key` names one. */
    login: async (name: string, key?: string, club = cast.club) => {
      const login = await addLogin(payload, name)
      if (key)
        await create('role-assignments', {
          club,
          user: login.id,
          role: await roleId(payload, club, key),
        })
      return login
    },
    runJobs: () => runClubJobs(payload, { schedules: false }),
    /** As if the waits after failures were over. */
    hurry: () =>
      runSql(
        url,
        'update club_bulk_mail set due_at = null; update club_bulk_pause set until = now()',
      ),
    jobsDone: () =>
      eventually(
        async () =>
          (
            await runSql(
              url,
              `select from payload_jobs where task_slug = 'club-send-mail' union all select from club_bulk_mail`,
            )
          ).length === 0,
        'the jobs',
      ),

    close: async () => {
      await closePayload(payload)
      await mailbox.stop()
      if (!options.url) await dropDatabase(url)
      const caches = globalThis as any
      caches._payload.clear()
      adoptTexts()
      Object.assign(caches._payload_graphql, { graphql: null, promise: null })
    },
  }
}

export type App = Awaited<ReturnType<typeof startApp>>

/** An app for the tests of the enclosing block: one for all of them, or a new one for each. */
export const useApp = (options: AppOptions = {}, lifetime: 'all' | 'each' = 'all') => {
  const app = {} as App
  const [before, after] = lifetime === 'all' ? [beforeAll, afterAll] : [beforeEach, afterEach]
  before(async () => {
    Object.assign(app, await startApp(options))
  })
  after(() => app.close())
  return app
}
