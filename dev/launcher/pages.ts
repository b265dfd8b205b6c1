import { Eta } from 'eta'
import type { ParsedMail } from 'mailparser'

const eta = new Eta()

export const frame = (title: string, body: string): string => `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<title>${title}</title><link rel="icon" href="data:,">
<style>
:root{color-scheme:light dark}
body{max-width:44rem;margin:2rem auto;padding:0 1rem;font:1rem/1.55 system-ui,sans-serif;overflow-wrap:anywhere}
article{margin:1rem 0;padding:1rem 1.25rem;border:1px solid #8886;border-radius:.6rem}
h2{margin:0;font-size:1.1rem}
pre{margin:.75rem 0 0;font:inherit;white-space:pre-wrap}
li{margin:.5rem 0}
</style></head><body><main><h1>${title}</h1>${body}</main></body></html>`

export const homePage = ({
  hasInbox,
  hasPanel,
}: {
  hasInbox: boolean
  hasPanel: boolean
}): string =>
  frame(
    'payload-club demo',
    `<ol>
<li><a href="/join">Apply on the join form.</a></li>
<li>${hasInbox ? '<a href="/inbox">Open the link in the mail.</a>' : 'Open the link in the mail.'}</li>
<li>${hasPanel ? '<a href="/admin">Log in to the admin panel</a> and approve.' : 'Approve it through <a href="/api/club/openapi.json">the API</a>.'} The logins are in the terminal.</li>
<li><a href="/me">Open the member area</a>, and ask for a login link for mitglied@example.org.</li>
</ol>
${hasPanel ? '<p>Members can pay online, as a simulation. Logged in as the Kassenwart, follow <a href="/admin/club-guide">the guide</a>, or <a href="/admin/club-bank">read</a> this <a href="/api/demo/statement">bank statement</a>, which settles the newest debit batch.</p>' : ''}`,
  )

const inbox = eta.compile(
  frame(
    'Inbox',
    `<p>Mail from this app stays here, newest first. Any address at bounce.example.org is refused. <a href="/inbox">Reload</a> · <a href="/">Home</a></p>
<% if (!it.mails.length) { %><p>No mail yet.</p><% } %>
<% for (const mail of it.mails) { %><article>
<h2><%= mail.subject %></h2>
<small>To <%= mail.to %> · <%= mail.date %> · <a href="/inbox/<%= mail.id %>">As a mail program shows it</a></small>
<pre><% mail.parts.forEach((part, at) => { %><% if (at % 2) { %><a href="<%= part %>"><%= part %></a><% } else { %><%= part %><% } %><% }) %></pre>
</article><% } %>`,
  ),
)

export const inboxPage = (mails: readonly ParsedMail[]): string =>
  eta.render(inbox, {
    mails: mails.map(({ date, messageId = '', subject = '', text = '', to }) => ({
      id: encodeURIComponent(messageId),
      subject,
      to: [to ?? []]
        .flat()
        .map((address) => address.text)
        .join(', '),
      date: date?.toLocaleString('en-GB') ?? '',
      // Every second part is a link.
      parts: text.trim().split(/(https?:\/\/[^\s\]]+)/),
    })),
  })
