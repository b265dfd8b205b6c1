import type { Id } from '../../../access/actor.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { importProblems } from '../../../translations/transfer.ts'
import { addTo } from '../../values/json.ts'
import { displayNameOf, type Person, wordsOfName } from '../../values/personName.ts'
import { readWholeName } from '../cells/names.ts'
import type { HeldMandate, MemberKeys } from '../memberRows.ts'
import { type Entry, nameOfEntry } from './entry.ts'
import type { Match } from './matchRows.ts'
import type { Planner } from './planner.ts'

/* Who pays for whom: by a payer's column, or by a mandate that several rows share. Pure. */

/** A row of the file, a member of the club, or both. */
interface Known {
  entry?: Entry
  member?: MemberKeys
}

const nameKeyOf = (name: string): string => {
  const { firstName, lastName, organization } = readWholeName(name, false)
  return wordsOfName({ firstName, lastName: lastName ?? organization }).join(' ')
}

const keyOfPerson = ({ firstName, lastName, organization }: Person): string =>
  wordsOfName({ firstName, lastName: lastName ?? (firstName ? null : organization) }).join(' ')

interface Register {
  ofEntry: Map<Entry, Known>
  byId: Map<Id, Known>
  /** By a row's id, else by number, else by name. */
  find: (cell: string) => Known[]
}

const registerOf = (
  entries: readonly Entry[],
  matches: readonly Match[],
  members: readonly MemberKeys[],
  isSearched: boolean,
): Register => {
  const byId = new Map<Id, Known>(members.map((member) => [member.id, { member }]))
  const ofEntry = new Map<Entry, Known>(
    entries.map((entry, at) => [
      entry,
      Object.assign(byId.get(matches[at]?.member ?? '') ?? {}, { entry }),
    ]),
  )
  const index = new Map<string, Known[]>()
  for (const known of isSearched ? new Set([...ofEntry.values(), ...byId.values()]) : []) {
    const { entry, member } = known
    const number = entry?.values.memberNumber ?? member?.memberNumber
    if (entry?.extras.rowId) addTo(index, `id ${entry.extras.rowId}`, known)
    if (number) addTo(index, `number ${number}`, known)
    if (!member?.erasedAt)
      addTo(index, `name ${keyOfPerson({ ...member, ...entry?.values })}`, known)
  }
  return {
    ofEntry,
    byId,
    find: (cell) =>
      index.get(`id ${cell}`) ??
      index.get(`number ${cell}`) ??
      (/\p{L}/u.test(cell) ? index.get(`name ${nameKeyOf(cell)}`) : undefined) ??
      [],
  }
}

const byColumn = (
  { reader }: Planner,
  { find }: Register,
  entry: Entry,
  cell: string,
): Known | undefined => {
  const found = find(cell)
  // Of namesakes, it is they themselves or the one who has the row's account.
  const likely = found.filter(
    (each) =>
      each.entry === entry ||
      (entry.mandate.iban && each.entry?.mandate.iban === entry.mandate.iban),
  )
  const [payer, other] = found.length > 1 && likely.length > 0 ? likely.slice(0, 1) : found
  if (other)
    reader.report(entry, 'payer', 'ambiguous_payer', { phrase: importProblems.ambiguousPayer })
  else if (payer) return payer
  else if (/\d/.test(cell)) {
    // Some programs write 0 for nobody.
    if (Number(cell) !== 0)
      reader.report(entry, 'payer', 'unknown_payer', { phrase: importProblems.unknownPayer })
  } else if (/^(selbst\w*|self|ja|yes|nein|no|x)$/i.test(cell)) return undefined
  else if (entry.mandate.iban) entry.mandate.accountHolder ??= cell
  else reader.note(entry, 'payer_no_member')
  return undefined
}

/** Rows with one IBAN and one reference. Without a reference, the holder must be one of them. */
const byMandate = (
  register: Register,
  entries: readonly Entry[],
  held: readonly HeldMandate[],
  payers: Map<Entry, Known>,
): void => {
  const keyOf = (iban = '', reference = ''): string => `${iban} ${reference.toUpperCase()}`
  const families = new Map<string, Entry[]>()
  for (const entry of entries)
    if (entry.mandate.iban && !payers.has(entry))
      addTo(families, keyOf(entry.mandate.iban, entry.mandate.reference), entry)
  const owners = new Map(
    held.map(({ iban, member, reference }) => [keyOf(iban, reference), register.byId.get(member)]),
  )
  for (const [key, family] of families) {
    const holder =
      family.length > 1 &&
      family.find(({ values }) =>
        family.some(
          ({ mandate }) =>
            mandate.accountHolder && nameKeyOf(mandate.accountHolder) === keyOfPerson(values),
        ),
      )
    const oldest = (): Entry | undefined =>
      family
        .toSorted((a, b) => (a.values.birthDate ?? '9').localeCompare(b.values.birthDate ?? '9'))
        .find(({ hasLeft }) => !hasLeft)
    const head = holder || (family[0]?.mandate.reference ? oldest() : undefined)
    const payer = owners.get(key) ?? (head && register.ofEntry.get(head))
    const namesAnother = ({ mandate: { accountHolder, reference } }: Entry): boolean =>
      !reference &&
      accountHolder !== undefined &&
      nameKeyOf(accountHolder) !== keyOfPerson(head?.values ?? {})
    for (const entry of payer ? family : [])
      if (payer && payer.entry !== entry && !namesAnother(entry)) payers.set(entry, payer)
  }
}

/** Sets each row's `payer`. A mandate is the payer's, so that of such a row goes to them or is dropped. */
export const planPayers = (
  planner: Planner,
  entries: readonly Entry[],
  matches: readonly Match[],
  members: readonly MemberKeys[],
  held: readonly HeldMandate[],
): void => {
  const { isVerbatim, reader } = planner
  if (!reader.has('payer') && !reader.has('mandate.iban')) return
  const register = registerOf(entries, matches, members, reader.has('payer'))
  const payers = new Map<Entry, Known>()
  for (const entry of entries) {
    const payer =
      entry.extras.payer === undefined
        ? undefined
        : byColumn(planner, register, entry, entry.extras.payer)
    if (payer && payer.entry !== entry) payers.set(entry, payer)
  }
  if (!isVerbatim) byMandate(register, entries, held, payers)
  const paying = new Set<Known | undefined>([
    ...payers.values(),
    ...members.map(({ payer }) => register.byId.get(payer ?? '')),
  ])
  for (const [entry, payer] of payers) {
    const [row, member] = [payer.entry, payer.member]
    const own = register.ofEntry.get(entry)
    const problem =
      ((row && payers.has(row)) || member?.payer != null ? ledgerTexts.payerHasPayer : undefined) ??
      (paying.has(own) ? ledgerTexts.paysForOthers : undefined) ??
      (member?.erasedAt || member?.hasDied || row?.values.exitReason === 'deceased'
        ? ledgerTexts.payerIsGone
        : undefined)
    const name = row ? nameOfEntry(row) : displayNameOf(member ?? {})
    if (problem)
      reader.report(entry, entry.extras.payer ? 'payer' : 'mandate.reference', 'invalid_payer', {
        phrase: problem,
      })
    else entry.payer = member ? { id: member.id, name } : row && { entry: row, name }
    if (isVerbatim || !entry.mandate.iban) continue
    if (row && !row.mandate.iban) row.mandate = entry.mandate
    if (!row || row.mandate.iban === entry.mandate.iban) entry.mandate = {}
    if (!entry.extras.payer) reader.note(entry, 'shared_mandate')
  }
}
