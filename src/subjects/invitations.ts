import {
  invitationExtensions,
  invitationsCollection,
} from '../../collections/invitations/invitations.ts'
import { matchBothSpellings } from '../../domain/accounts/addressSpellings.ts'
import { boardStep } from '../../domain/invitations/firstSteps.ts'
import { mailInvitation } from '../../domain/invitations/mailInvitation.ts'
import { invitationHoldings, invitationTables } from '../../domain/invitations/rows.ts'
import { invitedRole } from '../../domain/invitations/senderRights.ts'
import { invitationMails } from '../../translations/invitations.ts'
import { invitationOperations } from '../api/invitations.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/invitations/rows.ts'

export const invitations = subject({
  collections: { invitations: invitationsCollection },
  extensions: invitationExtensions,
  tables: invitationTables,
  promisedRole: invitedRole,
  operators: matchBothSpellings('invitations'),
  holds: invitationHoldings,
  operations: invitationOperations,
  mails: { texts: invitationMails, send: mailInvitation },
  firstSteps: boardStep,
  panel: { memberActions: { InviteActions: 1 }, memberTasks: { InvitationOfMember: 2 } },
})
