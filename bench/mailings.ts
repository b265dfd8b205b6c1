import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'

import nodemailer from 'nodemailer'
import { getPayload } from 'payload'

import { logo } from '../dev/seed/logo.ts'
import { richText } from '../dev/seed/mailings.ts'
import { roleId, system } from '../test/support/cast.ts'
import { startBenchHost } from './host.ts'
import { type Row, withPeakMemory } from './report.ts'

const [large, small, atOnce] = [20_000, 50, 4]
const body = richText(
  '{{greeting}},',
  ...Array<string>(6).fill('The club has news for you. '.repeat(10)),
  '{{memberNumber}}',
)

/** Otherwise TCP holds the last line of each mail back for 40 ms, which would hide all that either side does. */
const withoutDelay = ({ socket }: any) => void socket.setNoDelay()

export const benchMailings = async (): Promise<Row[]> => {
  subscribe('net.client.socket', withoutDelay)
  const sink = fork('bench/mailSink.js', { execArgv: [] })
  const [{ port }] = await once(sink, 'message')
  const arrivals = new Map<unknown, number>()
  sink.on('message', (to) => arrivals.set(to, performance.now()))
  const url = `smtp://127.0.0.1:${port}?pool=true&maxMessages=1000`
  const many = { max: 1e6 }
  const options = { multiClub: true, runJobs: true, rateLimits: { client: many, recipient: many } }
  const host = await startBenchHost('mailings', options, url)
  const { club, get, payload, post } = host
  try {
    const create = (collection: string, data: object) =>
      payload.create({ ...system, collection, data })
    await payload.update({ ...system, collection: 'clubs', id: club, data: { logo } })
    const { id: other } = await create('clubs', { name: 'Other', joinForm: { enabled: true } })
    const { user } = await get('/users/me')
    await create('role-assignments', {
      club: other,
      user: user.id,
      role: await roleId(payload, other, 'kassenwart'),
    })
    const { pool } = payload.db as any
    const fill = (into: unknown, count: number, domain: string) =>
      pool.query(
        `insert into members (id, club_id, first_name, last_name, display_name, sort_name, member_number, email)
        select uuidv7(), $1, 'Mia' || n, 'Kern', 'Mia' || n || ' Kern', 'kern mia' || n, n, 'mia' || n || $2 from generate_series(1, ${count}) n`,
        [into, domain],
      )
    await fill(club, large, '@example.test')
    await fill(other, small, '@watched.test')
    await pool.query('analyze')
    const sample: any[] = []
    const { sendEmail } = payload
    payload.sendEmail = (message) => {
      if (sample.length < 1000 && (message.to as string).endsWith('@example.test'))
        sample.push(message)
      return sendEmail(message)
    }
    await getPayload({ config: payload.config, cron: true, key: 'mailings' })

    const mail = async (to: unknown) => {
      const { doc } = await post(`/club-mailings?club=${String(to)}`, {
        subject: 'News',
        body,
        audience: { everyone: true },
      })
      await post(`/club-mailings/${doc.id}/send`, {})
      return async () =>
        Number(
          (await pool.query('select waiting from club_mailings where id = $1', [doc.id])).rows[0]
            .waiting,
        )
    }
    const until = async (isOver: () => Promise<boolean> | boolean) => {
      while (!(await isOver())) await sleep(100)
    }

    console.log('Mailing, for the memory …')
    const memory = await withPeakMemory(async () => {
      const waiting = await mail(club)
      await until(async () => (await waiting()) === 0)
    }, 'live')

    const transport = nodemailer.createTransport(url)
    /** A quarter as many before the timed mailing and again after it, so that a change in the machine's speed hits both sides. */
    const sendBare = async () => {
      console.log('Sending the same in a bare loop …')
      let count = 0
      const work = async () => {
        while (count < large / 4) await transport.sendMail({ ...sample[count++ % sample.length] })
      }
      return (await withPeakMemory(() => Promise.all(Array.from({ length: atOnce }, work)))).seconds
    }
    const bareBefore = await sendBare()

    console.log('Mailing …')
    const waits: number[] = []
    const meanwhile = { seconds: 0, left: 0 }
    const ours = await withPeakMemory(async () => {
      const waiting = await mail(club)
      const applying = (async () => {
        while ((await waiting()) > 0) {
          const [email, start] = [`applicant${waits.length}@watched.test`, performance.now()]
          await post(`/club/join?club=${other}`, { email, firstName: 'A', lastName: 'B' })
          await until(() => arrivals.has(email))
          waits.push(arrivals.get(email)! - start)
          // Or each would come just after the runner has looked.
          await sleep((waits.length * 377) % 1000)
        }
      })()
      await until(async () => (await waiting()) < 0.8 * large)
      const start = performance.now()
      const waitingThere = await mail(other)
      await until(async () => (await waitingThere()) === 0)
      Object.assign(meanwhile, {
        seconds: (performance.now() - start) / 1000,
        left: await waiting(),
      })
      await applying
    })
    assert.deepEqual(
      (await pool.query('select sum(counts_sent)::int as sent from club_mailings')).rows,
      [{ sent: 2 * large + small }],
    )

    const bare = { seconds: 2 * (bareBefore + (await sendBare())) }
    transport.close()

    const p95 = waits.toSorted((a, b) => a - b)[Math.ceil(waits.length * 0.95) - 1]!
    const rate = ({ seconds }: typeof bare) => (large / seconds).toFixed(0)
    return [
      {
        what: 'A mailing to 20,000, against a bare pooled nodemailer loop',
        measured: `${(bare.seconds / ours.seconds).toFixed(2)}× the rate (${rate(ours)} against ${rate(bare)} a second)`,
        target: 'at least 0.5×',
        isMet: bare.seconds / ours.seconds >= 0.5,
      },
      {
        what: 'More live heap for it',
        measured: `${memory.megabytes.toFixed(0)} MB`,
        target: 'under 50 MB',
        isMet: memory.megabytes < 50,
      },
      {
        what: 'p95 from another club’s application to its confirmation, meanwhile',
        measured: `${p95.toFixed(0)} ms, of ${waits.length}`,
        target: 'under 2 s',
        isMet: p95 < 2000,
      },
      {
        what: 'That club’s mailing to 50, meanwhile',
        measured: `${meanwhile.seconds.toFixed(1)} s, with ${meanwhile.left} of the large one still to go`,
        target: 'before its end',
        isMet: meanwhile.left > 0,
      },
    ]
  } finally {
    await host.stop()
    sink.disconnect()
    unsubscribe('net.client.socket', withoutDelay)
  }
}
