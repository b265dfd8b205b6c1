import { loginNamedIn } from '../../../domain/accounts/logins.ts'
import { removeFactor } from '../../../domain/accounts/secondFactor.ts'
import { command, type Script } from '../command.ts'

export const script: Script = command(async (req, [name]) => {
  if (!name) throw new Error('Usage: payload club:reset-second-factor EMAIL')
  const login = await loginNamedIn(req, { [name.includes('@') ? 'email' : 'username']: name })
  if (!login) throw new Error(`There is no user with the address ${name}.`)
  if (!(await removeFactor(req, login))) throw new Error(`${name} has no second factor.`)
  return `${name} has no second factor any more, and is logged out everywhere.`
})
