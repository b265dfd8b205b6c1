import { createHash, randomBytes } from 'node:crypto'

export const mintToken = (): string => randomBytes(32).toString('base64url')

/** 256 random bits cannot be guessed, so a fast hash with no salt is enough. */
export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex')
