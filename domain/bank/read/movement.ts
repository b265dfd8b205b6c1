import { ourDebitIn } from '../../fees/sepa/debitText.ts'
import { type ReturnCode, returnCodeIn } from '../../fees/sepa/returnCodes.ts'
import { minorUnits } from '../../values/money.ts'
import { fold, spaced } from '../../values/text.ts'
import { ibanIn, lineOf, type Movement } from './statement.ts'

/* What the formats have in common: references and reasons stand in a field of their own, or only in the text. */

const tagNames = 'EREF|KREF|MREF|CRED|DEBT|COAM|OAMT|SVWZ|ABWA|ABWE|IBAN|BIC|PURP'
const tag = new RegExp(`(${tagNames})\\+|\\b(${tagNames}): ?`)

/** German banks put `EREF+… SVWZ+…` into one text. What is before the first tag has the key ''. */
const tagsIn = (text: string): Partial<Record<string, string>> => {
  const [start = '', ...rest] = text.split(tag) as (string | undefined)[]
  const tags: Record<string, string> = { '': start }
  for (let at = 0; at < rest.length; at += 3)
    tags[rest[at] ?? rest[at + 1] ?? ''] ??= rest[at + 2] ?? ''
  return tags
}

const returnWords =
  /r.{0,2}cklast|r.{0,2}ckbelast|lastschr\S* ?(?:r.{0,2}ckgabe|retoure|widerspruch)|retoure|r.{0,2}ckgabe lastschr|returned (?:direct )?debit|debit return|unpaid direct|stornering|terugboeking|impaye|rejet/
const reversalWords = /storno|r.{0,2}ck.{0,2}berweisung|r.{0,2}ckbuchung|retoure|reversal/
const collectionWords =
  /sammel|sammler|einzug|einreich|lastschr|direct debit|incasso|collection|prelevement/

/** For banks that give the reason in words alone. */
const reasonWords: readonly [RegExp, ReturnCode][] = [
  [/konto (?:ist )?(?:aufgel|erlosch)|account closed|closed account/, 'AC04'],
  [/(?:iban|kontonummer) (?:ist )?(?:fehlerhaft|ung.{0,2}ltig|falsch)/, 'AC01'],
  [/kein (?:g.{0,2}ltiges )?mandat|no (?:valid )?mandate/, 'MD01'],
  [/(?:kontoinhaber|zahler) (?:ist )?verstorben/, 'MD07'],
  [/konto (?:ist )?gesperrt/, 'AC06'],
  [/widerspruch/, 'MD06'],
  [/mangels deckung|deckung ungen|insufficient funds/, 'AM04'],
  [/sonstige gr.{0,2}nde/, 'MS03'],
]

/** The three digits that German banks give for a returned debit, from 901. */
const germanCodes =
  'AC01 AC04 AC06 AG01 AG02 AM04 AM05 BE04 MD01 MD02 FF01 MD06 MD07 MS03 RC01 TM01 RR04 SL01'.split(
    ' ',
  )

export interface Said extends Partial<
  Record<
    'batch' | 'endToEndId' | 'iban' | 'mandate' | 'name' | 'returnCode' | 'text',
    string | null
  >
> {
  amount: number
  original?: number | null
  /** The bank's words for the kind of booking. */
  posting?: string | null
  /** The German code for that, and the three digits that add to it. */
  business?: [code?: string, addition?: string]
  isReversal?: boolean
  isReturn?: boolean
  isCollection?: boolean
}

const referenceOf = (text: string | null | undefined): string | null =>
  /^\s*(?:NOT ?PROVIDED|NONREF|NICHT ANGEGEBEN)/i.test(text ?? '') ? null : lineOf(text, 70)

/** Anyone can write such words into a transfer. So in the text they count at its start, or with a return's details. */
const saysReturn = (posting: string, text: string): boolean =>
  returnWords.test(posting) ||
  (returnWords.test(text) &&
    (/^(sepa\W*)?(r.{0,2}cklast|r.{0,2}ckbelast|retoure\W+(sepa|lastschr))/.test(text) ||
      returnCodeIn(text) !== null ||
      /originalbetr|ursprungsbetr/.test(text)))

const kindOf = (said: Said, text: string): Movement['kind'] => {
  const [[code = ''] = [], posting] = [said.business, fold(said.posting ?? '')]
  if (
    said.amount < 0 &&
    (said.isReturn || said.returnCode || /^10[89]$/.test(code) || saysReturn(posting, text))
  )
    return 'return'
  if (said.isReversal || said.returnCode || code === '159' || reversalWords.test(posting))
    return 'reversal'
  const isCollection =
    said.isCollection ||
    /^(171|174|192|196)$/.test(code) ||
    collectionWords.test(said.iban ? posting : `${posting} ${text}`)
  return said.amount > 0 && isCollection ? 'collection' : null
}

const codeOf = (
  { business: [code = '', addition = ''] = [], returnCode }: Said,
  text: string,
): string | null =>
  lineOf(returnCode?.toUpperCase(), 35) ??
  (/^10[89]$/.test(code) ? germanCodes[Number(addition) - 901] : undefined) ??
  returnCodeIn(text) ??
  reasonWords.find(([words]) => words.test(text))?.[1] ??
  (/^9\d\d$/.test(addition) ? addition : null)

export const movementOf = (said: Said, currency: string): Movement => {
  const whole = lineOf(said.text, 2000) ?? ''
  const tags = tagsIn(whole)
  const folded = fold(`${whole} ${said.posting?.slice(0, 500) ?? ''}`)
  const kind = kindOf(said, folded)
  const endToEndId = referenceOf(said.endToEndId) ?? referenceOf(tags.EREF)
  const original =
    tags.OAMT ?? /(?:originalbetr|ursprungsbetr|orig\.? ?betr)\D{0,12}([\d,]+)/.exec(folded)?.[1]
  const purpose = tags.SVWZ === undefined ? whole : spaced(tags[''], tags.SVWZ, tags.ABWA)
  return {
    amount: said.amount,
    name: lineOf(said.name, 140),
    iban: ibanIn(said.iban) ?? ibanIn(/^\w+/.exec(tags.IBAN ?? '')?.[0]),
    text: lineOf(purpose, 1000) ?? lineOf(said.posting, 1000),
    endToEndId,
    mandate: referenceOf(said.mandate) ?? referenceOf(tags.MREF),
    batch: referenceOf(said.batch) ?? referenceOf(tags.KREF),
    original: said.original ?? minorUnits(/^[\d.,]+/.exec(original ?? '')?.[0] ?? '', currency),
    // A debit with an end-to-end id may turn out to be one of ours.
    returnCode:
      kind === 'return' || (said.amount < 0 && ourDebitIn(endToEndId))
        ? codeOf(said, folded)
        : null,
    kind,
  }
}
