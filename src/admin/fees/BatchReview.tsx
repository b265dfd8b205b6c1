import { Link } from '@payloadcms/ui'
import type { PayloadRequest, UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { can } from '../../../access/can.ts'
import { loadActor } from '../../../domain/accounts/loadActor.ts'
import { clubById } from '../../../domain/clubs/findClub.ts'
import { apiLink, panelPath } from '../../../domain/links.ts'
import { settingsOf } from '../../../domain/settings.ts'
import { membersOfBatch } from '../../../domain/store/debits.ts'
import { unreachableMembers } from '../../../domain/store/feeCycles.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { formatCalendarDate, formatInstant } from '../../../domain/values/calendarDate.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { feeTexts, skipReasons } from '../../../translations/fees.ts'
import { collectionLabels, fieldLabels } from '../../../translations/labels.ts'
import { say, speaker } from '../../../translations/say.ts'
import { Card, Facts, Notice } from '../parts.tsx'
import { BatchActions } from './BatchActions.tsx'
import { DebitTable } from './DebitTable.tsx'
import { FeeStatusCell } from './FeeStatusCell.tsx'

const maxNamed = 500

const NamedMembers = async ({
  ids,
  req,
  title,
}: {
  ids: Id[]
  req: PayloadRequest
  title: string
}): Promise<ReactNode> => {
  if (ids.length === 0) return null
  const members = await asCaller(req, 'members').all(
    { id: { in: ids.slice(0, maxNamed) } },
    { sort: 'sortName' },
  )
  return (
    <details className="club-named">
      <summary>
        {title} ({ids.length})
      </summary>
      <ul>
        {members.map(({ displayName, id }) => (
          <li key={id}>
            <Link href={panelPath(req.payload, 'members', id)} prefetch={false}>
              {displayName}
            </Link>
          </li>
        ))}
        {ids.length > maxNamed && (
          <li>{say(req.i18n.language, feeTexts.andMore, { count: ids.length - maxNamed })}</li>
        )}
      </ul>
    </details>
  )
}

/** The page of a batch: what it collects, whom it leaves out, and the steps to take. */
export const BatchReview = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const batch = await asCaller(req, 'debit-batches').byId(id)
  if (!batch) return null
  const { language } = req.i18n
  const speak = speaker(language)
  const { announcedAt, collectionDate, count, skipped, status, total } = batch
  const club = await clubById(req, batch.club)
  const actor = await loadActor(req)
  const isOpen = status === 'open'
  const unannounced = isOpen
    ? await unreachableMembers(req, await membersOfBatch(req, batch.id))
    : []
  const file = apiLink(
    req.payload,
    `/${settingsOf(req.payload).slugs['debit-batches']}/${batch.id}/file`,
  )
  return (
    <div className="field-type">
      {isOpen && count > 0 && <Notice tone="info">{speak(feeTexts.nextSteps)}</Notice>}
      <BatchActions
        file={count > 0 && status !== 'cancelled' ? new URL(file).pathname : null}
        id={batch.id}
        isAnnounced={announcedAt !== null}
        isChangeable={isOpen && can(actor, 'update', 'debit-batches', batch)}
      />
      <div className="club-columns">
        <Card title={speak(collectionLabels['debit-batches'].singular)}>
          <Facts
            facts={[
              [speak(fieldLabels.status), <FeeStatusCell cellData={status} key="status" />],
              [speak(fieldLabels.collectionDate), formatCalendarDate(collectionDate, language)],
              [speak(feeTexts.debits), String(count)],
              [speak(fieldLabels.total), formatMoney(total, club)],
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
          </Card>
        )}
      </div>
      {count > 0 && (
        <DebitTable
          batch={batch.id}
          key={status}
          mayReturn={can(actor, 'update', 'fee-cycles', batch)}
          style={{ currency: club.currency, locale: club.locale }}
        />
      )}
    </div>
  )
}
