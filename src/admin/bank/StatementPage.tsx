import { Link } from '@payloadcms/ui'
import type { PayloadRequest, UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { can, scopeOf } from '../../../access/can.ts'
import { views } from '../../../access/pages.ts'
import { clubById } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { endedMandateOf } from '../../../domain/fees/sepa/askForMandate.ts'
import { endingCodes } from '../../../domain/fees/sepa/returnCodes.ts'
import { panelPath, viewPath } from '../../../domain/links.ts'
import { asCaller, type Club } from '../../../domain/store/records.ts'
import { bankTexts } from '../../../translations/bank.ts'
import { say } from '../../../translations/say.ts'
import { EndedMandate } from '../fees/MandateEnd.tsx'
import { redirect } from '../next.ts'
import { styleFor } from '../panelRequest.ts'
import { Card } from '../parts.tsx'
import { BankLink, UnclearNotice } from './BankView.tsx'
import { StatementReport, UndoStatement } from './StatementReport.tsx'

/** Those that its returns have ended, and that have no successor yet. */
const EndedMandates = async ({
  club,
  req,
  statement,
}: {
  club: Club
  statement: Id
  req: PayloadRequest
}): Promise<ReactNode> => {
  if (scopeOf(await loadActor(req), 'read', 'mandates', club.id) !== 'all') return null
  const returns = await asCaller(req, 'bank-entries').all(
    { statement, status: 'matched', returnCode: { in: endingCodes } },
    { limit: 100 },
  )
  const members = await asCaller(req, 'members').all(
    { id: { in: returns.flatMap(({ member }) => member ?? []) } },
    { sort: 'sortName' },
  )
  const rows = []
  for (const { displayName, id } of members) {
    const mandate = await endedMandateOf(req, club, id)
    if (mandate)
      rows.push(
        <li key={id}>
          <Link href={panelPath(req.payload, 'members', id)} prefetch={false}>
            {displayName}
          </Link>
          <EndedMandate club={club} mandate={mandate} req={req} />
        </li>,
      )
  }
  return (
    rows.length > 0 && (
      <Card title={say(req.i18n.language, bankTexts.endedMandates)}>
        <ul className="club-rows club-ended">{rows}</ul>
      </Card>
    )
  )
}

/** A new one begins with its file. */
export const StatementPage = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  if (id === undefined) redirect(viewPath(req.payload, views.bank))
  const found = await asCaller(req, 'bank-statements').byId(id)
  if (!found) return null
  const [club, isDone] = [await clubById(req, found.club), found.status === 'done']
  return (
    <div className="field-type">
      {isDone && <UnclearNotice club={club} req={req} />}
      <StatementReport
        id={found.id}
        key={found.status}
        refreshesPage={found.status === 'running'}
        style={styleFor(req, club)}
      >
        {isDone && can(await loadActor(req), 'update', 'bank-statements', found) && (
          <UndoStatement id={found.id} />
        )}
        {isDone && (
          <a
            href={`${panelPath(req.payload, 'bank-entries')}?where[statement][equals]=${found.id}`}
          >
            {say(req.i18n.language, bankTexts.toEntries)}
          </a>
        )}
        <BankLink req={req} />
      </StatementReport>
      {isDone && <EndedMandates club={club} req={req} statement={found.id} />}
    </div>
  )
}
