import { type CardCheck, cardLink } from '../../../domain/area/card.ts'
import type { Visit } from '../../../domain/forms/questions.ts'
import { areaTexts } from '../../../translations/area.ts'
import { say } from '../../../translations/say.ts'
import { logoOf, page, template } from '../shared/layout.ts'
import { type AreaPage, areaPage, memberOf } from './frame.ts'
import { standingOf } from './home.ts'
import { paragraph, qrCode } from './parts.ts'
import { areaStyles } from './styles.ts'

const face = template<{
  logo?: string
  club: string
  name: string
  lines: string[]
  code: string
}>(`<div class="card">
<% if (it.logo) { %><img class="logo" src="<%= it.logo %>" alt=""><% } %>
<p><%= it.club %></p><p class="total"><%= it.name %></p>
<% for (const line of it.lines) { %><p class="soft"><%= line %></p><% } %>
<%~ it.code %></div>`)

export const card: AreaPage = {
  show: async (area) => {
    const member = await memberOf(area)
    const content = face({
      logo: logoOf(area),
      club: area.club.name,
      name: member.displayName,
      lines: standingOf(area, member),
      code: await qrCode(await cardLink(area.req, member.id), area.say(areaTexts.cardCode)),
    })
    return areaPage(area, {
      title: areaTexts.card,
      content: content + paragraph(area.say(areaTexts.cardHint), 'soft'),
    })
  },
}

/** For whoever has scanned a card. */
export const checkPage = (visit: Visit, { isCurrent, name }: CardCheck): Response =>
  page(visit, {
    title: name,
    icon: isCurrent ? 'done' : 'no',
    content: paragraph(
      say(visit.language, areaTexts[isCurrent ? 'isCurrent' : 'isNotCurrent']),
      'total',
    ),
    css: areaStyles,
  })
