import type { PayloadRequest } from 'payload'

import { fieldLimitsIn, type Id } from '../../access/actor.ts'
import { scopeOf } from '../../access/can.ts'
import { exceedsOwnData } from '../../access/granting.ts'
import type { claimReasons } from '../../translations/area.ts'
import { defaultRoleOf, grantOfRole } from '../accounts/roles.ts'
import { clubById, todayIn } from '../actor/findClub.ts'
import { actingAs, loadActor } from '../actor/loadActor.ts'
import { isMinorOn } from '../members/birthdays.ts'
import { takesClaims } from '../members/memberArea.ts'
import { hasDied, membershipStatusOn } from '../members/memberRules.ts'
import type { Member } from '../members/rows.ts'
import { lackOfSeat } from '../plans/seats.ts'
import { laterColumns } from '../store/laterFields.ts'
import { list, queryValues, table } from '../store/postgres.ts'
import { asSystem, type Club } from '../store/records.ts'

/* Whom an address that has no login may stand for. */

export interface Claimable {
  club: Club
  /** With those whose birthday is not known. */
  adults: Member[]
  /** Those who have no guardian. */
  minors: Member[]
  /** Several current members have the address. */
  isShared: boolean
}

/** By club. Only current members who have no login, in clubs that allow it. */
export const claimableBy = async (req: PayloadRequest, email: string): Promise<Claimable[]> => {
  const all = await asSystem(req, 'members').all({ email }, { sort: ['sortName', 'id'] })
  const found: Claimable[] = []
  for (const id of [...new Set(all.map(({ club }) => club))].sort()) {
    const club = await clubById(req, id)
    const today = todayIn(club)
    const current = all.filter(
      (each) =>
        each.club === id && !hasDied(req, each) && membershipStatusOn(each, today) === 'current',
    )
    const free = current.filter(({ user }) => user === null)
    const adults = free.filter(({ birthDate }) => !isMinorOn(birthDate, today))
    const minors = free.filter((each) => !adults.includes(each) && each.guardians.length === 0)
    if (takesClaims(req.payload, club) && adults.length + minors.length > 0)
      found.push({ club, adults, minors, isShared: current.length > 1 })
  }
  return found
}

export type ClaimReason = keyof typeof claimReasons

/** Whoever wrote a member's address could make it their own, and so must have seen all that it opens. */
const hasDoubtfulAddress = async (req: PayloadRequest, { club, id }: Member): Promise<boolean> => {
  const [writer] = await queryValues(req)<Id | null>`select actor_id from ${table(req, 'audit-log')}
    where member = ${String(id)} and resource = 'members' and action = 'update' and outcome = 'done' and changes ? 'email'
    order by at desc limit 1`
  const login = await asSystem(req, 'users').byId(writer)
  if (!login) return false
  const actor = await loadActor(actingAs(req, login))
  const seesAll =
    (['members', 'mandates', 'fee-cycles'] as const).every(
      (kind) => scopeOf(actor, 'read', kind, club) === 'all',
    ) && !fieldLimitsIn(actor, club)
  return !seesAll && !actor.members.includes(id)
}

/** Why an admin has to decide. Null where the claim is clear, and gives no more than own_data. */
export const reasonToWait = async (
  req: PayloadRequest,
  { adults, club, isShared, minors }: Claimable,
): Promise<ClaimReason | null> => {
  if (isShared && adults.some(({ birthDate }) => birthDate === null)) return 'no_birthdays'
  if (adults.length > 1) return 'several_adults'
  const members = [...adults, ...minors]
  const ids = list(members.map(({ id }) => id))
  const [held] = await queryValues(req)<ClaimReason>`
    select case when leads then 'leader' else 'group_role' end from ${table(req, 'member-groups')}
      where member_id = any(${list(adults.map(({ id }) => id))}) and (leads or ${laterColumns(req, 'member-groups').role} is not null)
    union all select 'payer' from ${table(req, 'members')}
      where ${laterColumns(req, 'members').payer} = any(${ids}) and id <> all(${ids})`
  if (held) return held
  const role = await defaultRoleOf(req, club.id)
  if (exceedsOwnData(await grantOfRole(req, role))) return 'default_role'
  if (await lackOfSeat(req, role, undefined)) return 'no_seat'
  for (const member of members) if (await hasDoubtfulAddress(req, member)) return 'changed_address'
  return null
}
