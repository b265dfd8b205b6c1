import type { Condition } from 'payload'

import { addedLater, secondName } from '../../domain/store/laterFields.ts'
import { isMandateReference } from '../../domain/values/bank.ts'
import type { Sent } from '../../domain/values/json.ts'
import { problemUnless } from '../../domain/values/problem.ts'
import {
  completeMandate,
  forgetWhyItEnded,
  keepMandateOfOpenBatch,
  keepWhatWasAgreed,
  refuseTakenReference,
} from '../../hooks/fees/checkMandate.ts'
import { feeTexts } from '../../translations/fees.ts'
import { memberField } from '../members/members.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { field, notInLists, serverComponent } from '../shared/fields.ts'
import { addressFields, bicField, ibanField, noticeDaysField } from './bankFields.ts'

const third = { width: '33.33%' } as const

const ifGiven = (name: string): { readOnly: true; condition: Condition } => ({
  readOnly: true,
  condition: (row: Sent) => Boolean(row[secondName(name)] ?? row[name]),
})

export const mandates: Declare = (settings) => ({
  section: 'fees',
  logged: { namedAfter: 'member' },
  admin: {
    useAsTitle: 'reference',
    defaultColumns: ['reference', 'member', 'accountHolder', 'signedOn', 'revokedOn'],
    listSearchableFields: ['reference', 'accountHolder', 'member.displayName'],
    pagination: { defaultLimit: 25 },
  },
  defaultSort: '-signedOn',
  disableBulkEdit: true,
  immutable: ['member', 'reference'],
  fields: [
    field.panel('clubEnd', serverComponent('MandateEnd')),
    field.row(
      memberField(settings),
      field.line('accountHolder', {
        maxLength: 201,
        admin: { description: feeTexts.accountHolderHint, width: '50%' },
      }),
    ),
    field.row(ibanField({ required: true }), bicField()),
    field.row(
      field.date('signedOn', { admin: { ...third, description: feeTexts.signedOnHint } }),
      field.date('revokedOn', { admin: third }),
      field.date('earlierDebitOn', {
        admin: { ...third, description: feeTexts.earlierDebitOnHint },
      }),
    ),
    field.row(
      field.line('reference', {
        check: (reference) => problemUnless(isMandateReference(reference), feeTexts.reference),
        admin: { description: feeTexts.referenceHint, width: '50%' },
      }),
      noticeDaysField(feeTexts.agreedNoticeDaysHint),
    ),
    {
      type: 'collapsible',
      label: feeTexts.holdersAddress,
      admin: { description: feeTexts.holdersAddressHint },
      fields: addressFields(),
    },
    addedLater(
      field.instant('consentAt', {
        admin: { ...ifGiven('consentAt'), date: { pickerAppearance: 'dayAndTime' } },
      }),
    ),
    addedLater(
      field.paragraph('consentWording', { admin: { ...ifGiven('consentWording'), ...notInLists } }),
    ),
    addedLater(field.line('returnCode', { admin: { hidden: true, ...notInLists } })),
    addedLater(field.instant('askedAt', { admin: { hidden: true, ...notInLists } })),
  ],
  hooks: {
    beforeChange: [completeMandate, refuseTakenReference, forgetWhyItEnded, keepWhatWasAgreed],
    beforeDelete: [keepMandateOfOpenBatch],
  },
})
