import iconv from 'iconv-lite'

import { type Audience, refusal } from '../refusal.ts'
import { spaced } from '../values/text.ts'
import { limits } from './formats.ts'
import type { Decoded } from './readCsv.ts'
import { addRow, type Table, type TableRow, tooManyRows } from './table.ts'
import { forEachInTurns } from './turns.ts'

/* vCard 2.1, 3.0 and 4.0, as a table with one row for each card. */

const headers = [
  'firstName',
  'lastName',
  'title',
  'organization',
  'gender',
  'birthDate',
  'email',
  'phone',
  'mobile',
  'street',
  'postalCode',
  'city',
  'country',
  'notes',
  'deathDate',
  'Full name',
  'Categories',
] as const

/** Marks the cards of our own export. */
export const ownProductId = '-//payload-club//EN'

interface Property {
  name: string
  /** In small letters. */
  parameters: string
  value: string
}

const decoded = ({ parameters, value }: Property): string => {
  if (!parameters.includes('quoted-printable')) return value
  const charset = /charset=([\w-]+)/.exec(parameters)?.[1] ?? 'utf-8'
  const bytes = value.replace(/=([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  )
  return iconv
    .decode(Buffer.from(bytes, 'latin1'), iconv.encodingExists(charset) ? charset : 'utf-8')
    .replace(/\r\n?/g, '\n')
}

/** Parted at the semicolons that have no backslash. */
const partsOf = (property: Property | undefined): string[] => {
  const parts = ['']
  for (const [piece] of property ? decoded(property).matchAll(/\\[^]|;|[^\\;]+/g) : [])
    if (piece === ';') parts.push('')
    else
      parts.push(
        (parts.pop() ?? '') + (piece.startsWith('\\') ? piece.slice(1).replace(/n/i, '\n') : piece),
      )
  return parts.map((part) => part.trim())
}

const cellsOf = (card: readonly Property[]): string[] => {
  /** The preferred one, then the one for home, and one for work last. */
  const best = (
    name: string,
    fits: (parameters: string) => boolean = () => true,
  ): Property | undefined => {
    const rankOf = ({ parameters }: Property): number =>
      2 * Number(parameters.includes('work')) -
      3 * Number(parameters.includes('pref')) -
      Number(parameters.includes('home'))
    return card
      .filter((each) => each.name === name && fits(each.parameters))
      .sort((a, b) => rankOf(a) - rankOf(b))[0]
  }
  const text = (...wanted: Parameters<typeof best>): string => partsOf(best(...wanted)).join(';')
  const [lastName = '', given, middle, title = ''] = partsOf(best('N'))
  const [box, extended, street, city = '', , postalCode = '', country = ''] = partsOf(best('ADR'))
  const [organization = '', birthday] = [partsOf(best('ORG'))[0], best('BDAY')]
  // Phones write a birthday without its year in these ways.
  const hasYear =
    birthday && !birthday.parameters.includes('omit-year') && !/^(--|1604)/.test(birthday.value)
  const cells: Record<(typeof headers)[number], string> = {
    firstName: spaced(given, middle),
    lastName,
    title,
    organization,
    gender: partsOf(best('GENDER'))[0] ?? '',
    birthDate: hasYear ? birthday.value.replace(/T.*/, '') : '',
    email: text('EMAIL').replace(/^mailto:/i, ''),
    phone: text('TEL', (type) => !/cell|fax|pager|iphone/.test(type)).replace(/^tel:/i, ''),
    mobile: text('TEL', (type) => /cell|iphone/.test(type)).replace(/^tel:/i, ''),
    street: [street, extended, box].filter(Boolean).join(', '),
    postalCode,
    city,
    country,
    notes: text('NOTE'),
    deathDate: text('DEATHDATE').replace(/T.*/, ''),
    'Full name':
      lastName || given || [organization, text('EMAIL')].includes(text('FN')) ? '' : text('FN'),
    Categories: text('CATEGORIES'),
  }
  return headers.map((header) => cells[header])
}

/** Row 1 has the headers, so the first card is row 2. */
export const readVCards = async (
  audience: Audience,
  { encoding, rival, text }: Decoded,
): Promise<Table> => {
  const lines = text.replace(/\n[ \t]/g, '').split('\n')
  const cards: string[][] = []
  let card: Property[] | undefined
  let isOwnExport = true
  await forEachInTurns(lines, (line) => {
    const last = card?.at(-1)
    // Version 2.1 breaks an encoded line with an equals sign.
    if (
      last?.parameters.includes('quoted-printable') &&
      last.value.endsWith('=') &&
      !/^END:/i.test(line)
    ) {
      last.value = last.value.slice(0, -1) + line
      return
    }
    const [head = '', name = '', parameters = ''] =
      /^(?:[\w-]+\.)?([\w-]+)((?:;(?:"[^"]*"|[^:";])*)*):/.exec(line.slice(0, 500)) ?? []
    const kind = name.toUpperCase()
    if (kind === 'BEGIN' && card)
      throw refusal(audience, 'damaged_vcard', { card: cards.length + 1 })
    if (kind === 'BEGIN') card = []
    else if (kind === 'END' && card) {
      const isList = card.some((each) => /\bKIND$/.test(each.name) && /^group/i.test(each.value))
      if (!isList && cards.push(cellsOf(card)) > limits.rows) throw tooManyRows(audience)
      isOwnExport &&= card.some((each) => each.name === 'PRODID' && each.value === ownProductId)
      card = undefined
    } else if (head && kind !== 'PHOTO')
      card?.push({
        name: kind,
        parameters: parameters.toLowerCase(),
        value: line.slice(head.length),
      })
  })
  if (card) throw refusal(audience, 'damaged_vcard', { card: cards.length + 1 })
  const used = headers.flatMap((_, at) => (cards.some((cells) => cells[at]) ? at : []))
  const rows: TableRow[] = []
  for (const [at, cells] of [headers, ...cards].entries())
    addRow(
      audience,
      rows,
      at + 1,
      used.map((place) => cells[place] ?? ''),
    )
  return {
    format: 'vcard',
    encoding,
    rivalEncoding: rival,
    separator: null,
    sheet: null,
    sheets: [],
    isOwnExport,
    rows,
  }
}
