import { ledgerTexts } from '../../translations/fees/ledger.ts'
import { feeTexts } from '../../translations/fees.ts'
import { clubById, todayIn } from '../actor/findClub.ts'
import type { Holding, Merging } from '../audit/holdings.ts'
import { mergeConflict } from '../members/duplicates/mergeMembers.ts'
import { earlierMembershipsOf } from '../members/membership.ts'
import { asOurs } from '../store/laterFields.ts'
import { query, table } from '../store/postgres.ts'
import { asSystem } from '../store/records.ts'
import { wholeRecords } from '../store/wholeRecords.ts'
import { addDays } from '../values/calendarDate.ts'
import { sumOf } from '../values/money.ts'
import { tariffOf } from './feeSettings.ts'
import { billFromOnNewType, billingStart, overlap, type Period } from './periods.ts'
import type { FeeCycle, WholeCycle } from './rows.ts'

/** In its time, and in its amount: a fee for the end of a year is no stand-in for the whole year's. */
const isCovered = (cycle: FeeCycle, by: readonly FeeCycle[]): boolean =>
  sumOf(by) >= cycle.amount &&
  by.some(({ periodStart }) => periodStart <= cycle.periodStart) &&
  by.every(
    (each) =>
      each.periodEnd >= cycle.periodEnd ||
      by.some(({ periodStart }) => periodStart === addDays(each.periodEnd, 1)),
  )

/** A duplicate's fee is often waived for being one, so the other's is still owed. */
const precedence: FeeCycle['status'][] = ['paid', 'unpaid', 'waived']

/** Money or an invoice holds it. */
const isHeld = ({ invoice, paidAmount, status }: WholeCycle): boolean =>
  status === 'paid' || Boolean(paidAmount) || invoice != null

const lengthOf = ({ periodEnd, periodStart }: Period): number =>
  Date.parse(periodEnd) - Date.parse(periodStart)

/** Two joining fees are one too many. Other one-off charges all stay. */
const isRival = (a: WholeCycle, b: WholeCycle): boolean =>
  a.kind === b.kind &&
  (a.kind === 'once'
    ? a.feeType !== null && b.feeType !== null && !(isHeld(a) && isHeld(b))
    : a.group === b.group && overlap(a, b))

/** Someone who pays for others has no payer. */
const refuseChainOfPayers = async ({ from, into, req, row }: Merging): Promise<void> => {
  const both = [into.id, from.id]
  const payers = [row, into, from].flatMap(
    (member) => asOurs(req.payload, 'members', member).payer ?? [],
  )
  const paysForOthers = await wholeRecords(req, 'members').first({
    payer: { in: both },
    id: { not_in: both },
  })
  if (paysForOthers && payers.some((payer) => !both.includes(payer)))
    throw mergeConflict(req, ledgerTexts.mergePayers)
}

/** No month is charged twice, and no debt is lost. */
export const mergeCycles: Holding['merge'] = async (merging) => {
  const { from, into, req, row } = merging
  await refuseChainOfPayers(merging)
  await query(
    req,
  )`select 1 from ${table(req, 'fee-cycles')} where member_id in (${from.id}, ${into.id}) for update`
  const cycles = wholeRecords(req, 'fee-cycles')
  const all = [
    ...(await cycles.all({ member: into.id })),
    ...(await cycles.all({ member: from.id })),
  ].sort(
    (a, b) =>
      Number(isHeld(b)) - Number(isHeld(a)) ||
      precedence.indexOf(a.status) - precedence.indexOf(b.status) ||
      b.amount - a.amount ||
      lengthOf(b) - lengthOf(a),
  )
  const began = (earlierMembershipsOf(req.payload).of(row)?.[0] ?? row).joinDate ?? ''
  const kept: WholeCycle[] = []
  for (const cycle of all) {
    const { id, kind, period, status } = cycle
    const rivals = kept.filter((each) => isRival(each, cycle))
    if (status === 'collecting') throw mergeConflict(req, feeTexts.mergeInBatch, { period })
    if (isHeld(cycle) && rivals.length > 0)
      throw mergeConflict(
        req,
        cycle.invoice != null && !cycle.paidAmount
          ? ledgerTexts.mergeInvoiced
          : feeTexts.mergePaidTwice,
        { period },
      )
    const isOwed = status === 'unpaid' && kind !== 'once' && !isHeld(cycle)
    if (isOwed && (rivals.length > 0 ? !isCovered(cycle, rivals) : cycle.periodEnd < began))
      throw mergeConflict(req, feeTexts.mergeLosesFee, { period })
    const isAfterExit = isOwed && cycle.periodStart > (row.exitDate ?? cycle.periodStart)
    if (rivals.length === 0 && !isAfterExit) kept.push(cycle)
    else await asSystem(req, 'fee-cycles').delete(id)
  }
  // The time before now has been charged to the one or the other, or was not meant to be.
  const club = await clubById(req, row.club)
  const type = tariffOf(req, club, await asSystem(req, 'fee-types').byId(row.feeType))
  const isAsBefore = (['joinDate', 'exitDate', 'feeType'] as const).every(
    (name) => row[name] === into[name],
  )
  if (!type || isAsBefore) return undefined
  const start = billingStart(row.feeType === into.feeType ? into : from)
  return { billFrom: billFromOnNewType(type, start, todayIn(club)) }
}
