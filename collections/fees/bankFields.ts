import type { Field, NumberField, PayloadRequest, TextField } from 'payload'

import { standardNoticeDays } from '../../domain/fees/sepa/deadlines.ts'
import { addedLater } from '../../domain/store/laterFields.ts'
import { compactBankCode, problemWithBic, problemWithIban } from '../../domain/values/bank.ts'
import { isCountryCode } from '../../domain/values/country.ts'
import { maxAmount } from '../../domain/values/money.ts'
import { problemUnless } from '../../domain/values/problem.ts'
import { chargeTexts } from '../../translations/fees/charges.ts'
import { ledgerTexts } from '../../translations/fees/ledger.ts'
import { feeTexts } from '../../translations/fees.ts'
import type { FieldName } from '../../translations/labels.ts'
import { problems } from '../../translations/problems.ts'
import { type Phrase, say } from '../../translations/say.ts'
import { addressRows } from '../members/members.ts'
import { clientComponent, field } from '../shared/fields.ts'

export const ibanField = (extras: Partial<Pick<TextField, 'admin' | 'required'>> = {}): TextField =>
  field.line('iban', { ...extras, normalize: compactBankCode, check: problemWithIban })

export const bicField = (): TextField =>
  field.line('bic', {
    admin: { description: feeTexts.bicHint },
    normalize: compactBankCode,
    check: problemWithBic,
  })

export const addressFields = (): Field[] =>
  addressRows(
    field.line('country', {
      normalize: (code) => code.toUpperCase(),
      check: (code) => problemUnless(isCountryCode(code), feeTexts.countryCode),
      admin: { description: feeTexts.countryCodeHint, width: '25%' },
    }),
  )

export const noticeDaysField = (
  description: Phrase,
  extras: Pick<NumberField, 'defaultValue'> = {},
): NumberField =>
  addedLater(
    field.count('debitNoticeDays', {
      ...extras,
      min: 1,
      max: standardNoticeDays,
      problem: feeTexts.noticeDays,
      admin: { description, width: '50%' },
    }),
  )

/** What the plugin works out has no upper limit, and a rule checks a payment's amount. */
const limits = {
  price: (amount: number) => amount >= 0 && amount <= maxAmount,
  sum: (amount: number) => amount >= 0,
  signed: () => true,
}

/** In the currency's smallest unit. The panel shows and takes it as money. */
export const amountField = (
  name: FieldName,
  {
    admin,
    range = 'price',
    ...extras
  }: Partial<Pick<NumberField, 'admin' | 'defaultValue' | 'required'>> & {
    range?: keyof typeof limits
  } = {},
): NumberField => ({
  ...field.count(name, extras),
  min: range === 'signed' ? undefined : 0,
  validate: (value: unknown, { req, required }: { req: PayloadRequest; required?: boolean }) => {
    if (value == null) return !required || say(req.i18n.language, problems.required)
    const isFine = Number.isInteger(value) && limits[range](Number(value))
    return (
      isFine || say(req.i18n.language, range === 'signed' ? ledgerTexts.amount : feeTexts.amount)
    )
  },
  admin: {
    ...admin,
    // Both would take a bare number of cents.
    disableListFilter: true,
    disableBulkEdit: true,
    components: { Field: clientComponent('AmountField'), Cell: clientComponent('AmountCell') },
  },
})

/** From 1 to 12. The panel shows their names. */
export const monthField = (
  name: 'freeFromMonth' | 'yearStart',
  description: Phrase,
  defaultValue?: number,
): NumberField =>
  field.count(name, {
    defaultValue,
    min: 1,
    max: 12,
    problem: chargeTexts.month,
    admin: {
      description,
      width: '50%',
      components: {
        Field: { path: clientComponent('MonthField'), clientProps: { isOptional: !defaultValue } },
      },
    },
  })
