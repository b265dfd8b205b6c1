import { views } from '../../access/pages.ts'
import { customFields } from '../../collections/members/customFields.ts'
import { memberExtensions, membersCollection } from '../../collections/members/members.ts'
import { joinHooks } from '../../collections/shared/extensions.ts'
import { matchBothSpellings } from '../../domain/accounts/addressSpellings.ts'
import { memberLister } from '../../domain/members/list/memberList.ts'
import { addDatesToSearch, addPhonesToSearch } from '../../domain/members/list/memberSearch.ts'
import { mailAboutResignation } from '../../domain/members/mailAboutResignation.ts'
import { localeOfMember } from '../../domain/members/memberLanguage.ts'
import { addSpellingsToSearch } from '../../domain/members/searchEntry.ts'
import { memberHoldings, memberTables } from '../../domain/members/tables.ts'
import { asSystem } from '../../domain/store/records.ts'
import { sortByMemberName } from '../../hooks/members/sortByMemberName.ts'
import { memberMails } from '../../translations/members.ts'
import { memberOperations } from '../api/members.ts'
import { subject } from '../subject.ts'

export type * from '../../domain/members/rows.ts'

export const members = subject({
  collections: { members: membersCollection, 'custom-fields': customFields },
  extensions: memberExtensions,
  reshape: (_, each) => ({
    ...each,
    hooks: joinHooks(each.hooks, { beforeOperation: [sortByMemberName] }),
  }),
  tables: memberTables,
  listers: { members: memberLister },
  languageOfLogin: async (req, user) =>
    localeOfMember(req.payload).of(
      (await asSystem(req, 'members').first({ user }, 'createdAt')) ?? {},
    ),
  holds: memberHoldings,
  operations: memberOperations,
  mails: { texts: memberMails, send: mailAboutResignation },
  moves: {
    'search-by-phone': addPhonesToSearch,
    'search-by-both-spellings': addSpellingsToSearch,
    'search-by-dates': addDatesToSearch,
  },
  operators: matchBothSpellings('members'),
  panel: {
    beforeDashboard: { ClubDashboard: 2 },
    login: { MembersOfLogin: 1 },
    ownMember: { OwnMembership: 3 },
    memberActions: { DuplicatesLink: 3 },
  },
  views: {
    DuplicatesView: {
      path: views.duplicates,
      title: 'Duplicates',
      needs: { action: 'update', resource: 'members' },
    },
  },
})
