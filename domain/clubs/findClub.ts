import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { settingsOf } from '../settings.ts'
import { isId } from '../store/postgres.ts'
import { asSystem } from '../store/records.ts'
import type { Club } from '../store/rows.ts'
import { type CalendarDate, dateIn } from '../values/calendarDate.ts'

export type ClubSummary = Pick<Club, 'id' | 'name' | 'slug'>

export const summarizeClub = ({ id, name, slug }: Club): ClubSummary => ({ id, name, slug })

/** The slug or id that the request names, with `multiClub`. */
export const pickedClubOf = (req: PayloadRequest): string | null => {
  if (!settingsOf(req.payload).multiClub) return null
  const picked = (req.headers.get('X-Club') ?? req.searchParams.get('club'))?.trim()
  // What is neither a slug nor an id still picks a club: one that does not exist.
  return picked ? picked.replace(/[^\w-]/g, '?') : null
}

export const firstClub = (req: PayloadRequest): Promise<Club | null> =>
  asSystem(req, 'clubs').first({}, ['createdAt', 'id'])

/** The club that a public request is about: the one it names, or else the first. */
export const visitedClub = (req: PayloadRequest): Promise<Club | null> => {
  const picked = pickedClubOf(req)
  if (picked === null) return firstClub(req)
  const field = isId(req.payload, 'clubs', picked) ? 'id' : 'slug'
  return asSystem(req, 'clubs').first({ [field]: { equals: picked } })
}

/** For the club of a stored row, which a foreign key guarantees. */
export const clubById = async (req: PayloadRequest, id: Id): Promise<Club> => {
  const club = await asSystem(req, 'clubs').byId(id)
  if (!club) throw new Error(`Club ${id} does not exist.`)
  return club
}

export const todayIn = (club: Pick<Club, 'timeZone'>): CalendarDate =>
  dateIn(club.timeZone, new Date())
