import { feeTexts } from '../../translations/fees.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { problems } from '../../translations/problems.ts'
import { type Language, type Phrase, say } from '../../translations/say.ts'
import type { Answers, Club } from '../store/rows.ts'
import type { FormField } from './joinForm.ts'

/** The answers that make a mandate. They are for those who read mandates. */
export const mandateAnswers: readonly string[] = ['accountHolder', 'iban', 'mandateConsent']

export const mandateQuestions = (
  { joinForm: { mandate }, name, sepa }: Club,
  language: Language,
): FormField[] => {
  if (!mandate || mandate === 'off') return []
  const required = mandate === 'required'
  const text = { type: 'text', options: null, description: null, autocomplete: 'off' } as const
  const creditor = { creditor: sepa.creditorName ?? name, id: sepa.creditorId ?? '' }
  return [
    {
      ...text,
      name: 'iban',
      label: fieldLabels.iban[language],
      required,
      maxLength: 50,
      description: feeTexts.ibanHint[language],
    },
    {
      ...text,
      name: 'accountHolder',
      label: fieldLabels.accountHolder[language],
      required: false,
      maxLength: 70,
      description: feeTexts.holderHint[language],
    },
    {
      ...text,
      type: 'boolean',
      name: 'mandateConsent',
      label: fieldLabels.mandateConsent[language],
      required,
      maxLength: 5,
      description: say(language, feeTexts.mandateText, creditor),
    },
  ]
}

/** A mandate is given whole or not at all. */
export const problemWithMandate = ({
  accountHolder,
  iban,
  mandateConsent,
}: Answers): { name: string; phrase: Phrase } | null => {
  if (iban && mandateConsent === false) return { name: 'mandateConsent', phrase: problems.mustTick }
  return iban === null && (mandateConsent || accountHolder)
    ? { name: 'iban', phrase: problems.required }
    : null
}
