import { sql } from '@payloadcms/db-postgres/drizzle'
import type { Where } from 'payload'

import type { Id } from '../../access/actor.ts'
import type { optionLabels } from '../../translations/labels.ts'
import type { PausingFault } from '../outbox/mailFaults.ts'
import type { ClubRow } from '../store/records.ts'
import { indexed, type Tables } from '../store/schema.ts'

/** Everyone whom any of these names. */
export interface Audience {
  everyone?: boolean | null
  groups?: Id[] | null
  subgroups?: boolean | null
  members?: Id[] | null
  /** A filter of the member list. */
  where?: Where | null
}

export interface Attachment {
  key: string
  name: string
  /** In bytes. */
  size: number
}

export interface Mailing extends ClubRow {
  subject: string
  /** As Lexical stores it. */
  body: unknown
  kind: keyof typeof optionLabels.mailingKind
  audience: Audience
  attachments: Attachment[] | null
  replyTo: keyof typeof optionLabels.replyTo
  sendAt: string | null
  status: keyof typeof optionLabels.mailingStatus
  /** `sent` and `failed` count addresses, and `skipped` members. */
  counts: Record<'failed' | 'sent' | 'skipped', number>
  /** The mails that it has, and those of them that are still to go. */
  addresses: number
  waiting: number
  writer: Id | null
  /** Its audience is whom this login may write to. */
  sentBy: Id | null
  startedAt: string | null
  /** Why it did not start at its time. */
  problem: string | null
  /** Worked out when read. */
  pausedBecause?: PausingFault | null
}

export type DeliveryReason = keyof typeof optionLabels.deliveryReason

export interface Delivery extends ClubRow {
  mailing: Id
  /** Null for someone who was left out, and after an erasure. */
  email: string | null
  members: Id[]
  status: keyof typeof optionLabels.deliveryStatus
  reason: DeliveryReason | null
  sentAt: string | null
}

declare module '../store/records.ts' {
  interface Rows {
    'club-mailings': Mailing
    'mail-deliveries': Delivery
  }
}

declare module '../store/laterFields.ts' {
  interface LaterMemberFields {
    wantsNews: boolean | null
  }
}

export const hasStarted = ({ status }: Mailing): boolean =>
  status !== 'draft' && status !== 'scheduled'

export const fileTable = 'club_mail_files'
export const refusedLoginTable = 'club_refused_logins'

export const mailingTables: Tables = {
  'club-mailings': {
    constraints: { due: indexed('send_at', sql.raw(`status = 'scheduled'`)) },
  },
  'mail-deliveries': {
    onDelete: { mailing: 'cascade' },
    unindexed: ['mailing', 'updatedAt'],
    constraints: { by_mailing: indexed('mailing_id, status') },
  },
  [fileTable]: {
    columns: {
      key: { type: 'varchar', isKey: true },
      club: { to: 'clubs' },
      name: 'varchar',
      size: 'integer',
      base64: 'text',
      createdAt: 'timestamp',
    },
  },
  // The address of a guardian who is no member. It counts for as long as the login has it.
  [refusedLoginTable]: {
    columns: {
      user: { to: 'users', onDelete: 'cascade' },
      club: { to: 'clubs' },
      email: 'varchar',
    },
    constraints: { by_user: indexed('user_id'), by_email: indexed('club_id, email') },
  },
}
