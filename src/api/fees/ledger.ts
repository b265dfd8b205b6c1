import { z } from 'zod'

import { reportOnFees, sheetOfReport } from '../../../domain/fees/feeReport.ts'
import { accountOf } from '../../../domain/fees/ledger/account.ts'
import { reversePayment } from '../../../domain/fees/ledger/reversals.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { named, sure } from '../shared/graphQLTypes.ts'
import { operation, type Operations } from '../shared/route.ts'
import { aDoc, anId, aText, count } from '../shared/schemas.ts'
import { downloadSheet, sheetTypes } from '../shared/sheets.ts'
import { anyText, cost, countAndTotal, money } from './schemas.ts'

const anEntry = named('ClubAccountEntry', {
  type: sure(z.enum(['charge', 'payment', 'refund', 'reversal'])),
  on: aText,
  amount: money,
  member: anId.nullable(),
  displayName: anyText,
  label: anyText,
  cycle: anId.nullable(),
  period: anyText,
  status: anyText,
  open: money.nullable(),
  isOutside: z.boolean(),
  payment: anId.nullable(),
  method: anyText,
  reversedOn: anyText,
})

const reportRows = z.array(
  named('ClubFeeReportRow', {
    name: aText,
    count: z.int(),
    charged: money,
    paid: money,
    open: money,
    waived: money,
  }),
)

export const ledgerOperations = {
  'GET /members/:id/account': operation({
    summary: 'A member’s charges and payments, with those of all they pay for',
    answer: named('ClubFeeAccount', { balance: money, entries: z.array(anEntry) }),
    graphQL: 'memberAccount',
    cost,
    run: (req, { id }) => accountOf(req, id),
  }),
  'POST /fee-payments/:id/reverse': operation({
    summary: 'Reverse a payment',
    answer: aDoc('fee-payments'),
    refuses: ['already_reversed'],
    graphQL: 'reverseFeePayment',
    cost,
    run: async (req, { id }) => ({ doc: await reversePayment(req, id) }),
  }),
  'GET /club/fees/report': operation({
    summary: 'A fee year by fee type, group and method of payment',
    query: named(
      'ClubFeeReportQuery',
      { year: count(2998, 1000), format: z.enum(['csv', 'xlsx']).optional() },
      ['format'],
    ),
    answer: named('ClubFeeReport', {
      currency: aText,
      year: aText,
      from: aText,
      to: aText,
      byType: reportRows,
      byGroup: reportRows,
      byMethod: z.array(named('ClubFeeMethodSum', { ...countAndTotal, method: aText })),
    }),
    types: sheetTypes,
    graphQL: 'clubFeeReport',
    cost,
    run: async (req, { query: { format, year } }) => {
      const { club, ...report } = await reportOnFees(req, year)
      return format
        ? downloadSheet(sheetOfReport(report, club), format, {
            club,
            day: report.from,
            title: ledgerTexts.report,
          })
        : report
    },
  }),
} satisfies Operations
