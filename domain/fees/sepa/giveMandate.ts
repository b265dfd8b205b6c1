import type { PayloadRequest } from 'payload'

import { type Id, sameId } from '../../../access/actor.ts'
import { can } from '../../../access/can.ts'
import { fieldLabels, type FieldName } from '../../../translations/labels.ts'
import { problems } from '../../../translations/problems.ts'
import { say } from '../../../translations/say.ts'
import { clubById, todayIn } from '../../actor/findClub.ts'
import { refuseUnverifiedSession } from '../../actor/gate.ts'
import { loadActor, userIdOf } from '../../actor/loadActor.ts'
import { readableRow } from '../../audit/clubWithRight.ts'
import { forbidden } from '../../audit/refusals.ts'
import type { FormField } from '../../forms/questions.ts'
import { readAnswers, refuseOverLimit } from '../../forms/readAnswers.ts'
import { areaLinkFor } from '../../members/memberArea.ts'
import { languageOfMember } from '../../members/memberLanguage.ts'
import { whileLocked } from '../../members/membership.ts'
import type { Member } from '../../members/rows.ts'
import { queueMails } from '../../outbox/queueMail.ts'
import { sendLetter } from '../../outbox/sendLetter.ts'
import { invalidField, languageOf, refusal } from '../../refusal.ts'
import type { WholeRow } from '../../store/laterFields.ts'
import { asCaller, asSystem, type Club, type User } from '../../store/records.ts'
import { wholeRecords } from '../../store/wholeRecords.ts'
import { isInEea, shortIban } from '../../values/bank.ts'
import { formatInstant } from '../../values/calendarDate.ts'
import { normalizeEmail } from '../../values/email.ts'
import type { Sent } from '../../values/json.ts'
import { endMandates } from '../holdings.ts'
import { mandateQuestions } from '../mandateQuestions.ts'
import type { Mandate } from '../rows.ts'
import { banksOutsideEea, holdersAddress } from './outsideEea.ts'

/* A mandate that a member or a guardian gives by themselves. */

export const collectsDebits = ({ currency, sepa }: Club): boolean =>
  currency === 'EUR' && Boolean(sepa.creditorId)

export const newestMandate = (
  req: PayloadRequest,
  member: Id,
  rights?: { overrideAccess: boolean },
): Promise<WholeRow<'mandates'> | null> =>
  wholeRecords(req, 'mandates', rights).first({ member }, ['-signedOn', '-createdAt'])

/** What is asked. The description of `consent` is the wording that is agreed to. */
export const mandateForm = async (
  req: PayloadRequest,
  id: unknown,
): Promise<{ club: Club; member: Member; fields: FormField[] }> => {
  const [member, actor] = [await readableRow(req, 'members', id), await loadActor(req)]
  const record = { club: member.club, member: member.id }
  if (!actor.members.includes(member.id) || !can(actor, 'read', 'mandates', record))
    throw forbidden(req, actor, { action: 'create', resource: 'mandates' })
  await refuseUnverifiedSession(req)
  const club = await clubById(req, member.club)
  if (!collectsDebits(club)) throw refusal(req, 'no_direct_debit')
  const stored = await wholeRecords(req, 'members').byId(member.id)
  if (stored?.payer != null) throw refusal(req, 'paid_by_other')
  const fields = mandateQuestions(req, club, languageOf(req), true).map((field): FormField => {
    if (field.name === 'mandateConsent') return { ...field, name: 'consent' }
    // Left empty it would be the member, and a child's fee is not paid from the child's account.
    const isNeeded = field.name === 'accountHolder' && !sameId(stored?.user, actor.user)
    return {
      ...field,
      checkForm: undefined,
      ...(isNeeded && { required: true, description: null }),
    }
  })
  return { club, member, fields }
}

export interface MandateOrder {
  kind: 'mandateGiven'
  mandate: Id
  /** Without one, it goes to the member's own address. */
  user?: Id
}

/** It ends the one before it. Sending the same again on that day changes nothing, and mails nobody. */
export const giveMandate = async (
  req: PayloadRequest,
  id: unknown,
  sent: Sent,
): Promise<Mandate | null> => {
  const { club, fields, member: found } = await mandateForm(req, id)
  const [language, today] = [languageOf(req), todayIn(club)]
  const answers = readAnswers(fields, sent, language, today)
  const account = {
    iban: String(answers.iban),
    bic: answers.bic ? String(answers.bic) : null,
    accountHolder: String(answers.accountHolder ?? found.displayName),
  }
  if (!account.bic && (!isInEea(account) || banksOutsideEea(club)))
    throw invalidField(req, 'bic', problems.required)
  await refuseOverLimit({ req, language }, 'recipient', `mandate:${String(userIdOf(req))}`)
  return whileLocked(req, found, async (member) => {
    const last = await newestMandate(req, member.id)
    const isSame = (['iban', 'bic', 'accountHolder'] as const).every(
      (key) => last?.[key] === account[key],
    )
    if (isSame && last?.consentAt && last.signedOn === today && last.revokedOn === null)
      return asCaller(req, 'mandates').byId(last.id)
    await endMandates(req, member.id, today)
    const { id: mandate } = await wholeRecords(req, 'mandates').create({
      ...account,
      ...holdersAddress(club, member, account),
      club: club.id,
      member: member.id,
      signedOn: today,
      consentAt: new Date().toISOString(),
      consentWording: fields.find(({ name }) => name === 'consent')?.description,
    })
    const login = req.user as Pick<User, 'email' | 'id'>
    const order: MandateOrder = { kind: 'mandateGiven', mandate }
    await queueMails(req, [
      ...(member.email ? [order] : []),
      ...(normalizeEmail(login.email ?? '') === member.email ? [] : [{ ...order, user: login.id }]),
    ])
    return asCaller(req, 'mandates').byId(mandate)
  })
}

export const mailAboutMandate = async (req: PayloadRequest, order: MandateOrder): Promise<void> => {
  const mandate = await wholeRecords(req, 'mandates').byId(order.mandate)
  const member = await asSystem(req, 'members').byId(mandate?.member)
  const to = (order.user === undefined ? member : await asSystem(req, 'users').byId(order.user))
    ?.email
  if (!mandate?.consentAt || !member || !to) return
  const club = await clubById(req, member.club)
  const language = languageOfMember(req, member, club)
  const facts: Partial<Record<FieldName, string>> = {
    accountHolder: mandate.accountHolder,
    iban: shortIban(mandate.iban),
    reference: mandate.reference,
    creditorId: club.sepa.creditorId ?? '',
    consentAt: formatInstant(mandate.consentAt, language, club.timeZone),
  }
  await sendLetter(req.payload, {
    kind: order.kind,
    to,
    club,
    language,
    values: { name: member.displayName },
    lines: [
      Object.entries(facts).map(
        ([name, value]) => `${say(language, fieldLabels[name as FieldName])}: ${value}`,
      ),
      [mandate.consentWording ?? ''],
    ],
    link: areaLinkFor(req.payload, club, member, 'fees'),
  })
}
