import type { UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { isClubAdmin } from '../../../access/actor.ts'
import { can } from '../../../access/can.ts'
import { mayReadCustomField } from '../../../access/customFieldRules.ts'
import { loginWithEmail } from '../../../domain/accounts/logins.ts'
import { addressStateOf } from '../../../domain/accounts/provedAddresses.ts'
import { clubById, todayIn } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { answersOf, customValuesOf } from '../../../domain/joining/answers.ts'
import {
  wishedChoices,
  wishedGroups,
  wishedJoinDate,
} from '../../../domain/joining/approvalTerms.ts'
import { mayWriteAnswers } from '../../../domain/joining/createMemberFromRequest.ts'
import {
  awaitsGuardian,
  awaitsLink,
  consentsOfRequest,
  guardianOf,
} from '../../../domain/joining/entry.ts'
import { roleOnApproval } from '../../../domain/joining/giveMemberTheirLogin.ts'
import { formFieldsOf } from '../../../domain/joining/joinForm.ts'
import { findSimilarMembers } from '../../../domain/joining/similarMembers.ts'
import { ageOn, isMinorOn } from '../../../domain/members/birthdays.ts'
import { readCustomFields } from '../../../domain/members/customFields.ts'
import { verifiesLogins } from '../../../domain/settings.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { ownValue } from '../../../domain/values/json.ts'
import { joiningTexts } from '../../../translations/joining.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { refusalMessages } from '../../../translations/refusals.ts'
import { speaker, toLanguage } from '../../../translations/say.ts'
import { Card, Notice } from '../parts.tsx'
import { Consents } from './Consents.tsx'
import { AskGuardianAgain, DecisionButtons } from './Decision.tsx'
import { Answers, ReviewRecord } from './ReviewParts.tsx'
import { SimilarMembers } from './SimilarMembers.tsx'
import { termsOffer } from './termsOffer.ts'

/** The page of an application: what was said, what has happened, and the decision. */
export const RequestReview = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const request = await asCaller(req, 'join-requests').byId(id)
  if (!request) return null
  const say = speaker(req.i18n.language)
  const club = await clubById(req, request.club)
  const isWaiting = request.status === 'submitted'
  const similar = isWaiting ? await findSimilarMembers(req, request) : []
  const member = await asCaller(req, 'members').byId(request.member)
  const actor = await loadActor(req)
  const mayDecide = can(actor, 'update', 'join-requests', request)
  const allFields = await readCustomFields(req, [club.id])
  const fields = allFields.filter((field) => mayReadCustomField(actor, field))
  const form = await formFieldsOf(req, club, toLanguage(req.i18n.language), { way: request.source })

  const guardian = guardianOf(req, request)
  const isOpen = isWaiting && !awaitsGuardian(req, request)
  const isGuardianInDoubt =
    isOpen && guardian?.user === null && (await loginWithEmail(req, guardian.email)) !== null
  const isUnproved =
    isWaiting &&
    request.source === 'account' &&
    request.user !== null &&
    !verifiesLogins(req.payload) &&
    !(await addressStateOf(req, request.user)).isProved
  const wouldMakeLogin =
    isWaiting &&
    request.user === null &&
    club.joinForm.createAccount === true &&
    guardian?.email !== request.email
  const hasOtherLogin =
    request.loginOutcome === 'exists' ||
    (wouldMakeLogin && (await loginWithEmail(req, request.email)) !== null)
  const role = isWaiting && request.user !== null ? await roleOnApproval(req, request) : null

  const [today, { birthDate }] = [todayIn(club), answersOf(request)]
  const offer =
    isOpen && mayDecide && (await mayWriteAnswers(req, request))
      ? await termsOffer(req, club)
      : null
  const groups = offer?.groups.length ? await wishedGroups(req, request) : undefined
  const picked = Object.entries(await wishedChoices(req, request))
  const wished = {
    ...Object.fromEntries(picked.map(([name, choice]) => [name, choice?.value])),
    joinDate: offer?.setsJoinDate ? (wishedJoinDate(request) ?? today) : undefined,
    groups: groups?.map((group) => String(group.id)),
  }

  const kept = customValuesOf(request, fields)
  const isKept = (slug: string): boolean => ownValue(kept, slug) !== undefined
  const missing = fields.filter(({ required, slug }) => required && !isKept(slug))
  const dropped = Object.entries(request.formData?.customFields ?? {})
    .filter(([slug, answer]) => answer !== null && !isKept(slug))
    .map(([slug]) => fields.find((field) => field.slug === slug)?.name ?? slug)

  return (
    <div>
      {request.mailFailedAt && <Notice tone="bad">{say(joiningTexts.mailFailed)}</Notice>}
      {awaitsLink(req, request) && (
        <Notice tone="info">
          <div className="club-standing">
            <p>{say(guardian ? refusalMessages.guardian_unconfirmed : joiningTexts.unconfirmed)}</p>
            {guardian && mayDecide && (
              <AskGuardianAgain email={guardian.email} mayCorrect={isClubAdmin(actor, club.id)} />
            )}
          </div>
        </Notice>
      )}
      {isOpen && mayDecide && !offer && (
        <Notice tone="open">{say(joiningTexts.adminApproves)}</Notice>
      )}
      {isGuardianInDoubt && <Notice tone="open">{say(joiningTexts.guardianInDoubt)}</Notice>}
      {isUnproved && <Notice tone="info">{say(joiningTexts.unconfirmedAddress)}</Notice>}
      {hasOtherLogin && <Notice tone="info">{say(joiningTexts.addressHasLogin)}</Notice>}
      {similar.length > 0 && (
        <SimilarMembers mayDecide={offer !== null} req={req} request={request} similar={similar} />
      )}
      {isWaiting && dropped.length > 0 && (
        <Notice tone="open">
          {say(joiningTexts.notCarriedOver, { fields: dropped.join(', ') })}
        </Notice>
      )}
      <div className="club-columns">
        <Card title={say(fieldLabels.formData)}>
          <Answers club={club} fields={fields} form={form} req={req} request={request} />
          <Consents club={club} consents={consentsOfRequest(req.payload).of(request)} req={req} />
        </Card>
        <Card title={say(joiningTexts.reviewRecord)}>
          <ReviewRecord club={club} member={member} req={req} request={request} role={role?.name} />
        </Card>
      </div>
      {isWaiting && mayDecide && (
        <DecisionButtons missing={missing} offer={offer} wished={wished}>
          {isMinorOn(birthDate, today) && offer?.choices[0] && (
            <Notice tone="open">
              {say(joiningTexts.minorApplies, {
                age: ageOn(String(birthDate), today),
                field: offer.choices[0].label,
              })}
            </Notice>
          )}
        </DecisionButtons>
      )}
    </div>
  )
}
