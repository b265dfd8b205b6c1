import fs from 'node:fs'

import { fr } from '@payloadcms/translations/languages/fr'

import { allTexts } from '../../translations/say.ts'
import { cast, useApp } from '../support/app.ts'
import { runCli } from '../support/cli.ts'
import { apply, newApplicant, openForm } from '../support/joining.ts'

const html = { Accept: 'text/html' }
const formal = /\b(Sie|Ihr\w*|Ihnen)\b/

describe('a host with texts of its own', () => {
  const translations = {
    en: {
      club: { joining: { joinTitle: 'Come and row' }, 'fields.lastName': 'Family name', typo: 'x' },
    },
    de: { club: { refusals: { link_expired: 'Zu spät, {name}.' } } },
    fr: {
      club: {
        joining: { joinTitle: 'Devenir membre' },
        fields: { lastName: 'Nom' },
        problems: { required: 'Obligatoire.' },
        mails: {
          confirmation: { subject: 'Votre demande à {club}', paragraphs: ['Merci, {name}.'] },
        },
      },
    },
  }
  const app = useApp({
    change: (config) => ({
      ...config,
      i18n: { supportedLanguages: { ...config.i18n!.supportedLanguages, fr }, translations },
    }),
  })
  beforeAll(async () => {
    // What the host's migration does.
    for (const table of ['clubs', 'members', 'join_requests', 'invitations', 'club_requests'])
      await app.sql(`alter type enum_${table}_locale add value 'fr'`)
    await openForm(app)
  })

  test('they stand on pages, in the API and on the panel’s labels', async () => {
    expect((await app.get('/club/join')).text).toMatch(/<h1>Come and row[^]*Family name/)
    const { body } = await app.post('/club/join', { body: newApplicant({ lastName: '' }) })
    expect(body.errors[0].message).toContain('Family name')
    const { label }: any = app.payload.collections.members!.config.flattenedFields.find(
      ({ name }) => name === 'lastName',
    )
    expect(label).toEqual({ en: 'Family name', de: 'Nachname', fr: 'Nom' })
  })

  test('a new language is offered, stored and mailed in, with English for what it lacks', async () => {
    expect((await app.get('/club/join')).text).toMatch(/lang="de">Deutsch<[^]*lang="fr">français</)
    const headers = { 'Accept-Language': 'fr-CH' }
    const page = await app.post('/club/join', {
      body: new URLSearchParams(),
      headers: { ...headers, ...html },
    })
    expect(page.text).toMatch(
      /<html lang="fr">[^]*Devenir membre[^]*Obligatoire[^]*Send application/,
    )

    const { email, id, lastName, token } = await apply(app, newApplicant(), headers)
    const [mail] = app.mailbox.to(email)
    expect(mail).toMatchObject({
      subject: 'Votre demande à My club',
      text: expect.stringContaining(`Merci, Ada ${lastName}.`),
    })
    await app.post(`/club/confirm/${token}`)
    const { doc } = (await app.post(`/join-requests/${id}/approve`, { as: cast.admin })).body
    expect((await app.stored('members', doc.member)).locale).toBe('fr')
  })

  test('the start names a key or a placeholder that does not exist', () => {
    expect(JSON.stringify(app.logs)).toContain(
      'does not exist: en.club.typo, de.club.refusals.link_expired.',
    )
  })
})

describe('a club that says "du"', () => {
  const app = useApp()
  const headers = { 'Accept-Language': 'de' }
  const readByApplicant = async () => {
    const { email, id, token } = await apply(app, newApplicant(), headers)
    const asBrowser = { headers: { ...headers, ...html } }
    const pages = [
      await app.get('/club/join', asBrowser),
      await app.post('/club/join', {
        ...asBrowser,
        body: new URLSearchParams({ email: 'x', birthDate: 'x' }),
      }),
      await app.post('/club/join', { ...asBrowser, body: newApplicant() }),
      await app.get(`/club/confirm/${token}`),
      await app.post(`/club/confirm/${token}`, { headers: html }),
      await app.get('/club/confirm/dead', asBrowser),
      await app.get('/club/invitation/dead', asBrowser),
      await app.get('/club/password/dead', asBrowser),
    ]
    await app.post(`/join-requests/${id}/reject`, { as: cast.admin })
    await app.runJobs()
    expect((await app.stored('join-requests', id)).locale).toBe('de')
    expect(pages[0]!.headers.get('Content-Language')).toBe('de')
    return [...pages, ...app.mailbox.to(email)].map(({ text }) => text!)
  }

  test('says it on each page and in each mail that said "Sie"', async () => {
    await openForm(app, [{ name: 'birthDate' }])
    expect((await readByApplicant()).map((text) => formal.test(text))).toEqual(Array(10).fill(true))
    await app.update('clubs', cast.club, { informal: true })
    expect((await readByApplicant()).filter((text) => formal.test(text))).toEqual([])
  })

  test('says it to a Mitglied who is logged in, and "Sie" to the board and in Payload’s own mail', async () => {
    await app.update('clubs', cast.club, { informal: true })
    const refused = async (as: typeof cast.admin, body: object) =>
      (await app.patch(`/members/${as.member}`, { as, body, headers })).text
    expect(await refused(cast.mitglied, { joinDate: '2020-01-01' })).toContain('Du darfst')
    expect(await refused(cast.mitglied, { birthDate: 'x' })).toContain('Gib ')
    expect(await refused(cast.kassenwart, { birthDate: 'x' })).toContain('Geben Sie')
    await app.post('/users/forgot-password', { headers, body: { email: cast.vorstand.email } })
    expect((await app.mailbox.mailTo(cast.vorstand.email)).text).toContain('Sie wählen es hier')
  })
})

test('the command lists every text that there is', async () => {
  const { output } = await runCli({ url: '' }, 'club:texts', 'de')
  for (const file of fs.readdirSync('translations', { encoding: 'utf8', recursive: true }))
    if (file.endsWith('.ts')) await import(`../../translations/${file}`)
  expect(JSON.parse(output)).toEqual(allTexts('de'))
})
