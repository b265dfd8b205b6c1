import { sql } from '@payloadcms/db-postgres/drizzle'
import type { CollectionAfterOperationHook } from 'payload'

import { isClubAdmin, sameId } from '../../access/actor.ts'
import { groupsWrittenTo } from '../../access/writers.ts'
import { deny, denyField } from '../../domain/actor/gate.ts'
import { userIdOf } from '../../domain/actor/loadActor.ts'
import { storeAttachments } from '../../domain/mailings/attachments.ts'
import { hasFilter, writesToAll } from '../../domain/mailings/audience.ts'
import { deleteDeliveries } from '../../domain/mailings/deliveries.ts'
import type { Audience, Mailing } from '../../domain/mailings/rows.ts'
import { unknownNodeIn } from '../../domain/mailings/text/blocks.ts'
import { searchMembers } from '../../domain/members/searchMembers.ts'
import { readPause } from '../../domain/outbox/bulkQueue.ts'
import { invalidField, refusal } from '../../domain/refusal.ts'
import { isObject, isStorableJson } from '../../domain/values/json.ts'
import { mailingTexts } from '../../translations/mailings.ts'
import { problems } from '../../translations/problems.ts'
import {
  type BeforeChange,
  type BeforeDelete,
  checkChange,
  checkRemoval,
  completeChange,
  guardRemoval,
  idsIn,
} from '../write/rule.ts'

export const noteWriter: BeforeChange = completeChange<'club-mailings'>(
  ({ caller, req, row, stored }) =>
    stored || (!caller && row.writer) ? null : { writer: userIdOf(req) },
)

/** What was checked is what is sent, and what was sent stays on record. One that is scheduled can be made a draft again. */
export const changeOnlyDrafts: BeforeChange = checkChange<'club-mailings'>(
  ({ caller, changed, req, resource, row, sent, stored }) => {
    const from = stored?.status ?? 'draft'
    const isEdit = ['subject', 'body', 'kind', 'audience', 'attachments', 'replyTo', 'sendAt'].some(
      (field) => sent[field] !== undefined,
    )
    if (from === 'scheduled' && row.status === 'draft') return
    if (from !== 'draft' && isEdit) throw refusal(req, 'already_sent')
    if (caller && (stored ? changed('status') : row.status !== 'draft'))
      throw denyField(req, { action: stored ? 'update' : 'create', resource, field: 'status' })
  },
)

export const checkBody: BeforeChange = checkChange<'club-mailings'>(({ changed, req, row }) => {
  if (!changed('body')) return
  if (!isStorableJson(row.body)) throw invalidField(req, 'body', problems.badCharacters)
  const type = unknownNodeIn(row.body)?.slice(0, 40)
  if (type) throw invalidField(req, 'body', mailingTexts.unknownNode, { type })
})

/** Whom it reaches is worked out when it is sent. This says at once what could never work. */
export const checkAudience: BeforeChange = checkChange<'club-mailings'>(
  async ({ caller, req, resource, row, sent, stored }) => {
    const given = (sent.audience ?? {}) as Audience
    const where: unknown = given.where ?? {}
    if (!isObject(where) || !isStorableJson(where))
      throw invalidField(req, 'audience.where', problems.badFilter)
    if (!caller) return
    if (hasFilter(given))
      await searchMembers(req, { where: structuredClone(given.where ?? {}), limit: 1 })
    const own = groupsWrittenTo(caller, row.club)
    if (
      !writesToAll(caller, row.club) &&
      !idsIn(given.groups).every((id) => own.some((each) => sameId(each, id)))
    )
      throw deny(req, { action: stored ? 'update' : 'create', resource, reason: 'outside_group' })
  },
)

export const keepAttachments: BeforeChange = completeChange<'club-mailings'>(
  async ({ changed, req, row }) =>
    changed('attachments')
      ? { attachments: await storeAttachments(req, row.club, row.attachments ?? []) }
      : null,
)

/** Its deliveries go with it, and they are the proof. */
export const keepWhatWasSent: BeforeDelete = guardRemoval<'club-mailings'>(
  ({ caller, req, stored }) => {
    if (
      stored.waiting > 0 ||
      (caller && stored.counts.sent > 0 && !isClubAdmin(caller, stored.club))
    )
      throw refusal(req, 'mailing_kept')
  },
)

/** Before the database does, or each would be logged with its address. */
export const dropDeliveries: BeforeDelete = checkRemoval<'club-mailings'>(
  async ({ req, stored }) => {
    await deleteDeliveries(req, sql`mailing_id = ${stored.id}`)
  },
)

/** For those who see how far it is. */
export const addPause: CollectionAfterOperationHook = async ({ operation, req, result }) => {
  const docs = (
    operation === 'find' ? result.docs : operation === 'findByID' ? [result] : []
  ) as (Partial<Mailing> | null)[]
  const sending = docs.filter((doc) => doc?.status === 'sending' && doc.waiting !== undefined)
  const pause = sending.length > 0 ? await readPause(req) : undefined
  for (const doc of sending) Object.assign(doc ?? {}, { pausedBecause: pause?.cause ?? null })
  return result
}
