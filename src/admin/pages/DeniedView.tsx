import { Link } from '@payloadcms/ui'
import type { AdminViewServerProps, PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import { canAccessPage, views } from '../../../access/pages.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { recordRefused } from '../../../domain/audit/refusals.ts'
import { resourceOfSlug, settingsOf } from '../../../domain/settings.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { refusalMessages } from '../../../translations/refusals.ts'
import { speaker } from '../../../translations/say.ts'
import { GuardedView, isKeptFromCaller } from './GuardedView.tsx'

/** The address of this page can be typed too, so only what is really denied is logged. */
const recordDenied = async (req: PayloadRequest, page: string): Promise<void> => {
  const [, kind, slug = '', id] = page.split('/')
  const resource =
    kind === 'collections'
      ? resourceOfSlug(req.payload, slug)
      : settingsOf(req).pages.guarded.find(({ path }) => path === page)?.resource
  const isDenied =
    resource &&
    (!canAccessPage(await loadActor(req), page) ||
      (id && (await isKeptFromCaller(req, resource, id))))
  if (isDenied) await recordRefused(req, { action: 'read', resource, id }, 'page_denied')
}

const Denied = async ({
  page,
  req,
}: {
  page: unknown
  req: PayloadRequest
}): Promise<ReactNode> => {
  const say = speaker(req.i18n.language)
  if (typeof page === 'string') await recordDenied(req, page)
  return (
    <>
      <h1>{say(panelTexts.deniedTitle)}</h1>
      <p>
        {say(
          (await loadActor(req)).secondFactor
            ? refusalMessages.second_factor_required
            : panelTexts.denied,
        )}
      </p>
      <p>
        <Link href={req.payload.config.routes.admin}>{say(panelTexts.toDashboard)}</Link>
      </p>
    </>
  )
}

export const DeniedView = (view: AdminViewServerProps): ReactNode => (
  <GuardedView
    path={views.denied}
    render={(req) => <Denied page={view.searchParams?.page} req={req} />}
    title={panelTexts.deniedTitle}
    view={view}
  />
)
