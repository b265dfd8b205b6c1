import { eventually } from '../support/mailbox.ts'
import { look, mailTo, open, phone, screenshot, seriousFindings, useDemo } from './demo.ts'
import { apiAs } from './devApp.ts'

const demo = useDemo()

test('the treasurer writes, previews and sends a mailing, and a member unsubscribes on a phone', async () => {
  const page = await demo.logIn('kassenwart', {}, '/admin/collections/club-mailings/create')
  await page.getByLabel('Add a group').selectOption({ label: 'Sport' })
  expect(await page.getByLabel('With their subgroups').isChecked()).toBe(true)
  await page.getByRole('button', { name: 'Remove Sport' }).click()
  await page.getByLabel('Add a group').selectOption({ label: 'Chor' })
  await page.getByLabel('Add a member').fill('Lasse Lindq')
  await page.getByRole('option', { name: 'Lasse Lindqvist' }).click()
  await page.locator('#field-subject').fill('Summer concert')
  await page.locator('[contenteditable=true]').click()
  await page.keyboard.type('Dear ')
  await page.getByLabel('Insert a placeholder').selectOption({ label: 'First name' })
  await page.locator('[contenteditable=true]:focus').getByText('{{firstName}}').waitFor()
  await page.keyboard.type(',\nWe sing on {{day}}. Please bring:\n- your music\nblack shoes')
  await page
    .getByLabel('Attachments')
    .setInputFiles({ name: 'Programme.txt', mimeType: 'text/plain', buffer: Buffer.from('Bach') })
  await page.getByText('Programme.txt (1 kB)').waitFor()
  await page.getByRole('button', { name: 'Save and check' }).click()
  await page.getByText('There is no placeholder “day”').waitFor()
  expect(await page.getByRole('button', { name: 'Send now' }).count()).toBe(0)

  await page.waitForLoadState('networkidle')
  await page.getByText('We sing on').click()
  await page.keyboard.press('Home')
  await page.keyboard.press('Shift+End')
  await page.keyboard.type('We sing on Sunday. Please bring:')
  await page.getByText('Save to see who gets it').waitFor()
  await page.getByRole('button', { name: 'Save and check' }).click()
  await page.getByLabel('Preview for').selectOption({ label: 'Lasse Lindqvist' })
  await page.frameLocator('iframe').getByText('Dear Mia and Lasse,').waitFor()
  await look(page, 'mailings/draft')
  await page.getByRole('button', { name: 'Send me a test' }).click()
  await page.getByText('The test is on its way').waitFor()
  await page.getByRole('button', { name: 'Send now' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Send now' }).click()
  await page.locator('.club-badge--good').waitFor()
  await look(page, 'mailings/sent')
  await page.getByRole('link', { name: 'Who was sent what' }).click()
  await page.locator('.cell-mailing').getByText('Summer concert').first().waitFor()
  await look(page, 'mailings/deliveries')

  const member = await demo.newPage({ ...phone, viewport: { width: 360, height: 700 } })
  const mail = await mailTo(member, 'mitglied@example.org', 'Summer concert')
  const link = await mail.locator('a[href*="/unsubscribe/"]').first().getAttribute('href')
  await member.goto(
    (await mail.getByRole('link', { name: 'As a mail program shows it' }).getAttribute('href'))!,
  )
  await member.getByRole('listitem').getByText('black shoes').waitFor()
  expect(
    await member.evaluate(() => [
      document.documentElement.scrollWidth,
      document.images[0]!.naturalWidth > 0,
    ]),
  ).toEqual([360, true])
  await screenshot(member, 'mailings/mail')
  await member.goto(link!)
  await member.getByRole('button', { name: 'Unsubscribe from news' }).click()
  await member.getByText('gets no more news').waitFor()
  await screenshot(member, 'mailings/unsubscribed')
  expect(await seriousFindings(member)).toEqual([])
})

test('a leader writes to their group, and the board to the list’s filter', async () => {
  const api = await apiAs(demo, 'kassenwart@example.org')
  const [choir] = (await api('GET', '/groups?where[name][equals]=Chor')).docs
  const leader = await demo.logIn(
    'mitglied',
    { locale: 'de-DE', ...phone },
    '/admin/collections/club-mailings/create',
  )
  expect(await leader.getByLabel('Gruppe hinzufügen').locator('option').allTextContents()).toEqual([
    'Bitte wählen',
    'Chor',
  ])
  await open(leader, `/admin/collections/groups/${choir.id}`)
  await leader.getByRole('button', { name: 'An diese Gruppe schreiben' }).click()
  await leader.getByRole('dialog').getByLabel('Betreff').fill('Probe fällt aus')
  await leader.getByRole('button', { name: 'Weiter zum Text' }).click()
  await leader.getByRole('button', { name: 'Chor entfernen' }).waitFor()
  await leader.waitForLoadState('networkidle')
  await leader.locator('[contenteditable=true]').click()
  await leader.keyboard.type('Heute keine Probe.')
  await leader.getByRole('button', { name: 'Speichern und prüfen' }).click()
  await leader.frameLocator('iframe').getByText('Heute keine Probe.').waitFor()
  await eventually(
    async () => (await leader.getByRole('button', { name: 'Jetzt senden' }).boundingBox())!.y < 500,
    'the check to come into view',
  )
  await look(leader, 'mailings/leader')

  const page = await demo.logIn(
    'kassenwart',
    {},
    '/admin/collections/members?search=Lindqvist%20Lindenallee',
  )
  await page.getByRole('button', { name: 'Write a mail' }).click()
  await page.getByRole('dialog').getByLabel('Subject').fill('To a family')
  await page.getByRole('button', { name: 'Go on to the text' }).click()
  await page.getByRole('link', { name: 'Whom a filter of the member list finds' }).waitFor()
  const found = (await api('GET', '/members/search?q=Lindqvist%20Lindenallee&former=false'))
    .totalDocs
  const { reached, skipped } = await api(
    'GET',
    `/club-mailings/${page.url().split('/').at(-1)}/recipients`,
  )
  expect([found > 1, Number(reached) + Number(skipped)]).toEqual([true, found])
})

test('a bounce is shown on the dashboard and on the member, and cleared there', async () => {
  const api = await apiAs(demo, 'kassenwart@example.org')
  const { doc } = await api('POST', '/members', {
    lastName: 'Moved',
    email: 'moved@bounce.example.org',
  })
  const [draft] = (await api('GET', '/club-mailings?where[kind][equals]=official')).docs
  await api('PATCH', `/club-mailings/${draft.id}`, {
    audience: { everyone: false, members: [doc.id] },
  })
  await api('POST', `/club-mailings/${draft.id}/send`)
  await eventually(async () => (await api('GET', `/members/${doc.id}`)).emailBouncedAt)
  const page = await demo.logIn('kassenwart')
  await page.getByRole('link', { name: 'Show them' }).click()
  await page.waitForLoadState('networkidle')
  await screenshot(page, 'mailings/bounced-list')
  await page.getByRole('link', { name: 'Moved' }).click()
  await page.getByText('came back').waitFor()
  await page.waitForLoadState('networkidle')
  await look(page, 'mailings/bounced')
  await page.getByRole('button', { name: 'The address works' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'The address works' }).click()
  await page.getByText('came back').waitFor({ state: 'detached' })
  expect((await api('GET', `/members/${doc.id}`)).emailBouncedAt).toBeNull()
})
