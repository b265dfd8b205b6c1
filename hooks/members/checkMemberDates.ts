import type { CollectionBeforeChangeHook } from 'payload'

import { clubById, todayIn } from '../../domain/clubs/findClub.ts'
import { problemWithBirthDate } from '../../domain/members/personalFields.ts'
import { invalidField } from '../../domain/refusal.ts'
import { isCalendarDate } from '../../domain/values/calendarDate.ts'
import { problems } from '../../translations/refusals.ts'
import { checkChange } from '../write/rule.ts'

/** A date of the wrong form is left to its field, which says so. */
export const checkMemberDates: CollectionBeforeChangeHook = checkChange<'members'>(
  async ({ changed, req, row: { birthDate, club, exitDate, joinDate } }) => {
    if (isCalendarDate(joinDate) && isCalendarDate(exitDate) && exitDate < joinDate) {
      throw invalidField(req, 'exitDate', problems.exitBeforeJoining)
    }
    if (isCalendarDate(birthDate) && changed('birthDate')) {
      const problem = problemWithBirthDate(birthDate, todayIn(await clubById(req, club)))
      if (problem) throw invalidField(req, 'birthDate', problem.phrase)
    }
  },
)
