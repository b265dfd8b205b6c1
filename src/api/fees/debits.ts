import { z } from 'zod'

import { dryRunOf } from '../../../domain/fees/previewMails.ts'
import { askForMandate } from '../../../domain/fees/sepa/askForMandate.ts'
import { giveMandate, mandateForm } from '../../../domain/fees/sepa/giveMandate.ts'
import {
  announceBatch,
  debitFile,
  debitsOfBatch,
  recordReturn,
} from '../../../domain/fees/sepa/useBatch.ts'
import { debitSheet } from '../../../domain/fees/sheets.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { streamOf } from '../../pages/shared/layout.ts'
import { inGraphQL, named } from '../shared/graphQLTypes.ts'
import { download } from '../shared/http.ts'
import { operation, type Operations } from '../shared/route.ts'
import { aDoc, aFlag, anId, aPageOf, aStatus, formFields, pageKeys } from '../shared/schemas.ts'
import { downloadSheet, sheetTypes } from '../shared/sheets.ts'
import { anyText, cost, mailed, money } from './schemas.ts'

const aDebit = named('ClubDebit', {
  position: z.int(),
  amount: money,
  live: z.boolean(),
  returnReason: anyText,
  cycle: anId.nullable(),
  period: anyText,
  member: anId.nullable(),
  displayName: anyText,
  reference: anyText,
  accountHolder: anyText,
  iban: anyText,
  payer: anId.nullable(),
  covers: z.array(
    named('ClubDebitPart', {
      cycle: anId.nullable(),
      period: anyText,
      member: anId.nullable(),
      displayName: anyText,
      label: anyText,
      amount: money,
    }),
  ),
})

export const debitOperations = {
  'GET /members/:id/mandate': operation({
    summary: 'What a member is asked for a mandate, with its wording',
    answer: named('ClubMandateForm', { fields: formFields }),
    refuses: ['no_direct_debit', 'paid_by_other'],
    graphQL: 'memberMandateForm',
    cost,
    run: async (req, { id }) => ({ fields: (await mandateForm(req, id)).fields }),
  }),
  'POST /members/:id/mandate': operation({
    summary: 'Give a mandate, as the member or a guardian',
    form: z.object({
      iban: z.string(),
      bic: z.string().optional(),
      accountHolder: z.string().optional(),
      consent: z.boolean(),
    }),
    status: 201,
    answer: aDoc('mandates'),
    refuses: [
      'member_deceased',
      'member_erased',
      'no_direct_debit',
      'paid_by_other',
      'rate_limited',
    ],
    graphQL: 'giveMandate',
    cost,
    run: async (req, { body, id }) => ({ doc: await giveMandate(req, id, body) }),
  }),
  'GET /debit-batches/:id/file': operation({
    summary: 'Download a batch as pain.008',
    types: ['application/xml'],
    refuses: ['no_debit_file'],
    run: async (req, { id }) => {
      const { name, xml } = await debitFile(req, id)
      return download(streamOf(xml), name, 'application/xml; charset=utf-8')
    },
  }),
  'GET /debit-batches/:id/debits': operation({
    summary: 'List a batch’s debits',
    query: inGraphQL(
      z.object({
        ...pageKeys,
        q: z.string().max(200).optional(),
        format: z.enum(['csv', 'xlsx']).optional(),
      }),
      { without: ['format'] },
    ),
    answer: aPageOf('ClubDebitPage', aDebit),
    types: sheetTypes,
    graphQL: 'debitsOfBatch',
    cost,
    run: async (req, { id, query: { format, ...query } }) => {
      if (!format) return debitsOfBatch(req, id, query)
      const { club, day, sheet } = await debitSheet(req, id)
      return downloadSheet(sheet, format, { club, day, title: feeTexts.debits })
    },
  }),
  'POST /debit-batches/:id/return': operation({
    summary: 'Record that a debit was returned',
    body: z.object({
      position: z
        .int()
        .min(1)
        .max(2 ** 31 - 1),
      returnReason: z.string().optional(),
      returnCode: z
        .string()
        .toUpperCase()
        .regex(/^[A-Z\d]{4}$/)
        .optional()
        .describe('The bank’s code, such as AC04.'),
    }),
    answer: aStatus('returned'),
    refuses: ['already_returned'],
    graphQL: 'returnDebit',
    cost,
    run: (req, { body, id }) => recordReturn(req, id, body),
  }),
  'POST /debit-batches/:id/announce': operation({
    summary: 'Mail a batch’s advance notices',
    query: z.object({ dryRun: aFlag }),
    answer: mailed,
    refuses: ['already_announced', 'batch_closed', 'no_debit_file'],
    graphQL: 'announceDebitBatch',
    cost,
    run: (req, { id, query }) =>
      query.dryRun ? dryRunOf((send) => announceBatch(req, id, send)) : announceBatch(req, id),
  }),
  'POST /mandates/:id/ask': operation({
    summary: 'Ask the payer for a new mandate, in place of one that has ended',
    answer: mailed,
    refuses: ['mandate_not_ended', 'member_deceased'],
    graphQL: 'askForNewMandate',
    cost,
    run: (req, { id }) => askForMandate(req, id),
  }),
} satisfies Operations
