import { isUtf8 } from 'node:buffer'

import { type CodePageGuess, guessCodePage } from './codePages.ts'
import type { Encoding } from './formats.ts'

const utf16Of = (bytes: Buffer): Encoding | null => {
  const mark = bytes.subarray(0, 2).toString('hex')
  if (mark === 'fffe' || mark === 'feff') return mark === 'fffe' ? 'utf-16le' : 'utf-16be'
  const start = bytes.subarray(0, 2000)
  const isZeroAt = (parity: number): boolean =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length > start.length / 4
  return isZeroAt(1) === isZeroAt(0) ? null : isZeroAt(1) ? 'utf-16le' : 'utf-16be'
}

/** Null for UTF-8 with parts in another encoding, of which any reading would garble some names. */
export const guessEncoding = (bytes: Buffer): CodePageGuess | null => {
  const sure = utf16Of(bytes) ?? (isUtf8(bytes) ? 'utf-8' : null)
  if (sure) return { encoding: sure, rival: null }
  // Two such bytes can also be two Cyrillic or Greek letters, which stand among others of their kind.
  const isMixed =
    /^\xef\xbb\xbf|(?<![\x80-\xff])\xc3[\x84\x96\x9c\x9f\xa4\xa8\xa9\xb6\xbc](?![\x80-\xc2\xc4-\xff])/.test(
      bytes.toString('latin1'),
    )
  return isMixed ? null : guessCodePage(bytes)
}

export const detectEncoding = (bytes: Buffer): Encoding | null =>
  guessEncoding(bytes)?.encoding ?? null
