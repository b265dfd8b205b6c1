import type { PayloadRequest } from 'payload'

import { clubById, todayIn } from '../clubs/findClub.ts'
import { isPersonalField } from '../members/personalFields.ts'
import { describeProblems, type FieldProblem, refusal } from '../refusal.ts'
import { records } from '../store/records.ts'
import type { Answers, JoinRequest, Member } from '../store/rows.ts'

/** Everything that the applicant said: the typed fields and the form data. */
export const answersOf = ({ email, firstName, lastName, formData }: JoinRequest): Answers => ({
  ...formData,
  email,
  firstName,
  lastName,
})

interface PublicError extends Error {
  status: number
  data?: { errors?: FieldProblem[] } | null
}

/** Only an error that was written for callers may be repeated to the reviewer. */
const isPublic = (error: unknown): error is PublicError =>
  error instanceof Error && 'status' in error && Number(error.status) < 500

export const createMemberFromRequest = async (
  req: PayloadRequest,
  request: JoinRequest,
  rights: { overrideAccess: boolean },
): Promise<Member> => {
  const club = await clubById(req, request.club)
  const personal = Object.entries(answersOf(request)).filter(([name]) => isPersonalField(name))
  try {
    return await records(req, 'members', rights).create({
      ...Object.fromEntries(personal),
      club: club.id,
      joinDate: todayIn(club),
    })
  } catch (error) {
    if (!isPublic(error)) throw error
    const problems = error.data?.errors
    const reason = problems?.length ? describeProblems(req, problems) : error.message
    throw refusal(req, 'member_not_created', { reason })
  }
}
