import { Eta } from 'eta/core'

import { type Language, toLanguage } from '../../../translations/say.ts'
import { readableOn } from '../../values/color.ts'
import { type Block, markerOf, placeholderPattern, withLinksSpelled } from './blocks.ts'

/* A mailing as HTML and as plain text. Pure. */

const eta = new Eta()
const { escapeFunction: escape } = eta.config

export type Values = ReadonlyMap<string, string>

/** In one pass, so braces in a value stay as they are. One that has no value stays too. */
export const fill = (text: string, values: Values, quote = (value: string) => value): string =>
  text.replace(placeholderPattern, (placeholder, name: string) => {
    const value = values.get(name.trim())
    return value === undefined ? placeholder : quote(value)
  })

const withBreaks = (text: string): string => escape(text).replaceAll('\n', '<br>')

const inline = ({ spans }: Block, color: string): string =>
  spans
    .map(({ href, isBold, isItalic, isUnderlined, text }) => {
      const tags = [isBold && 'strong', isItalic && 'em', isUnderlined && 'u']
      const html = tags.reduce<string>(
        (inner, tag) => (tag ? `<${tag}>${inner}</${tag}>` : inner),
        withBreaks(text),
      )
      return href ? `<a href="${escape(href)}" style="color:${color}">${html}</a>` : html
    })
    .join('')

const listTagOf = (block?: Block): string | undefined =>
  block?.kind === 'item' ? (block.number === undefined ? 'ul' : 'ol') : undefined

const htmlOf = (blocks: readonly Block[], color: string): string =>
  blocks
    .map((block, at) => {
      const [inner, list] = [inline(block, color), listTagOf(block)]
      if (list)
        return [
          listTagOf(blocks[at - 1]) !== list &&
            `<${list} style="margin:0 0 16px;padding-left:24px">`,
          `<li${block.number ? ` value="${block.number}"` : ''} style="margin:0 0 4px ${20 * (block.depth - 1)}px">${inner}</li>`,
          listTagOf(blocks[at + 1]) !== list && `</${list}>`,
        ]
          .filter(Boolean)
          .join('')
      if (block.kind === 'rule')
        return '<hr style="margin:20px 0;border:0;border-top:1px solid #c5ccc7">'
      if (block.kind === 'heading')
        return `<h2 style="margin:24px 0 8px;font-size:19px;line-height:1.3;color:${color}">${inner}</h2>`
      return block.kind === 'quote'
        ? `<blockquote style="margin:0 0 16px;padding-left:14px;border-left:3px solid #c5ccc7">${inner}</blockquote>`
        : `<p style="margin:0 0 16px">${inner}</p>`
    })
    .join('\n')

const plainOf = (blocks: readonly Block[]): string =>
  blocks
    .map((block, at) => {
      const { depth, kind } = block
      const text = withLinksSpelled(block.spans)
        .map((span) => span.text)
        .join('')
      const line = {
        heading: text,
        item: `${'  '.repeat(Math.max(depth - 1, 0))}${markerOf(block)} ${text}`,
        paragraph: text,
        quote: text.replace(/^/gm, '> '),
        rule: '-'.repeat(20),
      }[kind]
      return line + (kind === 'item' && blocks[at + 1]?.kind === 'item' ? '\n' : '\n\n')
    })
    .join('')

const layout = eta.compile(`<!doctype html>
<html lang="<%= it.language %>">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title><%= it.subject %></title></head>
<body style="margin:0;padding:16px 10px;background:#f3f4f1;color:#1c2420;font:16px/1.55 system-ui,sans-serif">
<div style="max-width:600px;margin:0 auto;background:#fff;border-top:6px solid <%= it.band %>;border-radius:10px"><div style="padding:22px 22px 8px;overflow-wrap:anywhere">
<table role="presentation" style="margin:0 0 20px;border-collapse:collapse"><tr>
<% if (it.logo) { %><td style="padding:0 12px 0 0"><img src="<%= it.logo %>" alt="" height="48" style="display:block;max-width:160px;object-fit:contain"></td><% } %>
<td style="padding:0;font-size:17px;font-weight:700;color:<%= it.color %>"><%= it.club %></td></tr></table>
<%~ it.body %>
</div></div>
<p style="max-width:556px;margin:14px auto 0;padding:0 22px;font-size:13px;color:#55615a"><%= it.foot.text %><% if (it.foot.link) { %> <a href="<%= it.foot.link %>" style="color:#55615a"><%= it.foot.label %></a><% } %><% if (it.area) { %><br><a href="<%= it.area.link %>" style="color:#55615a"><%= it.area.label %></a><% } %></p>
</body>
</html>`)

export interface Look {
  club: string
  color: string | null | undefined
  /** The picture's address. */
  logo?: string
  area?: { label: string; link: string }
  /** The HTML is the text alone, for a page that has its own frame. */
  isBare?: boolean
  language: Language
}

interface Foot {
  text: string
  label: string
  link?: string
}

export type Renderer = (values: Values, foot: Foot) => Record<'html' | 'subject' | 'text', string>

/** What is the same in every mail is made once. */
export const rendererOf = (given: string, blocks: readonly Block[], look: Look): Renderer => {
  const color = readableOn('#ffffff', look.color)
  const [html, text] = [htmlOf(blocks, color), plainOf(blocks)]
  const shared = { ...look, band: look.color ?? color, color, language: toLanguage(look.language) }
  const area = look.area ? `${look.area.label}:\n${look.area.link}\n` : ''
  return (values, foot) => {
    const subject = fill(given, values).replace(/\s+/g, ' ').trim()
    const body = fill(html, values, withBreaks)
    return {
      subject,
      html: look.isBare ? body : eta.render(layout, { ...shared, subject, foot, body }),
      text: `${fill(text, values)}-- \n${foot.text}\n${foot.link ? `${foot.label}:\n${foot.link}\n` : ''}${area}`,
    }
  }
}
