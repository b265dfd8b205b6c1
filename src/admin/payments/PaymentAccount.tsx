import type { UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { can } from '../../../access/can.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { providerOf } from '../../../domain/payments/asking.ts'
import { describeAccount } from '../../../domain/payments/clubAccounts.ts'
import { settingsOf } from '../../../domain/settings.ts'
import { paymentTexts } from '../../../translations/payments.ts'
import { speaker } from '../../../translations/say.ts'
import { Refusable } from '../pages/GuardedView.tsx'
import { Notice } from '../parts.tsx'
import { Disconnect, ToProvider } from './PaymentButtons.tsx'

/** In the club's settings. */
export const PaymentAccount = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  if (id === undefined || !settingsOf(req).payments) return null
  if (!can(await loadActor(req), 'update', 'clubs', { id })) return null
  const [say, { isSimulation, label: provider }] = [speaker(req.i18n.language), providerOf(req)]
  const render = async (): Promise<ReactNode> => {
    const status = await describeAccount(req, id)
    const isOpen = status === 'missing' || status === 'unfinished'
    return (
      <Notice tone={isOpen ? 'open' : 'info'}>
        <div className="club-actions">
          <span>
            {say(paymentTexts[status], { provider })} {isSimulation && say(paymentTexts.simulation)}
          </span>
          {isOpen && (
            <ToProvider
              club={id}
              label={say(paymentTexts.connect)}
              route="POST /club/payments/account"
            />
          )}
          {(status === 'ready' || status === 'unfinished') && <Disconnect club={id} />}
        </div>
      </Notice>
    )
  }
  return <Refusable render={render} />
}
