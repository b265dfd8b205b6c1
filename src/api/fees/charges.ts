import { z } from 'zod'

import { comingMoves } from '../../../domain/fees/charging/ageMoves.ts'
import { chargeOnce } from '../../../domain/fees/charging/oneOffs.ts'
import { runFees } from '../../../domain/fees/charging/runFees.ts'
import { feesOutside } from '../../../domain/fees/charging/strayCycles.ts'
import { dryRunOf } from '../../../domain/fees/previewMails.ts'
import { remindMembers } from '../../../domain/fees/remindMembers.ts'
import { feeSheet } from '../../../domain/fees/sheets.ts'
import { summarizeFees } from '../../../domain/fees/summarizeFees.ts'
import { maxAmount } from '../../../domain/values/money.ts'
import { collectionLabels } from '../../../translations/labels.ts'
import { inGraphQL, named } from '../shared/graphQLTypes.ts'
import { operation, type Operations } from '../shared/route.ts'
import {
  aDay,
  aFlag,
  aKey,
  anId,
  asJson,
  aText,
  filterKeys,
  paging,
  selectionOf,
} from '../shared/schemas.ts'
import { downloadSheet, sheetTypes } from '../shared/sheets.ts'
import { anyText, cost, countAndTotal, mailed, money } from './schemas.ts'

const aSum = named('ClubFeeSum', countAndTotal)

const aSummary = named('ClubFeeSummary', {
  currency: z.string(),
  year: z.string(),
  totals: named('ClubFeeTotals', { unpaid: aSum, collecting: aSum, paid: aSum, waived: aSum }),
  arrears: named('ClubArrears', {
    ...countAndTotal,
    members: z.int(),
    docs: z.array(
      named('ClubMemberArrears', {
        ...countAndTotal,
        member: anId,
        displayName: z.string(),
        since: z.iso.date(),
      }),
    ),
  }),
})

const aRun = named('ClubFeeRun', {
  created: z.int(),
  total: money,
  lines: z.array(named('ClubFeeRunLine', { ...countAndTotal, label: aText })).optional(),
})

const moves = z.array(
  named('ClubFeeMove', {
    member: anId,
    displayName: aText,
    from: aText,
    to: aText,
    hasOwnAmount: z.boolean(),
    on: anyText,
  }),
)

export const chargeOperations = {
  'POST /club/fees/run': operation({
    summary: 'Create the missing fee cycles up to a day, by default today',
    form: z.object({
      through: z.iso.date().optional(),
      dryRun: z.boolean().optional(),
      details: z.boolean().optional(),
    }),
    answer: aRun,
    graphQL: 'clubRunFees',
    cost,
    run: (req, { body }) =>
      runFees(req, { ...body, dryRun: body.dryRun ?? asJson(req.query.dryRun) }),
  }),
  'POST /club/fees/charge': operation({
    summary: 'Make a one-off charge to members, a filter’s members or a group’s',
    body: z.object({
      label: z.string(),
      amount: z.int().min(1).max(maxAmount),
      dueOn: aDay.optional(),
      members: z.array(aKey).optional(),
      where: filterKeys.where,
      group: aKey.optional(),
    }),
    answer: aRun,
    graphQL: 'clubChargeOnce',
    cost,
    run: (req, { body }) => chargeOnce(req, body),
  }),
  'GET /club/fees/moves': operation({
    summary: 'List who outgrows their fee type with its next period',
    answer: named('ClubFeeMoves', { moves, withoutBirthDate: moves }),
    graphQL: 'clubFeeMoves',
    cost,
    run: (req) => comingMoves(req),
  }),
  'GET /club/fees/summary': operation({
    summary: 'This year’s totals, and the arrears',
    query: paging,
    answer: aSummary,
    graphQL: 'clubFeeSummary',
    cost,
    run: (req, { query }) => summarizeFees(req, query),
  }),
  'POST /club/fees/remind': operation({
    summary: 'Mail reminders for unpaid cycles',
    query: z.object({ dryRun: aFlag }),
    body: selectionOf('cycles'),
    answer: mailed,
    graphQL: 'clubRemindOfFees',
    cost,
    run: (req, { body, query }) =>
      query.dryRun ? dryRunOf((send) => remindMembers(req, body, send)) : remindMembers(req, body),
  }),
  'GET /club/fees/export': operation({
    summary: 'Download fees as a spreadsheet',
    query: z.object({ format: z.enum(['csv', 'xlsx']).default('csv'), where: filterKeys.where }),
    types: sheetTypes,
    run: async (req, { query: { format, where = {} } }) => {
      const { club, sheet } = await feeSheet(req, where)
      return downloadSheet(sheet, format, { club, title: collectionLabels['fee-cycles'].plural })
    },
  }),
  'GET /members/:id/fees-outside': operation({
    summary: 'List the unpaid fees that other dates of a member would remove',
    query: z.object({ joinDate: aDay.optional(), exitDate: aDay.optional() }),
    answer: named('ClubFeesOutside', {
      fees: z.array(
        named('ClubFeeOutside', { period: aText, amount: inGraphQL(z.int(), { isLarge: true }) }),
      ),
    }),
    graphQL: 'memberFeesOutside',
    run: (req, { id, query }) => feesOutside(req, id, query),
  }),
} satisfies Operations
