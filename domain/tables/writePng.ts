import { crc32, deflateSync } from 'node:zlib'

const chunk = (name: string, data: Buffer): Buffer => {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)])
  bytes.writeUInt32BE(data.length)
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4)
  return bytes
}

/** Black on white, each dot a square of eight pixels. At one bit a pixel, a dot's width is then a byte. */
export const writePng = (dots: readonly (readonly boolean[])[]): Buffer => {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0])
  header.writeUInt32BE(8 * (dots[0]?.length ?? 0))
  header.writeUInt32BE(8 * dots.length, 4)
  const rows = dots.flatMap((row) =>
    Array<Buffer>(8).fill(Buffer.from([0, ...row.map((isDark) => (isDark ? 0 : 255))])),
  )
  const start = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')
  return Buffer.concat([
    start,
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(Buffer.concat(rows))),
    chunk('IEND', Buffer.alloc(0)),
  ])
}
