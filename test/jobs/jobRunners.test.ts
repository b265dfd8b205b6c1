import type { Config } from 'payload'
import { runClubJobs } from 'payload-club'
import pg from 'pg'

import { type App, cast, useApp } from '../support/app.ts'
import { newApplicant, openForm } from '../support/joining.ts'
import { eventually } from '../support/mailbox.ts'

let runs: unknown[] = []
let meanwhile = (): Promise<unknown> => Promise.resolve()

/** The job table knows its tasks by an enum, so the test's task takes a name that it has. */
const withTask =
  (more: object = {}) =>
  (config: Config): Config => ({
    ...config,
    jobs: {
      ...more,
      tasks: [
        {
          slug: 'inline',
          handler: async ({ input }) => {
            runs.push(input.n)
            await meanwhile()
            return { output: {} }
          },
        },
      ],
    },
  })

beforeEach(() => {
  runs = []
  meanwhile = () => Promise.resolve()
})

const queueTask = (app: App, n: number, queue = 'default') =>
  app.payload.jobs.queue({ task: 'inline', input: { n }, queue })

const callCronUrl = (app: App, query = 'allQueues=true') =>
  app.get(`/payload-jobs/run?${query}`, { as: cast.root })

const activity = (app: App, condition: string) =>
  app.sql(
    `select state, query from pg_stat_activity where datname = current_database() and ${condition}`,
  )
const inTransactions = (app: App) => activity(app, `state like 'idle in transaction%'`)

const recipients = (app: App) => app.mailbox.mails.flatMap((mail) => mail.recipients).sort()

const applyAll = async (app: App, count: number) => {
  const applicants = Array.from({ length: count }, () => newApplicant())
  for (const body of applicants) await app.post('/club/join', { body })
  return applicants.map(({ email }) => email).sort()
}

describe('runners that overlap', () => {
  const app = useApp({ change: withTask() }, 'each')
  beforeEach(() => openForm(app))

  test('three that all look before any has claimed take each job once', async () => {
    const addresses = await applyAll(app, 8)
    await queueTask(app, 1)
    const barrier = new pg.Client(app.url)
    await barrier.connect()
    await barrier.query(`begin; select from payload_jobs where queue = 'default' for update`)
    const calls = Promise.all([1, 2, 3].map(() => callCronUrl(app)))
    await eventually(async () => (await activity(app, `wait_event_type = 'Lock'`)).length === 3)
    await barrier.end()
    const statuses = (await calls).map(({ status }) => status)
    expect([statuses, runs, recipients(app), await inTransactions(app)]).toEqual([
      [200, 200, 200],
      [1],
      addresses,
      [],
    ])
  })

  test('a job that is deleted while it runs keeps no connection', async () => {
    await queueTask(app, 1)
    meanwhile = () => app.sql(`delete from payload_jobs where queue = 'default'`)
    await callCronUrl(app)
    expect([runs, await inTransactions(app)]).toEqual([[1], []])
  })

  test('ours, the cron URL and autoRun race for thirty rounds', async () => {
    const addresses = []
    for (let round = 0; round < 30; round++) {
      addresses.push(...(await applyAll(app, 2)))
      await queueTask(app, round)
      const runners = [
        () => runClubJobs(app.payload),
        async () => {
          expect((await callCronUrl(app)).status).toBe(200)
        },
        // What `autoRun` calls on each tick.
        () => app.payload.jobs.run({ allQueues: true, limit: 10 }),
      ]
      await Promise.all(runners.map((_, at) => runners[(at + round) % 3]!()))
      expect([round, app.mailbox.mails.length, runs.length, await inTransactions(app)]).toEqual([
        round,
        addresses.length,
        round + 1,
        [],
      ])
    }
    expect([recipients(app), runs]).toEqual([addresses.sort(), [...Array(30).keys()]])
  })
})

describe('in a host whose jobs run hooks', () => {
  const app = useApp({ change: withTask({ runHooks: true }) })

  test('Payload’s runner leaves a mail alone that ours is sending', async () => {
    await openForm(app)
    await applyAll(app, 1)
    await queueTask(app, 1)
    app.mailbox.behaviour.hang = true
    const ours = app.runJobs()
    await eventually(() => app.mailbox.behaviour.hanging)
    app.mailbox.behaviour.hang = false
    await callCronUrl(app)
    expect([runs, app.mailbox.mails]).toEqual([[1], []])
    await app.mailbox.stop()
    await ours
  })
})

describe('Payload’s own ways of running jobs', () => {
  const app = useApp({ change: withTask() }, 'each')
  beforeEach(() => openForm(app))

  test('one call of the cron URL sends all that is due, or as many as its limit', async () => {
    const addresses = await applyAll(app, 14)
    await callCronUrl(app, 'queue=default')
    expect(app.mailbox.mails).toEqual([])
    await callCronUrl(app, 'queue=club&limit=2')
    expect(app.mailbox.mails).toHaveLength(2)
    await callCronUrl(app, 'queue=club')
    expect(recipients(app)).toEqual(addresses)
  })

  test.each([
    ['the cron URL', () => callCronUrl(app, 'queue=club')],
    ['jobs.run', () => app.payload.jobs.run({ allQueues: true })],
    ['runClubJobs', () => runClubJobs(app.payload)],
  ])('%s does the nightly work, and plans the next night once', async (_, run) => {
    const planned = () =>
      app.sql(`select task_slug::text, wait_until from payload_jobs order by task_slug::text`)
    await app.create('join-requests', newApplicant({ expiresAt: '2020-01-01T00:00:00Z' }))
    await run()
    const tonight = await planned()
    expect(await app.all('join-requests')).toHaveLength(1)
    expect(tonight.map(({ wait_until: at }) => [at.getHours(), at.getMinutes()])).toEqual(
      Array(9).fill([3, 17]),
    )
    await app.sql('update payload_jobs set wait_until = now()')
    await run()
    expect([await app.all('join-requests'), await planned()]).toEqual([[], tonight])
  })

  test('the host gains no global, and the route for schedules still answers', async () => {
    expect(app.payload.config.globals.map(({ slug }) => slug)).toEqual(['footer'])
    expect((await app.get('/payload-jobs/handle-schedules', { as: cast.root })).status).toBe(200)
  })

  test('our runner also runs a host’s task that is queued with ours', async () => {
    await queueTask(app, 1, 'club')
    await queueTask(app, 2)
    await app.runJobs()
    expect(runs).toEqual([1])
  })
})
