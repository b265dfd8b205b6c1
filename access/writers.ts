import type { Where } from 'payload'

import { type Actor, assignmentIn, type Id, permissionSetIn } from './actor.ts'
import { groupRolesIn } from './groupRoles.ts'

/* Mailings beyond the table. Whoever leads a group, or has a role there that may mail, has their own mailings to it. */

export const groupsLed = (actor: Actor, club: Id | null): readonly Id[] =>
  (permissionSetIn(actor, club) && assignmentIn(actor, club)?.leads) ?? []

export const groupsWrittenTo = (actor: Actor, club: Id | null): Id[] => [
  ...groupsLed(actor, club),
  ...groupRolesIn(actor, club).flatMap(({ groups, writesMailings }) =>
    writesMailings ? groups : [],
  ),
]

export const writesToGroups = (actor: Actor, club: Id | null): boolean =>
  groupsWrittenTo(actor, club).length > 0

/** The mailings that these members were sent. An operator of ours reads it, as it does `membersReached`. */
export const receivedBy = (members: readonly Id[]): Where => ({
  subject: { equals: new Map([['received', [...members]]]) },
})

export const receiversIn = (value: unknown): Id[] | undefined =>
  value instanceof Map ? (value.get('received') as Id[]) : undefined
