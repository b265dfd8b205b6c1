import { once } from 'node:events'

import express from 'express'
import { createClubApi } from 'payload-club/express'

import { hostConfig } from './host.ts'

const { api: options, cors, port, trustProxy = false, ...host } = JSON.parse(process.argv[2]!)
const config = hostConfig({
  ...host,
  log: (line) => process.stdout.write(line),
  change: (given) => ({ ...given, cors }),
})
const api = await createClubApi({ config, ...options })
const server = express()
  .set('trust proxy', trustProxy)
  .use(api.middleware)
  .get('/own', (_request, response) => response.send('The site’s own page'))
  .listen(port, '127.0.0.1')
await once(server, 'listening')

// No `process.exit` after shutting down: the process must be able to end by itself.
process.once('SIGTERM', () => void api.shutDown(server))
process.on('disconnect', () => process.exit(1))
process.send!('listening')
process.channel!.unref()
