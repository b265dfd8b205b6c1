import { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'

import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { mailingTexts } from '../../translations/mailings.ts'
import { say } from '../../translations/say.ts'
import { clubById, todayIn } from '../actor/findClub.ts'
import { changeableRow } from '../audit/clubWithRight.ts'
import { recordExport } from '../audit/recordAction.ts'
import { readLogo } from '../clubs/logos.ts'
import { addressOfClub } from '../fees/sepa/noticeDays.ts'
import { invalidField } from '../refusal.ts'
import { allOf } from '../store/conditions.ts'
import { asOurs } from '../store/laterFields.ts'
import { list } from '../store/postgres.ts'
import {
  addressLines,
  drawLetterhead,
  type Letterhead,
  margins,
  rule,
  write,
} from '../tables/letterhead.ts'
import { addPage, bytesOf, fonts, mm, newPaper, type Paper, printable } from '../tables/paper.ts'
import { formatCalendarDate, readersLocale } from '../values/calendarDate.ts'
import { addTo } from '../values/json.ts'
import { searchFold } from '../values/searchText.ts'
import { readRecipients } from './addresses.ts'
import { checkedPlaceholders, isByRoster, isWithinReach } from './audience.ts'
import { getsLetter, recipientsOf } from './review.ts'
import { checkText } from './sendMailing.ts'
import { type Block, blocksOf, markerOf, withLinksSpelled } from './text/blocks.ts'
import { type Facts, placeholdersOf, readFacts, valuesFor } from './text/placeholders.ts'
import { fill, type Values } from './text/render.ts'

/* A mailing on paper, for those whom no mail reaches. Lengths are millimetres. */

const { bottom, left, right } = margins
const postal = ['street', 'houseNumber', 'postalCode', 'city', 'country'] as const

const drawBlock = (paper: Paper, block: Block, values: Values, next?: Block): void => {
  if (paper.y > mm(bottom - 12)) addPage(paper)
  const { depth, kind } = block
  const [x, y] = [
    left + 6 * (kind === 'quote' ? 1 : depth),
    paper.y / mm(1) + (kind === 'heading' ? 2 : 0),
  ]
  if (kind === 'rule') rule(paper, y)
  if (kind === 'item')
    write(paper, markerOf(block), [x - 9, y, 7.5], { align: 'right', size: 10.5 })
  Object.assign(paper, { x: mm(x), y: mm(y) })
  const spans = withLinksSpelled(block.spans)
    .map((span) => ({ ...span, text: printable(fill(span.text, values).replaceAll('\t', ' ')) }))
    .filter(({ text }) => text !== '')
  for (const [at, { isBold, isItalic, isUnderlined, text }] of spans.entries()) {
    const isLast = at === spans.length - 1
    // pdfkit goes on in the same line after a text that ends in a break.
    const endsLine = text.endsWith('\n')
    paper
      .font(isBold || kind === 'heading' ? fonts.bold : fonts.plain)
      .fontSize(kind === 'heading' ? 12 : 10.5)
      .text(endsLine ? text.slice(0, -1) || ' ' : text, {
        continued: !isLast && !endsLine,
        lineGap: 2,
        oblique: isItalic ?? false,
        underline: isUnderlined ?? false,
        width: mm(right - x),
      })
  }
  paper.y += mm(kind === 'item' && next?.kind === 'item' ? 1.5 : 3.5)
}

/** One letter for those of one last name who live at one address. */
const householdsOf = (people: readonly Facts[]): Facts[][] => {
  const households = new Map<string, Facts[]>()
  for (const [at, facts] of people.entries()) {
    const key = [...postal, 'lastName']
      .map((field) => searchFold(String(facts[field] ?? '')))
      .join('|')
    addTo(households, facts.street && facts.lastName ? key : String(at), facts)
  }
  return [...households.values()]
}

/** It has an address only for a caller who may read it. */
export const printLetters = async (req: PayloadRequest, id: unknown): Promise<Readable> => {
  const mailing = await changeableRow(req, 'club-mailings', id)
  checkText(req, mailing)
  const club = await clubById(req, mailing.club)
  const named = (await recipientsOf(req, id)).people.filter(getsLetter).map(({ member }) => member)
  const which = allOf([sql`m.id = any(${list(named)})`, await isWithinReach(req, club.id)])
  const members: Id[] = (await readRecipients(req, club, mailing.kind, which)).flatMap(
    ({ code, member }) => (code === 'not_current' || code === 'unsubscribed' ? [] : member),
  )
  if (members.length === 0) throw invalidField(req, 'audience', mailingTexts.noLetters)
  const names = await checkedPlaceholders(req, mailing, members)
  const readable = await placeholdersOf(req, club.id, {
    byRoster: await isByRoster(req, club.id, members),
  })
  const shown = postal.filter((field) =>
    readable.some(({ isAllowed, name }) => isAllowed && name === field),
  )
  const factsOf = await readFacts(req, [...names, ...shown, 'displayName', 'lastName'], members)
  const households = householdsOf(factsOf(members))
  await recordExport(req, club.id, households.length, {
    resource: 'club-mailings',
    document: String(mailing.id),
    title: mailing.subject,
  })

  const { color = null, logo: key } = asOurs(req.payload, 'clubs', club)
  const sender: Letterhead = { ...addressOfClub(req.payload).of(club), name: club.name, color }
  const logo = key ? await readLogo(req, key) : null
  const [paper, valuesOf] = [
    await newPaper(mailing.subject, club.locale),
    valuesFor(req, club, names),
  ]
  const files = (mailing.attachments ?? []).map(({ name }) => name).join(', ')
  const enclosed = { text: `${say(club.locale, fieldLabels.attachments)}: ${files}` }
  const blocks = [
    ...blocksOf(mailing.body),
    ...(files ? [{ kind: 'paragraph' as const, depth: 0, spans: [enclosed] }] : []),
  ]
  const day = formatCalendarDate(todayIn(club), club.locale)
  // Also for a page that pdfkit adds within a paragraph.
  paper.on('pageAdded', () => {
    Object.assign(paper.page.margins, { top: mm(25), bottom: mm(297 - bottom) })
    paper.y = mm(25)
  })
  const pages = async function* (): AsyncGenerator<Buffer> {
    for (const people of households) {
      const values = valuesOf(people)
      const name = new Intl.ListFormat(readersLocale(club.locale)).format(
        people.map(({ displayName }) => String(displayName)),
      )
      drawLetterhead(
        addPage(paper),
        sender,
        addressLines({ ...people[0], name }, sender.country),
        logo,
      )
      write(paper, day, [118, 88, right - 118], { align: 'right' })
      const below = write(paper, fill(mailing.subject, values), [left, 100, right - left], {
        isBold: true,
        size: 13,
      })
      paper.y = mm(below + 6)
      for (const [at, block] of blocks.entries()) drawBlock(paper, block, values, blocks[at + 1])
      await setImmediate()
      const written = paper.read() as Buffer | null
      if (written) yield written
    }
    yield await bytesOf(paper)
  }
  return Readable.from(pages(), { objectMode: false })
}
