const textTypeId = 25

const textOf = (value: unknown): string | null =>
  value == null ? null : typeof value === 'string' ? value : JSON.stringify(value)

/**
 * A `text[]` parameter in Postgres's binary format, with what is not text as JSON. The driver's own
 * format has every quote escaped here and unescaped there, which took a fifth of an import's time.
 */
export const textArray = (values: readonly unknown[]): Buffer => {
  const texts = values.map(textOf)
  // Dimensions, flags, the elements' type, their number, the first index.
  const header = [1, 0, textTypeId, texts.length, 1]
  const bytes = Buffer.allocUnsafe(
    texts.reduce((most, text) => most + 4 + 3 * (text?.length ?? 0), 4 * header.length),
  )
  let end = header.reduce((at, number) => bytes.writeInt32BE(number, at), 0)
  for (const text of texts) {
    const length = text === null ? -1 : bytes.write(text, end + 4)
    end = bytes.writeInt32BE(length, end) + Math.max(length, 0)
  }
  return bytes.subarray(0, end)
}
