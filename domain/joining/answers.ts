import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import type { Language } from '../../translations/say.ts'
import type { Role } from '../accounts/rows.ts'
import { isRestricted } from '../actor/actorRow.ts'
import type { Answers, FormField, OfferedChoice } from '../forms/questions.ts'
import type { CustomField, Member } from '../members/rows.ts'
import { query, table } from '../store/postgres.ts'
import type { Club } from '../store/records.ts'
import { added } from '../subjects.ts'
import { customPath, type CustomValues, isValueOf, slugOfPath } from '../values/customValues.ts'
import { ownValue } from '../values/json.ts'
import { groupPrefix } from './entryQuestions.ts'
import type { JoinRequest } from './rows.ts'

export type Application = Pick<JoinRequest, 'email' | 'firstName' | 'formData' | 'lastName'>

/** From the answers by field name to the way in which a request stores them. */
export const toApplication = ({
  email,
  firstName,
  lastName,
  ...rest
}: Answers & { email: string }): Application => {
  const all = Object.entries(rest)
  const entries = all.filter(([name]) => !name.startsWith(groupPrefix))
  const groups = all
    .filter(([name, isTicked]) => name.startsWith(groupPrefix) && isTicked)
    .map(([name]) => name.slice(groupPrefix.length))
    .map((id) => (/^\d+$/.test(id) ? Number(id) : id))
  const custom = entries.flatMap(([name, answer]) => {
    const slug = slugOfPath(name)
    return slug === null ? [] : [[slug, answer] as const]
  })
  return {
    email,
    firstName: firstName == null ? null : String(firstName),
    lastName: lastName == null ? null : String(lastName),
    formData: {
      ...Object.fromEntries(entries.filter(([name]) => slugOfPath(name) === null)),
      ...(groups.length > 0 && { wishedGroups: groups }),
      ...(custom.length > 0 && { customFields: Object.fromEntries(custom) }),
    },
  }
}

/** Everything that the applicant said, by field name, but for the groups. */
export const answersOf = ({ email, firstName, formData, lastName }: Application): Answers => {
  const { customFields = {}, ...personal } = formData ?? {}
  delete personal.wishedGroups
  const custom = Object.entries(customFields).map(
    ([slug, answer]) => [customPath(slug), answer] as const,
  )
  return { ...(personal as Answers), ...Object.fromEntries(custom), email, firstName, lastName }
}

/** The custom answers that still fit: since they were given, a field may have gone or changed. */
export const customValuesOf = (
  { formData }: Application,
  fields: readonly CustomField[],
): CustomValues =>
  Object.fromEntries(
    fields.flatMap((field) => {
      const answer = ownValue(formData?.customFields, field.slug)
      return isValueOf(field, answer) ? [[field.slug, answer]] : []
    }),
  )

/** Takes the answers to a field out of the club's join requests. */
export const deleteAnswersIfRestricted = async (
  req: PayloadRequest,
  { club, id, slug }: CustomField,
): Promise<void> => {
  await query(req)`update ${table(req, 'join-requests')}
    set form_data = form_data #- array['customFields', ${slug}]
    where club_id = ${club} and form_data -> 'customFields' ? ${slug} and exists (
      select from ${table(req, 'custom-fields')} where id = ${id} and ${isRestricted})`
}

/** Questions of a later subject on the join form, whose answers make a row of its own. */
export interface FormPart {
  /** Its answers are for those who read all these rows, and approving takes the right to make one. */
  resource: Resource
  answers: readonly string[]
  questions: (req: PayloadRequest, club: Club, language: Language) => FormField[]
  /** Whether these answers make a row. */
  isGiven: (answers: Answers) => boolean
  /** What is kept along with them. */
  terms: (req: PayloadRequest, club: Club) => Answers
  /** The row's fields, besides the club and the member. */
  row: (req: PayloadRequest, club: Club, request: JoinRequest, member: Member) => object
}

/** A field of the new member that the reviewer picks in the approval. */
export interface ApprovalChoice {
  name: string
  /** With none, there is nothing to pick. */
  choices: (req: PayloadRequest, club: Club) => Promise<{ value: string; label: string }[]>
  /** What the member gets when nothing is picked. */
  preset: (club: Club) => Id | null
  /** Those that the applicant picks from. With none, the form does not ask. */
  offered: (req: PayloadRequest, club: Club, language: Language) => Promise<OfferedChoice[]>
}

export const partsGivenIn = ({ payload }: PayloadRequest, request: Application): FormPart[] =>
  added(payload, 'formPart').filter(({ isGiven }) => isGiven(answersOf(request)))

declare module '../subjects.ts' {
  interface Additions {
    formPart: FormPart
    approvalChoice: ApprovalChoice
    /** The role that a request's login was promised, if that still stands. */
    promisedRole: (req: PayloadRequest, request: JoinRequest) => Promise<Role | null>
  }
}
