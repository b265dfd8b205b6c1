import type { UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { clubById, todayIn } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { ageOn } from '../../../domain/members/birthdays.ts'
import { hasDied, membershipStatusOn } from '../../../domain/members/memberRules.ts'
import { exitOnResigning, mayWriteDates } from '../../../domain/members/membership.ts'
import type { Member } from '../../../domain/members/rows.ts'
import { asOurs, storedName } from '../../../domain/store/laterFields.ts'
import { asCaller, type Club } from '../../../domain/store/records.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { memberTexts } from '../../../translations/members.ts'
import { speaker } from '../../../translations/say.ts'
import { Badge } from '../parts.tsx'
import { Slot } from '../Slot.tsx'
import { RecordExit, WhileSaved } from './MemberTasks.tsx'

/** At the top of a member's page: who they are, how they stand, and the everyday things. It shows only what the caller reads. */
export const MemberSummary = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const member = await asCaller(req, 'members').byId(id)
  if (!member || member.erasedAt) return null
  const [{ language }, club] = [req.i18n, await clubById(req, member.club)]
  const [say, today] = [speaker(language), todayIn(club)]
  const { birthDate, email, joinDate, memberNumber, mobile, phone, user } = asOurs(
    req.payload,
    'members',
    member,
  )
  const isAlive = !hasDied(req, member)
  const isIn = isAlive && 'exitDate' in member && membershipStatusOn(member, today) !== 'former'
  const since = joinDate
    ? say(memberTexts[joinDate > today ? 'memberFrom' : 'memberSince'], {
        day: formatCalendarDate(joinDate, language),
      })
    : say(memberTexts.isMember)
  const number = mobile ?? phone
  const facts = [
    memberNumber && say(memberTexts.numberIs, { number: memberNumber }),
    birthDate && isAlive && say(memberTexts.aged, { age: ageOn(birthDate, today) }),
    email && isAlive && (
      <a href={`mailto:${encodeURIComponent(email).replace('%40', '@')}`}>{email}</a>
    ),
    number && isAlive && <a href={`tel:${number.replace(/[^\d+]/g, '')}`}>{number}</a>,
    user != null && say(memberTexts.hasOwnLogin),
  ]
  const mayEnd = !member.exitDate && mayWriteDates(req, await loadActor(req), member)
  return (
    <div className="field-type club-card club-summary">
      <ul>
        {isIn && (
          <li>
            <Badge tone="good">{since}</Badge>
          </li>
        )}
        <Slot club={club} member={member} name="memberFacts" req={req} />
        {facts.map((fact, at) => fact && <li key={at}>{fact}</li>)}
      </ul>
      <WhileSaved>
        <Slot club={club} isIn={isIn} member={member} name="memberTasks" req={req} />
        {mayEnd && (
          <RecordExit
            byNotice={exitOnResigning(req, club, member)}
            reasonField={storedName(req.payload, 'members', 'exitReason')}
            today={today}
          />
        )}
      </WhileSaved>
    </div>
  )
}

declare module '../../host/withClubPanel.ts' {
  interface Slots {
    /** At the top of a member's page: list items, and buttons. */
    memberFacts: { club: Club; member: Member }
    memberTasks: { club: Club; isIn: boolean; member: Member }
  }
}
