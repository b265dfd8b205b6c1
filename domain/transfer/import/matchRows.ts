import type { Id } from '../../../access/actor.ts'
import { forEachInTurns } from '../../tables/turns.ts'
import { addTo } from '../../values/json.ts'
import { wordsOfName } from '../../values/personName.ts'
import { hashToken } from '../../values/token.ts'
import { isLaterTarget } from '../columns/headerNames.ts'
import type { MemberKeys } from '../memberRows.ts'
import type { Entry } from './entry.ts'

/* Which row is which member. Pure. */

export interface Match {
  member?: Id
  /** For a row with too little to be found again by: its content, and which of its twins it is. */
  fingerprint?: string
  /** The row has the member's number but for its leading zeros. */
  keepsNumber?: boolean
  problem?: { code: 'ambiguous_match' | 'duplicate_row' | 'name_mismatch'; otherRow?: number }
}

type Keys = Partial<
  Pick<MemberKeys, 'birthDate' | 'email' | 'firstName' | 'lastName' | 'memberNumber'>
>

const keysOf = (person: Keys): string[] => {
  const name = wordsOfName(person).join(' ')
  return name
    ? [person.birthDate, person.email].filter(Boolean).map((detail) => `${name}|${String(detail)}`)
    : []
}

/** Father and son may share a name and an address. */
const couldBeOne = (a: Keys, b: Keys): boolean =>
  !a.birthDate || !b.birthDate || a.birthDate === b.birthDate

const shareNoWord = (a: Keys, b: Keys): boolean => {
  const [own, other] = [wordsOfName(a), wordsOfName(b)]
  return own.length > 0 && other.length > 0 && !own.some((word) => other.includes(word))
}

/** Another name, or a relative: another first name and another birthday. */
const isSomeoneElse = (a: Keys, b: Keys): boolean =>
  shareNoWord(a, b) ||
  (!couldBeOne(a, b) && shareNoWord({ firstName: a.firstName }, { firstName: b.firstName }))

/** The first release's fingerprints know only what it read, and have a mobile number as the phone. */
const asFirstRead = ({ added = [], values: { mobile, ...values } }: Entry): Entry['values'] => ({
  ...(mobile && !added.includes('mobile') && { phone: mobile }),
  ...Object.fromEntries(
    Object.entries(values).filter(
      ([name]) => !isLaterTarget(name) && (!added.includes(name) || name.endsWith('Name')),
    ),
  ),
})

/** Excel drops these when it opens a CSV file. */
const withoutZeros = (number: string | null): string | undefined => number?.replace(/^0+(?=\d)/, '')

/** `known` has the member that an earlier import made from a row, by the row's fingerprint. */
export const matchRows = async (
  entries: readonly Entry[],
  members: readonly MemberKeys[],
  known: ReadonlyMap<string, Id>,
): Promise<Match[]> => {
  const byNumber = new Map(members.map((member) => [member.memberNumber, member]))
  const byDigits = new Map(members.map((member) => [withoutZeros(member.memberNumber), member]))
  const numbersInFile = new Set(entries.map(({ values }) => values.memberNumber))
  const byKey = new Map<string, MemberKeys[]>()
  // Where every row has a number, names count only against members whose number the file lacks.
  const needsKeys =
    numbersInFile.has(undefined) ||
    members.some(({ memberNumber }) => !numbersInFile.has(memberNumber ?? ''))
  await forEachInTurns(needsKeys ? members : [], (member) => {
    for (const key of keysOf(member)) addTo(byKey, key, member)
  })
  const twins = new Map<string, number>()
  const fingerprintOf = ({ custom }: Entry, values: Entry['values'], kind = ''): string => {
    const content =
      kind + JSON.stringify([Object.entries(values).sort(), Object.entries(custom).sort()])
    twins.set(content, (twins.get(content) ?? 0) + 1)
    return hashToken(`${content}${String(twins.get(content))}`)
  }

  const find = (entry: Entry, keys: string[]): Match => {
    const person: Keys = entry.values
    const numbered = person.memberNumber ? byNumber.get(person.memberNumber) : undefined
    if (numbered)
      return !numbered.erasedAt && isSomeoneElse(person, numbered)
        ? { problem: { code: 'name_mismatch' } }
        : { member: numbered.id }
    const near = person.memberNumber ? byDigits.get(withoutZeros(person.memberNumber)) : undefined
    if (
      near &&
      !numbersInFile.has(near.memberNumber ?? '') &&
      couldBeOne(person, near) &&
      wordsOfName(person).join() === wordsOfName(near).join()
    )
      return { member: near.id, keepsNumber: true }
    if (!person.memberNumber && keys.length === 0) {
      const fingerprint = fingerprintOf(entry, entry.values, 'whole')
      if (known.size === 0) return { fingerprint }
      const earlier = fingerprintOf(entry, asFirstRead(entry))
      return { member: known.get(fingerprint) ?? known.get(earlier), fingerprint }
    }
    // A row with a number of its own is someone else than the member whom another row names by theirs.
    const isFree = (member: MemberKeys): boolean =>
      !person.memberNumber || !numbersInFile.has(member.memberNumber ?? '')
    const found = new Set(
      keys
        .flatMap((key) => byKey.get(key)?.slice(0, 100) ?? [])
        .filter((member) => couldBeOne(person, member) && isFree(member)),
    )
    return found.size > 1 ? { problem: { code: 'ambiguous_match' } } : { member: [...found][0]?.id }
  }

  const matches: Match[] = []
  const claims = new Map<string, { entry: Entry; match: Match }[]>()
  await forEachInTurns(entries, (entry) => {
    const keys = needsKeys ? keysOf(entry.values) : []
    const match = find(entry, keys)
    const { memberNumber } = entry.values
    matches.push(match)
    const hard = match.member === undefined ? [] : [`member:${match.member}`]
    if (memberNumber) hard.push(`number:${memberNumber}`)
    for (const key of [...hard, ...keys]) {
      const isSamePerson = (other: Keys): boolean =>
        hard.includes(key) ||
        (couldBeOne(entry.values, other) && !(memberNumber && other.memberNumber))
      const twin = claims
        .get(key)
        ?.slice(0, 100)
        .find((claim) => isSamePerson(claim.entry.values))
      if (twin) {
        twin.match.problem ??= { code: 'duplicate_row', otherRow: entry.row }
        match.problem ??= { code: 'duplicate_row', otherRow: twin.entry.row }
      }
      addTo(claims, key, { entry, match })
    }
  })
  return matches
}
