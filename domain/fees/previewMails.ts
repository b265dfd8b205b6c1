import { wordsOfLetter } from '../outbox/sendLetter.ts'
import { asCaller, asSystem } from '../store/records.ts'
import type { Mailed, Send } from './feeMailQueue.ts'
import { feeLetter } from './mailAboutFees.ts'

const preview: Send = async (req, orders, withoutEmail) => {
  const [first] = orders
  const shown = first && (await asCaller(req, 'members').byId(first.member))
  const member = shown?.displayName ? await asSystem(req, 'members').byId(shown.id) : null
  const letter = first && member && (await feeLetter(req, member, first))
  const words = letter && wordsOfLetter(req.payload, letter)
  return {
    mailed: orders.length,
    withoutEmail,
    recipients: orders.map((order) => order.member),
    ...(words && {
      sample: { name: member.displayName, subject: words.subject, text: words.text },
    }),
  }
}

/** The real work up to where it would send. Its transaction is then rolled back, so the two cannot differ. */
export const dryRunOf = async (work: (send: Send) => Promise<Mailed>): Promise<Mailed> => {
  let seen: Mailed | undefined
  return work(async (...given) => {
    seen = await preview(...given)
    throw new Error('A dry run ends here.')
  }).catch((error: unknown) => {
    if (!seen) throw error
    return seen
  })
}
