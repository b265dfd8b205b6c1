import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'

import { type ParsedMail, simpleParser } from 'mailparser'
import { SMTPServer } from 'smtp-server'

export const eventually = async <Value>(look: () => Promise<Value> | Value, what = 'it') => {
  for (let tries = 0; tries < 1200; tries++) {
    const value = await look()
    if (value) return value
    await sleep(50)
  }
  throw new Error(`Waited in vain for ${what}.`)
}

export type Mail = ParsedMail & { recipients: string[]; source: string }

/** A real SMTP server on loopback, which can go away and come back on its port. */
export const openMailbox = async () => {
  const mails: Mail[] = []
  const behaviour = {
    refuse: false,
    hang: false,
    hanging: 0,
    refusal: undefined as { at: string; code: number; text: string } | undefined,
    /** By recipient: a code and its words. */
    answers: new Map<string, [number, string]>(),
    /** From this many mails on, each is taken and gets no answer, until `held` is called. */
    holdFrom: Infinity,
    held: [] as (() => void)[],
    connections: 0,
  }
  const refusalAt = (step: string) => {
    const { at, code, text } = behaviour.refusal ?? {}
    return at === step ? Object.assign(new Error(text), { responseCode: code }) : undefined
  }
  let server: SMTPServer | undefined
  let port = 0

  const start = async () => {
    server = new SMTPServer({
      disabledCommands: ['STARTTLS'],
      allowInsecureAuth: true,
      authOptional: true,
      onAuth: (_login, _session, done) => {
        done(refusalAt('login'), { user: 'club' })
      },
      onMailFrom: (_address, _session, done) => {
        done(refusalAt('sender'))
      },
      onConnect: (_session, done) => {
        behaviour.connections++
        done()
      },
      disableReverseLookup: true,
      closeTimeout: 50,
      onRcptTo: ({ address }, _session, done) => {
        const [responseCode, text] = behaviour.answers.get(address) ?? []
        if (behaviour.hang) behaviour.hanging++
        else if (text) done(Object.assign(new Error(text), { responseCode }))
        else
          done(behaviour.refuse ? new Error(`No such mailbox: ${address}`) : refusalAt('recipient'))
      },
      onData: (stream, session, done) => {
        const recipients = session.envelope.rcptTo.map(({ address }) => address)
        buffer(stream)
          .then(async (source) => {
            mails.push({ ...(await simpleParser(source)), recipients, source: source.toString() })
            if (mails.length > behaviour.holdFrom) behaviour.held.push(done)
            else done()
          })
          .catch(done)
      },
    }).on('error', () => undefined)
    const socket = server.listen(port, '127.0.0.1')
    await once(socket, 'listening')
    port = (socket.address() as any).port
  }
  const stop = async () => {
    const running = server
    server = undefined
    await new Promise<void>((resolve) => {
      if (running) running.close(resolve)
      else resolve()
    })
  }
  const to = (address: string) => mails.filter(({ recipients }) => recipients.includes(address))

  await start()
  return {
    url: `smtp://club:secret@127.0.0.1:${port}`,
    mails,
    behaviour,
    start,
    stop,
    to,
    /** Waits for the address's nth mail. */
    mailTo: (address: string, nth = 1) =>
      eventually(() => to(address)[nth - 1], `mail ${nth} to ${address}`),
  }
}

export const linkIn = (mail: Mail) => /^https?:\/\/\S+$/m.exec(mail.text ?? '')![0]

export const tokenIn = (mail: Mail) => linkIn(mail).split('/').at(-1)!
