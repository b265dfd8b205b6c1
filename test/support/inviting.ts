import { type App, cast } from './app.ts'
import type { Login } from './cast.ts'
import { tokenIn } from './mailbox.ts'

let invitees = 0

export const newAddress = () => `invitee${++invitees}@example.test`

/** Invites as a login, and returns the invitation with the path from its mail. */
export const invite = async (app: App, data: any = {}, as: Login = cast.admin) => {
  const body = data.member ? data : { email: newAddress(), ...data }
  const answer = await app.post('/invitations?depth=0', { as, body })
  expect(answer.body.errors).toBeUndefined()
  const { email } = answer.body.doc
  await app.runJobs()
  const token = tokenIn(app.mailbox.to(email).at(-1)!)
  return { ...answer.body.doc, token, path: `/club/invitation/${token}` }
}

export const loginsWith = (app: App, email: string) =>
  app.all('users', { email: { equals: email } })

/** The keys of the roles that a login holds. */
export const rolesOf = async (app: App, user: any) => {
  const held = await app.all('role-assignments', { user: { equals: user } })
  return Promise.all(held.map(async ({ role }) => (await app.stored('roles', role)).key))
}
