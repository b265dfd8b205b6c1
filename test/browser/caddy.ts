import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import { freePort } from '../../dev/launcher/postgres.ts'
import { eventually } from '../support/mailbox.ts'

/** With the Caddyfile that a club is given, but on loopback and with a certificate of its own making. */
export const startCaddy = async (appPort: number) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'payload-club-caddy-'))
  const url = `https://localhost:${await freePort()}`
  const site = fs
    .readFileSync('dev/deploy/Caddyfile', 'utf8')
    .replace('members.example.org', url)
    .replace(':3000', `:${appPort}`)
  const options = [
    'admin off',
    'local_certs',
    'skip_install_trust',
    'auto_https disable_redirects',
    'default_bind 127.0.0.1',
  ]
  fs.writeFileSync(path.join(folder, 'Caddyfile'), ['{', ...options, '}', site].join('\n'))
  const caddy = spawn('caddy', ['run'], {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder } as never,
  })
  let log = ''
  caddy.stderr.on('data', (part) => (log += String(part)))
  const closed = once(caddy, 'close')
  await eventually(() => log.includes('certificate obtained') || caddy.exitCode, 'Caddy')
  if (caddy.exitCode) throw new Error(log)
  return {
    url,
    stop: async () => {
      caddy.kill()
      await closed
      fs.rmSync(folder, { recursive: true })
    },
  }
}
