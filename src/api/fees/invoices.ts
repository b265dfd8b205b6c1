import { z } from 'zod'

import { cancelInvoice } from '../../../domain/fees/invoices/cancelInvoice.ts'
import { invoicePdf, printInvoices } from '../../../domain/fees/invoices/invoiceFiles.ts'
import { issueInvoices } from '../../../domain/fees/invoices/issueInvoices.ts'
import { streamOf } from '../../pages/shared/layout.ts'
import { named } from '../shared/graphQLTypes.ts'
import { download } from '../shared/http.ts'
import { operation, type Operations } from '../shared/route.ts'
import { aDoc, filterKeys } from '../shared/schemas.ts'
import { anInvoicing, cost } from './schemas.ts'

const pdfType = 'application/pdf'

export const invoiceOperations = {
  'POST /club/fees/invoice': operation({
    summary: 'Issue and mail one invoice for each payer of some cycles',
    body: anInvoicing(z.object),
    answer: named('ClubInvoiced', { created: z.int() }),
    graphQL: 'clubInvoiceFees',
    cost,
    run: (req, { body: { mail, selection } }) => issueInvoices(req, selection, { mail }),
  }),
  'GET /fee-invoices/print': operation({
    summary: 'Download invoices as one PDF, by default those that were not mailed',
    query: z.object({ where: filterKeys.where }),
    types: [pdfType],
    refuses: ['field_forbidden'],
    run: async (req, { query }) =>
      download(streamOf(await printInvoices(req, query.where)), 'invoices.pdf', pdfType),
  }),
  'GET /fee-invoices/:id/pdf': operation({
    summary: 'Download an invoice',
    types: [pdfType],
    refuses: ['field_forbidden', 'invoice_expired'],
    run: async (req, { id }) => {
      const { name, pdf } = await invoicePdf(req, id)
      return download(new Uint8Array(pdf), name, pdfType)
    },
  }),
  'POST /fee-invoices/:id/cancel': operation({
    summary: 'Cancel an invoice',
    answer: aDoc('fee-invoices'),
    refuses: ['already_cancelled'],
    graphQL: 'cancelFeeInvoice',
    cost,
    run: async (req, { id }) => ({ doc: await cancelInvoice(req, id) }),
  }),
} satisfies Operations
