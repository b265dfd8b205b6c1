import { Link } from '@payloadcms/ui'
import type { BeforeListTableServerProps, UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { can } from '../../../access/can.ts'
import { views } from '../../../access/pages.ts'
import type { Resource } from '../../../access/permissionSets.ts'
import { clubById } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { titleOf } from '../../../domain/audit/describeChanges.ts'
import { ignoredDays } from '../../../domain/bank/holdings.ts'
import { bankLinks } from '../../../domain/bank/tables.ts'
import { panelPath, viewPath } from '../../../domain/links.ts'
import { queryValues } from '../../../domain/store/postgres.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { pick } from '../../../domain/values/json.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { bankTexts } from '../../../translations/bank.ts'
import { collectionLabels, fieldLabels, optionLabels } from '../../../translations/labels.ts'
import { memberTexts } from '../../../translations/members.ts'
import { speaker } from '../../../translations/say.ts'
import { redirect } from '../next.ts'
import { panelRequest, styleFor } from '../panelRequest.ts'
import { Card, type Fact, Facts } from '../parts.tsx'
import { filterIn, Tabs } from '../Tabs.tsx'
import { UnclearNotice } from './BankView.tsx'
import { EntryStatusCell, UnmatchEntry } from './EntryParts.tsx'
import { Workbench } from './Workbench.tsx'

/** On an entry's page: what the bank says, what has come of it, and the way back. */
export const EntryPage = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  if (id === undefined) redirect(viewPath(req.payload, views.bank))
  const entry = await asCaller(req, 'bank-entries').byId(id)
  if (!entry) return null
  const speak = speaker(req.i18n.language)
  const { currency, reason, status } = entry
  const club = await clubById(req, entry.club)
  const isDecided = status === 'matched' || status === 'ignored'
  const mayChange =
    reason !== 'itemised' && can(await loadActor(req), 'update', 'bank-entries', entry)
  const link = async (resource: Resource, to: Id | null): Promise<ReactNode> => {
    const title = titleOf(await asCaller(req, resource).byId(to))
    return (
      title !== null &&
      to !== null && (
        <Link href={panelPath(req.payload, resource, to)} prefetch={false}>
          {title}
        </Link>
      )
    )
  }
  const paid = await queryValues(
    req,
  )<Id>`select payment_id from ${bankLinks(req)} where entry_id = ${entry.id} limit 100`
  const payments = []
  for (const each of await asCaller(req, 'fee-payments').all({ id: { in: paid } }))
    payments.push(
      <div key={each.id}>
        <Link href={panelPath(req.payload, 'fee-payments', each.id)} prefetch={false}>
          {formatMoney(each.amount, styleFor(req, club))}
        </Link>
        , {await link('members', each.member)}
      </div>,
    )
  return (
    <div className="field-type">
      {mayChange && isDecided && (
        <div className="club-actions">
          <UnmatchEntry id={entry.id} isIgnored={status === 'ignored'} />
        </div>
      )}
      <Card title={speak(collectionLabels['bank-entries'].singular)}>
        <Facts
          facts={[
            [
              speak(fieldLabels.status),
              <EntryStatusCell
                cellData={status}
                key="status"
                rowData={pick(entry, ['reason', 'returnCode'])}
              />,
            ],
            [speak(fieldLabels.bookedOn), formatCalendarDate(entry.bookedOn, req.i18n.language)],
            [speak(fieldLabels.amount), formatMoney(entry.amount, styleFor(req, { currency }))],
            ...(['name', 'iban', 'text', 'endToEndId', 'account'] as const).map((name): Fact => [
              speak(fieldLabels[name]),
              entry[name],
            ]),
            [speak(fieldLabels.statement), await link('bank-statements', entry.statement)],
            [speak(fieldLabels.batch), await link('debit-batches', entry.batch)],
            payments.length > 0
              ? [speak(fieldLabels.payment), payments]
              : [speak(fieldLabels.member), await link('members', entry.member)],
          ]}
        />
        {status === 'ignored' && (
          <p className="club-soft">{speak(bankTexts.forgets, { days: ignoredDays })}</p>
        )}
      </Card>
      {mayChange && !isDecided && (
        <Workbench key={entry.updatedAt} only={entry.id} style={styleFor(req, club)} />
      )}
    </div>
  )
}

/** Above the list of entries. */
export const EntryTabs = async (props: BeforeListTableServerProps): Promise<ReactNode> => {
  const req = await panelRequest(props)
  const { club } = await loadActor(req)
  const speak = speaker(req.i18n.language)
  const [status, statement] = ['[status][equals]', '[statement][equals]'].map((key) =>
    filterIn(props.searchParams, key),
  )
  const tabs = [undefined, ...(['suggested', 'open', 'matched', 'ignored'] as const)].map(
    (each) => {
      const query = new URLSearchParams({
        [`where[and][0][status][${each ? 'equals' : 'exists'}]`]: each ?? 'true',
      })
      if (statement) query.set('where[and][1][statement][equals]', statement)
      return {
        label: speak(each ? optionLabels.entryStatus[each] : memberTexts.all),
        href: `${panelPath(req.payload, 'bank-entries')}?${query.toString()}`,
        isCurrent: each === status,
      }
    },
  )
  return (
    <div>
      {club !== null && <UnclearNotice club={{ id: club }} req={req} />}
      <Tabs label={speak(fieldLabels.status)} tabs={tabs} />
    </div>
  )
}
