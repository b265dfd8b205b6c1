import type { PayloadRequest } from 'payload'

import type { JoinRequest, Member } from '../store/rows.ts'

type Hook<More = object> = (
  args: More & { req: PayloadRequest; member: Member },
) => Promise<void> | void

/** Each runs in the transaction of the write, which an error undoes. */
export interface ClubHooks {
  /** A member was made, on any way in, or their exit date was taken back. */
  memberJoined?: Hook
  /** An exit date was set or moved, which may lie ahead, or the member is about to be erased or deleted. */
  memberLeft?: Hook<{ reason: 'deleted' | 'erased' | 'exit' }>
  /** A join request was approved. It follows `memberJoined`. */
  memberApproved?: Hook<{ request: JoinRequest }>
}
