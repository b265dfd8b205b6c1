import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { scopeOf } from '../../../access/can.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { readableRow } from '../../audit/clubWithRight.ts'
import { forbidden } from '../../audit/refusals.ts'
import type { Member } from '../../members/rows.ts'
import { asSystem } from '../../store/records.ts'
import { cyclesOutsideDates, cyclesOutsideMembership } from '../feeCycles.ts'
import type { FeeCycle } from '../rows.ts'

/** One by one, so that each is in its member's history. */
export const removeStrayCycles = async (
  req: PayloadRequest,
  of: { club: Id } | { member: Id },
): Promise<void> => {
  for (const id of await cyclesOutsideMembership(req, of))
    await asSystem(req, 'fee-cycles').delete(id)
}

/** The unpaid fees that a member would lose, were these their dates. */
export const feesOutside = async (
  req: PayloadRequest,
  id: unknown,
  { exitDate = null, joinDate = null }: Partial<Pick<Member, 'exitDate' | 'joinDate'>>,
): Promise<{ fees: Pick<FeeCycle, 'amount' | 'period'>[] }> => {
  const member = await readableRow(req, 'members', id)
  if (scopeOf(await loadActor(req), 'read', 'fee-cycles', member.club) !== 'all')
    throw forbidden(req, await loadActor(req), { action: 'read', resource: 'fee-cycles' })
  const cycles = await cyclesOutsideDates(req, [{ id: member.id, joinDate, exitDate }])
  return { fees: cycles.map(({ amount, period }) => ({ period, amount })) }
}
