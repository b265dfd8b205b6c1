import { Link } from '@payloadcms/ui'
import type { AdminViewServerProps, PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { can } from '../../../access/can.ts'
import { canAccessPage, views } from '../../../access/pages.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { isUnclear } from '../../../domain/bank/entries/unclearEntries.ts'
import { viewPath } from '../../../domain/links.ts'
import { asCaller, type Club } from '../../../domain/store/records.ts'
import { bankTexts } from '../../../translations/bank.ts'
import { type Phrase, say } from '../../../translations/say.ts'
import { GuardedView } from '../pages/GuardedView.tsx'
import { styleFor } from '../panelRequest.ts'
import { Notice } from '../parts.tsx'
import { StatementUpload } from './StatementUpload.tsx'
import { Workbench } from './Workbench.tsx'

const countUnclear = (req: PayloadRequest, club: Id): Promise<number> =>
  asCaller(req, 'bank-entries').count({ ...isUnclear, club })

const Bank = async ({ req }: { req: PayloadRequest }): Promise<ReactNode> => {
  const actor = await loadActor(req)
  const club = await asCaller(req, 'clubs').byId(actor.club)
  if (!club) return null
  const style = styleFor(req, club)
  const hasAny = (await asCaller(req, 'bank-entries').first({ club: club.id })) !== null
  return (
    <div className="club-bank">
      <h1>{say(req.i18n.language, bankTexts.read)}</h1>
      <StatementUpload style={style}>
        {hasAny && can(actor, 'update', 'bank-entries') && <Workbench style={style} />}
      </StatementUpload>
    </div>
  )
}

export const BankView = (view: AdminViewServerProps): ReactNode => (
  <GuardedView
    path={views.bank}
    render={(req) => <Bank req={req} />}
    title={bankTexts.read}
    view={view}
  />
)

export const BankLink = async ({
  req,
  text = bankTexts.read,
}: {
  req: PayloadRequest
  text?: Phrase
}): Promise<ReactNode> =>
  canAccessPage(await loadActor(req), views.bank) && (
    <Link href={viewPath(req.payload, views.bank)} prefetch={false}>
      {say(req.i18n.language, text)}
    </Link>
  )

/** Only while entries wait. */
export const UnclearNotice = async ({
  club,
  req,
}: {
  club: Pick<Club, 'id'>
  req: PayloadRequest
}): Promise<ReactNode> => {
  const count = canAccessPage(await loadActor(req), views.bank)
    ? await countUnclear(req, club.id)
    : 0
  return (
    count > 0 && (
      <Notice tone="open">
        {say(req.i18n.language, bankTexts.unclear, { count })}.{' '}
        <BankLink req={req} text={bankTexts.decide} />
      </Notice>
    )
  )
}
