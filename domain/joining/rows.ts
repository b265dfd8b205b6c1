import { sql } from '@payloadcms/db-postgres/drizzle'

import type { Id } from '../../access/actor.ts'
import type { Language } from '../../translations/say.ts'
import type { Answers } from '../forms/questions.ts'
import type { HostHook } from '../members/hostHooks.ts'
import type { ClubRow } from '../store/records.ts'
import { indexed, type Tables, unique } from '../store/schema.ts'

/** Later subjects add to it. @public */
export interface JoinFormSettings {
  enabled?: boolean | null
  createAccount?: boolean | null
  intro?: unknown
  /** With `ways`, a field is asked on those only. */
  fields?: { name: string; required?: boolean | null; ways?: Way[] | null }[] | null
}

export const waysIn = ['form', 'invitation', 'oidc', 'account'] as const

export type Way = (typeof waysIn)[number]

export const consentKinds = ['statutes', 'privacyNotice'] as const

export type ConsentKind = (typeof consentKinds)[number]

export interface EntrySettings extends Partial<
  Record<ConsentKind, { wording?: string | null; url?: string | null }>
> {
  /** `as_set` leaves it to the invitation, or to the provider's `trust`. */
  review?: Partial<Record<Way, 'always' | 'as_set' | 'never' | null>>
  /** Those that the form offers. With none, the open ones. */
  groups?: Id[] | null
  /** The websites that may frame the form, with spaces between them. */
  origins?: string | null
}

export interface Consent {
  kind: ConsentKind
  wording: string
  url: string | null
  at: string
  by: 'applicant' | 'guardian'
}

export interface Guardian {
  name: string | null
  email: string | null
  confirmedAt: string | null
  /** The login with which they confirmed, or that was made for them since. */
  user: Id | null
}

declare module '../store/laterFields.ts' {
  interface LaterClubFields {
    entry: EntrySettings
  }
  interface LaterFields {
    'join-requests': { guardian: Guardian; consents: Consent[] | null }
  }
  interface LaterMemberFields {
    consents: Consent[] | null
  }
}

export type RequestStatus = 'approved' | 'pending_confirmation' | 'rejected' | 'submitted'

/** The answers that have no column. Those to custom fields are under `customFields`, by slug. */
export type FormData = Record<string, Answers | Answers[string] | Id[]> & {
  customFields?: Answers
  wishedGroups?: Id[]
}

export interface JoinRequest extends ClubRow {
  status: RequestStatus
  displayName: string
  email: string
  firstName: string | null
  lastName: string | null
  formData: FormData | null
  /** Not stored: what a reviewer adds, along with the approval, for required custom fields. */
  customFields?: unknown
  /** Not stored: the member whom the applicant is, along with the approval. */
  asMember?: unknown
  /** Not stored: the join date, the groups and the like, along with the approval. */
  onApproval?: unknown
  schemaVersion: number
  source: Way
  locale: Language
  confirmationSentAt: string | null
  mailFailedAt: string | null
  expiresAt: string | null
  submittedAt: string | null
  approvedAt: string | null
  rejectedAt: string | null
  reviewedBy: Id | null
  reviewedByDisplay: string | null
  silent: boolean | null
  member: Id | null
  /** The login that came with the request, and that approval links. */
  user: Id | null
  loginOutcome: 'created' | 'exists' | 'linked' | null
  tokenHash?: string | null
  applicantKey?: string | null
}

declare module '../store/records.ts' {
  interface Rows {
    'join-requests': JoinRequest
  }
  interface Club {
    joinForm: JoinFormSettings
  }
}

declare module '../members/hostHooks.ts' {
  interface ClubHooks {
    /** A join request was approved. It follows `memberJoined`. */
    memberApproved?: HostHook<{ request: JoinRequest }>
  }
}

export const joiningTables: Tables = {
  'join-requests': {
    constraints: {
      by_status: indexed('club_id, status'),
      one_open: unique(
        'club_id, applicant_key',
        sql.raw(`status in ('pending_confirmation', 'submitted')`),
      ),
    },
  },
}
