import { z } from 'zod'

import { problems } from '../../translations/refusals.ts'
import { type Language, say } from '../../translations/say.ts'
import { problemWithBirthDate, problemWithPersonalField } from '../members/personalFields.ts'
import { invalidFields } from '../refusal.ts'
import type { Answers } from '../store/rows.ts'
import type { CalendarDate } from '../values/calendarDate.ts'
import { normalizeEmail } from '../values/email.ts'
import type { Problem } from '../values/problem.ts'
import { tidy } from '../values/text.ts'
import type { FormField } from './joinForm.ts'

type Question = Pick<FormField, 'name' | 'required'>

const problemWithAnswer = (
  { name, required }: Question,
  answer: string | null,
  today: CalendarDate,
): Problem | null => {
  if (answer === null) return required ? { phrase: problems.required } : null
  const problem = problemWithPersonalField(name, answer)
  return problem ?? (name === 'birthDate' ? problemWithBirthDate(answer, today) : null)
}

const answerSchema = (
  question: Question,
  language: Language,
  today: CalendarDate,
): z.ZodType<string | null> =>
  z
    .string({ error: say(language, problems.wrongType) })
    .nullish()
    .transform((text, context) => {
      const answer = tidy(question.name === 'email' ? normalizeEmail(text ?? '') : (text ?? ''))
      const problem = problemWithAnswer(question, answer, today)
      if (problem) context.addIssue(say(language, problem.phrase, problem.values))
      return answer
    })

/** Keeps the answers to the questions asked and drops whatever else was sent. */
export const readAnswers = (
  questions: readonly Question[],
  sent: Readonly<Record<string, unknown>>,
  language: Language,
  today: CalendarDate,
): Answers & { email: string } => {
  const shape = questions.map((each) => [each.name, answerSchema(each, language, today)] as const)
  const { data, error } = z.object(Object.fromEntries(shape)).safeParse(sent)
  if (error) {
    const errors = error.issues.map(({ path, message }) => ({ path: path.join('.'), message }))
    throw invalidFields(language, errors)
  }
  return { ...data, email: data.email ?? '' }
}
