import { Link } from '@payloadcms/ui'
import type { PayloadRequest, ServerProps } from 'payload'
import type { ReactNode } from 'react'

import { assignmentIn, permissionSetIn, sameId } from '../../../../access/actor.ts'
import { can } from '../../../../access/can.ts'
import { mayWriteCustomField } from '../../../../access/customFieldRules.ts'
import { readsOnlyDirectory } from '../../../../access/selfService.ts'
import { todayIn, voiceOf } from '../../../../domain/actor/findClub.ts'
import { loadActor } from '../../../../domain/actor/loadActor.ts'
import { panelPath } from '../../../../domain/links.ts'
import { clubOverview } from '../../../../domain/members/clubOverview.ts'
import { mayCreateOwnProfile } from '../../../../domain/members/createOwnProfile.ts'
import { ownMembers } from '../../../../domain/members/memberFacts.ts'
import { membershipStatusOn } from '../../../../domain/members/memberRules.ts'
import { markOf } from '../../../../domain/members/membershipMark.ts'
import type { Member } from '../../../../domain/members/rows.ts'
import { asOurs } from '../../../../domain/store/laterFields.ts'
import { asCaller, type Club } from '../../../../domain/store/records.ts'
import type { CalendarDate } from '../../../../domain/values/calendarDate.ts'
import { spaced } from '../../../../domain/values/text.ts'
import { fieldLabels } from '../../../../translations/labels.ts'
import { memberTexts } from '../../../../translations/members.ts'
import { say, speaker } from '../../../../translations/say.ts'
import { Checklist } from '../../clubs/Checklist.tsx'
import { formatValue } from '../../fields/formatValue.ts'
import { panelRequest } from '../../panelRequest.ts'
import { Card, type Fact, Facts, Notice } from '../../parts.tsx'
import { UsageMeters } from '../../plans/UsageMeters.tsx'
import { Slot, type SlotProps } from '../../Slot.tsx'
import { CreateProfile } from './CreateProfile.tsx'
import { BirthdaysToday, Overview } from './Overview.tsx'

import './dashboard.css'

interface Props {
  member: Member
  isSelf: boolean
  req: PayloadRequest
  mayEdit: boolean
  today: CalendarDate
}

const OwnMemberCard = ({ isSelf, mayEdit, member, req, today }: Props): ReactNode => {
  const membershipStatus = membershipStatusOn(member, today)
  const mark = markOf(
    { ...asOurs(req.payload, 'members', member), membershipStatus },
    req.i18n.language,
  )
  const say = speaker(req.i18n.language)
  const { city, displayName: name, houseNumber, postalCode, street } = member
  const facts = (
    ['memberNumber', 'email', 'phone', 'mobile', 'birthDate', 'joinDate', 'exitDate'] as const
  ).map((field): Fact => {
    const value = asOurs(req.payload, 'members', member)[field]
    return [say(fieldLabels[field]), value && formatValue(value, req.i18n.language)]
  })
  const address = [spaced(street, houseNumber), spaced(postalCode, city)].filter(Boolean).join(', ')
  const edit = mayEdit && (
    <Link
      aria-label={say(memberTexts.editWhom, { name })}
      href={panelPath(req.payload, 'members', member.id)}
      prefetch={false}
    >
      {say(memberTexts.edit)}
    </Link>
  )

  return (
    <Card
      action={edit}
      title={`${say(isSelf ? memberTexts.myProfile : memberTexts.child)}: ${name}`}
    >
      {mark && <Notice tone="info">{mark}</Notice>}
      <Facts facts={[...facts, [say(memberTexts.address), address]]} />
      <Slot member={member} name="ownMember" req={req} />
    </Card>
  )
}

const NoProfile = async ({ club, req }: SlotProps<'dashboard'>): Promise<ReactNode> => {
  const actor = await loadActor(req)
  const language = voiceOf(req.payload, club, req.i18n.language)
  const mayCreate = await mayCreateOwnProfile(req)
  const required = await asCaller(req, 'custom-fields').all({ club: actor.club, required: true })
  return (
    <Card title={say(language, memberTexts.myProfile)}>
      <p>{say(language, memberTexts.noProfile)}</p>
      {mayCreate && required.every((field) => mayWriteCustomField(actor, field)) ? (
        <CreateProfile required={required} />
      ) : (
        <p className="club-soft">{say(language, memberTexts.askTheBoard)}</p>
      )}
    </Card>
  )
}

/** The club's figures for the board, and for everyone their own profile, groups and children. */
export const ClubDashboard = async (props: ServerProps): Promise<ReactNode> => {
  const req = await panelRequest(props)
  const actor = await loadActor(req)
  const club = permissionSetIn(actor, actor.club) && (await asCaller(req, 'clubs').byId(actor.club))
  if (!club || readsOnlyDirectory(actor)) return null

  const overview = await clubOverview(req)
  const own = await ownMembers(req, club.id)
  const hasMembers = overview && (await asCaller(req, 'members').first({ club: club.id })) !== null
  const lacksProfile =
    assignmentIn(actor, club.id) !== undefined && !own.some(({ user }) => sameId(user, actor.user))

  return (
    <div className="club-dashboard">
      <h1>{club.name}</h1>
      <Checklist club={club} req={req} />
      <div className="club-waiting">
        <Slot club={club} name="waiting" req={req} />
        {overview && <BirthdaysToday overview={overview} req={req} />}
      </div>
      {overview && hasMembers && <Overview overview={overview} req={req} />}
      <Slot club={club} name="dashboard" req={req} />
      <div className="club-columns club-own">
        {can(actor, 'update', 'clubs') && <UsageMeters req={req} timeZone={club.timeZone} />}
        {lacksProfile && <NoProfile club={club} req={req} />}
        {own.map((member) => (
          <OwnMemberCard
            key={member.id}
            isSelf={sameId(member.user, actor.user)}
            mayEdit={can(actor, 'update', 'members', member)}
            member={member}
            req={req}
            today={todayIn(club)}
          />
        ))}
      </div>
    </div>
  )
}

declare module '../../../host/withClubPanel.ts' {
  interface Slots {
    /** At the top of the dashboard: a notice of what someone should see to. */
    waiting: { club: Club }
    dashboard: { club: Club }
    /** On the dashboard, in the card of one of the login's own members. */
    ownMember: { member: Member }
    /** Above the list of members, beside the filters. */
    memberActions: { club: Club | null }
  }
}
