import { SMTPServer } from 'smtp-server'

// A mail server in a process of its own. It keeps nothing, and tells when a mail for `watched.test` has come.

const server = new SMTPServer({
  disabledCommands: ['AUTH', 'STARTTLS'],
  disableReverseLookup: true,
  onData: (stream, { envelope }, done) => {
    stream.resume().on('end', () => {
      const to = envelope.rcptTo[0]?.address
      if (to?.endsWith('@watched.test')) process.send?.(to)
      done()
    })
  },
}).on('error', () => undefined)
const socket = server.listen(0, '127.0.0.1', () => process.send?.(socket.address()))
socket.on('connection', (client) => client.setNoDelay())
process.on('disconnect', () => process.exit())
