import { createHmac } from 'node:crypto'

import type { App } from './app.ts'
import { type Login, password } from './cast.ts'

/** RFC 6238 by hand, so that the library does not check itself. */
export const codeOf = (secret: string, steps = 0) => {
  const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'
  const bits = secret.replace(/./g, (each) => digits.indexOf(each).toString(2).padStart(5, '0'))
  const key = Buffer.from(bits.match(/.{8}/g)!.map((byte) => parseInt(byte, 2)))
  const counter = Buffer.alloc(8)
  counter.writeBigUInt64BE(BigInt(Math.floor(Date.now() / 30_000) + steps))
  const hash = createHmac('sha1', key).update(counter).digest()
  return String((hash.readUInt32BE(hash[19]! & 15) & 0x7fffffff) % 1e6).padStart(6, '0')
}

/** The session of `as` is verified afterwards. */
export const setUpFactor = async (app: App, as: Login) => {
  const { uri } = (await app.post('/club/second-factor', { as })).body
  const secret = new URL(uri).searchParams.get('secret')!
  const { body } = await app.post('/club/second-factor/confirm', {
    as,
    body: { code: codeOf(secret) },
  })
  return { uri, secret, recoveryCodes: body.recoveryCodes as string[] }
}

export const newSession = async (
  app: App,
  login: Login,
  headers?: Record<string, string>,
): Promise<Login> => ({
  ...login,
  token: (await app.post('/users/login', { body: { email: login.email, password }, headers })).body
    .token,
})
