import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs/promises'
import type { AddressInfo } from 'node:net'
import path from 'node:path'
import { buffer } from 'node:stream/consumers'

import type { ParsedMail } from 'mailparser'
import { SMTPServer } from 'smtp-server'

export interface Inbox {
  url: string
  /** The newest hundred, newest first. */
  mails: () => Promise<ParsedMail[]>
  stop: () => Promise<void>
}

/** An SMTP server on loopback that delivers nothing, and keeps each mail as a file. One domain bounces, to try that. */
export const startInbox = async (folder: string): Promise<Inbox> => {
  await fs.mkdir(folder, { recursive: true })
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 500,
    onRcptTo: ({ address }, _session, done) => {
      done(address.endsWith('@bounce.example.org') ? new Error('5.1.1 No such mailbox') : undefined)
    },
    onData: (stream, _session, done) => {
      const file = path.join(folder, `${Date.now()}-${randomUUID()}.eml`)
      buffer(stream)
        .then((mail) => fs.writeFile(file, mail))
        .then(() => {
          done()
        }, done)
    },
  })
  // A sender that hangs up is no reason to stop.
  server.on('error', () => undefined)
  const socket = server.listen(0, '127.0.0.1')
  await once(socket, 'listening')

  return {
    url: `smtp://127.0.0.1:${(socket.address() as AddressInfo).port}`,
    mails: async () => {
      const { simpleParser } = await import('mailparser')
      const names = (await fs.readdir(folder)).sort().reverse().slice(0, 100)
      return Promise.all(
        names.map(async (name) => simpleParser(await fs.readFile(path.join(folder, name)))),
      )
    },
    stop: () =>
      new Promise((resolve) => {
        server.close(resolve)
      }),
  }
}
