import type { PayloadRequest } from 'payload'
import { z } from 'zod'

import type { Id } from '../../access/actor.ts'
import {
  type Holding,
  type Holdings,
  listed,
  repointItems,
  rowsOfMember,
} from '../audit/holdings.ts'
import { hasDied } from '../members/memberRules.ts'
import { laterColumns, storedName } from '../store/laterFields.ts'
import { query, table } from '../store/postgres.ts'
import { asSystem } from '../store/records.ts'
import { wholeRecords } from '../store/wholeRecords.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import { invoicesInCopy } from './invoices/invoiceFiles.ts'
import { mergeCycles } from './mergeCycles.ts'
import { debitTable } from './tables.ts'

export const endMandates = async (
  req: PayloadRequest,
  member: Id,
  day: CalendarDate,
): Promise<void> => {
  const mandates = asSystem(req, 'mandates')
  for (const { id, revokedOn, signedOn } of await mandates.all({ member }))
    if (revokedOn === null || revokedOn > day)
      await mandates.update(id, { revokedOn: signedOn > day ? signedOn : day })
}

const mergeMandates: Holding['merge'] = async ({ from, req, row }) => {
  if (row.exitDate && hasDied(req, row)) await endMandates(req, from.id, row.exitDate)
  return undefined
}

/** Those whom a member has paid for pay for themselves again. */
export const releaseHousehold = async (req: PayloadRequest, payer: Id): Promise<void> => {
  const members = wholeRecords(req, 'members')
  for (const { id } of await members.all({ payer })) await members.update(id, { payer: null })
}

/** An erased member has a payer only while something is open. */
export const releaseErased = async (req: PayloadRequest): Promise<void> => {
  const { payer } = laterColumns(req, 'members')
  await query(
    req,
  )`update ${table(req, 'members')} m set ${payer} = null where erased_at is not null and ${payer} is not null
    and not exists (select from ${table(req, 'fee-cycles')} where member_id = m.id and status in ('unpaid', 'collecting'))`
}

/** Their name also stands in the history of those they have paid for. */
const forgetPayer: Holding['forget'] = async ({ club, id, req }) => {
  await releaseHousehold(req, id)
  await query(
    req,
  )`update ${table(req, 'fee-payments')} set note = null where member_id = ${id} and note is not null`
  const field = storedName(req.payload, 'members', 'payer')
  for (const side of ['from', 'to'])
    await query(
      req,
    )`update ${table(req, 'audit-log')} set changes = changes #- array[${field}, ${`${side}Label`}]
      where club_id = ${club} and resource = 'members' and changes #>> array[${field}, ${side}] = ${String(id)}`
}

export const feeHoldings: Holdings = {
  // The books keep them, under the member's number.
  'fee-cycles': {
    copy: {
      feeType: {
        shape: z.string().nullable(),
        read: async ({ member, req }) =>
          (await asSystem(req, 'fee-types').byId(member.feeType))?.name ?? null,
      },
      feeCycles: listed(({ member, req }) =>
        rowsOfMember('fee-cycles', 'periodStart')(req, member),
      ),
    },
    erase: null,
    merge: mergeCycles,
    keptInLogBut: ['member', 'returnReason'],
  },
  'fee-payments': {
    copy: {
      feePayments: listed(({ member, req }) => rowsOfMember('fee-payments', 'paidOn')(req, member)),
    },
    erase: null,
    forget: forgetPayer,
    keptInLogBut: ['member', 'note'],
  },
  // The law has a club keep them as they were issued. `dropExpiredInvoices` ends that.
  'fee-invoices': {
    copy: { feeInvoices: listed(({ member, req }) => invoicesInCopy(req, member.id)) },
    erase: null,
    keptInLogBut: ['member'],
  },
  [debitTable]: { copy: null, erase: null },
  mandates: {
    copy: { mandates: listed(({ member, req }) => rowsOfMember('mandates')(req, member)) },
    erase: rowsOfMember('mandates'),
    merge: mergeMandates,
  },
  'debit-batches': { copy: null, erase: null, merge: repointItems('debit-batches', 'skipped') },
}
