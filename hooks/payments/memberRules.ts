import { sql } from '@payloadcms/db-postgres/drizzle'

import { isUnderWay, readCheckouts } from '../../domain/payments/rows.ts'
import { refusal } from '../../domain/refusal.ts'
import { settingsOf } from '../../domain/settings.ts'
import { type BeforeDelete, guardRemoval } from '../write/rule.ts'

/** Their money would arrive, and belong to nobody. */
export const keepPayingMember: BeforeDelete = guardRemoval<'members'>(async ({ req, stored }) => {
  if (
    settingsOf(req).payments &&
    (await readCheckouts(req, sql`member_id = ${stored.id} and ${isUnderWay}`)).length > 0
  )
    throw refusal(req, 'payment_under_way')
})
