import { once } from 'node:events'
import fs from 'node:fs'
import { createServer } from 'node:http'

import type { Page } from 'playwright-core'

import { richText } from '../../dev/seed/mailings.ts'
import { areaTexts, doneTexts } from '../../translations/area.ts'
import { groupTexts } from '../../translations/groups.ts'
import { fieldLabels } from '../../translations/labels.ts'
import { pageTexts } from '../../translations/pages.ts'
import { type Phrase, speaker } from '../../translations/say.ts'
import { thisYear } from '../support/days.ts'
import { eventually } from '../support/mailbox.ts'
import { codeInPicture, textOfPdf } from '../support/pdf.ts'
import { codeOf } from '../support/secondFactor.ts'
import { look, mailTo, open, phone, screenshot, seriousFindings, useDemo } from './demo.ts'
import { apiAs } from './devApp.ts'

const demo = useDemo()

const small = { ...phone, viewport: { width: 360, height: 700 } }

/** A phone without JavaScript. axe needs it, and so looks at a copy of each page: light in English, and dark in German. */
const onPhone = async (language: string) => {
  const page = await demo.newPage({ ...small, javaScriptEnabled: false, locale: language })
  const colorScheme = language === 'en' ? 'light' : 'dark'
  const copy = await demo.newPage({ ...small, colorScheme })
  await copy.goto('/')
  const say = speaker(language)
  const press = (role: 'button' | 'link') => (text: Phrase | string) =>
    page
      .getByRole(role, { name: typeof text === 'string' ? text : say(text) })
      .first()
      .click()
  const check = async (name: string) => {
    await page.waitForLoadState()
    await copy.setContent(await page.content())
    const findings = await seriousFindings(copy, 'html', [
      'minor',
      'moderate',
      'serious',
      'critical',
    ])
    const width = await copy.evaluate(() => document.documentElement.scrollWidth)
    expect([name, findings, width]).toEqual([name, [], 360])
    await screenshot(copy, `area/${language}-${colorScheme}/${name}`)
  }
  const [button, link] = [press('button'), press('link')]
  const askForLink = async (email: string) => {
    await page.goto('/me')
    await check('login')
    await page.getByLabel(say(fieldLabels.email)).fill(email)
    await button(areaTexts.sendLink)
    await check('sent')
    const mail = await mailTo(page, email, 'login-link')
    await mail.locator('a[href*="/login-link/"]').click()
    await check('link')
    const address = page.url()
    await button(areaTexts.logIn)
    return address
  }
  return { page, copy, say, button, link, check, askForLink }
}

const codeOn = async (page: Page) =>
  codeInPicture(
    Buffer.from((await page.locator('img.code').getAttribute('src'))!.split(',')[1]!, 'base64'),
  )

describe.each([
  ['en', 'Ruth'],
  ['de', 'Irma'],
])('in %s', (language, name) => {
  const email = `${name.toLowerCase()}@example.test`

  test('an imported member claims her login, moves house, gives a mandate, reads her invoice and resigns', async () => {
    const api = await apiAs(demo, 'admin@example.org')
    const rows = [
      `${name},Sommer,${email},1979-03-02,2015-04-01`,
      `Paul ${name},Sommer,${email},${thisYear - 8}-01-05,2022-09-01`,
    ]
    await api(
      'POST',
      '/members/import',
      ['First name,Last name,E-mail,Birthday,Joined', ...rows].join('\n'),
    )
    const [her, child] = await eventually(async () => {
      const { docs } = await api('GET', `/members?where[email][equals]=${email}&sort=birthDate`)
      return docs.length === 2 && docs
    })
    await api('PATCH', `/members/${child.id}`, { payer: her.id })
    const { doc: cycle } = await api('POST', '/fee-cycles', {
      member: child.id,
      kind: 'once',
      label: 'Trainingslager',
      amount: 8500,
    })
    await api('POST', '/club/fees/invoice', { cycles: [cycle.id] })
    const { doc: mailing } = await api('POST', '/club-mailings', {
      subject: 'Sommerfest',
      body: richText('{{greeting}},', 'am Samstag feiern wir ab 15 Uhr auf dem Sportplatz.'),
      audience: { members: [her.id] },
      attachments: [{ name: 'Programm.txt', content: btoa('Grillen') }],
    })
    await api('POST', `/club-mailings/${mailing.id}/send`)

    const { askForLink, button, check, copy, link, page, say } = await onPhone(language)
    await mailTo(page, email, 'Sommerfest')
    const used = await askForLink(email)
    await page.getByRole('heading', { name: `Paul ${name} Sommer` }).waitFor()
    expect(new URL(page.url()).pathname).toBe('/me')
    await check('home')

    await link(areaTexts.details)
    await page.getByLabel(say(fieldLabels.street), { exact: true }).fill('Am Anger')
    await page.getByLabel(say(fieldLabels.email)).fill('no address')
    await button(areaTexts.save)
    await check('data-refused')
    await page.getByLabel(say(fieldLabels.email)).fill(email)
    await button(areaTexts.save)
    await page.getByText(say(doneTexts.saved)).waitFor()
    await check('data')
    expect((await api('GET', `/members/${her.id}`)).street).toBe('Am Anger')

    await link(areaTexts.overview)
    await link(areaTexts.fees)
    await check('fees')
    expect(await codeOn(page)).toContain('BCD')
    await link(areaTexts.giveMandate)
    await page.getByLabel('IBAN').fill('DE02 1203 0000 0000 2020 51')
    await page.getByRole('checkbox').check()
    await check('mandate')
    await button(areaTexts.giveMandate)
    await page.getByText('DE•• 2051').waitFor()
    await check('fees-debited')
    const download = page.waitForEvent('download')
    await page.locator('a[href*="page=invoice"]').click()
    expect(textOfPdf(fs.readFileSync(await (await download).path()))).toContain('Trainingslager')

    await link(areaTexts.overview)
    await link(fieldLabels.groups)
    await button(groupTexts.join)
    await page.getByRole('button', { name: say(groupTexts.leave) }).waitFor()
    await check('groups')
    await link(areaTexts.overview)
    await link(areaTexts.mail)
    await button(areaTexts.turnOff)
    await check('mail')
    await link('Sommerfest')
    await check('mailing')
    await link(areaTexts.overview)
    await link(areaTexts.card)
    await check('card')
    await copy.emulateMedia({ media: 'print' })
    await screenshot(copy, `area/card-printed-${language}`)
    await copy.emulateMedia({ media: 'screen' })
    await page.goto((await codeOn(page))[0]!)
    await page.getByText(say(areaTexts.isCurrent)).waitFor()
    await check('card-scanned')

    await page.goto('/me?page=data')
    await link(areaTexts.resign)
    await check('resign')
    await button(areaTexts.resignNow)
    await page.getByText(say(doneTexts.resigned)).waitFor()
    await check('resigned')
    expect((await api('GET', `/members/${her.id}`)).exitReason).toBe('resigned')
    await page.goto('/me?page=nothing')
    await check('not-found')
    await page.goto(used)
    await check('link-used')
    await mailTo(page, email, 'DE•• 2051')
  })

  test('an unclear claim waits until an admin has said whose login it is', async () => {
    const api = await apiAs(demo, 'admin@example.org')
    const shared = `two-${email}`
    for (const firstName of [name, 'Otto'])
      await api('POST', '/members', {
        firstName,
        lastName: 'Winter',
        email: shared,
        birthDate: '1960-01-01',
      })
    const { askForLink, check, page, say } = await onPhone(language)
    await askForLink(shared)
    await page.getByRole('heading', { name: say(areaTexts.waitingTitle) }).waitFor()
    await check('waiting')
    const admin = await demo.logIn('admin', { locale: language })
    await look(admin, `area/panel-${language}-claims`)
    await admin.getByRole('button', { name: say(areaTexts.grantWhom, { email: shared }) }).click()
    await admin.getByLabel(say(areaTexts.ownLoginOf)).selectOption({ index: 1 })
    await look(admin, `area/panel-${language}-claim`)
    await admin
      .getByRole('dialog')
      .getByRole('button', { name: say(areaTexts.grant) })
      .click()
    await admin.getByText(say(areaTexts.claims)).waitFor({ state: 'detached' })
    expect(
      (await api('GET', `/members?where[email][equals]=${shared}&where[user][exists]=true`))
        .totalDocs,
    ).toBe(1)
  })

  test('someone on the board sets up a second factor, and the panel asks for it until an admin resets it', async () => {
    const login = language === 'en' ? 'vorstand' : 'buchhaltung'
    const { button, check, link, page, say } = await onPhone(language)
    const logIn = async () => {
      await page.goto('/me')
      await link(areaTexts.withPassword)
      await check('password')
      await page.getByLabel(say(fieldLabels.email)).fill(`${login}@example.org`)
      await page.getByLabel(say(fieldLabels.password)).fill('demo-password')
      await button(areaTexts.logIn)
    }
    await logIn()
    await link(areaTexts.security)
    await button(areaTexts.setUp)
    await check('factor')
    const secret = new URL((await codeOn(page))[0]!).searchParams.get('secret')!
    await page.getByRole('textbox').fill(codeOf(secret))
    await button(areaTexts.confirm)
    await check('recovery')
    const [recovery] = await page.getByRole('listitem').allTextContents()
    await link(pageTexts.proceed)
    await button(areaTexts.logOut)
    await logIn()
    await check('code')
    await page.getByRole('textbox').fill(recovery!)
    await button(areaTexts.confirm)

    const laptop = await demo.newPage({ locale: language })
    // One is a list that own_data lacks, and the other a row that it does not reach.
    const api = await apiAs(demo, 'admin@example.org')
    const [{ id: member }] = (await api('GET', '/members?where[firstName][equals]=Mia')).docs
    const wanted = `/admin/collections/members${language === 'en' ? '' : `/${member}`}`
    await open(laptop, `/admin/login?redirect=${wanted}`)
    await laptop.locator('#field-email').fill(`${login}@example.org`)
    await laptop.locator('#field-password').fill('demo-password')
    await laptop.locator('button[type=submit]').click()
    await laptop.locator('#code').fill(codeOf(secret, 1))
    await laptop.getByRole('button', { name: say(areaTexts.confirm) }).click()
    await laptop.waitForURL(`**${wanted}*`)
    await laptop.locator('tbody tr, #field-firstName').first().waitFor()
    await link(areaTexts.security)
    await check('security')

    const [{ id }] = (await api('GET', `/users?where[email][equals]=${login}@example.org`)).docs
    const admin = await demo.logIn('admin', { locale: language }, `/admin/collections/users/${id}`)
    await look(admin, `area/panel-${language}-login`)
    await admin.getByRole('button', { name: say(areaTexts.reset) }).click()
    await admin
      .getByRole('dialog')
      .getByRole('button', { name: say(areaTexts.reset) })
      .click()
    await admin.getByText(say(areaTexts.hasFactor)).waitFor({ state: 'detached' })
    await page.reload()
    await page.getByRole('button', { name: say(areaTexts.sendLink) }).waitFor()
  })

  test('the panel’s login leads a member to the area, where a leader has her roster, and the panel still opens', async () => {
    const laptop = await demo.newPage({ locale: language })
    await open(laptop, '/admin/login')
    await look(laptop, `area/panel-${language}-door`)
    await laptop.locator('#field-email').fill('mitglied@example.org')
    await laptop.locator('#field-password').fill('demo-password')
    await laptop.locator('button[type=submit]').click()
    await laptop.waitForURL('**/me')
    const { check, link, page, say } = await onPhone(language)
    await page.context().addCookies(await laptop.context().cookies())
    await page.goto('/me')
    await check('home-leader')
    await link(say(areaTexts.roster, { group: 'Chor' }))
    await check('roster')
    await laptop.getByRole('link', { name: say(areaTexts.panel) }).click()
    await laptop.getByRole('link', { name: say(areaTexts.openArea) }).waitFor()
    await look(laptop, `area/panel-${language}-member`)
  })
})

test('the snippet puts the join form on a website that the club lists, and on no other', async () => {
  let snippet = ''
  const site = createServer((_, response) =>
    response
      .setHeader('Content-Type', 'text/html; charset=utf-8')
      .end(`<!doctype html><h1>Our club</h1>${snippet}<iframe src="${demo.url}/me"></iframe>`),
  )
  await once(site.listen(0, '127.0.0.1'), 'listening')
  try {
    const { port } = site.address() as any
    const admin = await demo.logIn('admin', {}, '/admin/collections/clubs')
    await look(admin, 'area/panel-settings')
    await admin.getByRole('button', { name: 'Join form' }).click()
    await admin
      .locator('.collapsible', { hasText: 'On the club’s website' })
      .getByRole('button')
      .first()
      .click()
    await admin.getByLabel('Websites that may show the form').fill(`http://localhost:${port}/join`)
    await admin.locator('#action-save').click()
    await admin.locator('.toast-success').waitFor()
    snippet = await admin.getByLabel('Snippet for the website').inputValue()
    await look(admin, 'area/panel-snippet')

    const visitor = await demo.newPage()
    await visitor.goto(`http://localhost:${port}`)
    const [form, area] = [
      visitor.frameLocator('iframe >> nth=0'),
      visitor.frameLocator('iframe >> nth=1'),
    ]
    const fits = async () =>
      (await visitor.locator('iframe').first().boundingBox())!.height ===
      (await form.locator('body').evaluate((body: HTMLElement) => body.offsetHeight))
    await eventually(fits, 'the frame’s height')
    await screenshot(visitor, 'area/embedded')
    await form.getByRole('button').click()
    await form.getByRole('alert').waitFor()
    await eventually(fits, 'the frame’s new height')
    expect(await area.getByText('Member area').count()).toBe(0)
    await visitor.goto(`http://127.0.0.1:${port}`)
    expect(await form.getByText('Become a member').count()).toBe(0)
  } finally {
    site.close().closeAllConnections()
  }
})
