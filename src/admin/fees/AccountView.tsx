import { Gutter, Link, SetStepNav } from '@payloadcms/ui'
import type { DocumentViewServerProps, PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import { scopeOf } from '../../../access/can.ts'
import { groupRolesIn } from '../../../access/groupRoles.ts'
import type { Resource } from '../../../access/permissionSets.ts'
import { clubById, todayIn } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { readableRow } from '../../../domain/audit/clubWithRight.ts'
import { accountOf, type FeeAccount, keptOfOldType } from '../../../domain/fees/ledger/account.ts'
import { providerBehind } from '../../../domain/fees/payLinks.ts'
import { panelPath } from '../../../domain/links.ts'
import { asOurs, type WholeRow } from '../../../domain/store/laterFields.ts'
import { asCaller, type Club } from '../../../domain/store/records.ts'
import { inFours } from '../../../domain/values/bank.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { pick } from '../../../domain/values/json.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { periodName } from '../../../domain/values/periodWords.ts'
import { invoiceTexts } from '../../../translations/fees/invoices.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { collectionLabels, fieldLabels, optionLabels } from '../../../translations/labels.ts'
import { say, speaker } from '../../../translations/say.ts'
import { Refusable } from '../pages/GuardedView.tsx'
import { styleFor } from '../panelRequest.ts'
import { Badge, Card, Notice } from '../parts.tsx'
import type { SlotProps } from '../Slot.tsx'
import { AccountEntries } from './AccountEntries.tsx'
import { AccountTabs } from './AccountTabs.tsx'
import { ChargeMember } from './ChargeOnce.tsx'
import { IssueInvoices } from './InvoiceActions.tsx'
import { lacksForInvoices } from './InvoiceReview.tsx'
import { chargesFees, Household } from './MemberFees.tsx'
import { RecordPayment } from './PaymentActions.tsx'

import './fees.css'

export const AccountTab = async ({ req }: { req: PayloadRequest }): Promise<ReactNode> => {
  const actor = await loadActor(req)
  const reads = (['fee-cycles', 'fee-payments'] as const).map((resource) =>
    scopeOf(actor, 'read', resource),
  )
  // A section's head reads their own fees, and none of the members whose pages they open.
  const isOffered = reads.every(
    (scope) => scope === 'all' || (scope && groupRolesIn(actor, actor.club).length === 0),
  )
  return isOffered && actor.club !== null && (await chargesFees(req, actor.club)) && <AccountTabs />
}

const AccountActions = async ({
  account: { balance, entries },
  club,
  member,
  onlyPayment = false,
  req,
}: {
  account: FeeAccount
  onlyPayment?: boolean
  club: Club
  member: WholeRow<'members'>
  req: PayloadRequest
}): Promise<ReactNode> => {
  const actor = await loadActor(req)
  const may = (resource: Resource): boolean => scopeOf(actor, 'create', resource, club.id) === 'all'
  const style = styleFor(req, club)
  const shared = {
    member: pick(member, ['club', 'id']),
    hasPayer: member.payer != null,
    style,
    today: todayIn(club),
  }
  const open = entries.flatMap(({ cycle, displayName, label, open: left, period, status }) =>
    cycle !== null && left && status === 'unpaid'
      ? {
          value: String(cycle),
          open: left,
          label: `${periodName(period, req.i18n.language)} ${displayName ?? ''}, ${label ?? ''}: ${formatMoney(left, style)}`,
        }
      : [],
  )
  // What was charged ahead is invoiced from here only when nothing else is open.
  const begun = entries.flatMap(({ cycle, on, open: left }) =>
    cycle !== null && left && on <= shared.today ? cycle : [],
  )
  const hasPaid = entries.some(
    (entry) => entry.type === 'payment' && entry.member === member.id && !entry.reversedOn,
  )
  // The key starts the dialogs afresh after each entry.
  const payment = may('fee-payments') && (
    <RecordPayment
      {...shared}
      key={entries.length}
      look={onlyPayment ? 'secondary' : 'primary'}
      open={open}
      preset={open.reduce((sum, each) => sum + each.open, 0)}
    />
  )
  if (onlyPayment) return payment
  return (
    <div className="club-actions" key={entries.length}>
      {payment}
      {may('fee-payments') && hasPaid && (
        <RecordPayment {...shared} preset={-balance} provider={providerBehind(req, ...entries)} />
      )}
      {may('fee-cycles') && <ChargeMember member={member.id} style={style} />}
      {may('fee-invoices') && open.length > 0 && (
        <IssueInvoices
          lacks={lacksForInvoices(req, club)}
          title={say(req.i18n.language, invoiceTexts.issueOne)}
          where={{ id: { in: begun.length > 0 ? begun : open.map(({ value }) => value) } }}
        />
      )}
    </div>
  )
}

export const PaymentOfMember = async ({
  club,
  member,
  req,
}: SlotProps<'memberTasks'>): Promise<ReactNode> => {
  const actor = await loadActor(req)
  const may =
    scopeOf(actor, 'create', 'fee-payments', club.id) === 'all' &&
    (['fee-cycles', 'fee-payments'] as const).every(
      (resource) => scopeOf(actor, 'read', resource, club.id) === 'all',
    )
  if (!may || !(await chargesFees(req, club.id))) return null
  const [account, whole] = [await accountOf(req, member.id), asOurs(req.payload, 'members', member)]
  return <AccountActions account={account} club={club} member={whole} onlyPayment req={req} />
}

const AccountOfMember = async (req: PayloadRequest, id: unknown): Promise<ReactNode> => {
  const speak = speaker(req.i18n.language)
  const account = await accountOf(req, id)
  const member = asOurs(req.payload, 'members', await readableRow(req, 'members', id))
  const club = await clubById(req, member.club)
  const { balance, entries } = account
  const ofOldType = await keptOfOldType(req, member.id, todayIn(club))
  const invoices = await asCaller(req, 'fee-invoices').all(
    { member: member.id },
    { sort: '-createdAt' },
  )
  return (
    <>
      <h2>
        {speak(
          balance > 0 ? ledgerTexts.owed : balance < 0 ? ledgerTexts.inCredit : ledgerTexts.settled,
          { total: formatMoney(Math.abs(balance), styleFor(req, club)) },
        )}
      </h2>
      <Household member={member} req={req} />
      {member.paymentReference && member.payer == null && (
        <p className="club-soft">
          {speak(fieldLabels.paymentReference)}: {inFours(member.paymentReference)}
        </p>
      )}
      {entries.some(({ isOutside }) => isOutside) && (
        <Notice tone="open">{speak(ledgerTexts.keptOutside)}</Notice>
      )}
      {ofOldType.length > 0 && (
        <Notice tone="open">
          {speak(ledgerTexts.keptOldType, { periods: ofOldType.join(', ') })}
        </Notice>
      )}
      <AccountActions account={account} club={club} member={member} req={req} />
      {entries.length === 0 ? (
        <p className="club-soft">{speak(ledgerTexts.noEntries)}</p>
      ) : (
        <AccountEntries
          club={club}
          entries={entries}
          mayReverse={scopeOf(await loadActor(req), 'update', 'fee-payments', club.id) === 'all'}
          req={req}
        />
      )}
      {invoices.length > 0 && (
        <Card title={speak(collectionLabels['fee-invoices'].plural)}>
          <ul className="club-rows club-fees">
            {invoices.map(({ cancelledOn, id: invoice, issuedOn, number, total }) => (
              <li key={invoice}>
                <Link href={panelPath(req.payload, 'fee-invoices', invoice)} prefetch={false}>
                  {number}
                </Link>
                {cancelledOn && (
                  <Badge tone="plain">{speak(optionLabels.batchStatus.cancelled)}</Badge>
                )}
                <span className="club-soft">{formatCalendarDate(issuedOn, req.i18n.language)}</span>
                <span className="club-money">{formatMoney(total, styleFor(req, club))}</span>
              </li>
            ))}
          </ul>
        </Card>
      )}
    </>
  )
}

export const AccountView = ({
  initPageResult: { docID, req },
}: DocumentViewServerProps): ReactNode => (
  <Gutter className="club-view club-account-view">
    <SetStepNav
      nav={[
        {
          label: say(req.i18n.language, collectionLabels.members.plural),
          url: panelPath(req.payload, 'members'),
        },
        { label: say(req.i18n.language, ledgerTexts.account) },
      ]}
    />
    <Refusable render={() => AccountOfMember(req, docID)} />
  </Gutter>
)
