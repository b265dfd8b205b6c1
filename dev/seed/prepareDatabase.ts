import fs from 'node:fs'
import path from 'node:path'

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
import { demoLogins, demoPassword, sectionHead, seedDemo } from './demo.ts'
import { platformLogins, seedPlatform } from './platform.ts'
import { seederFor } from './seeder.ts'
import { seedYear } from './year.ts'

// Migrates and seeds, in a process of its own: Next loads its own copy of Payload.

const allLogins = [...demoLogins, sectionHead, ...platformLogins]

const emailsOfUsers = async (payload: Payload, emails?: string[]): Promise<string[]> => {
  const where = emails && { email: { in: emails } }
  const { docs } = await payload.find({
    collection: 'users',
    where,
    depth: 0,
    overrideAccess: true,
  })
  return docs.map(({ email }) => String(email))
}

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

const describeLogins = async (
  payload: Payload,
  { ADMIN_EMAIL }: Environment,
): Promise<string[]> => {
  if ((await emailsOfUsers(payload)).length === 0) {
    return ['There is no login yet. The first one that you make in the admin panel runs the club.']
  }
  const adminEmail = ADMIN_EMAIL?.toLowerCase() ?? ''
  const present = await emailsOfUsers(payload, [adminEmail, ...allLogins.map(({ email }) => email)])
  const demo = allLogins.filter(({ email }) => email !== adminEmail && present.includes(email))
  const lines = [
    ...(present.includes(adminEmail) ? [`Log in as ${adminEmail} with ADMIN_PASSWORD.`] : []),
    ...(demo.length > 0 ? [`Demo logins, each with the password ${demoPassword}:`, ''] : []),
    ...demo.map(({ email, role }) => `  ${role.padEnd(13)}${email}`),
  ]
  return lines.length > 0 ? lines : ['The database has logins already, so none was made.']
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
if ((await emailsOfUsers(payload)).length === 0) await seed(payload, environment)

if (environment.DEMO !== '0' && environment.MULTI_CLUB === '1') await growDemo(payload)
const logins = await describeLogins(payload, environment)
fs.writeFileSync(path.join(environment.DATA_DIR, 'logins.txt'), `${logins.join('\n')}\n`)
process.exit(0)
