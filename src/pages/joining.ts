import type { Payload } from 'payload'

import { emailQuestion, type Visit } from '../../domain/forms/questions.ts'
import { consentsOfRequest, entryOf } from '../../domain/joining/entry.ts'
import { describeJoinForm } from '../../domain/joining/joinForm.ts'
import type { Consent, JoinRequest } from '../../domain/joining/rows.ts'
import { honeypotField } from '../../domain/joining/submitApplication.ts'
import { apiLink, joinLink } from '../../domain/links.ts'
import type { Refusal } from '../../domain/refusal.ts'
import type { Club } from '../../domain/store/records.ts'
import { joiningTexts } from '../../translations/joining.ts'
import { pageTexts } from '../../translations/pages.ts'
import { type Phrase, say, type Speaker, speaker } from '../../translations/say.ts'
import { type Attempt, formControls } from './shared/formControls.ts'
import { isEmbedded, page, queryOf, template } from './shared/layout.ts'
import { notice, step } from './shared/noticePages.ts'

interface Form {
  introHtml: string
  action: string
  controls: string
  say: Speaker
  texts: typeof joiningTexts
}

// `novalidate`: the browser's own messages would be in its language, and name one error at a time.
const form = template<Form>(`<%~ it.introHtml %>
<form method="post" action="<%= it.action %>" novalidate>
<%~ it.controls %>
<div class="trap" aria-hidden="true"><label><%= it.say(it.texts.honeypot) %><input name="${honeypotField}" tabindex="-1" autocomplete="off"></label></div>
<p class="soft"><%= it.say(it.texts.joinNote) %></p>
<button><%= it.say(it.texts.joinButton) %></button>
</form>`)

export const joinPage = async (visit: Visit, attempt: Attempt = {}): Promise<Response> => {
  const { language } = visit
  const { fields, introHtml } = await describeJoinForm(visit)
  const content = form({
    introHtml,
    // Only a query, so the form posts to whichever path the host serves it under.
    action: queryOf(visit, language),
    controls: formControls(fields, language, attempt),
    say: speaker(language),
    texts: joiningTexts,
  })
  return page(visit, { title: joiningTexts.joinTitle, content, error: attempt.error })
}

export const inboxPage = (visit: Visit, text: Phrase): Response => {
  const { club, language, req } = visit
  const link = club?.joinForm.enabled
    ? {
        href: isEmbedded(visit) ? queryOf(visit, language) : joinLink(req.payload, club),
        label: say(language, joiningTexts.toForm),
      }
    : undefined
  const content = notice({
    text: say(language, text),
    hint: say(language, joiningTexts.receivedHint),
    link,
  })
  return page(visit, { title: joiningTexts.receivedTitle, icon: 'mail', status: 202, content })
}

/** Mail scanners fetch links, so only the button confirms. */
export const confirmPage = (visit: Visit, request: JoinRequest): Response =>
  page(visit, {
    title: joiningTexts.confirmTitle,
    content: step({
      text: say(visit.language, joiningTexts.confirmText, { name: request.displayName }),
      action: queryOf(visit, visit.language),
      controls: '',
      button: say(visit.language, joiningTexts.confirmButton),
    }),
  })

const agreed = template<{ heading: string; consents: Consent[] }>(`<p><%= it.heading %></p><ul>
<% for (const { url, wording } of it.consents) { %><li><%= wording %><% if (url) { %> <a href="<%= url %>" target="_blank" rel="noopener"><%= url %></a><% } %></li><% } %>
</ul>`)

/** `logInAt` is there when the guardian's address has a login, with which they are not logged in. */
export const guardianPage = (
  visit: Visit,
  request: JoinRequest,
  { error, logInAt }: { logInAt: string | null; error?: Refusal },
): Response => {
  const say = speaker(visit.language)
  const consents = consentsOfRequest(visit.req.payload).of(request)
  return page(visit, {
    title: joiningTexts.confirmTitle,
    error,
    content: step({
      text: say(joiningTexts.guardianText, { name: request.displayName }),
      ...(logInAt && {
        hint: say(joiningTexts.guardianHasLogin),
        link: { href: logInAt, label: say(pageTexts.toLogin) },
      }),
      action: queryOf(visit, visit.language),
      controls:
        formControls([], visit.language, { error }) +
        (consents ? agreed({ heading: say(joiningTexts.guardianAgrees), consents }) : ''),
      button: say(joiningTexts.confirmButton),
    }),
  })
}

export const confirmedPage = (visit: Visit, { reviewedBy, status }: JoinRequest): Response => {
  const isAdmitted = status === 'approved' && reviewedBy === null
  return page(visit, {
    title: joiningTexts.confirmedTitle,
    icon: 'done',
    content: notice({
      text: say(visit.language, joiningTexts[isAdmitted ? 'admittedText' : 'confirmedText']),
    }),
  })
}

export const expiredPage = (visit: Visit, error: Refusal, sent?: Attempt['sent']): Response => {
  const { language, req } = visit
  const emailOnly = [emailQuestion(language)]
  const attempt = error.data.code === 'link_expired' ? {} : { error, sent }
  return page(visit, {
    title: pageTexts.expiredTitle,
    isClubUnknown: true,
    error,
    content: step({
      text: say(language, joiningTexts.expiredText),
      action: apiLink(req.payload, '/club/join/resend') + queryOf(visit, language),
      controls: formControls(emailOnly, language, attempt),
      button: say(language, joiningTexts.resendButton),
    }),
  })
}

/** The form is for any website's frame until the club lists some. The snippet's is only for those. */
export const framersOfForm = (visit: Visit): string[] | null => {
  const origins = visit.club && entryOf(visit.req, visit.club).origins
  return origins || isEmbedded(visit) ? ["'self'", ...(origins?.split(' ') ?? [])] : null
}

/** Without its script, the frame keeps its first height. */
const snippet = template<{ url: string; title: string }>(
  `<iframe src="<%= it.url %>" title="<%= it.title %>" style="width:100%;height:50rem;border:0"></iframe><script>(function(f){addEventListener('message',function(e){if(e.source!==f.contentWindow)return;f.style.height=e.data.clubHeight+'px';if(e.data.isNew)f.scrollIntoView()})})(document.currentScript.previousElementSibling)</script>`,
)

export const snippetFor = (payload: Payload, club: Club): string => {
  const url = new URL(joinLink(payload, club))
  url.searchParams.set('embed', '1')
  return snippet({ url: url.href, title: say(club.locale, joiningTexts.joinTitle) })
}
