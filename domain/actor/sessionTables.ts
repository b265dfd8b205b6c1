import type { SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import { namedTable } from '../store/postgres.ts'
import { indexed, type Tables } from '../store/schema.ts'

/* Tables of our own and no collections, so that no API reads a secret or marks a session. */

export const factorTable = 'club_second_factors'

export const sessionTable = 'club_sessions'

export const sessionTables: Tables = {
  [factorTable]: {
    columns: {
      user: { to: 'users', onDelete: 'cascade', isKey: true },
      // Both are sealed. The second waits for its first code.
      secret: { type: 'varchar', isOptional: true },
      nextSecret: { type: 'varchar', isOptional: true },
      recoveryHashes: { type: 'jsonb', isOptional: true },
      usedSteps: { type: 'jsonb', isOptional: true },
      failures: { type: 'integer', default: 0 },
      lockedUntil: { type: 'timestamp', isOptional: true },
    },
  },
  // What we know of Payload's sessions. It rewrites their rows, so there is no foreign key.
  [sessionTable]: {
    columns: {
      id: { type: 'varchar', isKey: true },
      user: { to: 'users', onDelete: 'cascade' },
      device: { type: 'varchar', isOptional: true },
      verifiedAt: { type: 'timestamp', isOptional: true },
    },
    constraints: { by_user: indexed('user_id') },
  },
}

export const factors = ({ payload }: PayloadRequest): SQL => namedTable(payload, factorTable)

export const sessionNotes = ({ payload }: PayloadRequest): SQL => namedTable(payload, sessionTable)

/**
 * The id of the request's session, or '' for a token that has none. Null for what cannot be asked for
 * a code: an API key, a host's own strategy, and a user whom the server's code has named.
 */
export const sessionOf = ({ user }: PayloadRequest): string | null => {
  const { _sid, _strategy } = (user ?? {}) as { _sid?: string; _strategy?: string }
  return _sid ?? (_strategy === 'local-jwt' ? '' : null)
}

declare module '../store/laterFields.ts' {
  interface LaterClubFields {
    requireSecondFactor: boolean | null
  }
}
