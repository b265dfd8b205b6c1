import type { Visit } from '../../domain/forms/questions.ts'
import { providerOf } from '../../domain/payments/asking.ts'
import type { Offer } from '../../domain/payments/payFees.ts'
import type { Refusal } from '../../domain/refusal.ts'
import { formatMoney } from '../../domain/values/money.ts'
import { paymentTexts } from '../../translations/payments.ts'
import { refusalMessages } from '../../translations/refusals.ts'
import { speaker } from '../../translations/say.ts'
import { page, queryOf } from './shared/layout.ts'
import { notice, step } from './shared/noticePages.ts'

/** What stands on a button to pay, and beside it. */
export const wordsToPay = (
  { language, req }: Visit,
  total: string,
): { button: string; hint: string } => {
  const [say, { isSimulation, label: provider }] = [speaker(language), providerOf(req)]
  return {
    button: say(paymentTexts.pay, { total }),
    hint: say(paymentTexts[isSimulation ? 'simulation' : 'leadsTo'], { provider }),
  }
}

export const unpaidPage = (visit: Visit, error: Refusal): Response => {
  const { language } = visit
  const again = { href: queryOf(visit, language), label: speaker(language)(paymentTexts.again) }
  const link = error.data.code === 'payments_unavailable' ? again : undefined
  return page(visit, {
    title: paymentTexts.payTitle,
    content: notice({ text: error.message, link }),
    error,
  })
}

/** Coming back from the provider books nothing, so the page only says thanks. */
export const payPage = (
  visit: Visit,
  name: string,
  offer: Offer & { currency: string },
): Response => {
  const { language, req } = visit
  const [say, title] = [speaker(language), paymentTexts.payTitle]
  if (req.searchParams.has('done'))
    return page(visit, {
      title,
      icon: 'done',
      content: notice({ text: say(paymentTexts.thanks) }),
      query: { done: '1' },
    })
  if (offer.obstacle)
    return page(visit, { title, content: notice({ text: say(refusalMessages[offer.obstacle]) }) })
  const total = formatMoney(offer.amount, { currency: offer.currency, locale: language })
  const text = `${say(paymentTexts.openFor, { name })} ${total}`
  return page(visit, {
    title,
    content: step({
      ...wordsToPay(visit, total),
      text,
      action: queryOf(visit, language),
      controls: '',
    }),
  })
}
