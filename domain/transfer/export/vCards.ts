import { ownProductId } from '../../tables/readVCards.ts'
import { spaced } from '../../values/text.ts'
import type { Exported, ExportedMember } from './exportMembers.ts'

type Text = string | null | undefined

const escaped = (text: Text): string =>
  (text ?? '').replace(/[\\,;]/g, '\\$&').replace(/[\r\n]+/g, '\\n')

/** A line has at most 75 bytes, and no letter is cut in two. */
const folded = (line: string): string => {
  let [text, bytes] = ['', 0]
  for (const letter of line) {
    const size = Buffer.byteLength(letter)
    if (bytes + size > 75) [text, bytes] = [`${text}\r\n `, 1]
    text += letter
    bytes += size
  }
  return `${text}\r\n`
}

/** Version 3.0, which phones and Outlook read alike. */
const vCardOf = (member: ExportedMember): string => {
  const { city, country, firstName, lastName, postalCode, title } = member
  const properties: Record<string, Text[]> = {
    PRODID: [ownProductId],
    FN: [member.displayName],
    N: [lastName, firstName, null, title, null],
    ORG: [member.organization],
    'EMAIL;TYPE=INTERNET': [member.email],
    'TEL;TYPE=HOME': [member.phone],
    'TEL;TYPE=CELL': [member.mobile],
    'ADR;TYPE=HOME': [
      null,
      null,
      spaced(member.street, member.houseNumber),
      city,
      null,
      postalCode,
      country,
    ],
    BDAY: [member.birthDate],
  }
  const lines = Object.entries(properties)
    .filter(([name, parts]) => name === 'N' || parts.some(Boolean))
    .map(([name, parts]) => `${name}:${parts.map(escaped).join(';')}`)
  return ['BEGIN:VCARD', 'VERSION:3.0', ...lines, 'END:VCARD'].map(folded).join('')
}

export const vCardsOf = async function* ({ parts }: Exported): AsyncGenerator<Buffer> {
  for await (const part of parts) yield Buffer.from(part.map(vCardOf).join(''))
}
