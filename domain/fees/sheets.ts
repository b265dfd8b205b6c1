import type { PayloadRequest, Where } from 'payload'

import type { Id } from '../../access/actor.ts'
import { scopeToWhere } from '../../access/scopeToWhere.ts'
import { fieldLabels, type FieldName, optionLabels } from '../../translations/labels.ts'
import { memberTexts } from '../../translations/members.ts'
import { say } from '../../translations/say.ts'
import { clubById } from '../actor/findClub.ts'
import { loadActor } from '../actor/loadActor.ts'
import { clubWithRight, readableRow } from '../audit/clubWithRight.ts'
import { recordExport } from '../audit/recordAction.ts'
import type { Member } from '../members/rows.ts'
import { invalidField } from '../refusal.ts'
import { asCaller, type Club } from '../store/records.ts'
import { wholeRecords } from '../store/wholeRecords.ts'
import type { Cell, Sheet } from '../tables/table.ts'
import { inParts } from '../tables/turns.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import { inMajorUnits } from '../values/money.ts'
import { periodName, periodsOf } from '../values/periodWords.ts'
import { readDebits } from './sepa/readBatch.ts'

/* Fees and debits as spreadsheets, in the club's language. A member's name and number are there if the caller reads them. */

const [maxRows, atOnce] = [200_000, 500]

const headersOf = ({ locale }: Club, fields: readonly FieldName[]): string[] =>
  fields.map((field) => say(locale, fieldLabels[field]))

const membersOf = async (
  req: PayloadRequest,
  ids: readonly (Id | null)[],
): Promise<Map<Id | null, Partial<Member>>> => {
  const wanted = { id: { in: [...new Set(ids.flatMap((id) => id ?? []))] } }
  const reads = scopeToWhere(await loadActor(req), 'read', 'members') !== false
  return new Map(
    (reads ? await asCaller(req, 'members').all(wanted) : []).map((member) => [member.id, member]),
  )
}

const dateCell = (date: CalendarDate | null | undefined): Cell => (date ? { date } : null)

export const feeSheet = async (
  req: PayloadRequest,
  where: Where,
): Promise<{ club: Club; sheet: Sheet }> => {
  const club = await clubWithRight(req, 'read', 'fee-cycles')
  const ids = await asCaller(req, 'fee-cycles').ids(
    { and: [where, { club: { equals: club.id } }] },
    maxRows + 1,
  )
  if (ids.length > maxRows) throw invalidField(req, 'where', memberTexts.tooMany, { max: maxRows })
  await recordExport(req, club.id, ids.length, { resource: 'fee-cycles' })
  const rows = async function* (): AsyncGenerator<Cell[][]> {
    for (const part of inParts(ids, atOnce)) {
      const cycles = await wholeRecords(req, 'fee-cycles', { overrideAccess: false }).all({
        id: { in: part },
      })
      const members = await membersOf(
        req,
        cycles.map(({ member }) => member),
      )
      yield cycles.map(
        ({ amount, dueOn, label, member, paidAmount, paidOn, period, periodStart, status }) => [
          members.get(member)?.memberNumber ?? null,
          members.get(member)?.displayName ?? null,
          label ?? null,
          periodName(period, club.locale),
          dateCell(dueOn ?? periodStart),
          inMajorUnits(amount, club),
          inMajorUnits(paidAmount ?? 0, club),
          say(club.locale, optionLabels.cycleStatus[status]),
          dateCell(paidOn),
        ],
      )
    }
  }
  const headers = headersOf(club, [
    'memberNumber',
    'member',
    'label',
    'period',
    'dueOn',
    'amount',
    'paidAmount',
    'status',
    'paidOn',
  ])
  return { club, sheet: { headers, rows: rows() } }
}

export const debitSheet = async (
  req: PayloadRequest,
  id: unknown,
): Promise<{ club: Club; day: CalendarDate; sheet: Sheet }> => {
  const batch = await readableRow(req, 'debit-batches', id)
  const club = await clubById(req, batch.club)
  await recordExport(req, club.id, batch.count, {
    resource: 'debit-batches',
    document: String(batch.id),
    title: batch.reference,
  })
  const rows = async function* (): AsyncGenerator<Cell[][]> {
    for (let page = 1; (page - 1) * atOnce < batch.count; page++) {
      const debits = await readDebits(req, batch.id, { limit: atOnce, page })
      const members = await membersOf(
        req,
        debits.map(({ member }) => member),
      )
      yield debits.map(
        ({ accountHolder, amount, covers, displayName, iban, member, reference, returnReason }) => [
          members.get(member)?.memberNumber ?? null,
          displayName,
          periodsOf(covers, club.locale),
          accountHolder,
          iban,
          reference,
          inMajorUnits(amount, club),
          returnReason,
        ],
      )
    }
  }
  const headers = headersOf(club, [
    'memberNumber',
    'member',
    'period',
    'accountHolder',
    'iban',
    'reference',
    'amount',
    'returnReason',
  ])
  return { club, day: batch.collectionDate, sheet: { headers, rows: rows() } }
}
