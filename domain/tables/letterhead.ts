import { standardColor } from '../values/color.ts'
import { countryCodeOf } from '../values/country.ts'
import { spaced } from '../values/text.ts'
import { fonts, mm, type Paper, printable } from './paper.ts'

/* A club's letter, with the address where DIN 5008 form B has the window. Lengths are millimetres. */

export const margins = { left: 25, right: 190, bottom: 272 } as const
const { left, right } = margins
const ink = '#1c2420'
export const soft = '#55615a'

export interface Look extends PDFKit.Mixins.TextOptions {
  size?: number
  isBold?: boolean
  color?: string
}

/** Returns where the text ends. */
export const write = (
  paper: Paper,
  text: string,
  [x, y, width]: [x: number, y: number, width: number],
  { color = ink, isBold, size = 10, ...options }: Look = {},
): number => {
  paper
    .font(isBold ? fonts.bold : fonts.plain)
    .fontSize(size)
    .fillColor(color)
  return (
    paper.text(printable(text) || ' ', mm(x), mm(y), { lineGap: 1.5, width: mm(width), ...options })
      .y / mm(1)
  )
}

export const rule = (
  paper: Paper,
  y: number,
  [from, to]: [number, number] = [left, right],
  color = '#c5ccc7',
): void => {
  paper.moveTo(mm(from), mm(y)).lineTo(mm(to), mm(y)).lineWidth(0.5).stroke(color)
}

type Postal = Partial<
  Record<'city' | 'country' | 'houseNumber' | 'postalCode' | 'street', string | null>
> & { name: string }

/** The country stands only on a letter abroad. */
export const addressLines = (
  { city, country, houseNumber, name, postalCode, street }: Postal,
  home: string | null | undefined,
): string[] => {
  const abroad =
    country && (countryCodeOf(country) ?? country) !== home ? country.toUpperCase() : ''
  return [name, spaced(street, houseNumber), spaced(postalCode, city), abroad].filter(Boolean)
}

/** A logo that several pages show is in the file once. */
const opened = new WeakMap<Paper, Map<Buffer, unknown>>()

const drawLogo = (paper: Paper, logo: Buffer): void => {
  const known = opened.get(paper) ?? new Map<Buffer, unknown>()
  opened.set(paper, known)
  if (!known.has(logo))
    known.set(logo, (paper as Paper & { openImage: (bytes: Buffer) => unknown }).openImage(logo))
  paper.image(known.get(logo) as Buffer, mm(right - 50), mm(14), {
    align: 'right',
    fit: [mm(50), mm(26)],
  })
}

export type Letterhead = Postal & { color: string | null }

export const drawLetterhead = (
  paper: Paper,
  club: Letterhead,
  recipient: readonly string[],
  logo: Buffer | null,
): void => {
  if (logo) drawLogo(paper, logo)
  const name = write(paper, club.name, [left, 18, 110], {
    ellipsis: true,
    height: mm(14),
    isBold: true,
    size: 15,
  })
  write(paper, addressLines(club, club.country).slice(1).join(', '), [left, name + 1, 110], {
    color: soft,
    size: 9,
  })
  rule(paper, 43, [left, right], club.color ?? standardColor)
  for (const fold of [105, 210]) rule(paper, fold, [4, 9])
  const sender = addressLines(club, club.country).join(' · ')
  write(paper, sender, [left, sender.length > 70 ? 54 : 57, 80], {
    color: soft,
    ellipsis: true,
    height: mm(7),
    size: 6.5,
  })
  write(paper, recipient.join('\n'), [left, 63, 80], {
    height: mm(28),
    size: recipient.some(({ length }) => length > 42) ? 8.5 : 10.5,
  })
}
