import type { Id } from '../../access/actor.ts'
import type { ExitReason } from '../actor/roleEnds.ts'
import type { ClubRow } from '../store/records.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import type { CustomValues, Kind } from '../values/customValues.ts'
import type { Gender, LaterPersonalField, PersonalFieldName } from '../values/personalFields.ts'
import type { NoticeRule } from './notice.ts'

export interface Member
  extends ClubRow, Record<Exclude<PersonalFieldName, LaterPersonalField>, string | null> {
  memberNumber: string | null
  displayName: string
  sortName: string
  joinDate: CalendarDate | null
  exitDate: CalendarDate | null
  erasedAt: string | null
  notes?: string | null
  user: Id | null
  guardians: Id[]
  customFields: CustomValues
  /** Worked out when read, and left out by the gateway. */
  membershipStatus?: MembershipStatus
}

export const membershipStatuses = ['current', 'future', 'former'] as const

export type MembershipStatus = (typeof membershipStatuses)[number]

export interface CustomField extends ClubRow, Kind {
  name: string
  slug: string
  description: string | null
  required: boolean
  immutable: boolean
  readableBy: string[] | null
  writableBy: string[] | null
}

declare module '../store/records.ts' {
  interface Rows {
    members: Member
    'custom-fields': CustomField
  }
  interface Club {
    allowSelfProfile: boolean
  }
}

export interface EarlierMembership extends Pick<Member, 'exitDate' | 'joinDate'> {
  exitReason?: ExitReason | null
}

declare module '../store/laterFields.ts' {
  interface LaterClubFields {
    notice: NoticeRule
  }
  interface LaterMemberFields extends Record<
    'locale' | 'mobile' | 'organization' | 'title',
    string | null
  > {
    gender: Gender | null
    /** When a mail server said that their address does not exist. */
    emailBouncedAt: string | null
    exitReason: ExitReason | null
    earlierMemberships: EarlierMembership[]
  }
  interface LaterFields {
    members: LaterMemberFields
  }
}
