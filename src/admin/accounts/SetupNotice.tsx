import type { SanitizedConfig, ServerProps } from 'payload'
import type { ReactNode } from 'react'

import { runsInstallation } from '../../../access/can.ts'
import { lacksSuperadmin } from '../../../domain/accounts/grantAdmin.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { accountTexts } from '../../../translations/accounts.ts'
import { speaker } from '../../../translations/say.ts'
import { memberAccessLine, rulesOpenToMembers } from '../../host/rulesOpenToMembers.ts'
import { panelRequest } from '../panelRequest.ts'
import { Notice } from '../parts.tsx'

/** The host's rules may ask the database, and change only with its config. */
const openRules = new WeakMap<SanitizedConfig, string[]>()

export const SetupNotice = async (props: ServerProps): Promise<ReactNode> => {
  const req = await panelRequest(props)
  const { payload } = req
  const t = speaker(props.i18n.language)
  const isAdmin = runsInstallation(await loadActor(req))
  if (isAdmin && !openRules.has(payload.config))
    openRules.set(payload.config, await rulesOpenToMembers(payload))
  const open = (isAdmin && openRules.get(payload.config)) || []

  return (
    <>
      {(await lacksSuperadmin(req)) && (
        <Notice tone="open">
          <p>{t(accountTexts.noSuperadmin)}</p>
          <code>npx payload club:grant-admin EMAIL</code>
        </Notice>
      )}
      {open.length > 0 && (
        <Notice tone="open">
          <div>
            <p>{t(accountTexts.openToMembers)}</p>
            <ul>
              {open.map((rule) => (
                <li key={rule}>{rule}</li>
              ))}
            </ul>
            <p>{t(accountTexts.closeToMembers)}</p>
            <code>{memberAccessLine}</code>
          </div>
        </Notice>
      )}
    </>
  )
}
