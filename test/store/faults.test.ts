import { setTimeout as sleep } from 'node:timers/promises'

import { getPayload } from 'payload'

import { startPostgres } from '../../dev/launcher/postgres.ts'
import { type ApiServer, startApiServer } from '../support/apiServer.ts'
import { system } from '../support/cast.ts'
import { closePayload, hostConfig } from '../support/host.ts'
import { eventually, openMailbox, tokenIn } from '../support/mailbox.ts'
import { startSeededPostgres } from '../support/seededPostgres.ts'
import { runSql } from '../support/sql.ts'

let postgres: Awaited<ReturnType<typeof startSeededPostgres>>
let mailbox: Awaited<ReturnType<typeof openMailbox>>
let servers: ApiServer[] = []

const startServer = (port?: number) =>
  startApiServer(
    { url: postgres.url, smtpUrl: mailbox.url, plugin: { rateLimits: { client: { max: 1e6 } } } },
    port,
  )

beforeAll(async () => {
  mailbox = await openMailbox()
  postgres = await startSeededPostgres((payload, { club }) =>
    payload.update({
      ...system,
      collection: 'clubs',
      id: club,
      data: { joinForm: { enabled: true } },
    }),
  )
  servers = await Promise.all([startServer(), startServer()])
})
afterAll(async () => {
  for (const server of servers) await server.stop()
  await mailbox.stop()
  await postgres.stop()
})

/** Applicants and reviewers, who go on whatever they are answered. Both processes approve every request. */
const startTraffic = () => {
  const told = { received: [] as string[], approved: [] as number[], failures: 0 }
  const confirmed = new Set<string>()
  let [isOver, turn] = [false, 0]
  const call = async (server: number, ...args: Parameters<ApiServer['call']>) => {
    const answer = await servers[server % 2]!.call(...args).catch(() => null)
    if (!answer || answer.status >= 500) told.failures++
    return answer
  }
  const apply = async () => {
    const email = `fault${++turn}@example.test`
    const body = { email, firstName: 'Ada', lastName: `Fault${turn}` }
    if ((await call(turn, 'POST', '/club/join', { body }))?.status === 202)
      told.received.push(email)
  }
  const confirm = async () => {
    for (const [at, email] of told.received.entries()) {
      // A confirmation whose answer was lost can be followed by the mail of its approval.
      const mail = mailbox.to(email).findLast(({ text }) => text?.includes('/confirm/'))
      if (!mail || confirmed.has(email)) continue
      if ((await call(at, 'POST', `/club/confirm/${tokenIn(mail)}`))?.status === 200)
        confirmed.add(email)
    }
  }
  const approveOn = (server: number) => async () => {
    const as = postgres.cast.kassenwart
    const waiting = await call(server, 'GET', '/join-requests?where[status][equals]=submitted', {
      as,
    })
    for (const { id } of waiting?.body.docs ?? [])
      if ((await call(server, 'POST', `/join-requests/${id}/approve`, { as }))?.status === 200)
        told.approved.push(id)
  }
  const loops = [apply, apply, confirm, approveOn(0), approveOn(1)].map(async (work) => {
    while (!isOver) await Promise.all([work(), sleep(work === apply ? 600 : 100)])
  })
  const stop = () => {
    isOver = true
    return Promise.all(loops)
  }
  return { told, confirmed, stop }
}

test('no application and no approval is lost or doubled when a process, Postgres and SMTP fail', async () => {
  const { confirmed, stop, told } = startTraffic()
  const worksAgain = async (what: string) => {
    const [received, approved] = [told.received.length, told.approved.length]
    await eventually(
      () => told.received.length > received + 3 && told.approved.length > approved + 1,
      `work after ${what}`,
    )
  }
  const failsFor = async (what: string, fault: () => Promise<unknown>) => {
    const { failures } = told
    await fault()
    expect([what, told.failures > failures]).toEqual([what, true])
    await worksAgain(what)
  }
  try {
    await worksAgain('the start')
    await failsFor('kill -9', async () => {
      await servers[0]!.stop('SIGKILL')
      servers[0] = await startServer(servers[0]!.port)
    })
    for (const round of [1, 2]) {
      await failsFor(`restart ${round} of Postgres`, async () => {
        await (await startPostgres(postgres.folder, 'test')).stop()
        await sleep(1000)
        await startPostgres(postgres.folder, 'test', `-p ${new URL(postgres.url).port}`)
      })
    }
    await mailbox.stop()
    const before = told.received.length
    await eventually(() => told.received.length > before + 6, 'applications while SMTP is away')
    await mailbox.start()
    await worksAgain('SMTP came back')
  } finally {
    await stop()
    expect(servers.map((server) => server.isRunning() || server.output().slice(-2000))).toEqual([
      true,
      true,
    ])
  }

  await eventually(
    () => told.received.every((email) => mailbox.to(email).length > 0),
    'every applicant’s mail',
  )
  const requests = await runSql(
    postgres.url,
    `select r.id, r.email, r.status, r.member_id, array(select id from members where email = r.email) as members from join_requests r`,
  )
  const emailsOf = (rows: any[]) => rows.map(({ email }) => email)
  const approved = requests.filter(({ status }) => status === 'approved')
  expect(emailsOf(requests)).toEqual(expect.arrayContaining(told.received))
  expect(emailsOf(requests.filter(({ status }) => status !== 'pending_confirmation'))).toEqual(
    expect.arrayContaining([...confirmed]),
  )
  expect(approved.map(({ id }) => id)).toEqual(expect.arrayContaining(told.approved))
  expect(new Set(told.approved).size).toBe(told.approved.length)
  for (const { email, member_id: member, members, status } of requests)
    expect([email, members]).toEqual([email, status === 'approved' ? [member] : []])
  for (const server of servers) expect((await server.call('GET', '/club/health')).status).toBe(200)
}, 180_000)

test('connections that die before their BEGIN do not use the pool up', async () => {
  const config = hostConfig({ url: postgres.url })
  const payload = await getPayload({ config, key: 'faults' })
  const { drizzle, pool } = payload.db as any
  for (let round = 0; round < 12; round++) {
    pool.once('acquire', (client: any) => client.connection.stream.destroy())
    await expect(drizzle.transaction(() => Promise.resolve())).rejects.toThrow('begin')
  }
  expect((await payload.count({ collection: 'clubs', overrideAccess: true })).totalDocs).toBe(1)
  await closePayload(payload)
  ;(globalThis as any)._payload.delete('faults')
})
