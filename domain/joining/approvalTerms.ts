import type { PayloadRequest } from 'payload'
import { z } from 'zod'

import type { Id } from '../../access/actor.ts'
import { can } from '../../access/can.ts'
import { joiningTexts } from '../../translations/joining.ts'
import { problems } from '../../translations/problems.ts'
import { clubById, todayOf } from '../actor/findClub.ts'
import { loadActor } from '../actor/loadActor.ts'
import type { Group } from '../groups/rows.ts'
import type { Member } from '../members/rows.ts'
import { invalidField } from '../refusal.ts'
import { asSystem, records } from '../store/records.ts'
import { added } from '../subjects.ts'
import { type CalendarDate, isCalendarDate } from '../values/calendarDate.ts'
import type { Sent } from '../values/json.ts'
import { answersOf } from './answers.ts'
import { consentsOfMember, consentsOfRequest } from './entry.ts'
import { loginOfGuardian } from './giveMemberTheirLogin.ts'
import type { JoinRequest } from './rows.ts'

/** What the reviewer has set in the approval, or else the applicant has wished for. */
export interface Terms {
  joinDate: CalendarDate
  groups: Id[]
  /** By the names of the subjects' `approvalChoice`. */
  choices: Partial<Member>
}

export const wishedJoinDate = (request: JoinRequest): CalendarDate | null => {
  const day = answersOf(request).wishedJoinDate
  return isCalendarDate(day) ? day : null
}

/** Those that are still there. */
export const wishedGroups = (
  req: PayloadRequest,
  { club, formData }: JoinRequest,
): Promise<Group[]> =>
  formData?.wishedGroups
    ? asSystem(req, 'groups').all({ club, id: { in: formData.wishedGroups } })
    : Promise.resolve([])

/** What the applicant has picked, by the choice's name, where that is still there. */
export const wishedChoices = async (
  req: PayloadRequest,
  request: JoinRequest,
): Promise<Partial<Record<string, { value: string; label: string }>>> => {
  const wished = []
  for (const { choices, name } of added(req, 'approvalChoice')) {
    const answer = answersOf(request)[name]
    const all = answer == null ? [] : await choices(req, await clubById(req, request.club))
    wished.push([name, all.find(({ value }) => value === answer)] as const)
  }
  return Object.fromEntries(wished)
}

const ids = z
  .array(z.union([z.string(), z.int()]))
  .max(100)
  .nullish()

export const termsOfApproval = async (
  req: PayloadRequest,
  request: JoinRequest,
  given: unknown,
  { overrideAccess }: { overrideAccess: boolean },
): Promise<Terms> => {
  const { club } = request
  const sent = Object(given) as Sent
  const joinDate = sent.joinDate ?? wishedJoinDate(request) ?? (await todayOf(req, club))
  if (!isCalendarDate(joinDate)) throw invalidField(req, 'joinDate', problems.date)
  if (sent.joinDate && joinDate < String(answersOf(request).birthDate ?? ''))
    throw invalidField(req, 'joinDate', joiningTexts.joinsBeforeBirth)
  const named = ids.safeParse(sent.groups)
  if (named.error) throw invalidField(req, 'groups', problems.wrongType)
  const mayPlace = overrideAccess || can(await loadActor(req), 'create', 'member-groups', { club })
  const groups =
    named.data ?? (mayPlace ? (await wishedGroups(req, request)).map(({ id }) => id) : [])
  const wished = await wishedChoices(req, request)
  const choices = Object.keys(wished).flatMap((name) => {
    const value = sent[name] ?? wished[name]?.value
    return value == null
      ? []
      : [
          [
            name,
            typeof value === 'string' && /^\d{1,9}$/.test(value) ? Number(value) : value,
          ] as const,
        ]
  })
  return { joinDate, groups, choices: Object.fromEntries(choices) }
}

/** What goes with a member besides their answers: the groups, the consents and the guardian. */
export const settleIn = async (
  req: PayloadRequest,
  request: JoinRequest,
  member: Id,
  { groups }: Terms,
  rights: { overrideAccess: boolean },
): Promise<void> => {
  const { club } = request
  for (const group of groups) {
    const found = await asSystem(req, 'groups').byId(group)
    if (found?.club !== club) throw invalidField(req, 'groups', problems.unknownRecord)
    const place = { club, member, group: found.id }
    if (!(await asSystem(req, 'member-groups').first(place)))
      await records(req, 'member-groups', rights).create(place)
  }
  const [guardian, given] = [
    await loginOfGuardian(req, request),
    consentsOfRequest(req.payload).of(request),
  ]
  const stored = (guardian ?? given) !== null && (await asSystem(req, 'members').byId(member))
  if (!stored) return
  const consents = consentsOfMember(req.payload)
  await asSystem(req, 'members').update(member, {
    guardians: [stored.guardians, guardian ?? []].flat(),
    ...(given && consents.set([...(consents.of(stored) ?? []), ...given])),
  })
}
