import '../club.css'

import type { ServerProps, UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { isPlainMember } from '../../../access/granting.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { areaLink, areaPath, panelLoginPath } from '../../../domain/links.ts'
import { languageOf } from '../../../domain/refusal.ts'
import { settingsOf } from '../../../domain/settings.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { areaTexts } from '../../../translations/area.ts'
import { pageTexts } from '../../../translations/pages.ts'
import { say, speaker } from '../../../translations/say.ts'
import { CopyableLink } from '../CopyableLink.tsx'
import { redirect } from '../next.ts'
import { panelRequest } from '../panelRequest.ts'
import { Notice } from '../parts.tsx'

/** Under the login form. */
export const LinkToArea = ({ i18n, payload }: ServerProps): ReactNode =>
  settingsOf(payload).loginLinks && (
    <a className="club-sign-in" href={settingsOf(payload).links.area}>
      {say(i18n.language, areaTexts.withLink)}
    </a>
  )

export const AreaNavLink = async (props: ServerProps): Promise<ReactNode> =>
  (await loadActor(await panelRequest(props))).members.length > 0 && (
    <a className="nav__link" href={settingsOf(props.payload).links.area}>
      <span className="nav__link-label">{say(props.i18n.language, pageTexts.memberArea)}</span>
    </a>
  )

/** On the dashboard. A member who has just logged in goes on to the area. */
export const AreaNotice = async (props: ServerProps): Promise<ReactNode> => {
  const req = await panelRequest(props)
  const actor = await loadActor(req)
  const from = req.headers.get('Referer') ?? ''
  const isFromLogin = URL.canParse(from) && new URL(from).pathname === panelLoginPath(req.payload)
  if (isFromLogin && isPlainMember(actor)) redirect(settingsOf(req).links.area)
  const speak = speaker(languageOf(req))
  if (actor.secondFactor === 'missing')
    return (
      <Notice tone="open">
        {speak(areaTexts.factorMissing)}{' '}
        <a href={areaPath(req.payload, { page: 'security' })}>{speak(areaTexts.setUp)}</a>
      </Notice>
    )
  return (
    isPlainMember(actor) && (
      <Notice tone="info">
        {speak(areaTexts.toArea)}{' '}
        <a href={settingsOf(req).links.area}>{speak(areaTexts.openArea)}</a>
      </Notice>
    )
  )
}

export const AreaLinkField = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const club = await asCaller(req, 'clubs').byId(id)
  return (
    club && (
      <CopyableLink
        label={say(req.i18n.language, areaTexts.areaLink)}
        url={areaLink(req.payload, club)}
      />
    )
  )
}
