import { Link } from '@payloadcms/ui'
import type { AdminViewServerProps, PayloadRequest, UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { isClubAdmin, sameId } from '../../../access/actor.ts'
import { can } from '../../../access/can.ts'
import { canAccessPage, views } from '../../../access/pages.ts'
import { clubById } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { panelPath, viewPath } from '../../../domain/links.ts'
import { asOurs } from '../../../domain/store/laterFields.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { exportExtras, mayExport } from '../../../domain/transfer/export/furtherColumns.ts'
import { dateIn, formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { accountTexts } from '../../../translations/accounts.ts'
import { say, speaker } from '../../../translations/say.ts'
import { transferTexts } from '../../../translations/transfer.ts'
import { chargesFees } from '../fees/MemberFees.tsx'
import { NamedMembers } from '../members/NamedMembers.tsx'
import { redirect } from '../next.ts'
import { GuardedView } from '../pages/GuardedView.tsx'
import { styleFor } from '../panelRequest.ts'
import { Notice } from '../parts.tsx'
import type { SlotProps } from '../Slot.tsx'
import { ImportReport, UndoImport } from './ImportReport.tsx'
import { ImportWizard } from './ImportWizard.tsx'
import { DownloadArchive, TransferButtons } from './TransferButtons.tsx'

const Start = async ({ req }: { req: PayloadRequest }): Promise<ReactNode> => {
  const actor = await loadActor(req)
  const club = can(actor, 'create', 'fee-types')
    ? await asCaller(req, 'clubs').byId(actor.club)
    : null
  return (
    <>
      <h1>{say(req.i18n.language, accountTexts.importMembers)}</h1>
      <ImportWizard
        mayMakeField={can(actor, 'create', 'custom-fields')}
        typeStyle={club && styleFor(req, club)}
      />
    </>
  )
}

export const ImportView = (view: AdminViewServerProps): ReactNode => (
  <GuardedView
    path={views.import}
    render={(req) => <Start req={req} />}
    title={accountTexts.importMembers}
    view={view}
  />
)

/** The page of an import. A new one begins in the wizard. */
export const ImportPage = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  if (id === undefined) redirect(viewPath(req.payload, views.import))
  const found = await asCaller(req, 'member-imports').byId(id)
  if (!found) return null
  const say = speaker(req.i18n.language)
  const [actor, club] = [await loadActor(req), await clubById(req, found.club)]
  const isOwn = sameId(asOurs(req.payload, 'member-imports', found).startedBy, actor.user)
  const mayUndo =
    found.status === 'done' && can(actor, isOwn ? 'create' : 'update', 'member-imports', found)
  return (
    <div className="field-type">
      {found.status === 'undone' && (
        <Notice tone="open">
          {say(transferTexts.wasUndone, {
            day: formatCalendarDate(
              dateIn(club.timeZone, new Date(found.updatedAt)),
              req.i18n.language,
            ),
          })}
        </Notice>
      )}
      <NamedMembers
        ids={found.kept?.map(({ member }) => member) ?? []}
        isOpen
        req={req}
        title={say(transferTexts.kept)}
      />
      <ImportReport id={found.id} key={found.status} refreshesPage={found.status === 'running'}>
        <Link href={panelPath(req.payload, 'members')}>{say(transferTexts.toMembers)}</Link>
        {mayUndo && <UndoImport id={found.id} />}
      </ImportReport>
    </div>
  )
}

export const TransferActions = async ({ req }: SlotProps<'memberActions'>): Promise<ReactNode> => {
  const actor = await loadActor(req)
  const hasFees = actor.club !== null && (await chargesFees(req, actor.club))
  const extras = exportExtras.filter(
    (extra) => mayExport(actor, extra) && (hasFees || extra === 'positions'),
  )
  return <TransferButtons extras={extras} mayImport={canAccessPage(actor, views.import)} />
}

/** In the club's settings. It is for the club that the admin is working in. */
export const ClubArchive = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const actor = await loadActor(req)
  return id !== undefined && isClubAdmin(actor, id) && <DownloadArchive club={id} />
}
