import { z } from 'zod'

import { changeEntry, ignoreEntry } from '../../domain/bank/entries/changeEntry.ts'
import { matchEntry } from '../../domain/bank/entries/matchEntry.ts'
import { unclearEntries, type UnclearEntry } from '../../domain/bank/entries/unclearEntries.ts'
import { unmatchEntry } from '../../domain/bank/entries/undo.ts'
import { startStatement, type StatementOptions } from '../../domain/bank/import/importStatement.ts'
import { inspectStatement } from '../../domain/bank/import/layouts.ts'
import { bankTargets } from '../../domain/bank/read/bankColumns.ts'
import { compactBankCode } from '../../domain/values/bank.ts'
import { maxAmount } from '../../domain/values/money.ts'
import { anyText, cost, money } from './fees/schemas.ts'
import { named } from './shared/graphQLTypes.ts'
import { aFile, operation, type Operations } from './shared/route.ts'
import { aDoc, aKey, anId, aPageOf, aText, pageKeys } from './shared/schemas.ts'
import { readFile, uploadKeys } from './shared/uploads.ts'

const statementQuery: z.ZodType<StatementOptions, StatementOptions> = z.strictObject({
  ...uploadKeys,
  account: z.string().transform(compactBankCode).optional(),
})

const upload = {
  query: statementQuery,
  form: aFile,
  refuses: [
    'ambiguous_date_order',
    'damaged_archive',
    'damaged_file',
    'damaged_vcard',
    'file_too_large',
    'mixed_encoding',
    'nested_archive',
    'no_statement',
    'rate_limited',
    'too_many_columns',
    'too_many_rows',
    'unclosed_quote',
    'unknown_columns',
    'unreadable_statement',
    'unsupported_file',
  ],
} as const

const columns = z.object({
  columns: z.array(
    z.object({
      number: z.int(),
      header: z.string(),
      target: z.enum(bankTargets).nullable(),
      samples: z.array(z.string()),
    }),
  ),
  isMapped: z.boolean(),
  dateOrder: z.enum(['dmy', 'mdy']).nullable(),
  needsDateOrder: z.boolean(),
})

const anUnclearEntry = named('ClubUnclearEntry', {
  id: anId,
  bookedOn: aText,
  amount: money,
  currency: aText,
  name: anyText,
  iban: anyText,
  text: anyText,
  returnCode: anyText,
  kind: anyText,
  offers: z.array(
    named('ClubBankOffer', {
      member: anId.nullable(),
      batch: anId.nullable(),
      payment: anId.nullable(),
      reason: aText,
      label: aText,
      open: money,
      paidOn: anyText,
    }),
  ),
})

const onEntry = { answer: aDoc('bank-entries'), cost } as const

export const bankOperations = {
  'POST /bank-statements/import': operation({
    summary: 'Start importing a bank statement: camt, MT940, CSV, XLSX or a ZIP of those',
    status: 202,
    answer: z.object({ id: anId }),
    ...upload,
    run: (req, { query }) => startStatement(req, () => readFile(req), query),
  }),
  'POST /bank-statements/inspect': operation({
    summary: 'Tell how the columns of a bank’s table would be read',
    answer: columns,
    ...upload,
    run: (req, { query }) => inspectStatement(req, () => readFile(req), query),
  }),
  'GET /bank-entries/unclear': operation({
    summary: 'List the entries that wait for a decision, with what is suggested for each',
    query: z.object({ ...pageKeys, entry: aKey.optional() }),
    answer: aPageOf('ClubUnclearEntries', anUnclearEntry as z.ZodType<UnclearEntry>),
    graphQL: 'unclearBankEntries',
    cost,
    run: (req, { query }) => unclearEntries(req, query),
  }),
  'POST /bank-entries/:id/match': operation({
    summary:
      'Book an entry for a member, split it over several, or link it to a batch or a payment',
    body: z.object({
      member: aKey.optional(),
      allocations: z
        .array(
          z.object({
            member: anId.nullish(),
            cycle: anId.nullish(),
            amount: z.int().min(-maxAmount).max(maxAmount),
          }),
        )
        .max(100)
        .optional(),
      ignoreRest: z.boolean().optional(),
      batch: aKey.optional(),
      payment: aKey.optional(),
    }),
    ...onEntry,
    refuses: ['already_matched', 'other_currency'],
    graphQL: 'matchBankEntry',
    run: async (req, { body, id }) => ({
      doc: await changeEntry(req, id, (entry) => matchEntry(req, entry, body)),
    }),
  }),
  'POST /bank-entries/:id/unmatch': operation({
    summary: 'Undo an entry’s match, or stop ignoring it',
    ...onEntry,
    refuses: ['already_matched', 'not_matched', 'return_in_batch'],
    graphQL: 'unmatchBankEntry',
    run: async (req, { id }) => ({
      doc: await changeEntry(req, id, (entry) => unmatchEntry(req, entry)),
    }),
  }),
  'POST /bank-entries/:id/ignore': operation({
    summary: 'Ignore an entry that is no fee, and with `always` its sender’s later ones too',
    body: z.object({ always: z.boolean().optional() }),
    ...onEntry,
    refuses: ['already_matched'],
    graphQL: 'ignoreBankEntry',
    run: async (req, { body, id }) => ({
      doc: await changeEntry(req, id, (entry) => ignoreEntry(req, entry, body)),
    }),
  }),
} satisfies Operations
