import { isValidIBAN } from 'ibantools'

import type { Said } from './movement.ts'
import { accountIn, ibanIn } from './statement.ts'

/* The field :86:, which each country, and often each bank, fills in its own way. */

type Details = Omit<Said, 'amount'>

/** A full subfield runs on into the next. A shorter one has ended its word. */
const joined = (parts: readonly string[], width: number): string =>
  parts.map((part) => (part.length < width ? `${part} ` : part)).join('')

/** `166?00GUTSCHRIFT?20…`, as in Germany and Austria. Others have `>` or `~` for the `?`. */
const numbered = (text: string, mark: string): Details => {
  const [code = '', ...rest] = text.split(new RegExp(`\\${mark}(\\d\\d)`))
  const fields = new Map<number, string>()
  for (let at = 0; at < rest.length; at += 2) fields.set(Number(rest[at]), rest[at + 1] ?? '')
  const range = (from: number, to: number): string[] =>
    [...fields].flatMap(([key, value]) => (key >= from && key <= to ? value : []))
  return {
    text: joined([...range(20, 29), ...range(60, 65)], 27),
    posting: fields.get(0),
    name: joined(range(32, 33), 27),
    iban:
      ibanIn(fields.get(38)) ??
      ibanIn(fields.get(31)) ??
      accountIn(`${fields.get(30) ?? ''}/${fields.get(31) ?? ''}`),
    business: [code.trim(), fields.get(34)?.trim()],
  }
}

const dutchTags =
  /\/(TRTP|EREF|PREF|MARF|CSID|BENM|ORDP|NAME|REMI|ISDT|RTRN|CNTP|IBAN|BIC|ADDR|ID|PURP|ULTD|ULTB|ULTC|NRTX)\//

/** `/EREF/…/NAME/…`, as in the Netherlands. */
const slashed = (text: string): Details => {
  const [, ...rest] = text.split(dutchTags)
  const tags: Partial<Record<string, string>> = {}
  for (let at = 0; at < rest.length; at += 2)
    tags[rest[at] ?? ''] ??= rest[at + 1]?.replace(/\/$/, '')
  const [iban, , name] = tags.CNTP?.split('/') ?? []
  return {
    text: tags.REMI?.replace(/^(USTD\/\/|STRD\/\w+\/|\/?CDTRREFTP.*CDTRREF\/)/, ''),
    posting: tags.TRTP,
    name: tags.NAME ?? name,
    iban: tags.IBAN ?? iban,
    endToEndId: tags.EREF,
    mandate: tags.MARF,
    batch: tags.PREF,
    returnCode: tags.RTRN?.slice(0, 4),
  }
}

export const detailsOf = (lines: readonly string[]): Details => {
  const text = lines.join('')
  const mark = /^\s*(?:\d{3})?\s*([?>~<^])\d\d/.exec(text.slice(0, 20))?.[1]
  if (mark) return numbered(text, mark)
  if (text.startsWith('/') && dutchTags.test(text)) return slashed(text)
  const free = joined(lines, 61)
  return {
    text: free,
    iban: free.match(/\b[A-Z]{2}\d\d[A-Z\d]{11,30}\b/g)?.find((each) => isValidIBAN(each)),
  }
}
