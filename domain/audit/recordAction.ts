import type { PayloadRequest } from 'payload'

import { type Actor, assignmentIn, type Id, isPlatformAdmin } from '../../access/actor.ts'
import type { PlatformLevel } from '../../access/permissionSets.ts'
import { loadActor, signatureOf } from '../actor/loadActor.ts'
import { resourceOfSlug } from '../settings.ts'
import type { RowOf } from '../store/records.ts'
import { appendAuditEntry, clubsNotToldOfRead } from './auditLog.ts'
import type { AuditEntry } from './rows.ts'

/** The level by which the actor is acting in a club, when no role there gives them as much. */
const staffLevelIn = (actor: Actor, club: Id): PlatformLevel | null => {
  const assignment = assignmentIn(actor, club)
  const isAdminThere = assignment?.permissionSet === 'admin' && !assignment.customSet
  return isPlatformAdmin(actor) && !isAdminThere ? actor.level : null
}

/** The columns of an entry that say who it was. */
export const authorIn = async (
  req: PayloadRequest,
  club: Id,
): Promise<Pick<AuditEntry, 'actor' | 'actorDisplay' | 'at' | 'club' | 'staffLevel'>> => {
  const { display, id } = signatureOf(req)
  const staffLevel = staffLevelIn(await loadActor(req), club)
  return { club, at: new Date().toISOString(), actor: id, actorDisplay: display, staffLevel }
}

const noDetails = {
  document: null,
  title: null,
  member: null,
  changes: null,
  outcome: 'done',
  reason: null,
} as const

/** One entry an hour for each kind of row that staff read in a club, or the log would drown in them. */
export const recordStaffRead = async (
  req: PayloadRequest,
  slug: string,
  ids: readonly Id[],
): Promise<void> => {
  const actor = await loadActor(req)
  if (actor.user === null || !isPlatformAdmin(actor) || ids.length === 0) return
  if (!actor.sharedUsers && actor.club !== null && !staffLevelIn(actor, actor.club)) return
  const resource = resourceOfSlug(req.payload, slug) ?? slug
  const since = new Date(Date.now() - 3_600_000)
  for (const club of await clubsNotToldOfRead(req, {
    slug,
    resource,
    ids,
    actor: actor.user,
    since,
  })) {
    const author = await authorIn(req, club)
    if (author.staffLevel)
      await appendAuditEntry(req, { ...author, ...noDetails, action: 'read', resource })
  }
}

/** For a host's collection. What was written is the host's to keep, so only the row is named. */
export const recordStaffWrite = async (
  req: PayloadRequest,
  entry: Pick<AuditEntry, 'action' | 'club' | 'document' | 'resource'> & { title?: string },
): Promise<void> => {
  const author = await authorIn(req, entry.club)
  if (author.staffLevel) await appendAuditEntry(req, { ...author, ...noDetails, ...entry })
}

/** One entry for an operation on many rows. */
export const recordSummary = async (
  req: PayloadRequest,
  club: Id,
  entry: Partial<AuditEntry> & Pick<AuditEntry, 'action' | 'resource'>,
): Promise<void> => {
  await appendAuditEntry(req, { ...(await authorIn(req, club)), ...noDetails, ...entry })
}

/** Data has left as a file. `exported` is how many rows, or what kind of file. */
export const recordExport = (
  req: PayloadRequest,
  club: Id,
  exported: number | string,
  of: Pick<AuditEntry, 'resource'> & Partial<Pick<AuditEntry, 'document' | 'title'>>,
): Promise<void> =>
  recordSummary(req, club, {
    ...of,
    action: 'read',
    changes: { exported: { from: null, to: exported } },
  })

/** An entry in a member's history, for what is no change of a field. */
export const recordAbout = (
  req: PayloadRequest,
  { club, displayName, id }: RowOf<'members'>,
  changes: AuditEntry['changes'],
): Promise<void> =>
  recordSummary(req, club, {
    action: 'update',
    resource: 'members',
    document: String(id),
    member: String(id),
    title: displayName,
    changes,
  })
