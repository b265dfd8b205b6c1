import { todayOf } from '../../domain/actor/findClub.ts'
import { writeSearchEntries } from '../../domain/members/list/memberSearch.ts'
import { takeMemberNumbers } from '../../domain/members/memberNumbers.ts'
import {
  namesOfMember,
  problemWithMemberDates,
  showsEveryoneEmails,
} from '../../domain/members/memberRules.ts'
import type { Member } from '../../domain/members/rows.ts'
import { searchedFields, searchEntryOf } from '../../domain/members/searchEntry.ts'
import { invalidField, refusal } from '../../domain/refusal.ts'
import { storedName } from '../../domain/store/laterFields.ts'
import { memberTexts } from '../../translations/members.ts'
import {
  type AfterChange,
  type BeforeChange,
  checkChange,
  completeChange,
  followChange,
} from '../write/rule.ts'

/** Or a new person could take the place of the one whom the books mean. */
export const keepErased: BeforeChange = checkChange<'members'>(({ caller, req, stored }) => {
  if (caller && stored?.erasedAt) throw refusal(req, 'member_erased')
})

export const nameMember: BeforeChange = completeChange<'members'>(async ({ req, row }) => {
  const isNamed = Boolean(row.firstName ?? row.lastName)
  const names = namesOfMember(
    req.payload,
    row,
    !isNamed && (await showsEveryoneEmails(req, row.club)),
  )
  if (!names) throw invalidField(req, 'lastName', memberTexts.nameOrEmail)
  return names
})

export const checkMemberDates: BeforeChange = checkChange<'members'>(
  async ({ changed, req, row }) => {
    const birthDate = changed('birthDate') ? row.birthDate : null
    const problem = problemWithMemberDates(
      { ...row, birthDate },
      birthDate ? await todayOf(req, row.club) : '',
    )
    if (problem) throw invalidField(req, problem.field, problem.phrase)
  },
)

export const giveMemberNumber: BeforeChange = completeChange<'members'>(async ({ req, row }) =>
  row.memberNumber ? null : { memberNumber: (await takeMemberNumbers(req, row.club, 1))[0] },
)

export const refreshMemberSearch: AfterChange = followChange<'members'>(
  async ({ changed, req, row, stored }) => {
    const names = [...searchedFields, 'customFields', 'sortName', 'joinDate', 'exitDate'].map(
      (name) => storedName(req.payload, 'members', name),
    )
    if (stored && !(names as (keyof Member)[]).some(changed)) return
    await writeSearchEntries(req, [searchEntryOf(req.payload, row)])
  },
)
