import { Link } from '@payloadcms/ui'
import type { PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import type { AccountEntry } from '../../../domain/fees/ledger/account.ts'
import { providerBehind } from '../../../domain/fees/payLinks.ts'
import { panelPath } from '../../../domain/links.ts'
import type { Club } from '../../../domain/store/records.ts'
import { formatCalendarDate, isCalendarDate } from '../../../domain/values/calendarDate.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { periodName } from '../../../domain/values/periodWords.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { fieldLabels, optionLabels } from '../../../translations/labels.ts'
import { speaker } from '../../../translations/say.ts'
import { Grid } from '../Grid.tsx'
import { styleFor } from '../panelRequest.ts'
import { Badge } from '../parts.tsx'
import { FeeStatusCell } from './FeeStatusCell.tsx'
import { ReversePayment } from './PaymentActions.tsx'

interface Props {
  req: PayloadRequest
  club: Club
  entries: readonly AccountEntry[]
  mayReverse: boolean
}

const Subject = ({
  entry: { cycle, label, method, payment, period, type },
  req,
}: {
  entry: AccountEntry
  req: PayloadRequest
}): ReactNode => {
  const speak = speaker(req.i18n.language)
  const title =
    type === 'charge'
      ? label
      : [speak(ledgerTexts[type]), method && speak(optionLabels.method[method])]
          .filter(Boolean)
          .join(', ')
  const id = cycle ?? payment
  return (
    <>
      {id === null ? (
        title
      ) : (
        <Link
          href={panelPath(req.payload, type === 'charge' ? 'fee-cycles' : 'fee-payments', id)}
          prefetch={false}
        >
          {title ?? periodName(period, req.i18n.language)}
        </Link>
      )}{' '}
      <span className="club-soft">
        {type === 'charge'
          ? !isCalendarDate(period) && periodName(period, req.i18n.language)
          : label}
      </span>
    </>
  )
}

/** The newest first, each with the balance after it. */
export const AccountEntries = ({ club, entries, mayReverse, req }: Props): ReactNode => {
  const speak = speaker(req.i18n.language)
  const balances: number[] = []
  for (const { amount } of entries) balances.push((balances.at(-1) ?? 0) + amount)
  const headings = [
    fieldLabels.label,
    ledgerTexts.day,
    fieldLabels.member,
    fieldLabels.status,
    fieldLabels.amount,
    ledgerTexts.balance,
  ]
  const rows = entries.map((entry, at) => {
    const {
      amount,
      cycle,
      displayName,
      isOutside,
      method,
      on,
      open,
      payment,
      reversedOn,
      status,
      type,
    } = entry
    return (
      <tr key={`${type} ${cycle ?? payment ?? at}`}>
        <th scope="row">
          <Subject entry={entry} req={req} />
        </th>
        <td className="club-nowrap">{formatCalendarDate(on, req.i18n.language)}</td>
        <td>{displayName}</td>
        <td>
          {status && (
            <FeeStatusCell
              cellData={status}
              rowData={{ club: club.id, amount, paidAmount: amount - (open ?? 0) }}
            />
          )}
          {isOutside && <Badge tone="plain">{speak(ledgerTexts.outside)}</Badge>}
          {reversedOn && type !== 'reversal' && (
            <Badge tone="plain">{speak(ledgerTexts.reversed)}</Badge>
          )}
          {mayReverse && payment !== null && !reversedOn && (
            <ReversePayment
              id={payment}
              isDebit={method === 'debit'}
              look="pill"
              provider={providerBehind(req, { method })}
              total={formatMoney(-amount, styleFor(req, club))}
            />
          )}
        </td>
        <td className="club-money">{formatMoney(amount, styleFor(req, club))}</td>
        <td className="club-money club-soft">
          {formatMoney(balances[at] ?? 0, styleFor(req, club))}
        </td>
      </tr>
    )
  })
  return (
    <div className="club-account">
      <Grid headings={headings.map((heading) => speak(heading))} label={speak(ledgerTexts.account)}>
        {rows.reverse()}
      </Grid>
    </div>
  )
}
