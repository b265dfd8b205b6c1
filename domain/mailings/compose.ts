import type { PayloadRequest } from 'payload'

import { mailingTexts } from '../../translations/mailings.ts'
import { pageTexts } from '../../translations/pages.ts'
import { speaker } from '../../translations/say.ts'
import { voiceOf } from '../actor/findClub.ts'
import { readLogo } from '../clubs/logos.ts'
import { apiLink, areaLink } from '../links.ts'
import { takesClaims } from '../members/memberArea.ts'
import type { Message } from '../outbox/dispatch.ts'
import { asOurs } from '../store/laterFields.ts'
import { asSystem, type Club } from '../store/records.ts'
import { readAttachment } from './attachments.ts'
import type { Mailing } from './rows.ts'
import { blocksOf } from './text/blocks.ts'
import { type Facts, valuesFor } from './text/placeholders.ts'
import { rendererOf } from './text/render.ts'
import { unsubscribeLink } from './unsubscribe.ts'

const logoId = 'logo@payload-club'

/** The one that is asked for, or else the other. */
const replyAddressOf = async (
  req: PayloadRequest,
  club: Club,
  { replyTo, writer }: Mailing,
): Promise<string | undefined> => {
  const own = asOurs(req.payload, 'clubs', club).email
  if (replyTo === 'club' && own) return own
  return (await asSystem(req, 'users').byId(writer))?.email ?? own ?? undefined
}

/** The logo travels in the mail: a picture that is fetched would tell who has opened it. */
export const filesOf = async (
  req: PayloadRequest,
  club: Club,
  { attachments }: Mailing,
): Promise<NonNullable<Message['attachments']>> => {
  const key = asOurs(req.payload, 'clubs', club).logo
  const logo = key && (await readLogo(req, key))
  const files = []
  if (logo) files.push({ filename: key.replace(/^\w+/, 'logo'), content: logo, cid: logoId })
  for (const file of attachments ?? [])
    files.push({ filename: file.name, content: await readAttachment(req, file) })
  return files
}

/** With no address it has no link that would unsubscribe anybody. */
export type Composer = (to: string | null, people: readonly Facts[]) => Omit<Message, 'attachments'>

/** Placeholders that are not among `names` stay as they are. */
export const composerOf = async (
  req: PayloadRequest,
  club: Club,
  mailing: Mailing,
  names: readonly string[],
  { isBare = false, isForScreen = false } = {},
): Promise<Composer> => {
  const { payload } = req
  const { color, logo } = asOurs(payload, 'clubs', club)
  const say = speaker(voiceOf(payload, club, club.locale))
  const render = rendererOf(mailing.subject, blocksOf(mailing.body), {
    club: club.name,
    color,
    isBare,
    // Otherwise not every reader could get in.
    ...(takesClaims(payload, club) && {
      area: { label: say(pageTexts.memberArea), link: areaLink(payload, club) },
    }),
    language: club.locale,
    logo: logo
      ? isForScreen
        ? apiLink(payload, `/club/logo/${logo}`)
        : `cid:${logoId}`
      : undefined,
  })
  const [valuesOf, isNews] = [valuesFor(req, club, names), mailing.kind === 'news']
  const shared = {
    // As text with quotes: Payload's adapter would put a name in as it is.
    from: `"${club.name.replace(/["\\]/g, '\\$&')}" <${payload.email.defaultFromAddress}>`,
    replyTo: await replyAddressOf(req, club, mailing),
  }
  const foot = {
    text: say(isNews ? mailingTexts.newsFoot : mailingTexts.officialFoot, { club: club.name }),
    label: say(mailingTexts.unsubscribe),
  }
  return (to, people) => {
    const link = isNews ? (to ? unsubscribeLink(payload, club.id, to) : '#') : undefined
    return {
      ...shared,
      ...render(people.length > 0 ? valuesOf(people) : new Map(), { ...foot, link }),
      to: to ?? '',
      headers: {
        // Out-of-office replies are not sent to such mail.
        Precedence: 'bulk',
        ...(link && {
          'List-Unsubscribe': `<${link}>`,
          'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
        }),
      },
    }
  }
}
