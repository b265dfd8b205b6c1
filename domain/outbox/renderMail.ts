import { Eta } from 'eta/core'

import { mailGreeting, type MailText } from '../../translations/mails.ts'
import { type Language, type PhraseValues, say, toLanguage } from '../../translations/say.ts'
import { readableOn } from '../values/color.ts'

export interface MailContent {
  language: Language
  values: PhraseValues & { club: string }
  /** Lists that follow the text, each as its lines. */
  lines?: readonly (readonly string[])[]
  link?: string
  /** A further button, before that of `link`. */
  offer?: { label: string; link: string }
  color?: string | null
  /** The words for the picture that is attached under `pictureId`. It follows the text. */
  picture?: string
}

export interface RenderedMail {
  subject: string
  text: string
  html: string
}

export const pictureId = 'picture@payload-club'

const eta = new Eta()

const layout = eta.compile(`<!doctype html>
<html lang="<%= it.language %>">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title><%= it.subject %></title></head>
<body style="margin:0;padding:24px 12px;background:#f3f4f1;color:#1c2420;font:16px/1.55 system-ui,sans-serif">
<div style="max-width:520px;margin:0 auto;padding:28px;background:#fff;border-radius:12px;overflow-wrap:anywhere">
<p style="margin:0 0 20px;font-weight:700;color:<%= it.color %>"><%= it.club %></p>
<% for (const paragraph of it.paragraphs) { %><p style="margin:0 0 16px;white-space:pre-line"><%= paragraph %></p><% } %>
<% if (it.picture) { %><p style="margin:0 0 16px;font-size:13px;color:#55615a"><img src="cid:${pictureId}" alt="" width="180" height="180"><br><%= it.picture %></p><% } %>
<% for (const { label, link } of it.actions) { %>
<p style="margin:24px 0"><a href="<%= link %>" style="display:inline-block;padding:12px 22px;border-radius:8px;background:<%= it.color %>;color:#fff;font-weight:600;text-decoration:none"><%= label %></a></p>
<p style="margin:0 0 16px;font-size:13px;color:#55615a"><%= link %></p>
<% } %>
<% if (it.footnote) { %><p style="margin:0;font-size:13px;color:#55615a"><%= it.footnote %></p><% } %>
</div>
</body>
</html>`)

export const renderMail = (
  { color, language, lines = [], link, offer, picture, values }: MailContent,
  wording: MailText,
): RenderedMail => {
  const subject = say(language, wording.subject, values).replace(/\s+/g, ' ')
  const paragraphs = [
    ...[wording.greeting ?? mailGreeting, ...wording.paragraphs].map((text) =>
      say(language, text, values),
    ),
    ...lines.filter((list) => list.length > 0).map((list) => list.join('\n')),
  ]
  const button = wording.button && say(language, wording.button, values)
  const footnote = wording.footnote && say(language, wording.footnote, values)
  const actions = [offer ?? [], link ? { label: button ?? '', link } : []].flat()
  return {
    subject,
    text: `${[...paragraphs, ...actions.map((each) => `${each.label}:\n${each.link}`), footnote, values.club].filter(Boolean).join('\n\n')}\n`,
    html: eta.render(layout, {
      language: toLanguage(language),
      subject,
      club: values.club,
      color: readableOn('#ffffff', color),
      paragraphs,
      actions,
      picture,
      footnote,
    }),
  }
}
