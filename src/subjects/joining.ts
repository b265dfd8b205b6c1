import { joiningExtensions } from '../../collections/joining/extensions.ts'
import { joinRequests } from '../../collections/joining/joinRequests.ts'
import { matchBothSpellings } from '../../domain/accounts/addressSpellings.ts'
import { purgeExpiredRequests } from '../../domain/joining/expiredRequests.ts'
import { joinFormStep } from '../../domain/joining/firstSteps.ts'
import { joiningHoldings } from '../../domain/joining/holdings.ts'
import { mailAboutRequest } from '../../domain/joining/mailAboutRequest.ts'
import { takeLanguagesFromApplications } from '../../domain/joining/memberLanguages.ts'
import { joiningTables } from '../../domain/joining/rows.ts'
import { joiningMails, joiningTexts } from '../../translations/joining.ts'
import { joiningOperations } from '../api/joining.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/joining/rows.ts'

export const joining = subject({
  collections: { 'join-requests': joinRequests },
  extensions: joiningExtensions,
  tables: joiningTables,
  operators: matchBothSpellings('join-requests'),
  holds: joiningHoldings,
  operations: joiningOperations,
  mails: { texts: joiningMails, send: mailAboutRequest },
  // Once a night leaves an applicant some hours in which to ask for a new link.
  nightly: { 'club-purge-join-requests': purgeExpiredRequests },
  moves: { 'member-languages': takeLanguagesFromApplications },
  commands: { 'club:purge-join-requests': 'joining/purgeJoinRequests' },
  figure: {
    label: joiningTexts.waiting,
    resource: 'join-requests',
    count: { status: { equals: 'submitted' } },
  },
  firstSteps: joinFormStep,
  panel: { beforeDashboard: { WaitingNotice: 3 }, waiting: { OpenApplications: 0.34 } },
})
