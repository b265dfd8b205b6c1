import { returnReasons, returnTexts } from '../../../translations/fees/returns.ts'
import { say } from '../../../translations/say.ts'

export type ReturnCode = keyof typeof returnReasons

const isReturnCode = (text: string): text is ReturnCode => Object.hasOwn(returnReasons, text)

/** The first that stands as a word of its own. */
export const returnCodeIn = (text: string): ReturnCode | null =>
  text
    .toUpperCase()
    .split(/[^A-Z\d]+/)
    .find(isReturnCode) ?? null

/** The account or the mandate is dead, so the same debit would come back again. */
export const endingCodes: readonly string[] = ['AC01', 'AC04', 'AG01', 'MD01', 'MD07']

export const endsMandate = (code: string | null): boolean => endingCodes.includes(code ?? '')

/** A code that we do not know stays as it is. */
export const returnInWords = (language: string, code: string | null): string => {
  const words = say(
    language,
    code && isReturnCode(code) ? returnReasons[code] : returnTexts.returned,
  )
  return code ? `${words} (${code})` : words
}

/** For a reason that was typed: a bare code gets its words. */
export const readableReason = (language: string, reason: string): string =>
  isReturnCode(reason.toUpperCase()) ? returnInWords(language, reason.toUpperCase()) : reason
