import { getPayload, handleEndpoints } from 'payload'

import { hostConfig, migrate, serverURL } from './host.ts'

const config = await hostConfig(JSON.parse(process.argv[2]!))

const statusOf = async ({ body, headers, method, path }: any) => {
  const init = {
    method,
    body: typeof body === 'string' ? body : JSON.stringify(body),
    headers: { 'Content-Type': 'application/json', ...headers },
  }
  return (await handleEndpoints({ config, request: new Request(`${serverURL}/api${path}`, init) }))
    .status
}

const answer = async (message: any) => {
  if (message.go) await getPayload({ config, cron: true })
  if (message.migrate) await migrate(await getPayload({ config, disableOnInit: true }))
  process.send!(await Promise.all((message.requests ?? []).map(statusOf)))
}

process.on('message', (message) => void answer(message))
process.on('disconnect', () => process.exit())
process.send!('loaded')
