import type { PayloadRequest } from 'payload'

import type { Seeder } from './seeder.ts'

/** As Lexical stores paragraphs. */
export const richText = (...paragraphs: string[]): object => {
  const element = { direction: null, format: '', indent: 0, version: 1 }
  const words = { type: 'text', detail: 0, format: 0, mode: 'normal', style: '', version: 1 }
  const children = paragraphs.map((text) => ({
    ...element,
    type: 'paragraph',
    children: [{ ...words, text }],
  }))
  return { root: { ...element, type: 'root', children } }
}

/** A call to the general meeting that is ready to be sent, and last month's news to the choir. */
export const seedMailings = async (
  req: PayloadRequest,
  { create, find, groupIds }: Seeder,
): Promise<void> => {
  const group = groupIds.get('Chor')
  const { docs } = await req.payload.find({
    collection: 'members',
    where: { groups: { equals: group }, membershipStatus: { equals: 'current' } },
    pagination: false,
    select: { email: true },
    overrideAccess: true,
    req,
  })
  const sentAt = new Date(Date.now() - 30 * 86_400_000).toISOString()
  const sent = docs.filter(({ email }) => email).length
  const writer = await find('users', { email: { equals: 'kassenwart@example.org' } })
  const mailing = await create('club-mailings', {
    subject: 'Neue Probenzeit',
    body: richText(
      '{{greeting}},',
      'der Chor probt ab sofort donnerstags um 19 Uhr im großen Saal.',
      'Herzliche Grüße',
    ),
    audience: { groups: [group] },
    status: 'sent',
    startedAt: sentAt,
    addresses: sent,
    counts: { sent, failed: 0, skipped: docs.length - sent },
    writer,
  })
  for (const { email, id } of docs)
    await create('mail-deliveries', {
      mailing,
      members: [id],
      ...(email
        ? { email: email as string, sentAt, status: 'sent' }
        : { status: 'skipped', reason: 'no_address' }),
    })
  await create('club-mailings', {
    subject: 'Einladung zur Mitgliederversammlung',
    kind: 'official',
    body: richText(
      '{{greeting}},',
      'wir laden herzlich zur Mitgliederversammlung ins Vereinsheim ein. Bitte nennen Sie am Eingang Ihre Mitgliedsnummer: {{memberNumber}}.',
      'Der Vorstand des {{clubName}}',
    ),
    audience: { everyone: true },
    writer,
  })
}
