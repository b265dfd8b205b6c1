import { optionLabels } from '../../translations/labels.ts'
import { type Language, say } from '../../translations/say.ts'

/* Whose fault it is that a mail did not go, from what a mail server says. Pure. */

/** These stop every mail, until the server is back or its settings are mended. */
const pausingFaults = ['server', 'login', 'sender', 'rate'] as const
export type PausingFault = (typeof pausingFaults)[number]

/** Only `bounced` says that the address is wrong. `deferred` is worth another try. */
export type MailFault =
  PausingFault | 'bounced' | 'deferred' | 'mailbox_full' | 'rejected' | 'too_large'

export const isPausing = (fault: MailFault): fault is PausingFault =>
  pausingFaults.some((each) => each === fault)

export const causeInWords = (language: Language, fault: MailFault): string =>
  say(
    language,
    isPausing(fault) ? optionLabels.pausedBecause[fault] : optionLabels.deliveryReason[fault],
  )

/** As nodemailer throws it. An adapter for a provider's HTTP API has only `status`. */
export interface SendError {
  code?: string
  command?: string
  response?: string
  responseCode?: number
  status?: number
}

/** An answer quotes addresses, in which any word may stand. */
const wordsOf = (response: string): string => response.slice(0, 2000).replace(/\S+@\S+/g, ' ')

const statusIn = (words: string): string =>
  /(?<![\d.])[45]\.(\d\.\d{1,3})(?![\d.])/.exec(words)?.[1] ?? ''

const isFull = (words: string): boolean =>
  statusIn(words) === '2.2' ||
  /(mailbox|inbox|account)\b.{0,30}\b(full|quota)|over.?quota|storage/i.test(words)

/**
 * For a refusal that is final. Many servers check the sender only once they know the recipient, and
 * so refuse either at the same step.
 */
export const faultOfRefusal = (response: string): MailFault => {
  const words = wordsOf(response)
  const status = statusIn(words)
  if (isFull(words)) return 'mailbox_full'
  if (/\b(sender|from) (address|domain|verif)/i.test(words) || /^1\.[78]$/.test(status))
    return 'sender'
  if (/^(1\.[1236]|1\.10|2\.1)$/.test(status)) return 'bounced'
  if (
    status === '4.5' ||
    /\b(rate|quota|throttl\w+|too many|sending limit|limit exceeded|per (minute|hour|day))\b/i.test(
      words,
    )
  )
    return 'rate'
  if (/^530\b/.test(words) || /\bauth(\b|enticat)/i.test(words)) return 'login'
  if (/\b(relay(ing)?|sender|client host|b(lack|lock)list\w*)\b/i.test(words)) return 'sender'
  if (/^(3\.4|2\.3)$/.test(status) || /\b(too (large|big)|size)\b/i.test(words)) return 'too_large'
  const isUnknown =
    /(unknown|no such|invalid) (user|recipient|mailbox|address)|user unknown|(does ?n.t|not) exist|not found/i
  if (isUnknown.test(words)) return 'bounced'
  if (/\b(spam|policy|blocked|denied)\b/i.test(words) && status !== '4.1') return 'rejected'
  return /^55[013]\b/.test(words) && /^([01]\.0|4\.[14]|5\.0|)$/.test(status)
    ? 'bounced'
    : 'rejected'
}

const byHttpStatus: Partial<Record<number, MailFault>> = {
  400: 'rejected',
  401: 'login',
  403: 'sender',
  413: 'too_large',
  422: 'rejected',
  429: 'rate',
}

export const faultOf = (error: SendError): MailFault => {
  const { code, command = '', response = '', responseCode, status = 0 } = error
  if (code === 'EAUTH' || responseCode === 530) return 'login'
  if (!responseCode) {
    // nodemailer's own checks, of the recipient's form and of the size that the server allows.
    if (code === 'EMESSAGE' && command === 'MAIL FROM') return 'too_large'
    return code === 'EENVELOPE' ? 'rejected' : (byHttpStatus[status] ?? 'server')
  }
  const fault = faultOfRefusal(response)
  if (fault === 'rate' || (fault === 'too_large' && responseCode >= 500)) return fault
  if (responseCode === 421 || !['DATA', 'MAIL FROM', 'RCPT TO'].includes(command)) return 'server'
  if (command === 'MAIL FROM')
    return fault === 'login' ? fault : responseCode < 500 ? 'server' : 'sender'
  if (responseCode < 500) return isPausing(fault) ? fault : 'deferred'
  // What is refused after its text has been read may be refused for that text.
  return command === 'DATA' && fault === 'bounced' && !/^1\./.test(statusIn(wordsOf(response)))
    ? 'rejected'
    : fault
}
