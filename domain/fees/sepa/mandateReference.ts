import { randomInt } from 'node:crypto'

/** No vowels, and nothing that looks like something else on a bank statement. */
const alphabet = '23456789BCDFGHJKMNPQRSTVWXZ'

export const randomCode = (length: number): string =>
  Array.from({ length }, () => alphabet[randomInt(alphabet.length)]).join('')

/** Random, so that it is never given twice, not even after a deletion or by an earlier program. */
export const newMandateReference = (): string => `M-${randomCode(6)}-${randomCode(6)}`
