import { type Audience, refusal } from '../refusal.ts'
import { isArchive } from './archive.ts'
import { limits } from './formats.ts'
import { type CsvChoices, decodeText, readCsv } from './readCsv.ts'
import { readSpreadsheet } from './readSpreadsheet.ts'
import { readVCards } from './readVCards.ts'
import { type Table, tooLarge } from './table.ts'

const otherKinds: readonly [RegExp, string][] = [
  [/^%PDF/, 'PDF'],
  // A workbook with a password has this old form too.
  [/^\xd0\xcf.\xe0/s, '.xls'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'image'],
  [/^\{\\rtf/, 'RTF'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, 'HTML/XML'],
]

/** What a file is that no reader takes, if it shows. */
export const otherKindOf = (bytes: Buffer): string | undefined => {
  const start = bytes.toString('latin1', 0, 100)
  return otherKinds.find(([mark]) => mark.test(start))?.[1]
}

/** By its content, because names and content types are often wrong. */
export const readTable = async (
  audience: Audience,
  bytes: Buffer,
  choices: CsvChoices & { sheet?: string },
): Promise<Table> => {
  if (bytes.length > limits.bytes) throw tooLarge(audience)
  const kind = otherKindOf(bytes)
  if (kind) throw refusal(audience, 'unsupported_file', { kind })
  if (isArchive(bytes)) return readSpreadsheet(audience, bytes, choices)
  const decoded = decodeText(audience, bytes, choices.encoding)
  return /^\s*BEGIN:VCARD/i.test(decoded.text.slice(0, 100))
    ? readVCards(audience, decoded)
    : readCsv(audience, decoded, choices)
}
