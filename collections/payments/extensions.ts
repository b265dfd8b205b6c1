import { addedLater } from '../../domain/store/laterFields.ts'
import { keepPayingMember } from '../../hooks/payments/memberRules.ts'
import {
  fetchPrice,
  keepPlanBeingBought,
  keepWhileCharged,
  leaveToProvider,
} from '../../hooks/payments/planRules.ts'
import { paymentTexts } from '../../translations/payments.ts'
import type { Extensions } from '../shared/extensions.ts'
import { field, notInLists, serverComponent } from '../shared/fields.ts'

/** The fields are there without a provider too, so that adding one needs no migration and no new import map. */
export const paymentExtensions: Extensions = ({ payments }) => {
  const shown = { hidden: !payments, ...notInLists }
  const ifSet = {
    ...shown,
    readOnly: true,
    condition: (row: object) => 'providerId' in row && Boolean(row.providerId),
  }
  return {
    clubs: {
      after: {
        fees: [
          addedLater(
            field.checkbox('allowOnlinePayment', {
              defaultValue: true,
              admin: { ...shown, description: paymentTexts.allowHint },
            }),
          ),
          field.panel('clubPaymentAccount', serverComponent('PaymentAccount')),
        ],
      },
    },
    members: { hooks: { beforeDelete: [keepPayingMember] } },
    plans: {
      after: {
        limits: [
          field.row(
            addedLater(
              field.line('priceId', { admin: { ...shown, description: paymentTexts.priceHint } }),
            ),
            addedLater(field.count('trialDays', { max: 365, admin: shown })),
          ),
          addedLater(field.data('price')),
        ],
      },
      hooks: { beforeChange: [fetchPrice], beforeDelete: [keepPlanBeingBought] },
    },
    subscriptions: {
      after: {
        limits: [
          field.row(
            addedLater(
              field.line('providerId', { admin: { ...ifSet, description: paymentTexts.keptHint } }),
            ),
            addedLater(field.date('renewsOn', { admin: ifSet })),
          ),
        ],
      },
      hooks: { beforeChange: [leaveToProvider], beforeDelete: [keepWhileCharged] },
    },
  }
}
