import { runClubJobs } from 'payload-club'

import { type App, cast, idType, newDatabase, startApp, useApp } from '../support/app.ts'
import { runCli } from '../support/cli.ts'
import { databaseUrl, runSql } from '../support/sql.ts'

const admin = { as: cast.admin }

/** Each finding of a check, as its verdict and its words. */
const found = async (app: App, check: string, headers = {}) => {
  const { findings } = (await app.get('/club/doctor', { ...admin, headers })).body
  expect(findings.filter((each: any) => (each.verdict === 'ok') === 'advice' in each)).toEqual([])
  return findings
    .filter((each: any) => each.check === check)
    .map(({ text, verdict }: any) => `${verdict}: ${text}`)
    .join('\n')
}

describe('with one club', () => {
  const app = useApp({}, 'each')

  test('it is for admins, over REST and GraphQL, in their language', async () => {
    const statuses = []
    for (const as of [
      null,
      cast.mitglied,
      cast.kassenwart,
      cast.editor,
      cast.customer,
      cast.admin,
      cast.platformAdmin,
    ])
      statuses.push(
        [
          (await app.get('/club/doctor', { as })).status,
          (await app.post('/club/doctor/mail', { as })).status,
        ].join(),
      )
    expect(statuses).toEqual([...Array(5).fill('403,403'), '200,200', '200,200'])
    expect(app.mailbox.mails.map(({ recipients }) => recipients.join())).toEqual([
      cast.admin.email,
      cast.platformAdmin.email,
    ])
    const query = '{ clubDoctor { findings { check text } } }'
    expect((await app.graphql(query, { as: cast.kassenwart })).code).toBe('forbidden')
    const { data } = await app.graphql(query, { ...admin, headers: { 'Accept-Language': 'de' } })
    expect(data.clubDoctor.findings[0].text).toMatch(/^PostgreSQL \d+.* antwortet/)
  })

  test('it says what the mail server answered to the test', async () => {
    const seen = [await found(app, 'mail')]
    app.mailbox.behaviour.refusal = { at: 'login', code: 535, text: 'Wrong password' }
    expect((await app.post('/club/doctor/mail', admin)).code).toBe('mail_refused')
    seen.push(await found(app, 'mail'))
    app.mailbox.behaviour.refusal = undefined
    await app.post('/club/doctor/mail', admin)
    expect([...seen, await found(app, 'mail')]).toEqual([
      'warning: No test mail has been sent.',
      'fault: Mail does not go out. The mail server refuses our login.',
      expect.stringMatching(/^ok: The mail server took a test mail on \d/),
    ])
  })

  test('it and the health route follow a runner that stalls, and a job that fails and is given up', async () => {
    const health = async () => [
      (await app.get('/club/health')).body,
      (await app.get('/club/health?strict=true')).status,
    ]
    expect(await found(app, 'jobs')).toMatch(/^warning: No job has been planned/)
    await runClubJobs(app.payload)
    await app.payload.jobs.queue({
      task: 'club-send-mail',
      queue: 'club',
      input: { kind: 'none' },
      overrideAccess: true,
    })
    expect([await found(app, 'jobs'), await health()]).toEqual([
      'ok: Mails waiting: 1.',
      [{ status: 'ok' }, 200],
    ])

    const age = (span: string) =>
      app.sql(
        `update payload_jobs set created_at = now() - $1::interval, wait_until = null where task_slug = 'club-send-mail'`,
        [span],
      )
    await age('11 minutes')
    expect([await found(app, 'jobs'), await health()]).toEqual([
      expect.stringMatching(/^fault: Work is overdue/),
      [{ status: 'ok', jobs: 'stalled' }, 503],
    ])
    await app.runJobs()
    expect(await found(app, 'jobs')).toMatch(
      /^ok.*\nwarning: Failed, and to be tried again: 1 × club-send-mail. There is no mail/,
    )
    await age('8 days')
    await app.runJobs()
    expect(await found(app, 'jobs')).toMatch(
      /^ok: Mails waiting: 0.\nwarning: The job club-send-mail was given up/,
    )
  })

  test('it knows of a backup that a script reports, until that is old or a later one has failed', async () => {
    const seen = [await found(app, 'backup')]
    expect((await runCli({ url: app.url, idType }, 'club:record-backup')).exitCode).toBe(0)
    seen.push(await found(app, 'backup'))
    await app.sql(`update club_signs set at = '2020-03-01T12:00Z'`)
    seen.push(await found(app, 'backup'))
    await app.sql(
      `insert into club_signs (name, at, note) values ('backup failed', now(), 'The disk is full.')`,
    )
    expect([...seen, await found(app, 'backup')]).toEqual([
      'warning: No backup is known.',
      expect.stringMatching(/^ok: The last backup/),
      expect.stringMatching(/^fault: The last backup was made on 1 Mar 2020/),
      expect.stringMatching(/^fault: .* failed: The disk is full.$/),
    ])
  })

  test('it finds an open host, a missing index, a changed sort order and a proxy too few', async () => {
    expect(await found(app, 'access')).toMatch(
      /^fault: A member can do more than a visitor in: comments \(create\)/,
    )
    expect(await found(app, 'proxy', { 'X-Forwarded-For': '10.0.0.2' })).toMatch(
      /^fault: http:..club.test is not encrypted.*\nwarning: The site sees you come from 10.0.0.2/,
    )
    await app.sql('create index on members (last_name collate "und-x-icu")')
    await app.sql(`update pg_collation set collversion = '1' where collname = 'und-x-icu'`)
    expect(await found(app, 'database')).toMatch(
      /warning: Postgres runs with fsync.*\nfault: The system sorts/,
    )
    await app.sql('drop index club_member_search_by_text')
    expect(await found(app, 'migrations')).toBe(
      'fault: The database lacks club_member_search_by_text.',
    )
  })
})

test('with several clubs, it is for the platform’s admins alone', async () => {
  const app = await startApp({
    plugin: { multiClub: true, memberAccess: ['posts'], trustedProxies: 0 },
    change: (config) => ({ ...config, serverURL: 'https://club.test' }),
  })
  try {
    expect((await app.get('/club/doctor', admin)).status).toBe(403)
    const { findings } = (await app.get('/club/doctor', { as: cast.platformAdmin })).body
    expect(
      findings
        .filter(({ check }: any) => ['proxy', 'access'].includes(check))
        .map(({ advice, text }: any) => advice ?? text),
    ).toEqual([
      expect.stringContaining('auth.cookies.secure'),
      expect.stringContaining('trustedProxies'),
      'Outside the club, members are logged in only for: posts.',
    ])
  } finally {
    await app.close()
  }
})

test('the command works on a database that was never migrated and whose sort order has changed, and exits 1', async () => {
  const [server, name] = [await newDatabase('nothing'), `icu_${idType}`]
  await runSql(
    server,
    `create database ${name} template template0 locale_provider icu icu_locale 'de'`,
  )
  await runSql(server, `update pg_database set datcollversion = '1' where datname = $1`, [name])
  const { exitCode, output } = await runCli(
    { url: databaseUrl(server, name), idType },
    'club:doctor',
  )
  expect(exitCode).toBe(1)
  expect(output).toContain(`ALTER DATABASE ${name} REFRESH COLLATION VERSION`)
  expect(output).toMatch(/\[Fine\] Database[^]*\[Mend this\] Migrations.*\n +Make a backup/)
})
