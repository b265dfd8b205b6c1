import type { SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import { type Erasing, type Holdings, ofLogin } from '../audit/holdings.ts'
import { list, namedTable, query } from '../store/postgres.ts'
import { bytewise, indexed, type Tables, unique } from '../store/schema.ts'

const [linkTable, claimTable] = ['club_sign_in_links', 'club_claims']

export const areaTables: Tables = {
  [linkTable]: {
    columns: {
      id: { type: 'varchar', isKey: true },
      email: 'varchar',
      // Whose look the mail and the page have.
      club: { to: 'clubs', onDelete: 'cascade', isOptional: true },
      returnTo: { type: 'varchar', isOptional: true },
      createdAt: 'timestamp',
      // These three are set when it is mailed. With no login, it claims one.
      user: { to: 'users', onDelete: 'cascade', isOptional: true },
      tokenHash: { type: 'varchar', isOptional: true },
      expiresAt: { type: 'timestamp', isOptional: true },
    },
    constraints: { by_token: unique('token_hash'), by_email: indexed(bytewise('email')) },
  },
  [claimTable]: {
    columns: {
      id: { type: 'varchar', isKey: true },
      club: { to: 'clubs', onDelete: 'cascade' },
      email: 'varchar',
      language: 'varchar',
      createdAt: 'timestamp',
    },
    constraints: { one_an_address: unique('club_id, email') },
  },
}

export const signInLinks = ({ payload }: PayloadRequest): SQL => namedTable(payload, linkTable)

export const claims = ({ payload }: PayloadRequest): SQL => namedTable(payload, claimTable)

const forgetAddresses = async ({ addresses, club, email, req }: Erasing): Promise<void> => {
  const all = list([...addresses, email])
  await query(req)`delete from ${signInLinks(req)} where email = any(${all}) and user_id is null`
  await query(req)`delete from ${claims(req)} where email = any(${all}) and club_id = ${club}`
}

export const areaHoldings: Holdings = { [linkTable]: { ...ofLogin, forget: forgetAddresses } }

export const forgetOldLinks = async (req: PayloadRequest, now: Date): Promise<void> => {
  const daysAgo = (days: number): string =>
    new Date(now.getTime() - days * 86_400_000).toISOString()
  await query(req)`delete from ${signInLinks(req)} where created_at < ${daysAgo(1)}`
  await query(req)`delete from ${claims(req)} where created_at < ${daysAgo(60)}`
}
