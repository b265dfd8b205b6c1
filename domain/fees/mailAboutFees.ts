import { friendlyFormatIBAN } from 'ibantools'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { feeTexts } from '../../translations/fees.ts'
import { fieldLabels, type FieldName } from '../../translations/labels.ts'
import { say } from '../../translations/say.ts'
import { clubById, todayIn } from '../clubs/findClub.ts'
import type { FeeMailOrder } from '../mail/queueMail.ts'
import { type Letter, sendLetter } from '../mail/sendLetter.ts'
import { readDebits } from '../store/debits.ts'
import { asSystem } from '../store/records.ts'
import type { Club, Member } from '../store/rows.ts'
import { shortIban } from '../values/bank.ts'
import { formatCalendarDate } from '../values/calendarDate.ts'
import { formatMoney } from '../values/money.ts'

type Content = Pick<Letter, 'lines' | 'values'>

const reminderOf = async (
  req: PayloadRequest,
  club: Club,
  member: Member,
): Promise<Content | null> => {
  const due = {
    member: { equals: member.id },
    status: { equals: 'unpaid' },
    periodStart: { less_than_equal: [todayIn(club), member.exitDate ?? '9'].sort()[0] },
  }
  const cycles = await asSystem(req, 'fee-cycles').all(due, { sort: 'periodStart' })
  if (cycles.length === 0) return null
  const { creditorName, iban } = club.sepa
  const account = iban
    ? [
        say(club.locale, feeTexts.payTo, {
          holder: creditorName ?? club.name,
          iban: friendlyFormatIBAN(iban) ?? iban,
          number: member.memberNumber ?? '',
        }),
      ]
    : []
  return {
    values: {
      club: club.name,
      name: member.displayName,
      total: formatMoney(
        cycles.reduce((sum, { amount }) => sum + amount, 0),
        club,
      ),
    },
    lines: [cycles.map(({ amount, period }) => `${period}: ${formatMoney(amount, club)}`), account],
  }
}

const noticeOf = async (
  req: PayloadRequest,
  club: Club,
  member: Member,
  id: Id | undefined,
): Promise<Content | null> => {
  const batch = await asSystem(req, 'debit-batches').byId(id)
  const debits = batch
    ? (await readDebits(req, batch.id, { member: member.id })).filter(({ live }) => live)
    : []
  const [first] = debits
  if (!batch || !first?.iban) return null
  const label = (field: FieldName): string => say(club.locale, fieldLabels[field])
  return {
    values: {
      club: club.name,
      name: member.displayName,
      day: formatCalendarDate(batch.collectionDate, club.locale),
      total: formatMoney(
        debits.reduce((sum, { amount }) => sum + amount, 0),
        club,
      ),
    },
    lines: [
      debits.map(({ amount, period }) => `${period ?? ''}: ${formatMoney(amount, club)}`),
      [
        `${label('accountHolder')}: ${first.accountHolder ?? ''}`,
        `${label('iban')}: ${shortIban(first.iban)}`,
        `${label('reference')}: ${first.reference ?? ''}`,
        `${label('creditorId')}: ${club.sepa.creditorId ?? ''}`,
      ],
    ],
  }
}

const addressesOf = async (
  req: PayloadRequest,
  { email, guardians }: Member,
): Promise<string[]> => {
  if (email) return [email]
  const logins =
    guardians.length > 0 ? await asSystem(req, 'users').all({ id: { in: guardians } }) : []
  return logins.flatMap((login) => (login.email && !login.deletedAt ? login.email : []))
}

/** It says what holds when it is sent. If that is nothing, it is dropped. */
export const mailAboutFees = async (
  req: PayloadRequest,
  { batch, kind, member: id }: FeeMailOrder,
): Promise<void> => {
  const member = await asSystem(req, 'members').byId(id)
  if (!member) return
  const club = await clubById(req, member.club)
  const content =
    kind === 'feeReminder'
      ? await reminderOf(req, club, member)
      : await noticeOf(req, club, member, batch)
  if (!content) return
  for (const to of await addressesOf(req, member))
    await sendLetter(req.payload, { ...content, kind, to, language: club.locale })
}
