import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { problems } from '../../../translations/problems.ts'
import { todayIn } from '../../actor/findClub.ts'
import { fieldLabel, invalidField, refusal, type Refusal } from '../../refusal.ts'
import { progressOver, reportProgress } from '../../runs/progress.ts'
import type { Club } from '../../store/records.ts'
import {
  addDays,
  type CalendarDate,
  formatCalendarDate,
  isCalendarDate,
} from '../../values/calendarDate.ts'
import { sumOf } from '../../values/money.ts'
import { lockFees } from '../feeSettings.ts'
import { applyCredits } from '../ledger/credits.ts'
import type { DebitBatch, SkipCode } from '../rows.ts'
import { insteadOf, targetDayFrom } from './deadlines.ts'
import { storeFilePart } from './debitFiles.ts'
import {
  lockDueCycles,
  lockMandates,
  type NewDebit,
  storeDebits,
  type UsedMandate,
} from './debits.ts'
import { randomCode, usableMandate } from './mandates.ts'
import { addressOfClub } from './noticeDays.ts'
import { type Creditor, type DebitOrder, writeDebits, writeFrame } from './pain008.ts'

const creditorOf = (req: PayloadRequest, club: Club): Creditor | null => {
  const { bic, creditorId, creditorName, iban } = club.sepa
  const address = addressOfClub(req.payload).of(club)
  return club.currency === 'EUR' && creditorId && creditorName && iban
    ? { address, bic, creditorId, creditorName, iban }
    : null
}

const whyNoCreditor = (req: PayloadRequest, { currency, sepa }: Club): Refusal => {
  if (currency !== 'EUR') return refusal(req, 'not_in_euros')
  const missing = (['creditorName', 'creditorId', 'iban'] as const).filter((field) => !sepa[field])
  return refusal(req, 'creditor_incomplete', {
    fields: missing.map((field) => fieldLabel(req, field)).join(', '),
  })
}

const mandatesOn = async (
  req: PayloadRequest,
  creditor: Creditor,
  payers: readonly Id[],
  day: CalendarDate,
): Promise<Map<Id, SkipCode | UsedMandate>> => {
  const mandates = new Map<Id, UsedMandate[]>(payers.map((payer) => [payer, []]))
  for (const mandate of await lockMandates(req, [...mandates.keys()]))
    mandates.get(mandate.member)?.push(mandate)
  return new Map([...mandates].map(([payer, own]) => [payer, usableMandate(own, day, creditor)]))
}

/** Those of the payers whom the club's next batch will debit, each with their mandate. */
export const toBeDebited = async (
  req: PayloadRequest,
  club: Club,
  payers: readonly Id[],
): Promise<Map<Id, UsedMandate>> => {
  const creditor = creditorOf(req, club)
  const found = creditor
    ? await mandatesOn(req, creditor, payers, targetDayFrom(addDays(todayIn(club), 1)))
    : []
  return new Map(
    [...found].flatMap(([payer, mandate]) =>
      typeof mandate === 'string' ? [] : [[payer, mandate]],
    ),
  )
}

const checkCollectionDate = (
  req: PayloadRequest,
  day: unknown,
  today: CalendarDate,
): CalendarDate => {
  if (!isCalendarDate(day)) throw invalidField(req, 'collectionDate', problems.date)
  const next = insteadOf(day, today)
  if (!next) return day
  throw invalidField(req, 'collectionDate', feeTexts.targetDay, {
    next: formatCalendarDate(next, req.i18n.language),
  })
}

/** Refuses what is wrong before any fee is looked at. */
export const checkBatch = (
  req: PayloadRequest,
  club: Club,
  day: unknown,
): Pick<DebitOrder, 'collectionDate' | 'creditor'> => {
  const collectionDate = checkCollectionDate(req, day, todayIn(club))
  const creditor = creditorOf(req, club)
  if (!creditor) throw whyNoCreditor(req, club)
  return { collectionDate, creditor }
}

export interface BatchPlan extends DebitOrder {
  skipped: DebitBatch['skipped']
  /** The debits that were summed up, a part at a time. */
  debits: () => AsyncGenerator<NewDebit[]>
}

/** Takes what is open of the club's cycles that are due by a day, and holds them until the commit. */
export const planBatch = async (
  req: PayloadRequest,
  club: Club,
  day: unknown,
  { combine }: { combine: boolean },
): Promise<BatchPlan> => {
  const { collectionDate, creditor } = checkBatch(req, club, day)
  await lockFees(req, club.id)
  await applyCredits(req, club.id)
  const due = await lockDueCycles(req, club.id, collectionDate)
  const skipped = new Map<Id, SkipCode>()
  const debits = async function* (): AsyncGenerator<NewDebit[]> {
    for await (const read of due()) {
      // Whoever was skipped stays so, though they may give a mandate meanwhile.
      const cycles = read.filter(({ payer }) => !skipped.has(payer))
      const payers = cycles.map(({ payer }) => payer)
      const mandates = await mandatesOn(req, creditor, payers, collectionDate)
      const part: NewDebit[] = []
      for (const cycle of cycles) {
        const [mandate = 'no_mandate', last] = [mandates.get(cycle.payer), part.at(-1)]
        if (typeof mandate === 'string') skipped.set(cycle.payer, mandate)
        else if (combine && last?.mandate === mandate) last.cycles.push(cycle)
        else part.push({ cycles: [cycle], mandate })
      }
      if (part.length > 0) yield part
    }
  }
  let [count, total] = [0, 0]
  for await (const part of debits()) {
    count += part.length
    total += sumOf(part.flatMap(({ cycles }) => cycles))
    reportProgress(req, 0.05)
  }
  if (count === 0 && skipped.size === 0) throw refusal(req, 'nothing_due')
  return {
    reference: `${collectionDate.replaceAll('-', '')}-${randomCode(8)}`,
    createdAt: new Date(),
    collectionDate,
    creditor,
    count,
    total,
    debits,
    skipped: [...skipped].map(([member, code]) => ({ member, code })),
  }
}

/** The debits and the file of a batch that has its row. */
export const fillBatch = async (req: PayloadRequest, batch: Id, plan: BatchPlan): Promise<void> => {
  const { head, tail } = writeFrame(plan)
  const advance = await progressOver(req, () => plan.count, 0.1)
  let [place, done] = [0, 0]
  for await (const debits of plan.debits()) {
    const xml = writeDebits(plan, debits, done)
    await storeDebits(req, batch, debits, done)
    done += debits.length
    await storeFilePart(
      req,
      batch,
      place,
      (place === 0 ? head : '') + xml + (done === plan.count ? tail : ''),
    )
    place++
    advance(debits.length)
  }
  // A new mandate that cannot be used has come since the sums were made.
  if (done !== plan.count) throw refusal(req, 'conflict')
}
