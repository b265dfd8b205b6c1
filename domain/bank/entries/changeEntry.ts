import type { PayloadRequest } from 'payload'

import { bankTexts } from '../../../translations/bank.ts'
import { changeableRow } from '../../audit/clubWithRight.ts'
import { recordWrite } from '../../audit/recordWrite.ts'
import { lockFees } from '../../fees/feeSettings.ts'
import { invalidInput, refusal } from '../../refusal.ts'
import { configOf } from '../../settings.ts'
import { list, query, table } from '../../store/postgres.ts'
import { asCaller } from '../../store/records.ts'
import { inTransaction, lockedRow } from '../../store/transaction.ts'
import { ruleKeyOf, unmatched } from '../match/decision.ts'
import type { BankEntry, EntryState } from '../rows.ts'

/** With `always`, the others of its sender that are unclear go too, unless they may be fees. So do those of later statements. */
export const ignoreEntry = async (
  req: PayloadRequest,
  entry: BankEntry,
  { always = false } = {},
): Promise<EntryState> => {
  if (entry.status === 'matched' || entry.reason === 'itemised')
    throw refusal(req, 'already_matched')
  const state = { ...unmatched, status: 'ignored' } as const
  if (!always) return { ...state, reason: entry.reason }
  const [key, entries] = [ruleKeyOf(entry.club, entry), table(req, 'bank-entries')]
  if (key === null) throw invalidInput(req, bankTexts.nothingToGoBy)
  const open = await query(req)<
    Pick<BankEntry, 'amount' | 'iban' | 'id' | 'name' | 'text'>
  >`select id, amount::float8, iban, name, text from ${entries}
    where club_id = ${entry.club} and iban is not distinct from ${entry.iban} and kind is distinct from 'return'
      and (status = 'open' or status = 'suggested' and amount = ${entry.amount})`
  const ids = [entry, ...open.filter((each) => ruleKeyOf(entry.club, each) === key)].map(
    ({ id }) => id,
  )
  await query(
    req,
  )`update ${entries} set status = 'ignored', reason = 'always', rule_key = ${key}, updated_at = now() where id = any(${list(ids)})`
  return { ...state, reason: 'always' }
}

/** One change at a time in a club, with its entry in the log. */
export const changeEntry = async (
  req: PayloadRequest,
  id: unknown,
  change: (entry: BankEntry) => Promise<EntryState>,
): Promise<BankEntry | null> => {
  const found = await changeableRow(req, 'bank-entries', id)
  return inTransaction(req, async () => {
    await lockFees(req, found.club)
    const before = await lockedRow(req, 'bank-entries', found.id)
    if (!before) throw refusal(req, 'not_found')
    const state = await change(before)
    await query(
      req,
    )`update ${table(req, 'bank-entries')} set status = ${state.status}, reason = ${state.reason},
      member_id = ${state.member}, batch_id = ${state.batch}, position = ${state.position}, updated_at = now(),
      rule_key = case when ${state.reason === 'always'} then rule_key end where id = ${found.id}`
    const fields = configOf(req.payload, 'bank-entries').flattenedFields
    await recordWrite(req, {
      resource: 'bank-entries',
      fields,
      before,
      after: { ...before, ...state },
    })
    return asCaller(req, 'bank-entries').byId(found.id)
  })
}
