import { transferTexts } from '../../../translations/transfer.ts'
import type { CustomField } from '../../members/rows.ts'
import { type Audience, invalidField } from '../../refusal.ts'
import { limits, maxTitleRows } from '../../tables/formats.ts'
import { columnLetters, type TableRow } from '../../tables/table.ts'
import { customPath } from '../../values/customValues.ts'
import { readYesOrNo } from '../cells/customCell.ts'
import { readLanguage } from '../cells/words.ts'
import { holdsKind } from './cellKinds.ts'
import {
  type Column,
  headerKey,
  isReservedHeader,
  otherHeaders,
  ownHeaders,
} from './headerNames.ts'
import { guessRank, guessTarget, secondRank } from './headerWords.ts'

/** What a column can go to: a built-in field, or `customFields.<slug>`. */
export interface Target {
  name: string
  label: string
}

export interface Recognizer {
  offered: readonly Target[]
  customFields: readonly CustomField[]
}

const recognize = (
  { customFields }: Recognizer,
  header: string,
): Pick<Column, 'rank' | 'target'> | undefined => {
  const whole = headerKey(header)
  // JVerein puts these in front.
  for (const key of [whole, whole.replace(/^(mitglied|zusatzfeld)/, '')].filter(Boolean)) {
    const own = ownHeaders.get(key)
    const custom =
      customFields.find(({ name, slug }) => [name, customPath(slug)].includes(header)) ??
      customFields.find(({ name, slug }) =>
        [name, slug, customPath(slug)].map(headerKey).includes(key),
      )
    const found =
      own && (!custom || isReservedHeader(key))
        ? { target: own, rank: -1 }
        : custom
          ? { target: customPath(custom.slug), rank: 0 }
          : otherHeaders.get(key)
    if (found) return found
  }
  return undefined
}

/** An e-mail address, a date or a postcode. */
const isValue = (cell: string): boolean =>
  /\w@\w|^\d{1,4}[./-]\d{1,2}[./-]\d{1,4}$|^\d{5}$/.test(cell)

export const countKnownHeaders = (recognizer: Recognizer, cells: readonly string[]): number =>
  new Set(
    cells
      .slice(0, limits.columns)
      .flatMap((cell) =>
        cell.length > 100 || isValue(cell)
          ? []
          : ((recognize(recognizer, cell) ?? guessTarget(cell, []))?.target ?? []),
      ),
  ).size

export const noHeaderRow: TableRow = { number: 0, cells: [] }

/** The row in which most headers are known, or else the first that is as wide as any, unless that is a member. */
export const findHeaderRow = (
  recognizer: Recognizer,
  rows: readonly TableRow[],
): TableRow | undefined => {
  const candidates = rows.slice(0, maxTitleRows)
  const known = candidates.map(({ cells }) => countKnownHeaders(recognizer, cells))
  const scores =
    Math.max(...known) > 0 ? known : candidates.map(({ cells }) => cells.filter(Boolean).length)
  const best = candidates[scores.indexOf(Math.max(...scores))]
  return Math.max(...known) === 0 && best?.cells.some(isValue) ? noHeaderRow : best
}

const addressTargets = ['street', 'houseNumber', 'postalCode', 'city', 'country', 'postalCodeCity']

/** What a column is beside the others. */
const inContext = (
  column: Column,
  all: readonly Column[],
  samples: readonly string[][],
): Partial<Column> => {
  const { header, number, rank, target } = column
  const [key, sample = []] = [headerKey(header), samples[number - 1]]
  const has = (...targets: string[]): boolean =>
    all.some((each) => targets.includes(each.target ?? ''))
  const hasBetter = (...targets: string[]): boolean =>
    all.some(
      (each) =>
        targets.includes(each.target ?? '') && each.rank < rank && samples[each.number - 1]?.length,
    )
  const none = { target: null }
  if (/^n[ro]?$/.test(key) && all[number - 2]?.target === 'street') return { target: 'houseNumber' }
  // Beside a first name, "Name" is the last name. Beside a last name alone, it is the first.
  if (
    target === 'name' &&
    has('firstName') !== has('lastName') &&
    /^(mitglied)?(name|nom)$/.test(key)
  )
    return { target: has('firstName') ? 'lastName' : 'firstName' }
  if (target === 'name' && has('firstName', 'lastName')) return { rank: secondRank }
  if (target === 'birthDate' && has('birthMonth') && sample.every((cell) => /^\d\d?$/.test(cell)))
    return { target: 'birthDayOfMonth' }
  if (target === 'birthYear' && !has('birthMonth')) return none
  const hasNumbers = all.some(
    (each) => each.target === 'memberNumber' && samples[each.number - 1]?.length,
  )
  if (target === 'rowId' && key === 'mitgliedid' && sample.length > 0 && !hasNumbers)
    return { target: 'memberNumber', rank: guessRank }
  if (target === 'rowId' && !has('payer')) return none
  if (target === 'wantsNews' && sample.some((cell) => readYesOrNo(cell) === null)) return none
  if (target === 'locale' && !sample.every((cell) => readLanguage(cell) !== null)) return none
  if (
    (target === 'balance' || target === 'credit' || target === 'feeAmount') &&
    sample.length > 0 &&
    !sample.some((cell) => holdsKind([cell], 'money'))
  )
    return none
  // In Outlook's contacts these are about someone's job.
  if (
    /^(abteilung|position)$/.test(key) &&
    all.some((each) => /^stra(ss|ß)e geschäftlich$/i.test(each.header))
  )
    return none
  if (target === 'position' && !has('groups')) return none
  // The address at work is no part of that at home.
  if (
    rank === secondRank &&
    addressTargets.includes(target ?? '') &&
    hasBetter(...addressTargets.filter((each) => target !== 'postalCodeCity' || each !== 'street'))
  )
    return none
  if (rank === secondRank && target === 'email' && !/mail/.test(key) && hasBetter('email'))
    return none
  const countsRows =
    /^n/.test(key) && sample.length > 2 && sample.every((cell, at) => Number(cell) === at + 1)
  return target === 'memberNumber' && rank >= guessRank && (countsRows || hasBetter(target))
    ? none
    : {}
}

/** `samples` has some cells of each column. `chosen` overrules what is recognized, by a column's number or its header. Null leaves it out. */
export const mapColumns = (
  audience: Audience,
  recognizer: Recognizer,
  { headers, samples }: { headers: readonly string[]; samples: readonly string[][] },
  chosen: Readonly<Record<string, string | null>>,
): Column[] => {
  const isOffered = (target: string): boolean =>
    recognizer.offered.some(({ name }) => name === target)
  const found = headers.map((whole, at): Column => {
    const header = whole.slice(0, 200)
    return {
      number: at + 1,
      header,
      target: null,
      rank: 0,
      ...(recognize(recognizer, header) ?? guessTarget(header, samples[at] ?? [])),
    }
  })
  const columns = found.map((column): Column => {
    const { target, ...rest } = { ...column, ...inContext(column, found, samples) }
    return target === null || isOffered(target)
      ? { ...rest, target }
      : { ...rest, target: null, wouldBe: target }
  })
  for (const [key, target] of Object.entries(chosen)) {
    const column = columns.find(({ header, number }) =>
      /^\d+$/.test(key) ? number === Number(key) : headerKey(header) === headerKey(key),
    )
    if (!column)
      throw invalidField(audience, 'mapping', transferTexts.noSuchColumn, {
        column: key.slice(0, 100),
      })
    if (target !== null && !isOffered(target)) {
      throw invalidField(audience, 'mapping', transferTexts.noSuchTarget, {
        known: recognizer.offered.map(({ name }) => name).join(', '),
      })
    }
    Object.assign(column, { target, rank: -2, wouldBe: undefined })
  }
  return columns
}

/** As a spreadsheet calls it, where it has no header. */
export const nameOfColumn = ({ header, number }: Pick<Column, 'header' | 'number'>): string =>
  header || columnLetters(number - 1)
