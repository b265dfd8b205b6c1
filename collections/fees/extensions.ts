import type { Field } from 'payload'

import { can, scopeOf } from '../../access/can.ts'
import { loadedActorOf } from '../../domain/actor/loadActor.ts'
import { standardNoticeDays } from '../../domain/fees/sepa/deadlines.ts'
import type { Member } from '../../domain/members/rows.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import { addedLater } from '../../domain/store/laterFields.ts'
import { compactBankCode, isCreditorId } from '../../domain/values/bank.ts'
import { problemUnless } from '../../domain/values/problem.ts'
import {
  endBilling,
  endMandatesOnDeath,
  followJoining,
  keepMemberWhoPaid,
  startBilling,
} from '../../hooks/fees/billMember.ts'
import {
  dateGroupFee,
  endFeeOfGroup,
  endFeeOfMembership,
  followGroupFee,
} from '../../hooks/fees/groupFees.ts'
import {
  checkPayer,
  followHousehold,
  givePaymentReference,
  keepPayerOfErased,
  releaseHouseholdOfDeleted,
} from '../../hooks/fees/payerRules.ts'
import {
  bridgeFeeYear,
  freezeChargedCurrency,
  nameCreditorOnForm,
} from '../../hooks/fees/protectSettings.ts'
import { chargeTexts } from '../../translations/fees/charges.ts'
import { ledgerTexts } from '../../translations/fees/ledger.ts'
import { returnTexts } from '../../translations/fees/returns.ts'
import { feeTexts } from '../../translations/fees.ts'
import { fieldLabels, navigationLabels } from '../../translations/labels.ts'
import type { Extensions } from '../shared/extensions.ts'
import { clientComponent, field, notInLists, serverComponent, sidebar } from '../shared/fields.ts'
import {
  addressFields,
  amountField,
  bicField,
  ibanField,
  monthField,
  noticeDaysField,
} from './bankFields.ts'

const sepa = (): Field => ({
  name: 'sepa',
  type: 'group',
  label: fieldLabels.sepa,
  admin: { hideGutter: true },
  fields: [
    field.row(
      field.line('creditorName', { maxLength: 70 }),
      field.line('creditorId', {
        normalize: compactBankCode,
        check: (id) => problemUnless(isCreditorId(id), feeTexts.creditorId),
      }),
    ),
    field.row(ibanField(), bicField()),
  ],
})

const address = (): Field =>
  addedLater({
    name: 'address',
    type: 'group',
    label: fieldLabels.address,
    admin: { description: feeTexts.addressHint, hideGutter: true },
    fields: addressFields(),
  })

const feeYear = (): Field =>
  addedLater({
    name: 'fees',
    type: 'group',
    label: fieldLabels.fees,
    admin: { hideGutter: true },
    fields: [
      field.row(
        monthField('yearStart', chargeTexts.yearStartHint, 1),
        field.count('dueAfterDays', {
          defaultValue: 0,
          max: 365,
          problem: chargeTexts.days,
          admin: { description: chargeTexts.dueAfterHint, width: '50%' },
        }),
      ),
      field.row(
        amountField('returnFee', { admin: { description: returnTexts.feeHint, width: '50%' } }),
      ),
    ],
  })

/** Folded away, for the many who have neither. */
const household = ({ slugs }: ClubSettings): Field => ({
  type: 'collapsible',
  label: ledgerTexts.household,
  admin: {
    ...sidebar,
    initCollapsed: true,
    condition: (member, _sibling, { user }) =>
      (Boolean(member.feeType ?? member.payer) ||
        (member as Partial<Member>).groups?.[0] !== undefined) &&
      scopeOf(loadedActorOf(user), 'read', 'fee-cycles') === 'all',
  },
  fields: [
    addedLater(
      field.relation('payer', slugs.members, {
        // A list would otherwise fetch each payer, whom a member's own login does not read.
        maxDepth: 0,
        admin: {
          description: ledgerTexts.payerHint,
          width: '100%',
          components: {
            Field: clientComponent('MemberField'),
            Cell: clientComponent('MemberCell'),
          },
        },
      }),
    ),
    addedLater(amountField('feeAmount', { admin: { description: ledgerTexts.feeAmountHint } })),
  ],
})

const feeSettings = ({ slugs }: ClubSettings): Field[] => [
  field.relation('defaultFeeType', slugs['fee-types'], {
    maxDepth: 0,
    admin: { description: feeTexts.defaultFeeTypeHint },
  }),
  feeYear(),
  sepa(),
  field.row(noticeDaysField(feeTexts.debitNoticeDaysHint, { defaultValue: standardNoticeDays })),
  address(),
]

export const feeExtensions: Extensions = (settings) => ({
  clubs: {
    tabs: [{ label: navigationLabels.fees, fields: feeSettings(settings) }],
    after: {
      'joinForm.createAccount': [
        field.select('mandate', {
          required: false,
          defaultValue: 'off',
          admin: { description: feeTexts.mandateHint, isClearable: false },
        }),
      ],
    },
    hooks: { beforeChange: [freezeChargedCurrency, nameCreditorOnForm, bridgeFeeYear] },
  },
  members: {
    after: {
      notes: [field.panel('fees', serverComponent('MemberFees'))],
      clubMembership: [
        field.relation('feeType', settings.slugs['fee-types'], {
          admin: { ...sidebar, allowCreate: false, allowEdit: false },
        }),
        field.date('billFrom', {
          admin: { ...sidebar, description: feeTexts.billFromHint, disableBulkEdit: true },
        }),
        field.panel('clubBillingStart', clientComponent('BillingStart'), sidebar),
        household(settings),
        addedLater(field.derived('paymentReference', { label: fieldLabels.paymentReference })),
      ],
    },
    edit: { SaveButton: clientComponent('SaveMember') },
    editViews: {
      clubAccount: {
        path: '/account',
        Component: serverComponent('AccountView'),
        tab: { Component: serverComponent('AccountTab') },
      },
    },
    hooks: {
      beforeChange: [startBilling, checkPayer, keepPayerOfErased, givePaymentReference],
      afterChange: [endBilling, endMandatesOnDeath, followHousehold, followJoining],
      beforeDelete: [keepMemberWhoPaid, releaseHouseholdOfDeleted],
    },
  },
  groups: {
    after: {
      dissolvedOn: [
        addedLater(
          field.relation('feeType', settings.slugs['fee-types'], {
            maxDepth: 0,
            admin: {
              ...sidebar,
              allowCreate: false,
              allowEdit: false,
              description: chargeTexts.groupFeeHint,
              condition: (group, _sibling, { user }) =>
                Boolean(group.feeType) || can(loadedActorOf(user), 'update', 'fee-cycles'),
            },
          }),
        ),
        addedLater(
          field.date('feeSince', { admin: { hidden: true, disableBulkEdit: true, ...notInLists } }),
        ),
      ],
    },
    hooks: {
      beforeChange: [dateGroupFee],
      afterChange: [followGroupFee],
      beforeDelete: [endFeeOfGroup],
    },
  },
  'member-groups': { hooks: { beforeDelete: [endFeeOfMembership] } },
})
