import { buffer } from 'node:stream/consumers'

import { readingTexts } from '../../../translations/bank/reading.ts'
import { say } from '../../../translations/say.ts'
import { type Audience, isRefusal, languageOf, type Refusal, refusal } from '../../refusal.ts'
import { type Archive, isArchive, openArchive } from '../../tables/archive.ts'
import { limits } from '../../tables/formats.ts'
import { otherKindOf } from '../../tables/readTable.ts'
import { tooLarge, tooManyRows } from '../../tables/table.ts'
import { readBankTable } from './readBankTable.ts'
import { readCamt } from './readCamt.ts'
import { isMt940, readMt940 } from './readMt940.ts'
import { lineOf, type Reading, type Statement, textOfFile } from './statement.ts'
import { type BankTable, surveyTable, type TableOptions } from './surveyTable.ts'

export interface BankFile {
  /** `file` counts the files of a ZIP. */
  statements: (Statement & { file: number })[]
  /** Files of a ZIP that are no statements, such as PDFs. */
  skipped: number
  /** The tables among them, by their layout. */
  tables: Map<string, BankTable>
}

const noStatement = (audience: Audience, kind: string): Refusal =>
  refusal(audience, 'no_statement', { kind })

const opened = (audience: Audience, bytes: Buffer): Promise<Archive> =>
  openArchive(audience, bytes).catch((error: unknown) => {
    throw isRefusal(error) ? error : refusal(audience, 'damaged_archive')
  })

const isWorkbook = ({ entries }: Archive): boolean =>
  entries.some(({ fileName }) => /^(xl\/workbook|content)\.xml$/i.test(fileName))

/** By its content, because names and content types are often wrong. */
export const kindOfFile = async (
  audience: Audience,
  bytes: Buffer,
): Promise<'camt' | 'mt940' | 'other' | 'table' | 'zip'> => {
  if (isArchive(bytes)) return isWorkbook(await opened(audience, bytes)) ? 'table' : 'zip'
  const head = textOfFile(bytes.subarray(0, 4096))
  if (/^(\xef\xbb\xbf)?\s*</.test(head)) return 'camt'
  if (isMt940(head)) return 'mt940'
  return otherKindOf(bytes) ? 'other' : 'table'
}

const readOne = async (
  reading: Reading,
  bytes: Buffer,
  options: TableOptions,
  file: BankFile,
): Promise<Statement[]> => {
  const kind = await kindOfFile(reading.audience, bytes)
  if (kind === 'zip') throw refusal(reading.audience, 'nested_archive')
  if (kind === 'camt')
    return /^\s*<(!doctype html|html)/i.test(bytes.toString('latin1', 0, 100))
      ? []
      : readCamt(reading, textOfFile(bytes))
  if (kind === 'mt940') return readMt940(reading, textOfFile(bytes))
  if (kind === 'other') return []
  const table = await surveyTable(reading.audience, bytes, options)
  file.tables.set(table.layout, table)
  return readBankTable(reading, table)
}

const inFile = (audience: Audience, name: string, error: unknown): unknown => {
  if (!isRefusal(error)) return error
  const file = lineOf(name.replace(/.*\//, ''), 80) ?? ''
  return Object.assign(error, {
    message: say(languageOf(audience), readingTexts.inFile, { file, message: error.message }),
  })
}

/** camt, MT940, a table, or a ZIP of those. */
export const readStatements = async (
  reading: Reading,
  bytes: Buffer,
  options: TableOptions,
): Promise<BankFile> => {
  const { audience } = reading
  if (bytes.length > limits.bytes) throw tooLarge(audience)
  const file: BankFile = { statements: [], skipped: 0, tables: new Map() }
  let rows = 0
  const add = async (part: Buffer): Promise<void> => {
    const found = await readOne(reading, part, options, file)
    if (found.length === 0) file.skipped++
    const number = (file.statements.at(-1)?.file ?? 0) + 1
    for (const statement of found) {
      rows += statement.lines.reduce((sum, { parts }) => sum + parts.length, 0) || 1
      if (rows > limits.rows) throw tooManyRows(audience)
      file.statements.push({ ...statement, file: number })
    }
  }
  if ((await kindOfFile(audience, bytes)) === 'zip') {
    const archive = await opened(audience, bytes)
    let { size } = archive
    const entries = archive.entries.filter(
      ({ fileName }) => !/(^|\/)(\.|__MACOSX|Thumbs\.db)|\/$/.test(fileName),
    )
    for (const entry of entries.sort((a, b) =>
      a.fileName.localeCompare(b.fileName, 'en', { numeric: true }),
    )) {
      if (entry.uncompressedSize > limits.bytes) throw tooLarge(audience)
      try {
        const part = await archive
          .open(entry)
          .then(buffer)
          .catch(() => {
            throw refusal(audience, 'damaged_archive')
          })
        // A workbook is packed once more.
        if (isArchive(part)) size += (await opened(audience, part)).size
        if (size > limits.unpackedBytes) throw tooLarge(audience)
        await add(part)
      } catch (error) {
        throw inFile(audience, entry.fileName, error)
      }
    }
  } else await add(bytes)
  if (file.statements.length === 0)
    throw noStatement(
      audience,
      isArchive(bytes)
        ? 'ZIP'
        : (otherKindOf(bytes) ??
            say(languageOf(audience), bytes.length === 0 ? readingTexts.empty : readingTexts.text)),
    )
  return file
}
