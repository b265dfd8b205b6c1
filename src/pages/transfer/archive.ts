import { todayIn } from '../../../domain/actor/findClub.ts'
import type { ArchiveContents } from '../../../domain/transfer/export/archive.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { speaker } from '../../../translations/say.ts'
import { archiveTexts } from '../../../translations/transfer/archive.ts'
import { template } from '../shared/layout.ts'

const layout = template<
  ArchiveContents & { language: string; title: string; lines: string[]; headings: string[] }
>(`<!doctype html>
<html lang="<%= it.language %>">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title><%= it.title %></title>
<style>body{max-width:52rem;margin:2rem auto;padding:0 1rem;font:16px/1.5 system-ui,sans-serif}td,th{padding:2px 16px 2px 0;text-align:left;vertical-align:top}summary{cursor:pointer;padding:4px 0}</style></head>
<body>
<h1><%= it.title %></h1>
<% for (const line of it.lines) { %><p><%= line %></p><% } %>
<% for (const part of it.parts) { %><details>
<summary><strong><%= part.title %></strong> (<%= part.count %>): <a href="data/<%= part.file %>.csv"><%= part.file %>.csv</a>, <a href="data/<%= part.file %>.json"><%= part.file %>.json</a></summary>
<table><tr><% for (const heading of it.headings) { %><th><%= heading %></th><% } %></tr>
<% for (const field of part.fields) { %><tr><td><code><%= field.name %></code></td><td><%= field.label %></td><td><%= field.pointsTo ?? '' %></td></tr><% } %>
</table></details><% } %>
</body>
</html>`)

/** The page in the ZIP that says what is in it. */
export const archivePage = (contents: ArchiveContents): string => {
  const { club, files } = contents
  const speak = speaker(club.locale)
  const { data, debits, field, intro, invoices, meaning, members, pointsTo, title } = archiveTexts
  return layout({
    ...contents,
    language: club.locale,
    title: speak(title, { club: club.name, day: formatCalendarDate(todayIn(club), club.locale) }),
    lines: [
      intro,
      members,
      ...(files.debits > 0 ? [debits] : []),
      ...(files.invoices > 0 ? [invoices] : []),
      ...(files.attachments > 0 ? [archiveTexts.attachments] : []),
      data,
    ].map((text) => speak(text, { ...files, currency: club.currency })),
    headings: [field, meaning, pointsTo].map((text) => speak(text)),
  })
}
