import type { Field, JSONField, PayloadRequest } from 'payload'

import { can, scopeOf } from '../../access/can.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import { addedLater } from '../../domain/store/laterFields.ts'
import {
  checkAgeLimit,
  dateJoiningFee,
  freezeChargedInterval,
  keepFeeTypeInUse,
  keepSkippedPeriodsFree,
} from '../../hooks/fees/protectSettings.ts'
import { refuseDuplicateName } from '../../hooks/write/uniqueNames.ts'
import { chargeTexts } from '../../translations/fees/charges.ts'
import { feeTexts } from '../../translations/fees.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { say } from '../../translations/say.ts'
import type { Declare } from '../shared/clubCollection.ts'
import { clientComponent, field, notInLists } from '../shared/fields.ts'
import { amountField, monthField } from './bankFields.ts'

const half = { width: '50%' } as const

const isPercent = (value: unknown): boolean =>
  typeof value === 'number' && value >= 0 && value <= 100 && Number(value.toFixed(2)) === value

const siblingDiscounts = (): JSONField => ({
  name: 'siblingDiscounts',
  type: 'json',
  label: fieldLabels.siblingDiscounts,
  hooks: {
    beforeValidate: [
      ({ value }) => (Array.isArray(value) && value.length === 0 ? null : (value as unknown)),
    ],
  },
  validate: (value: unknown, { req }: { req: PayloadRequest }) =>
    value == null ||
    (Array.isArray(value) && value.length <= 12 && value.every(isPercent)) ||
    say(req.i18n.language, chargeTexts.discounts),
  admin: {
    ...half,
    ...notInLists,
    description: chargeTexts.discountsHint,
    components: { Field: clientComponent('DiscountsField') },
  },
})

/** Folded away, for a club that needs none of them. */
const moreRules = ({ slugs }: ClubSettings): Field => ({
  type: 'collapsible',
  label: chargeTexts.moreRules,
  admin: { initCollapsed: true },
  fields: [
    field.row(
      addedLater(
        field.count('maxAge', {
          max: 120,
          problem: chargeTexts.age,
          admin: { ...half, description: chargeTexts.maxAgeHint },
        }),
      ),
      addedLater(
        field.relation('nextType', slugs['fee-types'], {
          maxDepth: 0,
          admin: { ...half, allowCreate: false, allowEdit: false },
        }),
      ),
    ),
    field.row(
      addedLater(siblingDiscounts()),
      addedLater(
        field.checkbox('coversHousehold', {
          admin: { ...half, description: chargeTexts.coversHint },
        }),
      ),
    ),
    field.row(
      addedLater(
        amountField('joiningFee', { admin: { ...half, description: chargeTexts.joiningFeeHint } }),
      ),
      addedLater(monthField('freeFromMonth', chargeTexts.freeFromHint)),
    ),
    addedLater(
      field.checkbox('onJoinForm', { admin: { description: chargeTexts.onJoinFormHint } }),
    ),
    addedLater(field.date('joiningFeeSince', { admin: { hidden: true, ...notInLists } })),
  ],
})

export const feeTypes: Declare = (settings) => ({
  section: 'fees',
  isDeletedSingly: true,
  isOffered: (actor) =>
    scopeOf(actor, 'read', 'fee-cycles') === 'all' || can(actor, 'update', 'fee-types'),
  admin: { useAsTitle: 'name', defaultColumns: ['name', 'amount', 'interval', 'firstCycle'] },
  defaultSort: 'name',
  disableBulkEdit: true,
  fields: [
    field.row(
      field.line('name', { required: true, admin: { width: '50%' } }),
      amountField('amount', {
        required: true,
        admin: { description: feeTexts.feeAmountHint, width: '50%' },
      }),
    ),
    field.row(
      field.select('interval', {
        defaultValue: 'yearly',
        admin: { description: feeTexts.intervalHint, isClearable: false, width: '50%' },
      }),
      field.select('firstCycle', {
        defaultValue: 'full',
        admin: { isClearable: false, width: '50%' },
      }),
    ),
    field.paragraph('description', { maxLength: 1000 }),
    moreRules(settings),
  ],
  hooks: {
    beforeChange: [
      refuseDuplicateName,
      freezeChargedInterval,
      keepSkippedPeriodsFree,
      checkAgeLimit,
      dateJoiningFee,
    ],
    beforeDelete: [keepFeeTypeInUse],
  },
})
