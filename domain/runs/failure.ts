import { pageTexts } from '../../translations/pages.ts'
import { say } from '../../translations/say.ts'
import { isRefusal } from '../refusal.ts'
import type { RunProblem } from './rows.ts'

/** What is noted of work that failed after its request was answered. A fault's own words are for the log alone. */
export const failureOf = (language: string, error: unknown): RunProblem & { isFault: boolean } => {
  const { message, status = 500 } = error as Error & { status?: number }
  const isFault = status >= 500
  return {
    code: isRefusal(error) ? error.data.code : 'failed',
    message: isFault ? say(language, pageTexts.serverProblem) : message,
    isFault,
  }
}
