import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { isTo } from '../mailings/deliveries.ts'
import type { Mailing } from '../mailings/rows.ts'
import { queryValues, table } from '../store/postgres.ts'
import { asCaller } from '../store/records.ts'

export const sendsMailings = async (req: PayloadRequest, club: Id): Promise<boolean> =>
  (
    await queryValues(
      req,
    )`select 1 from ${table(req, 'club-mailings')} where club_id = ${club} and started_at is not null limit 1`
  ).length > 0

const pageSize = 20

/** The newest first. The board reads more than these, and sees those in the panel. */
export const mailingsSentTo = async (
  req: PayloadRequest,
  members: readonly Id[],
  page: number,
): Promise<{ docs: Mailing[]; hasNextPage: boolean }> => {
  const ids = await queryValues(req)<Id>`select mailing_id from ${table(req, 'mail-deliveries')} d
    where d.sent_at is not null and ${isTo(req, members)}
    group by 1 order by min(d.sent_at) desc, 1 limit ${pageSize + 1} offset ${(page - 1) * pageSize}`
  const shown = ids.slice(0, pageSize)
  const docs =
    shown.length > 0 ? await asCaller(req, 'club-mailings').all({ id: { in: shown } }) : []
  return {
    docs: docs.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id)),
    hasNextPage: ids.length > pageSize,
  }
}
