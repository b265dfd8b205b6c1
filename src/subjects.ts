import { accounts } from './subjects/accounts.ts'
import { area } from './subjects/area.ts'
import { bank } from './subjects/bank.ts'
import { clubs } from './subjects/clubs.ts'
import { doctor } from './subjects/doctor.ts'
import { fees } from './subjects/fees.ts'
import { foundation } from './subjects/foundation.ts'
import { groups } from './subjects/groups.ts'
import { guide } from './subjects/guide.ts'
import { invitations } from './subjects/invitations.ts'
import { joining } from './subjects/joining.ts'
import { mailings } from './subjects/mailings.ts'
import { members } from './subjects/members.ts'
import { oidc } from './subjects/oidc.ts'
import { onboarding } from './subjects/onboarding.ts'
import { payments } from './subjects/payments.ts'
import { plans } from './subjects/plans.ts'
import { privacy } from './subjects/privacy.ts'
import { reports } from './subjects/reports.ts'
import { transfer } from './subjects/transfer.ts'

/** A subject imports only those before it. ESLint reads the order from here. */
export const subjects = [
  foundation,
  clubs,
  accounts,
  plans,
  members,
  groups,
  joining,
  invitations,
  oidc,
  onboarding,
  fees,
  bank,
  mailings,
  reports,
  transfer,
  privacy,
  payments,
  area,
  doctor,
  guide,
] as const
