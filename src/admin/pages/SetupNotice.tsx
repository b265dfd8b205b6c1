import type { ServerProps } from 'payload'
import type { ReactNode } from 'react'

import { lacksSuperadmin } from '../../../domain/accounts/grantAdmin.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { say } from '../../../translations/say.ts'
import { panelRequest } from '../panelRequest.ts'
import { Notice } from '../parts.tsx'

export const SetupNotice = async (props: ServerProps): Promise<ReactNode> =>
  (await lacksSuperadmin(await panelRequest(props))) && (
    <Notice tone="open">
      <p>{say(props.i18n.language, panelTexts.noSuperadmin)}</p>
      <code>npx payload club:grant-admin EMAIL</code>
    </Notice>
  )
