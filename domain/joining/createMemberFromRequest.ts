import type { PayloadRequest } from 'payload'

import { can } from '../../access/can.ts'
import { mayWriteCustomField } from '../../access/customFieldRules.ts'
import { mayWriteField } from '../../access/fieldRules.ts'
import { clubById } from '../actor/findClub.ts'
import { loadActor } from '../actor/loadActor.ts'
import { asValueMap } from '../members/changeCustomValues.ts'
import { readCustomFields } from '../members/customFields.ts'
import type { Member } from '../members/rows.ts'
import { describeProblems, type FieldProblem, isRefusal, refusal } from '../refusal.ts'
import { settingsOf } from '../settings.ts'
import { asStored } from '../store/laterFields.ts'
import { records } from '../store/records.ts'
import { added } from '../subjects.ts'
import type { CustomValues } from '../values/customValues.ts'
import { isPersonalField } from '../values/personalFields.ts'
import { answersOf, customValuesOf, partsGivenIn } from './answers.ts'
import type { JoinRequest } from './rows.ts'

interface PublicError extends Error {
  status: number
  data?: { errors?: FieldProblem[] } | null
}

/** Only an error that was written for callers may be repeated to the reviewer. */
const isPublic = (error: unknown): error is PublicError =>
  error instanceof Error && 'status' in error && Number(error.status) < 500

/** Says in the reviewer's terms why a step of the promotion failed. */
export const explainingFailure = async <Result>(
  req: PayloadRequest,
  step: () => Promise<Result>,
): Promise<Result> => {
  try {
    return await step()
  } catch (error) {
    // A full club is no fault of the application, and its figures are for the caller.
    if (!isPublic(error) || (isRefusal(error) && error.data.code === 'quota_exceeded')) throw error
    const problems = error.data?.errors
    const reason = problems?.length ? describeProblems(req, problems) : error.message
    throw refusal(req, 'member_not_created', { reason })
  }
}

const personalAnswersOf = (request: JoinRequest): [string, unknown][] =>
  Object.entries(answersOf(request)).filter(
    ([name, answer]) => isPersonalField(name) && answer != null,
  )

/** A reviewer who may not write every answer on a member cannot approve the request. */
export const mayWriteAnswers = async (
  req: PayloadRequest,
  request: JoinRequest,
): Promise<boolean> => {
  const { club } = request
  const actor = await loadActor(req)
  const rules = settingsOf(req).fieldRules.members
  const fields = await readCustomFields(req, [club])
  const answered = customValuesOf(request, fields)
  const picked = added(req, 'approvalChoice').flatMap(({ name }) =>
    answersOf(request)[name] ? [[name]] : [],
  )
  return (
    partsGivenIn(req, request).every(({ resource }) => can(actor, 'create', resource, { club })) &&
    fields.every(
      (field) => !Object.hasOwn(answered, field.slug) || mayWriteCustomField(actor, field),
    ) &&
    can(actor, 'create', 'members', { club }) &&
    [['joinDate'], ['locale'], ...personalAnswersOf(request), ...picked].every(([name = '']) =>
      mayWriteField(actor, 'members', rules?.[name] ?? {}, { club }),
    )
  )
}

/** What the application says of the member. `completion` holds the reviewer's values for custom fields, and the applicant's own answers win. */
export const valuesFromRequest = async (
  req: PayloadRequest,
  request: JoinRequest,
  completion: unknown,
): Promise<Partial<Member>> => ({
  ...asStored(req.payload, 'members', {
    ...Object.fromEntries(personalAnswersOf(request)),
    locale: request.locale,
  }),
  customFields: {
    ...(asValueMap(req, completion) as CustomValues),
    ...customValuesOf(request, await readCustomFields(req, [request.club], { lock: true })),
  },
})

export const addPartsOfRequest = async (
  req: PayloadRequest,
  request: JoinRequest,
  member: Member,
  rights: { overrideAccess: boolean },
): Promise<void> => {
  const club = await clubById(req, request.club)
  for (const { resource, row } of partsGivenIn(req, request))
    await records(req, resource, rights).create({
      club: club.id,
      member: member.id,
      ...row(req, club, request, member),
    })
}

export const createMemberFromRequest = (
  req: PayloadRequest,
  request: JoinRequest,
  completion: unknown,
  set: Partial<Member>,
  rights: { overrideAccess: boolean },
): Promise<Member> =>
  explainingFailure(req, async () => {
    const member = await records(req, 'members', rights).create({
      ...(await valuesFromRequest(req, request, completion)),
      ...set,
      club: request.club,
    })
    await addPartsOfRequest(req, request, member, rights)
    return member
  })
