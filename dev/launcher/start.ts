import fs from 'node:fs'
import path from 'node:path'

import { holderOf, tryLock } from '../../scripts/lock.js'
import { buildIfStale } from './build.ts'
import { nodeFlags, runNode, stopChildren } from './children.ts'
import { type Environment, readEnvironment } from './environment.ts'
import { simulatePayments } from './payments.ts'
import { reloadPayloadOnChange } from './runningPayload.ts'
import { listen } from './server.ts'
import { lockFileOf, startServices } from './services.ts'
import { apiSite, nextSite } from './sites.ts'
import { explain, stop, stopOnSignals, whenStopping } from './stopping.ts'

const watch = process.argv.includes('--watch')
const hasPanel = !process.argv.includes('--api')

const loginsOf = ({ DATA_DIR }: Environment): string =>
  fs.readFileSync(path.join(DATA_DIR, 'logins.txt'), 'utf8')

const announce = (environment: Environment, simulation?: string): void => {
  const { PORT, SMTP_URL } = environment
  const url = `http://127.0.0.1:${PORT}`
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
    loginsOf(environment),
  ]
  console.log(lines.join('\n'))
}

const start = async (): Promise<void> => {
  const environment = readEnvironment()
  Object.assign(process.env, {
    NODE_ENV: watch ? 'development' : 'production',
    MULTI_CLUB: environment.MULTI_CLUB,
  })

  const lockFile = lockFileOf(environment)
  const release = tryLock(lockFile)
  if (!release) {
    throw new Error(
      `Process ${holderOf(lockFile) ?? '?'} is using ${environment.DATA_DIR}. Stop it, or set another DATA_DIR and PORT.`,
    )
  }
  whenStopping(release)
  const server = await listen(environment)

  console.log(
    environment.DATABASE_URL ? 'Using the Postgres at DATABASE_URL.' : 'Starting Postgres …',
  )
  const starting = startServices(environment)
  whenStopping(async () => (await starting).stop())
  whenStopping(stopChildren)
  const { inbox } = await starting

  const simulation = await simulatePayments(environment)
  whenStopping(async () => simulation?.stop())

  console.log('Migrating and seeding the database …')
  await runNode([...nodeFlags, 'dev/seed/prepareDatabase.ts'], { quiet: true })
  // DEMO is on by default, also for a database of real members. Those must not be paid with play money.
  const isDemo = loginsOf(environment).includes('Demo logins')
  if (!isDemo) await simulation?.stop()
  if (hasPanel && !watch) await buildIfStale()

  console.log('Starting the server …')
  whenStopping(server.stop)
  await server.serve(hasPanel ? nextSite(watch) : apiSite, { inbox, hasPanel })
  const health = await fetch(`http://127.0.0.1:${environment.PORT}/api/club/health`)
  if (!health.ok) throw new Error(`The app answered its health check with ${health.status}.`)
  if (watch) reloadPayloadOnChange()
  announce(environment, isDemo ? simulation?.url : undefined)
}

stopOnSignals()
await start().catch((error: unknown) => stop(1, explain(error)))
