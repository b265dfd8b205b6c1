import { allLogins, demoPassword } from '../seed/logins.ts'
import { nodeFlags, runNode } from './children.ts'
import { ask, hasLogins, isBehind } from './database.ts'
import type { Environment } from './environment.ts'

const present = (url: string, emails: readonly string[]): Promise<string[]> =>
  ask(url, 'select email from users where email = any($1)', [emails])

const demoEmails = allLogins.map(({ email }) => email)

const isPrepared = async (
  { ADMIN_EMAIL, DEMO, MULTI_CLUB, SERVER_URL }: Environment,
  url: string,
): Promise<boolean> => {
  if (await isBehind(url)) return false
  if (!(await hasLogins(url))) return DEMO === '0' && !ADMIN_EMAIL
  // Their passwords have to be checked.
  if (SERVER_URL && (await present(url, demoEmails)).length > 0) return false
  const mayGrow = DEMO !== '0' && MULTI_CLUB === '1'
  return !mayGrow || (await ask(url, 'select 1 from clubs limit 2')).length > 1
}

/** Only where there is something to do: it loads Payload in a process of its own, which takes as long as the rest of a start. */
export const prepareDatabase = async (environment: Environment, url: string): Promise<void> => {
  if (await isPrepared(environment, url)) return
  console.log('Migrating and seeding the database …')
  await runNode([...nodeFlags, 'dev/seed/prepareDatabase.ts'], { quiet: true })
}

export interface Logins {
  hasAny: boolean
  isDemo: boolean
  note: string
}

export const describeLogins = async (
  { ADMIN_EMAIL }: Environment,
  url: string,
): Promise<Logins> => {
  if (!(await hasLogins(url))) {
    const note =
      'There is no login yet. The first one that you make in the admin panel runs the club.\n'
    return { hasAny: false, isDemo: false, note }
  }
  const adminEmail = ADMIN_EMAIL?.toLowerCase() ?? ''
  const found = await present(url, [adminEmail, ...demoEmails])
  const demo = allLogins.filter(({ email }) => email !== adminEmail && found.includes(email))
  const lines = [
    ...(found.includes(adminEmail) ? [`Log in as ${adminEmail} with ADMIN_PASSWORD.`] : []),
    ...(demo.length > 0 ? [`Demo logins, each with the password ${demoPassword}:`, ''] : []),
    ...demo.map(({ email, role }) => `  ${role.padEnd(13)}${email}`),
  ]
  const note = `${lines.join('\n') || 'The database has logins already, so none was made.'}\n`
  return { hasAny: true, isDemo: demo.length > 0, note }
}
