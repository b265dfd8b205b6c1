import { Link } from '@payloadcms/ui'
import type { PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import { todayIn } from '../../../domain/actor/findClub.ts'
import type { FormField } from '../../../domain/forms/questions.ts'
import { answersOf } from '../../../domain/joining/answers.ts'
import { wishedChoices, wishedGroups } from '../../../domain/joining/approvalTerms.ts'
import { awaitsGuardian, guardianOf } from '../../../domain/joining/entry.ts'
import type { JoinRequest } from '../../../domain/joining/rows.ts'
import { panelPath } from '../../../domain/links.ts'
import { ageOn } from '../../../domain/members/birthdays.ts'
import type { CustomField, Member } from '../../../domain/members/rows.ts'
import type { Club } from '../../../domain/store/records.ts'
import { formatInstant, isCalendarDate } from '../../../domain/values/calendarDate.ts'
import { slugOfPath } from '../../../domain/values/customValues.ts'
import { joiningTexts } from '../../../translations/joining.ts'
import { fieldLabels, labelOfField, optionLabels } from '../../../translations/labels.ts'
import { speaker, toLanguage } from '../../../translations/say.ts'
import { formatAnswer } from '../fields/formatValue.ts'
import { Badge, type Fact, Facts } from '../parts.tsx'
import { RequestStatusCell } from './RequestStatusCell.tsx'

interface Props {
  req: PayloadRequest
  club: Club
  request: JoinRequest
}

export const MemberLink = ({ member, req }: { req: PayloadRequest; member: Member }): ReactNode => (
  <Link href={panelPath(req.payload, 'members', member.id)}>
    {member.displayName} ({member.memberNumber})
  </Link>
)

/** In the order of the form. Answers to fields that have since left it come last. */
export const Answers = async ({
  club,
  fields,
  form,
  req,
  request,
}: Props & { fields: CustomField[]; form: FormField[] }): Promise<ReactNode> => {
  const language = toLanguage(req.i18n.language)
  const say = speaker(language)
  const answers = answersOf(request)
  const asked = form.map(({ name }) => name)
  const others = Object.keys(answers).filter(
    (name) => !asked.includes(name) && answers[name] != null,
  )

  const picked = await wishedChoices(req, request)
  const facts = [...asked.filter((name) => name in answers), ...others].map((name): Fact => {
    const answer = answers[name]
    const shown =
      name in picked
        ? (picked[name]?.label ?? null)
        : answer == null
          ? null
          : formatAnswer(name, answer, language)
    const slug = slugOfPath(name)
    const age = name === 'birthDate' && isCalendarDate(answer) && ageOn(answer, todayIn(club))
    return [
      slug === null
        ? say(labelOfField(name))
        : (fields.find((field) => field.slug === slug)?.name ?? slug),
      shown === null ? (
        <span className="club-soft">{say(joiningTexts.notAnswered)}</span>
      ) : (
        <span className="club-lines">
          {shown}
          {age !== false && (
            <>
              {' '}
              <Badge tone={age < 18 ? 'open' : 'plain'}>{say(joiningTexts.age, { age })}</Badge>
            </>
          )}
        </span>
      ),
    ]
  })
  const guardian = guardianOf(req, request)
  const groups = await wishedGroups(req, request)
  return (
    <Facts
      facts={[
        ...facts,
        [say(fieldLabels.wishedGroups), groups.map(({ name }) => name).join(', ')],
        [say(fieldLabels.guardian), guardian && `${guardian.name ?? ''}, ${guardian.email}`],
      ]}
    />
  )
}

export const ReviewRecord = ({
  club,
  member,
  req,
  request,
  role,
}: Props & { member: Member | null; role?: string }): ReactNode => {
  const say = speaker(req.i18n.language)
  const time = (instant: string | null): string | null =>
    instant && formatInstant(instant, req.i18n.language, club.timeZone)
  const steps = [
    'confirmationSentAt',
    'mailFailedAt',
    'expiresAt',
    'submittedAt',
    'approvedAt',
    'rejectedAt',
  ] as const
  return (
    <Facts
      facts={[
        [say(fieldLabels.status), <RequestStatusCell cellData={request.status} key="status" />],
        [say(fieldLabels.source), say(optionLabels.source[request.source])],
        [say(joiningTexts.appliedAt), time(request.createdAt)],
        ...steps
          .filter((step) => step !== 'submittedAt' || !awaitsGuardian(req, request))
          .map((step): Fact => [say(fieldLabels[step]), time(request[step])]),
        [
          say(joiningTexts.guardianConfirmedAt),
          time(guardianOf(req, request)?.confirmedAt ?? null),
        ],
        [say(fieldLabels.reviewedByDisplay), request.reviewedByDisplay],
        [say(joiningTexts.roleOnApproval), role],
        [
          say(fieldLabels.loginOutcome),
          request.loginOutcome && say(optionLabels.loginOutcome[request.loginOutcome]),
        ],
        [say(joiningTexts.applicantTold), request.silent && say(joiningTexts.notTold)],
        [say(fieldLabels.member), member && <MemberLink key="member" member={member} req={req} />],
      ]}
    />
  )
}
