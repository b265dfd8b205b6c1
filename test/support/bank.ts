import { buffer } from 'node:stream/consumers'

import { ZipFile } from 'yazl'

import { camtOf, closingOf, type Frame, type Line } from '../../dev/seed/camt.ts'
import { inventIban } from '../../dev/seed/fees.ts'
import type { Dice } from '../../dev/seed/people.ts'

export { inventIban }
export type { Line }

export const account = 'DE02120300000000202051'

export const camt = (lines: Line[], frame: Frame = {}) => camtOf(lines, { account, ...frame })

const decimal = (amount: number) => (amount / 100).toFixed(2).replace('.', ',')
const short = (day: string) => day.slice(2).replaceAll('-', '')
const inPieces = (text: string, width: number) => text.match(new RegExp(`.{1,${width}}`, 'g')) ?? []
const germanCodes: any = { AC01: 901, AC04: 902, AM04: 906, MD06: 912 }

/** As a German bank writes it: capitals for names, no umlauts, and lines broken anywhere. */
export const mt940 = (lines: Line[], frame: Frame = {}) => {
  const balance = (amount: number, day: string) =>
    `${amount < 0 ? 'D' : 'C'}${short(day)}EUR${decimal(Math.abs(amount))}`
  const entries = lines.flatMap((line) => {
    const tagged = { EREF: line.endToEndId, KREF: line.batch, MREF: line.mandate, SVWZ: line.text }
    const purpose = Object.entries(tagged).flatMap(([tag, value]) =>
      value ? inPieces(`${tag}+${value.replace('ü', 'ue')}`, 27) : [],
    )
    const details = [
      line.returnCode ? '109?00RETOURE' : line.batch ? '192?00SAMMLER' : '166?00BUCHUNG',
      ...purpose.map((piece, at) => `?${20 + at}${piece}`),
      line.iban && `?31${line.iban}`,
      line.name && `?32${line.name.replace('ü', 'ue').toUpperCase()}`,
      line.returnCode && `?34${germanCodes[line.returnCode]}`,
    ]
    const mark = line.isReversal ? (line.amount < 0 ? 'RC' : 'RD') : line.amount < 0 ? 'D' : 'C'
    return [
      `:61:${short(line.valueOn ?? line.on)}${short(line.on).slice(2)}${mark}R${decimal(Math.abs(line.amount))}NTRFNONREF`,
      ...inPieces(`:86:${details.filter(Boolean).join('')}`, 65),
    ]
  })
  return [
    ':20:STARTUMS',
    ':25:12030000/202051',
    ':28C:1/1',
    `:60F:${balance(frame.opening ?? 0, lines[0]!.on)}`,
    ...entries,
    `:62F:${balance(closingOf(lines, frame), lines.at(-1)!.on)}`,
    '-',
    '',
  ].join('\r\n')
}

/** With a Sparkasse's columns, the newest first. */
export const csv = (lines: Line[]) =>
  [
    'Auftragskonto;Buchungstag;Valutadatum;Buchungstext;Verwendungszweck;Mandatsreferenz;Kundenreferenz (End-to-End);Sammlerreferenz;Beguenstigter/Zahlungspflichtiger;Kontonummer/IBAN;Betrag;Waehrung;Info',
    ...lines.toReversed().map((line) => {
      const day = line.on.slice(2).split('-').reverse().join('.')
      const posting = line.returnCode
        ? 'LS RUECKBELASTUNG'
        : line.batch
          ? 'SAMMEL-LS-EINZUG'
          : 'BUCHUNG'
      const text = [line.text, line.returnCode].filter(Boolean).join(' ')
      return [
        account,
        day,
        day,
        posting,
        text,
        line.mandate,
        line.endToEndId,
        line.batch,
        line.name,
        line.iban,
        decimal(line.amount),
        'EUR',
        line.isPending ? 'Umsatz vorgemerkt' : 'Umsatz gebucht',
      ]
        .map((cell) => `"${cell ?? ''}"`)
        .join(';')
    }),
    '',
  ].join('\r\n')

export const formats = { camt, mt940, csv }

export const zipOf = (files: Record<string, Buffer | string>) => {
  const zip = new ZipFile()
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name)
  zip.end()
  return buffer(zip.outputStream)
}

export const originals = async (lines: Line[]) => [
  ...Object.values(formats).map((write) => Buffer.from(write(lines, { opening: 100 }))),
  await zipOf({ 'a.xml': camt(lines), 'b.sta': mt940(lines) }),
]

const splinters = [
  '\0',
  '\n',
  '"',
  '<',
  '>',
  '</',
  '&#0;',
  '&#xD800;',
  ';',
  ',',
  '-',
  ':61:',
  '?2',
  '\xff',
  '9'.repeat(30),
  '0000-00-00',
  'ZZZ',
  '__proto__',
]

/** Cut, or with up to three stretches removed, repeated or overwritten. */
export const damaged = ({ pick, roll }: Dice, original: Buffer) => {
  let text = original.toString('latin1')
  for (let count = roll(1, 3); count > 0; count--) {
    const from = roll(0, text.length)
    const [before, part, after] = [
      text.slice(0, from),
      text.slice(from, from + roll(1, pick([1, 8, 200]))),
      text.slice(from),
    ]
    const rest = after.slice(part.length)
    text = pick([
      before,
      before + rest,
      before + part + after,
      before + pick(splinters) + rest,
      before + pick(splinters) + after,
      before + part.replace(/\d/g, () => String(roll(0, 9))) + rest,
    ])
  }
  return Buffer.from(text, 'latin1')
}
