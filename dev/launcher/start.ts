import fs from 'node:fs'

import { backUpBeforeMigrating, keepNightlyBackups, refuseLostData } from './backups.ts'
import { buildIfStale } from './build.ts'
import { stopChildren } from './children.ts'
import { type Environment, readEnvironment } from './environment.ts'
import { simulatePayments } from './payments.ts'
import type { Postgres } from './postgres.ts'
import { howToInstall, npmCopyMajor } from './postgresPrograms.ts'
import { describeLogins, type Logins, prepareDatabase } from './prepare.ts'
import { reloadPayloadOnChange } from './runningPayload.ts'
import { listen } from './server.ts'
import { holdDataFolder, productionMarkOf, type Services, startServices } from './services.ts'
import { setUpPath } from './setUp.ts'
import { apiSite, nextSite } from './sites.ts'
import { explain, stop, stopOnSignals, whenStopping } from './stopping.ts'
import { isLoopback } from './unsafeSettings.ts'

const watch = process.argv.includes('--watch')
const hasPanel = !process.argv.includes('--api')

/** With its .env gone, a club would be served as the demo is, whose inbox shows every login link to everyone. */
const refuseLostSettings = (environment: Environment): void => {
  const mark = productionMarkOf(environment)
  if (!environment.SERVER_URL && fs.existsSync(mark))
    throw new Error(
      `${environment.DATA_DIR} is a production server's, but SERVER_URL is not set. Check .env. If this is only a copy to try things on, delete ${mark}.`,
    )
}

const notesOn = (
  environment: Environment,
  services: Services,
  logins: Logins,
): (string | false)[] => {
  const { HOST, SERVER_URL } = environment
  if (!SERVER_URL)
    return [
      logins.note,
      !isLoopback(HOST) &&
        'Whoever reaches HOST can read the inbox. For a real club, set SERVER_URL.',
    ]
  return [
    !logins.hasAny &&
      `Open this link to make the first admin. Until then the app is closed to everyone else.\n\n  ${SERVER_URL}${setUpPath(services)}\n`,
    services.postgres?.isNpmCopy === true &&
      `The data is on the copy of Postgres from npm, which is a beta and cannot make backups. ${howToInstall(npmCopyMajor)}`,
  ]
}

/** So that whatever started us starts both again. */
const stopWithout = ({ isRunning }: Postgres): void => {
  setInterval(() => {
    void isRunning().then(
      async (is) => is || (await isRunning()) || stop(1, 'Postgres has stopped.'),
    )
  }, 15_000).unref()
}

const announce = (
  environment: Environment,
  notes: (string | false)[],
  simulation?: string,
): void => {
  const { PORT, SERVER_URL, SMTP_URL } = environment
  const url = SERVER_URL ?? `http://127.0.0.1:${PORT}`
  const lines = [
    '',
    'payload-club is running. Stop it with Ctrl-C.',
    '',
    ...(hasPanel ? [`  Admin panel  ${url}/admin`] : []),
    `  Join form    ${url}/join`,
    `  Member area  ${url}/me`,
    ...(simulation ? [`  Payments     ${simulation} (a simulation)`] : []),
    ...(SMTP_URL ? [] : [`  Inbox        ${url}/inbox`]),
    `  API          ${url}/api, ${url}/api/graphql`,
    '',
    ...notes.filter((note) => note !== false),
  ]
  console.log(lines.join('\n'))
}

const start = async (): Promise<void> => {
  const environment = readEnvironment()
  Object.assign(process.env, {
    NODE_ENV: watch ? 'development' : 'production',
    MULTI_CLUB: environment.MULTI_CLUB,
  })

  const { HOST, PORT, SERVER_URL } = environment
  if (SERVER_URL && watch)
    throw new Error('SERVER_URL is set, and "npm run dev" is not for production.')

  holdDataFolder(environment, 'Stop it, or set another DATA_DIR and PORT.')
  refuseLostSettings(environment)
  refuseLostData(environment)
  const server = await listen(environment)

  console.log(
    environment.DATABASE_URL ? 'Using the Postgres at DATABASE_URL.' : 'Starting Postgres …',
  )
  const starting = startServices(environment)
  whenStopping(async () => (await starting).stop())
  whenStopping(stopChildren)
  const services = await starting

  const simulation = await simulatePayments(environment)
  whenStopping(async () => simulation?.stop())

  // First: a build that fails leaves the data as the release before can open it.
  if (hasPanel && !watch) await buildIfStale()
  await backUpBeforeMigrating(environment, services)
  await prepareDatabase(environment, services.databaseUrl)
  const logins = await describeLogins(environment, services.databaseUrl)
  if (SERVER_URL) fs.writeFileSync(productionMarkOf(environment), '')
  // DEMO is on by default, also for a database of real members. Those must not be paid with play money.
  if (!logins.isDemo) await simulation?.stop()

  console.log('Starting the server …')
  whenStopping(server.stop)
  await server.serve(hasPanel ? nextSite(watch) : apiSite, services, hasPanel)
  const health = await fetch(
    `http://${HOST.includes(':') ? `[${HOST}]` : HOST}:${PORT}/api/club/health`,
  )
  if (!health.ok) throw new Error(`The app answered its health check with ${health.status}.`)
  if (watch) reloadPayloadOnChange()
  announce(
    environment,
    notesOn(environment, services, logins),
    logins.isDemo ? simulation?.url : undefined,
  )
  if (!SERVER_URL) return
  if (services.postgres) stopWithout(services.postgres)
  void keepNightlyBackups(environment, services)
}

stopOnSignals()
await start().catch((error: unknown) => stop(1, explain(error)))
