import type { BeforeListServerProps } from 'payload'
import { formatAdminURL } from 'payload/shared'

import { canAccessPage } from '../../../access/pages.ts'
import { loadActor } from '../../../domain/accounts/loadActor.ts'
import { redirect } from '../next.ts'
import { panelRequest } from '../panelRequest.ts'

/**
 * A list is for those who read every row. Payload knows only "hidden", which would also close the
 * page of a member's own record, so this turns the others away.
 */
export const ListGuard = async (props: BeforeListServerProps): Promise<null> => {
  const actor = await loadActor(await panelRequest(props))
  if (canAccessPage(actor, `/collections/${props.collectionConfig.slug}`)) return null
  return redirect(formatAdminURL({ adminRoute: props.payload.config.routes.admin }))
}
