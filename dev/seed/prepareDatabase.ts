import {
  commitTransaction,
  createLocalReq,
  getPayload,
  initTransaction,
  type Payload,
} from 'payload'
import { inTransaction } from 'payload-club'
import pg from 'pg'

import { type Environment, readEnvironment } from '../launcher/environment.ts'
import config from '../payload.config.ts'
import { seedDemo } from './demo.ts'
import { allLogins, demoPassword } from './logins.ts'
import { seedPlatform } from './platform.ts'
import { seederFor } from './seeder.ts'
import { seedYear } from './year.ts'

// Migrates and seeds, in a process of its own: Next loads its own copy of Payload.

/** In one transaction, so that an interrupted start leaves an empty database. */
const seed = async (
  payload: Payload,
  { ADMIN_EMAIL, ADMIN_PASSWORD, DEMO }: Environment,
): Promise<void> => {
  const req = await createLocalReq({}, payload)
  await initTransaction(req)
  if (ADMIN_EMAIL) {
    const data = { email: ADMIN_EMAIL, password: ADMIN_PASSWORD }
    await payload.create({ collection: 'users', data, overrideAccess: true, req })
  }
  if (DEMO !== '0') await seedDemo(req)
  await commitTransaction(req)
  if (DEMO === '1') await seedYear(payload)
}

/** Also for a demo that began with one club, which is how a real club would grow. */
const growDemo = async (payload: Payload): Promise<void> => {
  const req = await createLocalReq({}, payload)
  const seeder = seederFor(req)
  const isDemo = await seeder.find('clubs', { slug: { equals: 'tsv-lindenau' } })
  if (
    !isDemo ||
    (await payload.count({ collection: 'clubs', overrideAccess: true, req })).totalDocs > 1
  )
    return
  await inTransaction(req, () => seedPlatform(seeder))
}

/** Not by logging in, which would count as a failed try at each start. */
const refuseDemoLogins = async (payload: Payload): Promise<void> => {
  const { authenticateLocalStrategy: matches } = (await import(
    new URL('auth/strategies/local/authenticate.js', import.meta.resolve('payload')).href
  )) as {
    authenticateLocalStrategy: (given: { doc: object; password: string }) => Promise<unknown>
  }
  const { docs } = await payload.find({
    collection: 'users',
    where: { email: { in: allLogins.map(({ email }) => email) } },
    depth: 0,
    pagination: false,
    showHiddenFields: true,
    overrideAccess: true,
  })
  for (const doc of docs) {
    if (!(await matches({ doc, password: demoPassword }))) continue
    console.error(
      `This is the demo's database: ${String(doc.email)} has the password that everyone knows. For a real club, delete DATA_DIR or set another.`,
    )
    process.exit(1)
  }
}

const environment = readEnvironment()
const payload = await getPayload({ config, disableOnInit: true })

// Several copies may start on one database at once. The lock ends with this process.
const lock = new pg.Client(environment.DATABASE_URL)
await lock.connect()
// A transaction's lock, unlike a session's, also holds behind a connection pooler.
await lock.query(`begin; set local idle_in_transaction_session_timeout = 0;
  select pg_advisory_xact_lock(hashtext('payload-club demo'))`)

await payload.db.migrate()
await payload.config.onInit(payload)
if (environment.SERVER_URL) await refuseDemoLogins(payload)
const { totalDocs: logins } = await payload.count({ collection: 'users', overrideAccess: true })
if (logins === 0) await seed(payload, environment)

if (environment.DEMO !== '0' && environment.MULTI_CLUB === '1') await growDemo(payload)
process.exit(0)
