import '../club.css'

import { PayloadLogo } from '@payloadcms/ui/shared'
import type { ServerProps } from 'payload'
import type { ReactNode } from 'react'

import { onlyClub } from '../../../domain/actor/findClub.ts'
import { logoOf } from '../../pages/shared/layout.ts'
import { panelRequest } from '../panelRequest.ts'

/** Above the login form. Where several clubs share it, it is none’s. */
export const ClubLogo = async (props: ServerProps): Promise<ReactNode> => {
  const req = await panelRequest(props)
  const club = await onlyClub(req)
  if (!club) return <PayloadLogo />
  const logo = logoOf({ club, req })
  return (
    <div className="club-logo">
      {logo && <img alt="" src={logo} />}
      {club.name}
    </div>
  )
}
