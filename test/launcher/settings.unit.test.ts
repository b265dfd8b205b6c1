import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import { readEnvFile } from '../../dev/launcher/envFile.ts'
import { parseEnvironment } from '../../dev/launcher/environment.ts'
import { chooseServer } from '../../dev/launcher/postgresPrograms.ts'

const example = readEnvFile('.env.example')

test('the example is a production server with no demo, behind one proxy', () => {
  expect(parseEnvironment(example)).toMatchObject({
    DEMO: '0',
    CONFIRM_LOGINS: '1',
    TRUSTED_PROXIES: 1,
    HOST: '127.0.0.1',
  })
  expect(parseEnvironment({})).toMatchObject({ DEMO: '1', CONFIRM_LOGINS: '0', TRUSTED_PROXIES: 0 })
})

test.each([
  ['SERVER_URL', 'http://members.example.org'],
  ['SERVER_URL', 'http://127.0.0.1.example.org'],
  ['SERVER_URL', 'https://example.org/club'],
  ['SERVER_URL', 'members.example.org'],
  ['SMTP_URL', ''],
  ['SMTP_URL', 'smtp://mail.example.org?ignoreTLS=true'],
  ['SMTP_URL', 'smtps://club:12/34@mail.example.org'],
  ['MAIL_FROM', ''],
  ['MAIL_FROM', 'My Club'],
  ['DEMO', '1'],
  ['ADMIN_PASSWORD', 'short'],
  ['ADMIN_PASSWORD', 'demo-password'],
  ['PAYLOAD_SECRET', 'secret'],
  ['STRIPE_API_URL', 'http://127.0.0.1:1234'],
  ['NODE_TLS_REJECT_UNAUTHORIZED', '0'],
  ['HOST', '0.0.0.0'],
])('a production server names %s=%s, and does not start', (name, value) => {
  const admin = { ADMIN_EMAIL: 'a@example.org', ADMIN_PASSWORD: 'long enough' }
  expect(() => parseEnvironment({ ...example, ...admin, [name]: value })).toThrow(
    new RegExp(`(\\n- |at )${name}`),
  )
})

test('data is opened by the major version that made it, and a club’s is never made on the copy from npm', () => {
  const [named, other] = [
    { bin: 'named', major: 17 },
    { bin: 'other', major: 15 },
  ]
  expect([null, 15, 18].map((major) => chooseServer([named, other], major, true))).toEqual([
    named,
    other,
    null,
  ])
  expect(chooseServer([], null, false)).toBeNull()
  expect(() => chooseServer([], null, true)).toThrow('apt install postgresql')
  expect(() => chooseServer([named], 15, false)).toThrow('postgresql=15')
})

test('no line of .env hides the next, and a value is not cut short unnoticed', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'env-'))
  const read = (text: string) => {
    fs.writeFileSync(path.join(folder, '.env'), text)
    return readEnvFile(path.join(folder, '.env'))
  }
  expect(read('\uFEFFA=1\r\n \nB="x#y"\n  # note\nC=3 # note\n')).toEqual({
    A: '1',
    B: 'x#y',
    C: '3',
  })
  expect(() => read('A=1\nstray\nB=2')).toThrow(/^Line 2 /)
  expect(() => read('A=pass#word')).toThrow('cut A short')
  fs.rmSync(folder, { recursive: true })
})
