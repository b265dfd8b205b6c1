import type { Page } from 'playwright-core'

import { day, thisYear } from '../support/days.ts'
import { look, mailTo, open, phone, screenshot, useDemo } from './demo.ts'
import { apiAs } from './devApp.ts'

const demo = useDemo()
let admin: Awaited<ReturnType<typeof apiAs>>
beforeAll(async () => {
  admin = await apiAs(demo, 'admin@example.org')
})

const button = (page: Page, name: RegExp | string) =>
  page.getByRole('button', { name, exact: true })
const confirm = (page: Page, name: string) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true }).click()
const periodsOf = async (member: string) =>
  (
    await admin(
      'GET',
      `/fee-cycles?where[kind][equals]=fee&where[member][equals]=${member}&sort=periodStart`,
    )
  ).docs.map(({ period }: any) => period)

test('a member resigns on their phone, leaves, and rejoins with their debt', async () => {
  const own = await demo.logIn('mitglied', phone)
  await button(own, 'Resign: Mia Lindqvist').click()
  await look(own, 'membership/resign')
  await confirm(own, 'Resign')
  await own.getByText(`Leaves 31 Dec ${thisYear}`).waitFor()
  await look(own, 'membership/resigned')
  expect(
    await (await mailTo(own, 'mitglied@example.org', 'Your resignation')).textContent(),
  ).toContain(`31 Dec ${thisYear}`)

  const [{ id, memberNumber }] = (await admin('GET', '/members?where[firstName][equals]=Mia')).docs
  const address = `/admin/collections/members/${id}`
  const page = await demo.logIn('kassenwart', {}, address)
  await button(page, 'Withdraw the resignation').waitFor()
  await look(page, 'membership/leaving')

  // Time passes: the exit was years ago, and a fee is still owed.
  await admin('PATCH', `/members/${id}`, { exitDate: '2020-12-31', billFrom: '2020-01-01' })
  await admin('POST', '/club/fees/run', {})
  const owed = await periodsOf(id)
  expect(owed).toContain('2020')
  await open(page, '/admin/collections/members')
  expect(decodeURIComponent(page.url())).toContain('[membershipStatus][equals]=current')
  await page.getByPlaceholder(/^Search by name/).fill('Mia Lindqvist')
  await button(page, 'Look among all members').click()
  await page.locator('tbody').getByText('Left 31 Dec 2020').waitFor()
  await open(page, `/admin/collections/fee-cycles?where[member][equals]=${id}`)
  await page.locator('tbody').getByText('Left 31 Dec 2020').first().waitFor()
  await look(page, 'membership/fees-of-former')

  await open(page, address)
  await look(page, 'membership/former')
  await page.locator('#field-joinDate').fill(day())
  await page.locator('#field-exitDate').fill('')
  await button(page, 'Save').click()
  await page
    .getByRole('dialog')
    .getByText(/This deletes unpaid fees of .*2020/)
    .waitFor()
  await page.getByRole('dialog').getByText('use “Rejoin”').waitFor()
  await look(page, 'membership/dates-asked')
  await confirm(page, 'Cancel')
  expect(await periodsOf(id)).toEqual(owed)

  await button(page, 'Rejoin').click()
  await confirm(page, 'Rejoin')
  await page.getByText('1 Apr 2019 – 31 Dec 2020').waitFor()
  await look(page, 'membership/rejoined')
  await admin('POST', '/club/fees/run', {})
  expect(await admin('GET', `/members/${id}`)).toMatchObject({
    memberNumber,
    membershipStatus: 'current',
    joinDate: day(),
  })
  expect(await periodsOf(id)).toEqual([...new Set([...owed, String(thisYear)])].sort())
})

test('a death is asked about and shows at once, and a picker finds that member only when asked', async () => {
  const { id } = (await admin('POST', '/members', { lastName: 'Zeitler', joinDate: '2020-01-01' }))
    .doc
  const page = await demo.logIn('kassenwart', {}, `/admin/collections/members/${id}`)
  await page.locator('#field-exitDate').fill(day(-1))
  await page.locator('#field-exitReason').click()
  await page.getByRole('option', { name: 'Deceased' }).click()
  await button(page, 'Save').click()
  await page.getByRole('dialog').getByText('This records a death').waitFor()
  await confirm(page, 'Save anyway')
  await page.locator('.club-standing').getByText('Deceased').waitFor()

  await open(page, '/admin/collections/fee-cycles/create')
  await page.getByLabel('Member', { exact: true }).fill('Zeitler')
  await page.getByText('Nobody found').waitFor()
  await page.getByText('Former members too').click()
  await page.getByRole('option', { name: /Zeitler.*Deceased/ }).waitFor()
  await screenshot(page, 'membership/picker')
})

test('an admin dismisses one pair, and merges another with the values that they choose', async () => {
  const person = { firstName: 'Zora', lastName: 'Aaberg', birthDate: '1981-05-06' }
  const into = (await admin('POST', '/members', { ...person, city: 'Old town', phone: '030 1' }))
    .doc
  const from = (
    await admin('POST', '/members', {
      ...person,
      city: 'New town',
      phone: '030 2',
      gender: 'female',
    })
  ).doc
  const page = await demo.logIn('admin', {}, '/admin/collections/members')
  await look(page, 'membership/list')
  await page.getByRole('link', { name: 'Duplicates' }).click()
  const rows = page.locator('.club-roster tbody tr')
  await rows.first().waitFor()
  await open(page, page.url())
  await look(page, 'membership/duplicates')
  const count = await rows.count()
  await rows.last().getByRole('button').click()
  await confirm(page, 'Two people')
  await rows.nth(count - 1).waitFor({ state: 'detached' })

  await open(
    page,
    `/admin/club-duplicates${(await rows.first().getByRole('link', { name: 'Compare' }).getAttribute('href'))!}`,
  )
  await page.getByLabel('City: New town').check()
  await look(page, 'membership/merge')
  await button(page, 'Merge').click()
  await confirm(page, 'Merge')
  await page.getByText('Merged with').waitFor()
  expect((await admin('GET', `/members?where[id][in]=${into.id},${from.id}`)).docs).toMatchObject([
    { id: into.id, city: 'New town', phone: '030 1', gender: 'female' },
  ])
})

test('a reviewer sees an applicant beside a former member, and approves them as that member', async () => {
  const former = {
    firstName: 'Jonas',
    lastName: 'Weidner',
    birthDate: '1998-07-14',
    city: 'Plagwitz',
    joinDate: '2010-01-01',
    exitDate: '2012-12-31',
  }
  const { id } = (await admin('POST', '/members', former)).doc
  const [request] = (await admin('GET', '/join-requests?where[lastName][equals]=Weidner')).docs
  const page = await demo.logIn(
    'admin',
    { locale: 'de-DE' },
    `/admin/collections/join-requests/${request.id}`,
  )
  await look(page, 'membership/similar')
  await button(page, 'Als dieses Mitglied annehmen: Jonas Weidner').click()
  await page.getByRole('dialog').getByText(request.email).waitFor()
  await confirm(page, 'Als dieses Mitglied annehmen')
  await page.locator('.club-similar').waitFor({ state: 'detached' })
  expect(await admin('GET', `/members/${id}`)).toMatchObject({
    email: request.email,
    city: 'Lindenau',
    exitDate: null,
  })
})

test('the board reads the year’s figures and the birthdays, and prints 24 labels to a sheet', async () => {
  const page = await demo.logIn('vorstand', {}, '/admin/club-reports')
  await page.getByLabel('On the day').fill(`${thisYear}-01-01`)
  await page.getByLabel('Group').selectOption({ label: 'Chor' })
  await button(page, 'Show').click()
  const [choir] = (await admin('GET', '/groups?where[name][equals]=Chor')).docs
  const { total } = await admin('GET', `/club/statistics?on=${thisYear}-01-01&group=${choir.id}`)
  await page.getByRole('heading', { name: `Members on 1 Jan ${thisYear}: ${total}` }).waitFor()
  await look(page, 'membership/statistics')
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'CSV' }).click(),
  ])
  expect(file.suggestedFilename()).toBe(`statistics-${thisYear}-01-01.csv`)
  await page.getByRole('link', { name: 'Birthdays' }).click()
  await page.locator('.club-roster tbody tr').first().waitFor()
  await look(page, 'membership/birthdays')

  const ids = (await admin('GET', '/members?limit=48&where[city][exists]=true')).docs.map(
    ({ id }: any) => id,
  )
  await page.goto(`/api/members/export?format=list&where[id][in]=${ids.join()}`)
  await screenshot(page, 'membership/print-list')
  await page.goto(page.url().replace('format=list', 'format=labels'))
  await screenshot(page, 'membership/labels')
  expect(
    (await page.pdf({ preferCSSPageSize: true })).toString('latin1').match(/\/Type \/Page\b/g),
  ).toHaveLength(2)
})

test('a member’s page says how they stand, and does the everyday things in place', async () => {
  const api = await apiAs(demo, 'admin@example.org')
  const { doc } = await api('POST', '/members', {
    firstName: 'Edda',
    lastName: 'Alltag',
    email: 'edda@example.test',
    phone: '0431 12345',
    joinDate: '2019-04-01',
    feeType: null,
  })
  await api('POST', '/fee-cycles', { member: doc.id, kind: 'once', label: 'Key', amount: 1500 })
  const page = await demo.logIn(
    'admin',
    { viewport: { width: 1280, height: 800 } },
    `/admin/collections/members/${doc.id}`,
  )
  const [summary, dialog] = [page.locator('.club-summary'), page.getByRole('dialog')]
  const begin = (name: string) => summary.getByRole('button', { name }).click()
  const confirm = (name: string) => dialog.getByRole('button', { name, exact: true }).click()
  expect(await summary.locator('li').allTextContents()).toEqual([
    'Member since 1 Apr 2019',
    '€15.00 due',
    `No. ${doc.memberNumber}`,
    'edda@example.test',
    '0431 12345',
  ])
  await look(page, 'membership/summary')

  await begin('Add to a group')
  await dialog.getByLabel('Group').selectOption({ label: 'Chor' })
  await confirm('Add')
  await page.getByRole('region', { name: 'Groups' }).getByText('Chor').waitFor()
  await begin('Invite to a login')
  await confirm('Invite')
  await summary.getByText('Invited to a login').waitFor()
  await begin('Record a payment')
  await confirm('Save')
  await summary.getByText('Nothing is due').waitFor()

  await begin('Record an exit')
  await dialog.getByLabel('Last day').fill('2099-12-31')
  await look(page, 'membership/record-exit')
  await confirm('Record an exit')
  await page.getByText('Leaves 31 Dec 2099').waitFor()
  expect(await api('GET', `/members/${doc.id}`)).toMatchObject({
    exitDate: '2099-12-31',
    exitReason: 'resigned',
  })

  await page.getByLabel('First name').fill('Typed')
  await summary.locator('button:disabled').first().waitFor()
  await page.getByRole('button', { name: 'Save', exact: true }).click()
  await begin('Write')
  await dialog.getByLabel('Subject').fill('Your key')
  await dialog.locator('[type=submit]').click()
  await page.waitForURL(/club-mailings/)
  expect(
    (await api('GET', '/club-mailings?where[subject][equals]=Your key&depth=0')).docs,
  ).toMatchObject([{ kind: 'official', audience: { members: [doc.id] } }])

  await open(page, '/admin')
  const openMenu = page.locator('.nav--nav-open')
  await page.getByRole('button', { name: 'Close Menu' }).first().click()
  await openMenu.waitFor({ state: 'detached' })
  // The server sends it open, and Payload closes it once it knows the window's width.
  await open(page, '/admin')
  await openMenu.waitFor({ state: 'detached' })
})

test('ticks survive paging, and a custom field is set for all of them', async () => {
  const page = await demo.logIn('admin', {}, '/admin/collections/members?limit=10')
  const tick = () => page.locator('tbody input[type=checkbox]').first().check()
  await tick()
  await page.locator('.paginator').getByRole('button', { name: '2', exact: true }).click()
  await page.getByText(/^11-20 of/).waitFor()
  await page.getByText('1 selected').waitFor()
  await tick()
  await page.getByRole('button', { name: 'Set a custom field' }).click()
  await page
    .getByRole('dialog')
    .getByLabel('Custom field', { exact: true })
    .selectOption({ label: 'Helferstunden' })
  await page.getByRole('dialog').getByLabel('Helferstunden').fill('777')
  await look(page, 'membership/set-field')
  await page.getByRole('dialog').locator('[type=submit]').click()
  await page.getByText('Members changed: 2.').waitFor()
  expect(
    (await admin('GET', '/members?where[customFields.helferstunden][equals]=777')).totalDocs,
  ).toBe(2)

  await tick()
  await page.getByRole('searchbox').fill('Brandes')
  await page.getByText('1 selected').waitFor({ state: 'detached' })
  await screenshot(page, 'membership/list')
  await open(page, '/admin/collections/users')
  await page.getByRole('row', { name: /mitglied@example.org Mia Lindqvist/ }).waitFor()
  await open(page, '/admin/collections/audit-log?where[resource][equals]=fee-types')
  await page
    .getByText(/Amount: €\d/)
    .first()
    .waitFor()
  await look(page, 'membership/audit')
})
