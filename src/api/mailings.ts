import { z } from 'zod'

import { summarizeClub } from '../../domain/actor/findClub.ts'
import {
  attachmentOf,
  clubOfWriter,
  maxBytes,
  storeAttachment,
  tooManyBytes,
} from '../../domain/mailings/attachments.ts'
import { offeredPlaceholders } from '../../domain/mailings/audience.ts'
import { clearMarks } from '../../domain/mailings/bounces/marks.ts'
import { printLetters } from '../../domain/mailings/letters.ts'
import {
  listRecipients,
  previewMailing,
  recipientsOf,
  sendTest,
} from '../../domain/mailings/review.ts'
import { cancelMailing, sendMailing } from '../../domain/mailings/sendMailing.ts'
import { setNews, subscriptionOf } from '../../domain/mailings/unsubscribe.ts'
import { mailingTexts } from '../../translations/mailings.ts'
import { unsubscribePage } from '../pages/mailings.ts'
import { streamOf } from '../pages/shared/layout.ts'
import { named, sure } from './shared/graphQLTypes.ts'
import { download, readBytes } from './shared/http.ts'
import { aFile, onDeadLink, operation, type Operations, pageOperation } from './shared/route.ts'
import { nobodyFrames } from './shared/route.ts'
import { aClub, aDoc, aFlag, aKey, aText, paging } from './shared/schemas.ts'
import { visitAt } from './shared/visit.ts'

const cost = 100
const ofMember = z.object({ member: aKey.optional() })
const aCount = sure(z.int())
const ofText = ['placeholder_forbidden'] as const

const subscription = {
  framedBy: nobodyFrames,
  answer: named('ClubNewsAddress', { club: aClub, email: aText }),
  refuses: ['link_expired'] as const,
  refused: onDeadLink(mailingTexts.deadLink),
}

export const mailingOperations = {
  'GET /club-mailings/placeholders': operation({
    summary: 'The placeholders that the caller can use',
    answer: named('ClubPlaceholders', {
      docs: z.array(named('ClubPlaceholder', { name: aText, label: aText })),
    }),
    graphQL: 'mailingPlaceholders',
    run: async (req) => ({ docs: await offeredPlaceholders(req, await clubOfWriter(req)) }),
  }),
  'POST /club-mailings/attachments': operation({
    summary: 'Store a file, for a mailing’s attachments',
    query: z.object({ fileName: z.string() }),
    form: aFile,
    status: 201,
    answer: z.object({ key: z.string(), name: z.string(), size: z.int() }),
    refuses: ['rate_limited'],
    run: async (req, { query }) =>
      storeAttachment(
        req,
        await clubOfWriter(req),
        query.fileName,
        await readBytes(req, maxBytes, () => tooManyBytes(req)),
      ),
  }),
  'GET /club-mailings/:id/attachments/:token': operation({
    summary: 'Download an attachment, by its key',
    types: ['application/octet-stream'],
    run: async (req, { id, token }) => {
      const { bytes, name } = await attachmentOf(req, id, token)
      return download(new Uint8Array(bytes), name, 'application/octet-stream')
    },
  }),
  'GET /club-mailings/:id/audience': operation({
    summary: 'How many addresses a mailing goes to, and who is left out',
    answer: named('ClubAudience', {
      addresses: aCount,
      skipped: z.array(named('ClubLeftOut', { member: aKey, code: aText })),
    }),
    graphQL: 'mailingAudience',
    cost,
    run: async (req, { id }) => {
      const { addresses, people } = await recipientsOf(req, id)
      return {
        addresses,
        skipped: people.flatMap(({ code, member }) => (code ? { member, code } : [])),
      }
    },
  }),
  'GET /club-mailings/:id/recipients': operation({
    summary: 'Those whom a mailing reaches, or leaves out, by name',
    query: paging.extend({ q: z.string().max(200).optional(), skipped: aFlag }),
    answer: named('ClubRecipients', {
      addresses: aCount,
      reached: aCount,
      skipped: aCount,
      letters: aCount,
      totalPages: aCount,
      docs: z.array(
        named('ClubRecipient', { member: aKey, name: aText, code: z.string().nullable() }),
      ),
    }),
    graphQL: 'mailingRecipients',
    cost,
    run: (req, { id, query }) => listRecipients(req, id, query),
  }),
  'GET /club-mailings/:id/preview': operation({
    summary: 'A mailing as a member gets it',
    query: ofMember,
    answer: named('ClubMailPreview', {
      subject: aText,
      html: aText,
      text: aText,
      replyTo: z.string().nullable(),
    }),
    refuses: ofText,
    graphQL: 'mailingPreview',
    cost,
    run: (req, { id, query }) => previewMailing(req, id, query.member),
  }),
  'GET /club-mailings/:id/letters': operation({
    summary: 'Download a mailing as letters, for those whom no mail reaches',
    types: ['application/pdf'],
    refuses: ofText,
    run: async (req, { id }) =>
      download(streamOf(await printLetters(req, id)), 'letters.pdf', 'application/pdf'),
  }),
  'POST /club-mailings/:id/test': operation({
    summary: 'Send a mailing to the caller alone',
    body: ofMember,
    answer: aDoc('club-mailings'),
    refuses: [...ofText, 'already_sent', 'mail_refused', 'rate_limited'],
    graphQL: 'testMailing',
    cost,
    run: async (req, { body, id }) => ({ doc: await sendTest(req, id, body.member) }),
  }),
  'POST /club-mailings/:id/send': operation({
    summary: 'Send a mailing, now or at its sendAt',
    answer: aDoc('club-mailings'),
    refuses: [...ofText, 'already_sent', 'budget_exceeded', 'quota_exceeded'],
    graphQL: 'sendMailing',
    cost,
    run: async (req, { id }) => ({ doc: await sendMailing(req, id) }),
  }),
  'POST /club-mailings/:id/cancel': operation({
    summary: 'Stop a mailing that is scheduled or being sent',
    answer: aDoc('club-mailings'),
    refuses: ['already_sent', 'not_sending'],
    graphQL: 'cancelMailing',
    cost,
    run: async (req, { id }) => ({ doc: await cancelMailing(req, id) }),
  }),
  'POST /members/:id/clear-bounce': operation({
    summary: 'Mail a member’s refused address again',
    answer: aDoc('members'),
    graphQL: 'clearMemberBounce',
    cost,
    run: async (req, { id }) => ({ doc: await clearMarks(req, id) }),
  }),
  'GET /club/unsubscribe/:token': pageOperation({
    ...subscription,
    summary: 'Whose link to unsubscribe this is. It changes nothing',
    graphQL: 'clubNewsAddress',
    run: async (visit, { token }) => {
      const { club, email } = await subscriptionOf(visit.req, token, visit.language)
      return {
        answer: { club: summarizeClub(club), email },
        page: () => unsubscribePage(visitAt(visit, club, club.locale), email),
      }
    },
  }),
  'POST /club/unsubscribe/:token': pageOperation({
    ...subscription,
    summary: 'Stop the news to an address, also by RFC 8058',
    form: z.object({ undo: aFlag }),
    graphQL: 'clubUnsubscribe',
    run: async (visit, { body, token }) => {
      const found = await subscriptionOf(visit.req, token, visit.language)
      const [{ club, email }, wantsNews] = [found, body.undo === true || body.undo === 'true']
      await setNews(visit.req, found, wantsNews)
      return {
        answer: { club: summarizeClub(club), email },
        page: () => unsubscribePage(visitAt(visit, club, club.locale), email, wantsNews),
      }
    },
  }),
} satisfies Operations
