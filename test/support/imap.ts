import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import { ImapFlow } from 'imapflow'

import { freePort } from '../../dev/launcher/postgres.ts'
import { eventually } from './mailbox.ts'

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` }

/** Debian's `dovecot-imapd`, which `.ci/run` installs. Without it, the tests that need it report themselves as skipped. */
export const describeWithImap = String(
  spawnSync('dovecot', ['--version'], { env }).stdout,
).startsWith('2.3')
  ? describe
  : describe.skip

const idOf = (flag: string, user: string) => spawnSync('id', [flag, user]).stdout.toString().trim()

/** A real IMAP server on loopback, with one mailbox. */
export const startImap = async () => {
  const [folder, port] = [fs.mkdtempSync(path.join(os.tmpdir(), 'club-imap-')), await freePort()]
  fs.chmodSync(folder, 0o777)
  const user = process.getuid?.() === 0 ? 'nobody' : os.userInfo().username
  fs.writeFileSync(
    `${folder}/conf`,
    `protocols = imap
listen = 127.0.0.1
ssl = no
base_dir = ${folder}/run
state_dir = ${folder}/state
log_path = ${folder}/log
mail_location = maildir:${folder}/mail
auth_failure_delay = 0
first_valid_uid = 1
default_login_user = ${user}
default_internal_user = ${user}
default_internal_group = ${idOf('-gn', user)}
passdb {
  driver = static
  args = password=p@ss
}
userdb {
  driver = static
  args = uid=${idOf('-u', user)} gid=${idOf('-g', user)} home=${folder}/home
}
service anvil {
  chroot =
}
service imap-login {
  chroot =
  inet_listener imap {
    port = ${port}
  }
}
`,
  )
  const server = spawn('dovecot', ['-F', '-c', `${folder}/conf`], { env, stdio: 'ignore' })
  const withClient = async <Result>(use: (client: ImapFlow) => Promise<Result>) => {
    const client = new ImapFlow({
      host: '127.0.0.1',
      port,
      auth: { user: 'club', pass: 'p@ss' },
      logger: false,
    })
    await client.on('error', () => undefined).connect()
    return use(client).finally(() => client.logout())
  }
  await eventually(() => withClient(() => Promise.resolve(true)).catch(() => false), 'Dovecot')
  return {
    url: `imap://club:p%40ss@127.0.0.1:${port}`,
    receive: (mail: string) =>
      withClient((client) => client.append('INBOX', mail.replace(/\r?\n/g, '\r\n'))),
    status: () => withClient((client) => client.status('INBOX', { messages: true, unseen: true })),
    stop: async () => {
      if (server.kill()) await once(server, 'exit')
      fs.rmSync(folder, { force: true, recursive: true })
    },
  }
}

/** What a mail server sends back about `source`, with its headers alone or with all of it. */
export const reportOn = (
  source: string,
  to: string,
  status: string,
  said: string,
  { action = 'failed', isWhole = false } = {},
) => `From: MAILER-DAEMON@mx.example.test
To: club@club.test
Subject: Undelivered mail
Date: ${new Date().toUTCString()}
MIME-Version: 1.0
Content-Type: multipart/report; report-type=delivery-status; boundary="report"

--report
Content-Type: text/plain

Your mail could not be delivered.

--report
Content-Type: message/delivery-status

Reporting-MTA: dns; mx.example.test

Final-Recipient: rfc822; ${to}
Action: ${action}
Status: ${status}
Diagnostic-Code: smtp;
    ${said}

--report
Content-Type: ${isWhole ? 'message/rfc822' : 'text/rfc822-headers'}

${isWhole ? source : source.split('\r\n\r\n')[0]}

--report--
`
