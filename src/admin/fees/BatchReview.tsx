import type { PayloadRequest, UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { can } from '../../../access/can.ts'
import { clubById, todayIn } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { unreachableMembers } from '../../../domain/fees/feeMailQueue.ts'
import type { DebitBatch } from '../../../domain/fees/rows.ts'
import { noticeDaysOfBatch } from '../../../domain/fees/sepa/noticeDays.ts'
import {
  askedToTransfer,
  goneInBatch,
  paidMeanwhile,
  payersOfBatch,
  replacedInBatch,
  revokedInBatch,
} from '../../../domain/fees/sepa/readBatch.ts'
import { apiLink } from '../../../domain/links.ts'
import { settingsOf } from '../../../domain/settings.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { dateIn, formatCalendarDate, formatInstant } from '../../../domain/values/calendarDate.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { invoiceTexts } from '../../../translations/fees/invoices.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { feeTexts, skipReasons } from '../../../translations/fees.ts'
import { collectionLabels, fieldLabels } from '../../../translations/labels.ts'
import { refusalMessages } from '../../../translations/refusals.ts'
import { type Phrase, speaker } from '../../../translations/say.ts'
import { NamedMembers } from '../members/NamedMembers.tsx'
import { styleFor } from '../panelRequest.ts'
import { Card, Facts, Notice, type Tone } from '../parts.tsx'
import { RunNotices } from '../runs/RunNotices.tsx'
import { Slot } from '../Slot.tsx'
import { BatchActions } from './BatchActions.tsx'
import { Deadlines, DeadlinesOfForm } from './Deadlines.tsx'
import { DebitTable } from './DebitTable.tsx'
import { FeeStatusCell } from './FeeStatusCell.tsx'

const NewBatch = async ({ req }: { req: PayloadRequest }): Promise<ReactNode> => {
  const club = await asCaller(req, 'clubs').byId((await loadActor(req)).club)
  return (
    club && (
      <div className="field-type">
        <RunNotices req={req} />
        <DeadlinesOfForm noticeDays={await noticeDaysOfBatch(req, club)} today={todayIn(club)} />
      </div>
    )
  )
}

/** Whom an open batch's file debits although it perhaps should not. */
const warningsAbout = async (
  req: PayloadRequest,
  batch: DebitBatch,
): Promise<[members: Id[], tone: Tone, text: Phrase, title: Phrase][]> => {
  const paid = (await paidMeanwhile(req, [batch.id]))[0]?.paidMeanwhile ?? []
  return [
    [await revokedInBatch(req, batch), 'bad', feeTexts.revokedSince, skipReasons.mandate_revoked],
    [await replacedInBatch(req, batch.id), 'open', feeTexts.replacedSince, feeTexts.newerMandate],
    [paid.map(({ member }) => member), 'open', ledgerTexts.paidSince, fieldLabels.credit],
    [
      await askedToTransfer(req, batch.id),
      'open',
      invoiceTexts.askedToTransfer,
      collectionLabels['fee-invoices'].plural,
    ],
    [await goneInBatch(req, batch.id), 'open', feeTexts.goneSince, feeTexts.gone],
  ]
}

/** The page of a batch: what it collects, whom it leaves out, and the steps to take. */
export const BatchReview = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const batch = await asCaller(req, 'debit-batches').byId(id)
  if (!batch) return <NewBatch req={req} />
  const { language } = req.i18n
  const speak = speaker(language)
  const { announcedAt, collectionDate, count, skipped, status, total } = batch
  const club = await clubById(req, batch.club)
  const actor = await loadActor(req)
  const isOpen = status === 'open'
  const unannounced = isOpen
    ? await unreachableMembers(req, await payersOfBatch(req, batch.id))
    : []
  const warnings = isOpen ? await warningsAbout(req, batch) : []
  const file = apiLink(req.payload, `/${settingsOf(req).slugs['debit-batches']}/${batch.id}/file`)
  return (
    <div className="field-type">
      {isOpen && <RunNotices req={req} />}
      {isOpen && count === 0 && <Notice tone="info">{speak(refusalMessages.no_debit_file)}</Notice>}
      {isOpen && count > 0 && (
        <Deadlines
          announcedOn={announcedAt && dateIn(club.timeZone, new Date(announcedAt))}
          collectionDate={collectionDate}
          noticeDays={await noticeDaysOfBatch(req, club, batch.id)}
          today={todayIn(club)}
        />
      )}
      {warnings.map(
        ([ids, tone, text, title]) =>
          ids.length > 0 && (
            <Notice key={text.en} tone={tone}>
              {speak(text)}
              <NamedMembers ids={ids} isOpen req={req} title={speak(title)} />
            </Notice>
          ),
      )}
      <BatchActions
        file={count > 0 && status !== 'cancelled' ? new URL(file).pathname : null}
        id={batch.id}
        isAhead={collectionDate > todayIn(club)}
        isAnnounced={announcedAt !== null}
        isChangeable={isOpen && can(actor, 'update', 'debit-batches', batch)}
      />
      {isOpen && count > 0 && (
        <div className="club-actions">
          <Slot name="feeActions" req={req} />
        </div>
      )}
      <div className="club-columns">
        <Card title={speak(collectionLabels['debit-batches'].singular)}>
          <Facts
            facts={[
              [speak(fieldLabels.status), <FeeStatusCell cellData={status} key="status" />],
              [speak(fieldLabels.collectionDate), formatCalendarDate(collectionDate, language)],
              [speak(feeTexts.bankReference), batch.reference],
              [speak(feeTexts.debits), String(count)],
              [speak(fieldLabels.total), formatMoney(total, styleFor(req, club))],
              [
                speak(fieldLabels.announcedAt),
                announcedAt && formatInstant(announcedAt, language, club.timeZone),
              ],
            ]}
          />
          <NamedMembers ids={unannounced} req={req} title={speak(feeTexts.notAnnounced)} />
        </Card>
        {skipped.length > 0 && (
          <Card title={speak(fieldLabels.skipped)}>
            {Object.entries(skipReasons).map(([code, reason]) => (
              <NamedMembers
                ids={skipped.filter((each) => each.code === code).map(({ member }) => member)}
                key={code}
                req={req}
                title={speak(reason)}
              />
            ))}
            {skipped.some(({ code }) => code.endsWith('_required')) && (
              <p className="club-named club-soft">{speak(feeTexts.outsideEea)}</p>
            )}
          </Card>
        )}
      </div>
      {count > 0 && (
        <DebitTable
          batch={batch.id}
          key={status}
          mayReturn={can(actor, 'update', 'fee-cycles', batch)}
          style={styleFor(req, club)}
        />
      )}
    </div>
  )
}
