import type { Visit } from '../../../domain/forms/questions.ts'
import { loginPath } from '../../../domain/links.ts'
import type { Refusal } from '../../../domain/refusal.ts'
import { pageTexts } from '../../../translations/pages.ts'
import { type Phrase, say, speaker } from '../../../translations/say.ts'
import { page, template } from './layout.ts'

interface Notice {
  text: string
  hint?: string
  link?: { href: string; label: string }
}

export const notice: (data: Notice) => string = template<Notice>(`<p><%= it.text %></p>
<% if (it.hint || it.link) { %><p<% if (it.hint) { %> class="soft"<% } %>><%= it.hint ?? '' %><% if (it.link) { %> <a href="<%= it.link.href %>"><%= it.link.label %></a><% } %></p><% } %>`)

interface Step extends Notice {
  action: string
  controls: string
  button: string
  hidden?: Record<string, string>
}

const stepForm = template<Step>(`<form method="post" action="<%= it.action %>" novalidate>
<% for (const [name, value] of Object.entries(it.hidden ?? {})) { %><input type="hidden" name="<%= name %>" value="<%= value %>"><% } %>
<%~ it.controls %><button><%= it.button %></button></form>`)

/** A notice with a form under it. */
export const step = (data: Step): string => notice(data) + stepForm(data)

/** Without a refusal, the fault is ours. */
export const problemPage = (visit: Visit, error?: Refusal): Response =>
  page(visit, {
    title:
      error?.data.code === 'join_form_disabled' ? pageTexts.closedTitle : pageTexts.problemTitle,
    content: notice({ text: error?.message ?? say(visit.language, pageTexts.serverProblem) }),
    status: 500,
    error,
  })

export const welcomePage = (visit: Visit, text: Phrase, target: string): Response => {
  const say = speaker(visit.language)
  return page(visit, {
    title: pageTexts.welcomeTitle,
    icon: 'done',
    isFinalLanguage: true,
    content: notice({ text: say(text), link: { href: target, label: say(pageTexts.proceed) } }),
  })
}

/** A dead end, with the way to the login page. */
export const refusedPage = (visit: Visit, error: Refusal, text?: Phrase): Response => {
  const say = speaker(visit.language)
  return page(visit, {
    title: error.data.code === 'link_expired' ? pageTexts.expiredTitle : pageTexts.problemTitle,
    error,
    isClubUnknown: true,
    isFinalLanguage: !text,
    content: notice({
      text: text ? say(text) : error.message,
      link: { href: loginPath(visit.req.payload), label: say(pageTexts.toLogin) },
    }),
  })
}
