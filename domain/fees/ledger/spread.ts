import type { Id } from '../../../access/actor.ts'
import type { Allocation } from '../rows.ts'

/** As much of an amount as each has room for, in their order. Each one's `room` shrinks by what it gets. Pure. */
export const spread = (
  amount: number,
  over: readonly { id: Id; room: number }[],
): { id: Id; amount: number }[] => {
  const parts = []
  let left = amount
  for (const each of over) {
    const part = Math.min(left, each.room)
    if (part <= 0) continue
    parts.push({ id: each.id, amount: part })
    each.room -= part
    left -= part
  }
  return parts
}

/** For `sign` -1 they take money off their cycles. */
export const asAllocations = (
  parts: readonly { id: Id; amount: number }[],
  sign: -1 | 1 = 1,
): Allocation[] => parts.map(({ amount, id }) => ({ cycle: id, amount: sign * amount }))
