import type { Visit } from '../../domain/forms/questions.ts'
import { mailingTexts } from '../../translations/mailings.ts'
import { speaker } from '../../translations/say.ts'
import { page, queryOf } from './shared/layout.ts'
import { notice, step } from './shared/noticePages.ts'

/** `wantsNews` is what has just been stored. Before that, the page only asks. */
export const unsubscribePage = (visit: Visit, email: string, wantsNews?: boolean): Response => {
  const say = speaker(visit.language)
  const form = {
    action: queryOf(visit, visit.language),
    controls: '',
    hint: say(mailingTexts.officialStays),
  }
  if (wantsNews)
    return page(visit, {
      title: mailingTexts.subscribedTitle,
      icon: 'done',
      content: notice({ text: say(mailingTexts.subscribed, { email }) }),
    })
  return wantsNews === undefined
    ? page(visit, {
        title: mailingTexts.unsubscribe,
        content: step({
          ...form,
          text: say(mailingTexts.unsubscribeText, { email }),
          button: say(mailingTexts.unsubscribe),
        }),
      })
    : page(visit, {
        title: mailingTexts.unsubscribedTitle,
        icon: 'done',
        content: step({
          ...form,
          text: say(mailingTexts.unsubscribed, { email }),
          hidden: { undo: 'true' },
          button: say(mailingTexts.subscribe),
        }),
      })
}
