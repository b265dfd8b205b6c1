import {
  createCipheriv,
  createDecipheriv,
  createHash,
  createHmac,
  createSecretKey,
  type KeyObject,
  randomBytes,
} from 'node:crypto'

export const mintToken = (): string => randomBytes(32).toString('base64url')

/** 256 random bits cannot be guessed, so a fast hash with no salt is enough. */
export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex')

/* State that a browser carries for us, and can neither read nor change. */

/** A mailing seals thousands for the same few purposes. */
const keys = new Map<string, KeyObject>()

const keyFor = (secret: string, purpose: string): KeyObject => {
  const name = `${purpose}\0${secret}`
  const key =
    keys.get(name) ?? createSecretKey(createHmac('sha256', secret).update(purpose).digest())
  if (keys.size >= 100) keys.clear()
  keys.set(name, key)
  return key
}

export const seal = (
  secret: string,
  purpose: string,
  content: object,
  expiresAt: number,
): string => {
  const iv = randomBytes(12)
  const cipher = createCipheriv('aes-256-gcm', keyFor(secret, purpose), iv)
  const body = Buffer.concat([
    cipher.update(JSON.stringify({ content, expiresAt })),
    cipher.final(),
  ])
  return Buffer.concat([iv, cipher.getAuthTag(), body]).toString('base64url')
}

/** Null for what was not sealed for this purpose, or is too old. */
export const unseal = (
  secret: string,
  purpose: string,
  sealed: unknown,
  now: number,
): object | null => {
  try {
    const bytes = Buffer.from(String(sealed), 'base64url')
    const cipher = createDecipheriv('aes-256-gcm', keyFor(secret, purpose), bytes.subarray(0, 12), {
      authTagLength: 16,
    })
    cipher.setAuthTag(bytes.subarray(12, 28))
    const text = Buffer.concat([cipher.update(bytes.subarray(28)), cipher.final()]).toString()
    const { content, expiresAt } = JSON.parse(text) as { content: object; expiresAt: number }
    return now < expiresAt ? content : null
  } catch {
    return null
  }
}
