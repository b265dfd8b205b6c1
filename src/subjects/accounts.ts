import { customSets } from '../../collections/accounts/customSets.ts'
import { platformStaff } from '../../collections/accounts/platformStaff.ts'
import { roleAssignments } from '../../collections/accounts/roleAssignments.ts'
import { accountExtensions, roles } from '../../collections/accounts/roles.ts'
import { users } from '../../collections/accounts/users.ts'
import { matchBothSpellings } from '../../domain/accounts/addressSpellings.ts'
import { nameStep } from '../../domain/accounts/firstSteps.ts'
import { lacksSuperadmin } from '../../domain/accounts/grantAdmin.ts'
import { letLastAdminsOutlast } from '../../domain/accounts/lastAdmins.ts'
import { unfilledLoginFields } from '../../domain/accounts/loginFields.ts'
import { mailAboutAccount } from '../../domain/accounts/mailAboutAccount.ts'
import { addMissingHostRoles } from '../../domain/accounts/roles.ts'
import { accountTables, addressTable, loginLinkTable } from '../../domain/accounts/rows.ts'
import { setUpFirstClub } from '../../domain/accounts/setUpFirstClub.ts'
import { factorTable, sessionTable, sessionTables } from '../../domain/actor/sessionTables.ts'
import { ofLogin } from '../../domain/audit/holdings.ts'
import { accountMails } from '../../translations/accounts.ts'
import { factorOperations } from '../api/accounts/secondFactor.ts'
import { accountOperations } from '../api/accounts.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/accounts/rows.ts'

export const accounts = subject({
  collections: {
    roles,
    'role-assignments': roleAssignments,
    'permission-sets': customSets,
    'platform-staff': platformStaff,
  },
  reshape: (settings, each) => (each.slug === settings.slugs.users ? users(settings, each) : each),
  extensions: accountExtensions,
  tables: { ...accountTables, ...sessionTables },
  operators: matchBothSpellings('users'),
  holds: {
    'role-assignments': ofLogin,
    'platform-staff': ofLogin,
    [loginLinkTable]: ofLogin,
    [addressTable]: ofLogin,
    [factorTable]: ofLogin,
    [sessionTable]: ofLogin,
  },
  operations: { ...accountOperations, ...factorOperations },
  mails: { texts: accountMails, send: mailAboutAccount },
  moves: { 'lasting-admins': letLastAdminsOutlast },
  onStart: async (req) => {
    await setUpFirstClub(req)
    await addMissingHostRoles(req)
  },
  warnings: async (req) => [
    !process.argv.includes('club:grant-admin') &&
      (await lacksSuperadmin(req)) &&
      'nobody administers the club yet. Run: payload club:grant-admin EMAIL',
    unfilledLoginFields(req.payload),
  ],
  commands: {
    'club:grant-admin': 'accounts/grantAdmin',
    'club:reset-second-factor': 'accounts/resetSecondFactor',
  },
  firstSteps: nameStep,
  panel: { beforeDashboard: { SetupNotice: 1 } },
})
