import type { BeforeListTableServerProps, PayloadRequest, UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { can, scopeOf } from '../../../access/can.ts'
import { clubById, todayIn } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { senderOf } from '../../../domain/fees/invoices/invoiceContent.ts'
import { asCaller, asSystem, type Club } from '../../../domain/store/records.ts'
import { wholeRecords } from '../../../domain/store/wholeRecords.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { invoiceTexts } from '../../../translations/fees/invoices.ts'
import { collectionLabels, fieldLabels } from '../../../translations/labels.ts'
import { say, speaker } from '../../../translations/say.ts'
import { panelRequest, styleFor } from '../panelRequest.ts'
import { Card, Facts, Notice } from '../parts.tsx'
import { AccountLink, CycleRows } from './CycleRows.tsx'
import { CancelInvoice, DownloadInvoice, IssueInvoices, PrintInvoices } from './InvoiceActions.tsx'

export const lacksForInvoices = (req: PayloadRequest, club: Club): string[] => {
  const { city, postalCode } = senderOf(req, club)
  return [
    !(city && postalCode) && invoiceTexts.noAddress,
    !club.sepa.iban && invoiceTexts.noAccount,
  ].flatMap((text) => (text ? say(req.i18n.language, text) : []))
}

/** What has begun. Fees that were charged ahead are invoiced by ticking them. */
const InvoiceAll = async ({ req }: { req: PayloadRequest }): Promise<ReactNode> => {
  const actor = await loadActor(req)
  const club =
    can(actor, 'create', 'fee-invoices') && (await asSystem(req, 'clubs').byId(actor.club))
  return (
    club && (
      <IssueInvoices
        lacks={lacksForInvoices(req, club)}
        title={say(req.i18n.language, invoiceTexts.issueAll)}
        where={{ periodStart: { less_than_equal: todayIn(club) } }}
      />
    )
  )
}

/** Above the list of invoices. */
export const InvoiceTabs = async (props: BeforeListTableServerProps): Promise<ReactNode> => {
  const req = await panelRequest(props)
  const actor = await loadActor(req)
  if (scopeOf(actor, 'read', 'fee-invoices') !== 'all') return null
  const [invoices, byPost] = [
    asCaller(req, 'fee-invoices'),
    { club: actor.club, byPost: true, cancelledOn: { exists: false } },
  ]
  const day = (await invoices.first(byPost, '-issuedOn'))?.issuedOn
  return (
    <div className="club-actions">
      <PrintInvoices
        latest={
          day ? { day, count: await invoices.count({ ...byPost, issuedOn: day }) } : undefined
        }
      />
      <InvoiceAll req={req} />
    </div>
  )
}

export const InvoiceReview = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const { language } = req.i18n
  const speak = speaker(language)
  const invoice = await asCaller(req, 'fee-invoices').byId(id)
  if (!invoice)
    return (
      <div className="field-type">
        <p>{speak(invoiceTexts.howToIssue)}</p>
        <InvoiceAll req={req} />
      </div>
    )
  const { byPost, cancelledOn, dueOn, issuedOn, member, total } = invoice
  const club = await clubById(req, invoice.club)
  const cycles = await wholeRecords(req, 'fee-cycles', { overrideAccess: false }).all(
    { id: { in: invoice.cycles } },
    { sort: 'periodStart' },
  )
  return (
    <div className="field-type">
      {cancelledOn && (
        <Notice tone="open">
          {speak(invoiceTexts.wasCancelled, { day: formatCalendarDate(cancelledOn, language) })}
        </Notice>
      )}
      <div className="club-actions">
        <DownloadInvoice id={invoice.id} />
        {!cancelledOn && can(await loadActor(req), 'update', 'fee-invoices', invoice) && (
          <CancelInvoice id={invoice.id} />
        )}
      </div>
      <div className="club-columns">
        <Card
          action={<AccountLink member={member} req={req} />}
          title={speak(collectionLabels['fee-invoices'].singular)}
        >
          <Facts
            facts={[
              [
                speak(fieldLabels.member),
                (await asCaller(req, 'members').byId(member))?.displayName,
              ],
              [speak(fieldLabels.total), formatMoney(total, styleFor(req, club))],
              [speak(fieldLabels.issuedOn), formatCalendarDate(issuedOn, language)],
              [speak(fieldLabels.dueOn), formatCalendarDate(dueOn, language)],
              [
                speak(invoiceTexts.delivery),
                speak(byPost ? fieldLabels.byPost : invoiceTexts.byMail),
              ],
            ]}
          />
        </Card>
        <Card title={speak(fieldLabels.cycles)}>
          <CycleRows club={club} cycles={cycles} req={req} />
        </Card>
      </div>
    </div>
  )
}
