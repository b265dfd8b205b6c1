import type { ServerProps } from 'payload'
import type { ReactNode } from 'react'

import { permissionSetIn } from '../../../access/actor.ts'
import { scopeOf } from '../../../access/can.ts'
import { readsOnlyDirectory } from '../../../access/selfService.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { awaitsGuardian, guardianOf } from '../../../domain/joining/entry.ts'
import { panelPath } from '../../../domain/links.ts'
import { asCaller, asSystem } from '../../../domain/store/records.ts'
import { joiningTexts } from '../../../translations/joining.ts'
import { say } from '../../../translations/say.ts'
import { panelRequest } from '../panelRequest.ts'
import { Notice } from '../parts.tsx'
import type { SlotProps } from '../Slot.tsx'

/** On the dashboard of a login that has no role. */
export const WaitingNotice = async (props: ServerProps): Promise<ReactNode> => {
  const req = await panelRequest(props)
  const actor = await loadActor(req)
  if (actor.level || permissionSetIn(actor, actor.club)) return null
  const waiting = await asSystem(req, 'join-requests').first({
    user: actor.user,
    status: 'submitted',
  })
  const email = waiting && awaitsGuardian(req, waiting) && guardianOf(req, waiting)?.email
  if (email)
    return (
      <Notice tone="open">{say(req.i18n.language, joiningTexts.guardianAwaited, { email })}</Notice>
    )
  if (readsOnlyDirectory(actor)) return null
  const text = waiting ? joiningTexts.applicationWaiting : joiningTexts.noRole
  return <Notice tone="info">{say(req.i18n.language, text)}</Notice>
}

/** For those who decide on them. */
export const OpenApplications = async ({ club, req }: SlotProps<'waiting'>): Promise<ReactNode> => {
  if (scopeOf(await loadActor(req), 'update', 'join-requests') !== 'all') return null
  const count = await asCaller(req, 'join-requests').count({ club: club.id, status: 'submitted' })
  const { language } = req.i18n
  return (
    count > 0 && (
      <Notice tone="open">
        {say(language, joiningTexts.toDecide, { count })}{' '}
        <a href={panelPath(req.payload, 'join-requests')}>
          {say(language, joiningTexts.lookAtThem)}
        </a>
      </Notice>
    )
  )
}
