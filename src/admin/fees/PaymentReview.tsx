import type { UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { can } from '../../../access/can.ts'
import { clubById } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { providerBehind } from '../../../domain/fees/payLinks.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { wholeRecords } from '../../../domain/store/wholeRecords.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { speaker } from '../../../translations/say.ts'
import { styleFor } from '../panelRequest.ts'
import { Card, Notice } from '../parts.tsx'
import { AccountLink, CycleRows } from './CycleRows.tsx'
import { ReversePayment } from './PaymentActions.tsx'

/** On a payment's page: what it has paid, and the way to reverse it. */
export const PaymentReview = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const payment = await asCaller(req, 'fee-payments').byId(id)
  if (!payment) return null
  const speak = speaker(req.i18n.language)
  const { allocations, amount, credit, member, reversedOn, reverses } = payment
  const club = await clubById(req, payment.club)
  const cycles = await wholeRecords(req, 'fee-cycles', { overrideAccess: false }).all(
    { id: { in: allocations.flatMap(({ cycle }) => cycle ?? []) } },
    { sort: 'periodStart' },
  )
  return (
    <div className="field-type">
      {reversedOn && (
        <Notice tone="open">
          {reverses === null
            ? speak(ledgerTexts.wasReversed, {
                day: formatCalendarDate(reversedOn, req.i18n.language),
              })
            : speak(ledgerTexts.isReversal)}
        </Notice>
      )}
      {!reversedOn && can(await loadActor(req), 'update', 'fee-payments', payment) && (
        <div className="club-actions">
          <ReversePayment
            id={payment.id}
            isDebit={payment.method === 'debit'}
            look="secondary"
            provider={providerBehind(req, payment)}
            total={formatMoney(amount, styleFor(req, club))}
          />
        </div>
      )}
      <Card
        action={<AccountLink member={member} req={req} />}
        title={speak(fieldLabels.allocations)}
      >
        <CycleRows club={club} cycles={cycles} req={req} shares={allocations}>
          {credit !== 0 && (
            <li>
              <span>{speak(fieldLabels.credit)}</span>
              <span className="club-money">{formatMoney(credit, styleFor(req, club))}</span>
            </li>
          )}
        </CycleRows>
      </Card>
    </div>
  )
}
