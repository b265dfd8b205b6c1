import type { NumberField, PayloadRequest, RelationshipField, TextField } from 'payload'

import type { ClubSettings } from '../../domain/settings.ts'
import { compactBankCode, problemWithBic, problemWithIban } from '../../domain/values/bank.ts'
import { maxAmount } from '../../domain/values/money.ts'
import { problems } from '../../translations/problems.ts'
import { say } from '../../translations/say.ts'
import { clientComponent } from './components.ts'
import { countField, lineField, relationField } from './fields.ts'

export const ibanField = (extras: Partial<Pick<TextField, 'admin' | 'required'>> = {}): TextField =>
  lineField('iban', { ...extras, normalize: compactBankCode, check: problemWithIban })

export const bicField = (): TextField =>
  lineField('bic', { normalize: compactBankCode, check: problemWithBic })

/** In the currency's smallest unit. The panel shows and takes it as money. */
export const amountField = (
  name: 'amount' | 'total',
  { admin, ...extras }: Partial<Pick<NumberField, 'admin' | 'required'>> = {},
): NumberField =>
  countField(name, {
    ...extras,
    validate: (value: unknown, { req, required }: { req: PayloadRequest; required?: boolean }) => {
      if (value == null) return !required || say(req.i18n.language, problems.required)
      const isFine =
        Number.isInteger(value) &&
        Number(value) >= 0 &&
        (name === 'total' || Number(value) <= maxAmount)
      return isFine || say(req.i18n.language, problems.amount)
    },
    admin: {
      ...admin,
      // Both would take a bare number of cents.
      disableListFilter: true,
      disableBulkEdit: true,
      components: { Field: clientComponent('AmountField'), Cell: clientComponent('AmountCell') },
    },
  })

export const memberField = ({ slugs }: ClubSettings): RelationshipField =>
  relationField('member', slugs.members, {
    required: true,
    admin: { components: { Field: clientComponent('MemberField') } },
  })
