import { stampHeader } from '../../outbox/dispatch.ts'
import { faultOfRefusal, isPausing, type MailFault } from '../../outbox/mailFaults.ts'
import { normalizeEmail } from '../../values/email.ts'

/* A delivery status notification, as RFC 3464 has it. */

export interface Report {
  /** From the headers of the mail that it is about. */
  sealed: string
  /** Those whom the server has given up on. */
  failures: { addresses: string[]; fault: MailFault }[]
}

const unfolded = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/\n[ \t]+/g, ' ')

const fieldIn = (block: string, name: string): string =>
  new RegExp(`^${name}:(.*)`, 'im').exec(block)?.[1]?.trim() ?? ''

/** Without its kind, as in `rfc822; a@example.org`. */
const valueIn = (block: string, name: string): string =>
  fieldIn(block, name).replace(/^[\w-]+\s*;\s*/, '')

const failuresIn = (block: string): Report['failures'] => {
  const status = /^[45]\.\d+\.\d+/.exec(fieldIn(block, 'Status'))?.[0]
  if (!status || !/^failed/i.test(fieldIn(block, 'Action'))) return []
  const said = valueIn(block, 'Diagnostic-Code')
  // Some servers give every failure the status 5.0.0, and the real one only among their words.
  const fault = faultOfRefusal(status === '5.0.0' ? said : `550 ${status} ${said}`)
  const isUnknownDomain = status === '5.4.4'
  return [
    {
      addresses: ['Original-Recipient', 'Final-Recipient'].map((name) =>
        normalizeEmail(valueIn(block, name).replace(/[<>]/g, '')),
      ),
      fault:
        status.startsWith('4') && fault !== 'mailbox_full'
          ? 'deferred'
          : isUnknownDomain
            ? 'bounced'
            : isPausing(fault)
              ? 'rejected'
              : fault,
    },
  ]
}

/** Null for any other mail. postal-mime is loaded with the first. */
export const readReport = async (source: Buffer): Promise<Report | null> => {
  const { default: PostalMime } = await import('postal-mime')
  const { attachments } = await PostalMime.parse(source, {
    attachmentEncoding: 'utf8',
    forceRfc822Attachments: true,
  })
  const partOf = (type: RegExp): string =>
    unfolded((attachments.find(({ mimeType }) => type.test(mimeType))?.content ?? '') as string)
  const [headers = ''] = partOf(/^(message\/(rfc822|global(-headers)?)|text\/rfc822-headers)$/)
    .trimStart()
    .split('\n\n')
  const sealed = fieldIn(headers, stampHeader).replace(/\s/g, '')
  const failures = partOf(/^message\/(global-)?delivery-status$/)
    .split(/\n{2,}/)
    .flatMap(failuresIn)
  return sealed ? { sealed, failures } : null
}
