import { Link } from '@payloadcms/ui'
import type { PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { mayReadAccount } from '../../../domain/fees/ledger/account.ts'
import type { Allocation, WholeCycle } from '../../../domain/fees/rows.ts'
import { panelPath } from '../../../domain/links.ts'
import { asCaller, asSystem, type Club } from '../../../domain/store/records.ts'
import { formatMoney, sumOf } from '../../../domain/values/money.ts'
import { periodName } from '../../../domain/values/periodWords.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { say } from '../../../translations/say.ts'
import { styleFor } from '../panelRequest.ts'
import { FeeStatusCell } from './FeeStatusCell.tsx'

const accountPath = (req: PayloadRequest, member: Id): string =>
  `${panelPath(req.payload, 'members', member)}/account`

/** Only where the caller can open the member's page. */
export const AccountLink = async ({
  member,
  req,
}: {
  member: Id
  req: PayloadRequest
}): Promise<ReactNode> => {
  const found = await asCaller(req, 'members').byId(member)
  return (
    found &&
    mayReadAccount(await loadActor(req), { club: found.club, member }) && (
      <Link href={accountPath(req, member)} prefetch={false}>
        {say(req.i18n.language, ledgerTexts.toAccount)}
      </Link>
    )
  )
}

/** Each with its words and its status. With `shares`, those stand in place of the amounts. */
export const CycleRows = async ({
  children,
  club,
  cycles,
  req,
  shares,
}: {
  req: PayloadRequest
  club: Club
  cycles: readonly WholeCycle[]
  shares?: readonly Allocation[]
  children?: ReactNode
}): Promise<ReactNode> => {
  const ids = [...new Set(cycles.map(({ member }) => member))]
  // Whoever reads a fee may know whose it is.
  const members = ids.length > 1 ? await asSystem(req, 'members').all({ id: { in: ids } }) : []
  return (
    <ul className="club-rows club-fees">
      {cycles.map(({ amount, id, label, member, paidAmount, period, returnReason, status }) => (
        <li key={id}>
          <span>
            <Link href={panelPath(req.payload, 'fee-cycles', id)} prefetch={false}>
              {periodName(period, req.i18n.language)}
            </Link>{' '}
            <span className="club-soft">
              {[members.find((each) => each.id === member)?.displayName, label]
                .filter(Boolean)
                .join(', ')}
            </span>
          </span>
          <FeeStatusCell
            cellData={status}
            rowData={{ club: club.id, amount, paidAmount, returnReason }}
          />
          <span className="club-money">
            {formatMoney(
              shares ? sumOf(shares.filter(({ cycle }) => cycle === id)) : amount,
              styleFor(req, club),
            )}
          </span>
        </li>
      ))}
      {children}
    </ul>
  )
}
