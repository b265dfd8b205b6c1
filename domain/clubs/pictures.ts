import { inflateSync } from 'node:zlib'

/* Whether bytes are a picture that a PDF can hold. Pure. */

export const pictureLimits = { bytes: 500_000, pixels: 1200 } as const

const fits = (...sides: number[]): boolean =>
  sides.every((side) => side > 0 && side <= pictureLimits.pixels)

/** By the colour type in a PNG's header. */
const channels = [1, 0, 3, 1, 2, 0, 4]

/** Every row is looked at, because pdfkit decodes in a callback, where an error would end the process. */
const isPng = (bytes: Buffer): boolean => {
  if (bytes.toString('latin1', 0, 16) !== '\x89PNG\r\n\x1a\n\0\0\0\rIHDR') return false
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)]
  const chunks: [name: string, data: Buffer][] = []
  for (let at = 8; chunks.at(-1)?.[0] !== 'IEND'; at += 12 + bytes.readUInt32BE(at)) {
    const data = bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at))
    chunks.push([bytes.toString('latin1', at + 4, at + 8), data])
  }
  const colours = bytes.readUInt8(25)
  const bits = bytes.readUInt8(24) * (channels[colours] ?? 0)
  const isInterlaced = bytes.readUInt8(28) !== 0
  if (!fits(width, height) || bits === 0 || isInterlaced) return false
  if (colours === 3 && !chunks.some(([name]) => name === 'PLTE')) return false
  const row = 1 + Math.ceil((width * bits) / 8)
  const packed = Buffer.concat(chunks.flatMap(([name, data]) => (name === 'IDAT' ? [data] : [])))
  const rows = inflateSync(packed, { maxOutputLength: row * height })
  return rows.length === row * height && rows.every((byte, at) => at % row > 0 || byte <= 4)
}

const isJpeg = (bytes: Buffer): boolean => {
  if (bytes.readUInt16BE(0) !== 0xffd8) return false
  let at = 2
  while (![0xffc0, 0xffc1, 0xffc2].includes(bytes.readUInt16BE(at)))
    at += 2 + bytes.readUInt16BE(at + 2)
  return fits(bytes.readUInt16BE(at + 5), bytes.readUInt16BE(at + 7))
}

/** Null for anything else, and for one that is cut off or too large. */
export const kindOfPicture = (bytes: Buffer): 'jpeg' | 'png' | null => {
  try {
    if (bytes.length > pictureLimits.bytes) return null
    return isPng(bytes) ? 'png' : isJpeg(bytes) ? 'jpeg' : null
  } catch {
    return null
  }
}
