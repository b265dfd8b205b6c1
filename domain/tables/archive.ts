import type { Readable } from 'node:stream'

import yauzl from 'yauzl'

import type { Audience } from '../refusal.ts'
import { limits } from './formats.ts'
import { tooLarge } from './table.ts'

export const isArchive = (bytes: Buffer): boolean => bytes.toString('latin1', 0, 4) === 'PK\x03\x04'

export interface Archive {
  entries: yauzl.Entry[]
  /** Of all its files, unpacked. */
  size: number
  open: (entry: yauzl.Entry) => Promise<Readable>
}

/** The declared sizes can be trusted: yauzl fails a part that unpacks to more. */
export const openArchive = async (audience: Audience, bytes: Buffer): Promise<Archive> => {
  const zip = await yauzl.fromBufferPromise(bytes)
  const entries = []
  let size = 0
  if (zip.entryCount > limits.packedFiles) throw tooLarge(audience)
  for await (const entry of zip.eachEntry()) {
    size += entry.uncompressedSize
    if (size > limits.unpackedBytes) throw tooLarge(audience)
    entries.push(entry)
  }
  return { entries, size, open: (entry) => zip.openReadStreamPromise(entry) }
}
