import type { Id } from '../../../access/actor.ts'
import { fold, spaced } from '../../values/text.ts'
import type { Dated } from '../match/decision.ts'
import { wordsOf } from '../match/names.ts'
import { type BankLine, isSameAccount, type Statement } from '../read/statement.ts'
import type { BankEntry } from '../rows.ts'

/** Of the line that an entry is a part of. */
export interface Origin
  extends Pick<BankLine, 'bankReference' | 'valueOn'>, Pick<Statement, 'source'> {
  /** Its place in the import. */
  line: number
  /** Only where it has several parts. */
  sum?: number
  /** Its statement's opening and closing balance, where they differ. */
  balances?: [number, number]
}

export interface Seen extends Pick<
  Dated,
  'amount' | 'bookedOn' | 'currency' | 'endToEndId' | 'iban' | 'name' | 'text'
> {
  account: string | null
  origin: Origin
  /** Of one that is stored. */
  id?: Id
  statement?: Id
  status?: BankEntry['status']
}

/** What is left of a text whatever becomes of its umlauts, case and spaces. */
export const skeleton = (text: string | null): string =>
  text?.toLowerCase().replace(/[^b-df-hj-np-rtv-z\d]/g, '') ?? ''

const differ = (one: string | null, other: string | null): boolean => {
  const [a, b] = [skeleton(one), skeleton(other)]
  return !a.includes(b) && !b.includes(a)
}

const lettersOf = (text: string | null): string => fold(text ?? '').replace(/[^a-z\d]/g, '')

const referencesOf = ({ text }: Seen): string[] =>
  text
    ?.toUpperCase()
    .replace(/\s/g, '')
    .match(/RF\d\d[A-Z\d]{12}/g) ?? []

/** One format words a payment the same each time, and gives it one reference and one statement. */
const differInOneFormat = (one: Seen, other: Seen): boolean => {
  const [a, b] = [lettersOf(one.text), lettersOf(other.text)]
  const references = [one.origin.bankReference, other.origin.bankReference]
  const [own, others] = [one.origin.balances, other.origin.balances]
  const followsOn = own && others && (own[0] === others[1] || own[1] === others[0])
  return (
    Boolean(followsOn) ||
    (!references.includes(null) && references[0] !== references[1]) ||
    (!a.includes(b) && !b.includes(a))
  )
}

const shareWord = (one: string | null, other: string | null): boolean => {
  const words = wordsOf(one)
  return !differ(one, other) || wordsOf(other).some((word) => words.includes(word))
}

/** For two of one day and amount. One that has lost its name and text can be any. */
export const canBeSame = (one: Seen, other: Seen): boolean => {
  const isSameSource = one.origin.source === other.origin.source
  if (!isSameAccount(one.account, other.account) || differ(one.endToEndId, other.endToEndId))
    return false
  if (isSameSource && differInOneFormat(one, other)) return false
  const [own, others] = [referencesOf(one), referencesOf(other)]
  if (own.length > 0 && others.length > 0 && !own.some((each) => others.includes(each)))
    return false
  if (one.iban !== null && other.iban !== null) return one.iban === other.iban
  if (one.name === null || other.name === null)
    return shareWord(spaced(one.name, one.text), spaced(other.name, other.text))
  return isSameSource ? !differ(one.name, other.name) : shareWord(one.name, other.name)
}

/** For two whose days differ, since one format has given the value date. */
export const isSameByValueDate = (one: Seen, other: Seen): boolean =>
  one.origin.source !== other.origin.source &&
  !differ(one.text, other.text) &&
  canBeSame(one, other)
