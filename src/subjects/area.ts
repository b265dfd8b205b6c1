import type { PayloadRequest } from 'payload'

import { areaExtensions } from '../../collections/area/extensions.ts'
import { type ClaimOrder, mailAboutClaim } from '../../domain/area/claims.ts'
import { type LinkOrder, mailLoginLink } from '../../domain/area/loginLinks.ts'
import { areaHoldings, areaTables, forgetOldLinks } from '../../domain/area/tables.ts'
import { areaMails } from '../../translations/area.ts'
import { claimOperations } from '../api/area/claims.ts'
import { linkOperations } from '../api/area/links.ts'
import { pageOperations } from '../api/area/pages.ts'
import { subject } from '../subject.ts'

const send = (req: PayloadRequest, order: ClaimOrder | LinkOrder): Promise<void> =>
  order.kind === 'loginLink' ? mailLoginLink(req, order) : mailAboutClaim(req, order)

export const area = subject({
  extensions: areaExtensions,
  tables: areaTables,
  holds: areaHoldings,
  operations: { ...pageOperations, ...linkOperations, ...claimOperations },
  mails: { texts: areaMails, send },
  nightly: { 'club-forget-old-links': forgetOldLinks },
  panel: {
    afterLogin: { LinkToArea: 0 },
    afterNavLinks: { AreaNavLink: 9 },
    beforeDashboard: { AreaNotice: 0 },
    waiting: { WaitingClaims: 0.4 },
  },
})
