import type { PayloadRequest } from 'payload'

import { feeTexts } from '../../translations/fees.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { problems } from '../../translations/problems.ts'
import { type Language, type Phrase, say } from '../../translations/say.ts'
import type { Answers, FormField } from '../forms/questions.ts'
import { answersOf, type FormPart } from '../joining/answers.ts'
import type { Club } from '../store/records.ts'
import { compactBankCode, problemWithBic, problemWithIban } from '../values/bank.ts'
import { dateIn } from '../values/calendarDate.ts'
import { problemWithLine } from '../values/problem.ts'
import { standardNoticeDays } from './sepa/deadlines.ts'
import { noticeDaysOf, noticeDaysOfMandate } from './sepa/noticeDays.ts'
import { banksOutsideEea, holdersAddress } from './sepa/outsideEea.ts'

/** A mandate is given whole or not at all. */
const problemWithMandate = ({
  accountHolder,
  bic,
  iban,
  mandateConsent,
}: Answers): { name: string; phrase: Phrase } | null => {
  if (iban && mandateConsent === false) return { name: 'mandateConsent', phrase: problems.mustTick }
  return iban === null && (mandateConsent || accountHolder || bic)
    ? { name: 'iban', phrase: problems.required }
    : null
}

export const mandateQuestions = (
  req: PayloadRequest,
  club: Club,
  language: Language,
  required: boolean,
): FormField[] => {
  const { name, sepa } = club
  const text = { type: 'text', options: null, description: null, autocomplete: 'off' } as const
  const creditor = { creditor: sepa.creditorName ?? name, id: sepa.creditorId ?? '' }
  const days = noticeDaysOf(req, club)
  const notice = days === 1 ? feeTexts.noticeOfOneDay : feeTexts.noticeOfDays
  return [
    {
      ...text,
      name: 'iban',
      normalize: compactBankCode,
      check: problemWithIban,
      checkForm: problemWithMandate,
      label: say(language, fieldLabels.iban),
      required,
      maxLength: 50,
      description: say(language, feeTexts.ibanHint),
    },
    {
      ...text,
      name: 'bic',
      normalize: compactBankCode,
      check: problemWithBic,
      label: say(language, fieldLabels.bic),
      required: false,
      maxLength: 20,
      description: say(language, feeTexts[banksOutsideEea(club) ? 'bicNeeded' : 'bicOptional']),
    },
    {
      ...text,
      name: 'accountHolder',
      label: say(language, fieldLabels.accountHolder),
      required: false,
      maxLength: 70,
      check: (holder) => problemWithLine(holder, 70),
      description: say(language, feeTexts.holderHint),
    },
    {
      ...text,
      type: 'boolean',
      name: 'mandateConsent',
      label: say(language, fieldLabels.mandateConsent),
      required,
      maxLength: 5,
      description: `${say(language, feeTexts.mandateText, creditor)} ${say(language, notice, { days })}`,
    },
  ]
}

export const mandateOnForm: FormPart = {
  resource: 'mandates',
  answers: ['accountHolder', 'bic', 'debitNoticeDays', 'iban', 'mandateConsent'],
  questions: (req, club, language) => {
    const { mandate } = club.joinForm
    return mandate && mandate !== 'off'
      ? mandateQuestions(req, club, language, mandate === 'required')
      : []
  },
  isGiven: ({ iban, mandateConsent }) => Boolean(iban && mandateConsent),
  // The setting may change before the approval makes the mandate.
  terms: (req, club) => ({ debitNoticeDays: noticeDaysOf(req, club) }),
  row: ({ payload }, club, request, member) => {
    const { accountHolder, bic, debitNoticeDays, iban } = answersOf(request)
    const account = {
      iban: String(iban),
      bic: bic ? String(bic) : null,
      ...(accountHolder && { accountHolder: String(accountHolder) }),
    }
    return {
      ...account,
      ...holdersAddress(club, member, account),
      ...noticeDaysOfMandate(payload).set(Number(debitNoticeDays ?? standardNoticeDays)),
      signedOn: dateIn(club.timeZone, new Date(request.createdAt)),
    }
  },
}
