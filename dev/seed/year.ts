import { setTimeout as sleep } from 'node:timers/promises'

import { handleEndpoints, type Payload } from 'payload'

import { demoPassword } from './logins.ts'
import { daysAgo } from './people.ts'

interface Answer {
  id: string
  status: string
  docs: { id: string; member: string }[]
}

/** What the treasurer has done so far this year, by the routes that the panel uses. */
export const seedYear = async (payload: Payload): Promise<void> => {
  const { config } = payload
  const data = { email: 'kassenwart@example.org', password: demoPassword }
  // ADMIN_EMAIL may have taken this address, with another password.
  const login = await payload
    .login({ collection: 'users', data, overrideAccess: true })
    .catch(() => null)
  if (!login?.token) return
  const send = async (method: string, path: string, body?: object | string): Promise<Response> => {
    const isFile = typeof body === 'string'
    const request = new Request(`${config.serverURL}/api${path}`, {
      method,
      headers: {
        Authorization: `JWT ${login.token ?? ''}`,
        'Content-Type': `application/${isFile ? 'xml' : 'json'}`,
      },
      body: isFile ? body : JSON.stringify(body),
    })
    const response = await handleEndpoints({ config, request })
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`)
    return response
  }
  const call = async (...given: Parameters<typeof send>): Promise<Answer> =>
    (await (await send(...given)).json()) as Answer

  await call('POST', '/club/fees/run', {})
  // Most of those with no mandate have paid by transfer.
  const debited = (await call('GET', '/mandates?limit=0&depth=0')).docs.map(({ member }) => member)
  const { docs } = await call('GET', '/fee-cycles?limit=0&depth=0&sort=id')
  const paid = docs.filter(({ member }) => !debited.includes(member)).filter((_, at) => at % 3 > 0)
  for (const [at, { id }] of paid.entries())
    await call('PATCH', `/fee-cycles/${id}?depth=0`, {
      status: 'paid',
      method: 'transfer',
      paidOn: daysAgo(at % 20),
    })

  await call('POST', '/debit-batches', { combine: true })
  const statement = await (await send('GET', '/demo/statement?batch=false')).text()
  const { id } = await call('POST', '/bank-statements/import', statement)
  while ((await call('GET', `/bank-statements/${id}`)).status === 'running') await sleep(100)

  const [mia] = (await call('GET', '/members?where[email][equals]=mitglied@example.org&depth=0'))
    .docs
  await call('POST', '/fee-cycles', {
    member: mia?.id,
    kind: 'once',
    label: 'Chorfahrt',
    amount: 3500,
  })
}
