import type { Page } from 'playwright-core'

import { eventually } from '../support/mailbox.ts'
import { open, phone, screenshot, seriousFindings, useDemo } from './demo.ts'
import { apiAs } from './devApp.ts'

// The server is at UTC-11, and the browsers are at UTC+13 unless a test says otherwise.
const demo = useDemo({ TZ: 'Pacific/Pago_Pago' })
const logIn = (name: string, address?: string) =>
  demo.logIn(name, { timezoneId: 'Pacific/Tongatapu' }, address)

let admin: Awaited<ReturnType<typeof apiAs>>
beforeAll(async () => {
  admin = await apiAs(demo, 'admin@example.org')
})

const idOf = async (slug: string, field: string, value: string) =>
  (await admin('GET', `/${slug}?where[${field}][equals]=${encodeURIComponent(value)}`)).docs[0].id
const navOf = (page: Page) => page.locator('nav .nav__link').allTextContents()
const button = (page: Page, name: RegExp | string) =>
  page.getByRole('button', { name, exact: true })
const toast = (page: Page, text: string) =>
  page.locator('[data-sonner-toast]', { hasText: text }).first().waitFor()
const namesIn = (page: Page) => page.locator('tbody .cell-displayName').allTextContents()
const save = async (page: Page) => {
  await button(page, 'Save').click()
  await toast(page, 'successfully')
}
const pickMember = async (page: Page, label: string, typed: string, name: string) => {
  await page.getByLabel(label).fill(typed)
  await page.getByRole('option', { name }).first().waitFor()
  await page.keyboard.press('Enter')
}
const addFilter = async (page: Page, field: string, condition: string, value: string) => {
  await button(page, 'Add filter').click()
  const dialog = page.getByRole('dialog')
  await dialog.getByLabel('Field').selectOption({ label: field })
  await dialog.getByLabel('Condition').selectOption({ label: condition })
  const input = dialog.getByLabel('Value')
  await ((await input.evaluate(({ tagName }) => tagName)) === 'SELECT'
    ? input.selectOption({ label: value })
    : input.fill(value))
  await button(page, 'Apply').click()
  await dialog.waitFor({ state: 'detached' })
}

/** Asks for the pages with no script running, so whatever refuses is the server. */
const expectClosed = async (page: Page, paths: string[]) => {
  // Without this header Payload ignores the cookie, and every page is closed.
  const headers = { 'Sec-Fetch-Site': 'same-origin' }
  expect(await (await page.request.get('/admin/collections/groups', { headers })).text()).toContain(
    '<tbody',
  )
  for (const path of paths) {
    const html = await (await page.request.get(`/admin/collections/${path}`, { headers })).text()
    expect([path, /id="field-(name|firstName|member|email)"|<tbody/.test(html)]).toEqual([
      path,
      false,
    ])
  }
}

test('a Mitglied lands on their profile, edits their child, joins a group and calls their choir', async () => {
  const page = await logIn('mitglied')
  expect(await navOf(page)).toEqual(['Groups', 'Mailings', 'Member area'])
  expect(await page.locator('.club-dashboard h2').allTextContents()).toEqual([
    'My profile: Mia Lindqvist',
    'In my care: Lasse Lindqvist',
  ])
  await button(page, 'Join Wandern: Mia Lindqvist').click()
  await button(page, 'Leave Wandern: Mia Lindqvist').click()
  await button(page, 'Join Wandern: Mia Lindqvist').waitFor()
  expect(await button(page, /Leave Chor/).count()).toBe(0)

  await page.getByRole('link', { name: 'Edit Lasse Lindqvist' }).click()
  await page.getByLabel('Trikotgröße').selectOption('M')
  for (const label of ['Notes', 'Interner Vermerk', 'Guardians'])
    expect(await page.getByText(label, { exact: true }).count()).toBe(0)
  for (const label of ['Member number', 'Helferstunden'])
    expect(await page.getByLabel(label).isDisabled()).toBe(true)
  await save(page)
  expect(
    (await admin('GET', `/members/${await idOf('members', 'firstName', 'Lasse')}`)).customFields,
  ).toEqual({ trikotgroesse: 'M' })

  await open(page, `/admin/collections/groups/${await idOf('groups', 'name', 'Chor')}`)
  await page.locator('.club-roster tbody tr').first().waitFor()
  expect(await page.locator('.club-roster thead th').allTextContents()).toEqual([
    'Name',
    'E-mail',
    'Phone',
  ])
  expect(await button(page, /Remove|Delete group|Save/).count()).toBe(0)
  await open(page, `/admin/collections/groups/${await idOf('groups', 'name', 'Turnen')}`)
  expect(await page.locator('.club-roster').count()).toBe(0)

  const stranger = await idOf('members', 'lastName', 'Oltmann')
  await expectClosed(page, [
    'members',
    'members/create',
    `members/${stranger}`,
    'groups/create',
    'member-groups/create',
    'join-requests',
    'users',
    'roles',
  ])
  await open(page, '/admin/collections/roles')
  expect(await navOf(page)).toEqual(['Groups', 'Mailings', 'Member area'])
})

const readersNav = [
  'Members',
  'Groups',
  'Mailings',
  'Reports',
  'Fees',
  'Fee types',
  'Help',
  'Member area',
]

test('a Vorstand reads the figures, searches and filters, and can change nothing', async () => {
  const page = await logIn('vorstand')
  expect(await navOf(page)).toEqual(readersNav)
  const current = (await admin('GET', '/members?where[membershipStatus][equals]=current')).totalDocs
  expect(await page.getByText('Waiting applications').count()).toBe(0)
  await page.getByRole('link', { name: `${current} Current members` }).click()
  await page.getByText(`of ${current}`).waitFor()

  await page.getByRole('searchbox').fill('Olmtann')
  await eventually(async () => (await namesIn(page)).join() === 'Karl Oltmann')
  expect(await page.locator('tbody .cell-groups').textContent()).toContain('Lauftreff')
  expect(await page.locator('tbody input[type=checkbox]').count()).toBe(0)
  expect(await page.getByRole('link', { name: /Create/ }).count()).toBe(0)
  await page.getByRole('link', { name: 'Karl Oltmann' }).click()
  expect(await page.getByLabel('First name').isDisabled()).toBe(true)
  expect(await page.getByLabel('Trikotgröße').isDisabled()).toBe(true)
  expect([
    await button(page, 'Save').count(),
    await page.getByLabel('Interner Vermerk').count(),
  ]).toEqual([0, 0])
  await page.getByRole('link', { name: 'Lauftreff' }).click()
  await page.locator('.club-roster tbody tr').first().waitFor()
  expect(await button(page, /Remove|Delete group/).count()).toBe(0)
  await expectClosed(page, [
    'members/create',
    'groups/create',
    'join-requests',
    'users',
    'custom-fields/create',
  ])
})

test('Buchhaltung adds a custom column, filters by range and group, and finds it all in the URL', async () => {
  const page = await logIn('buchhaltung', '/admin/collections/members')
  await button(page, 'Columns').click()
  expect(await button(page, 'Interner Vermerk').count()).toBe(0)
  await button(page, 'Helferstunden').click()
  await page.locator('th', { hasText: 'Helferstunden' }).waitFor()
  await addFilter(page, 'Helferstunden', 'from', '9')
  await addFilter(page, 'Helferstunden', 'up to', '11')
  await addFilter(page, 'City', 'is', 'Lindenau')
  await page.getByLabel('Group', { exact: true }).selectOption({ label: 'Chor' })
  await page.waitForURL(/groups%5D%5Bequals/)

  await open(page, page.url())
  const hours = await page.locator('tbody .cell-customFields__helferstunden').allTextContents()
  expect(hours.length).toBeGreaterThan(0)
  for (const value of hours) expect(['9', '10', '11']).toContain(value)
  for (const groups of await page.locator('tbody .cell-groups').allTextContents())
    expect(groups).toContain('Chor')
  await screenshot(page, 'members-filtered')

  await open(page, '/admin/collections/members')
  await page.getByRole('button', { name: 'Sort by Groups Descending' }).click()
  await eventually(async () =>
    (await page.locator('tbody .cell-groups').first().textContent())?.includes('Wandern'),
  )
  expect(await navOf(page)).toEqual(readersNav)
  await expectClosed(page, ['members/create', 'join-requests', 'roles'])
})

test('a Kassenwart enters a member, builds a group by keyboard and from the list, and deletes it by name', async () => {
  const page = await logIn('kassenwart')
  expect(await navOf(page)).toEqual([
    'Members',
    'Applications',
    'Invitations',
    'Groups',
    'Mailings',
    'Imports',
    'Reports',
    'Fees',
    'Debit batches',
    'Mandates',
    'Fee types',
    'Club settings',
    'Help',
    'Member area',
  ])
  await open(page, '/admin/collections/members/create')
  await page.getByLabel('First name').fill('Xaver')
  await page.getByLabel('Last name').fill('Übelacker')
  await page.getByLabel('Date of birth').fill('2000-02-29')
  await page.getByLabel('Erste-Hilfe-Kurs').fill('2026-01-01')
  await page.getByLabel('Fotoerlaubnis').check()
  await page.getByLabel('Helferstunden').fill('1.5')
  await button(page, 'Save').click()
  await page.locator('.club-problem', { hasText: 'Enter a whole number.' }).waitFor()
  await page.getByLabel('Helferstunden').fill('2')
  await save(page)
  expect(
    await admin('GET', `/members/${await idOf('members', 'firstName', 'Xaver')}`),
  ).toMatchObject({
    birthDate: '2000-02-29',
    customFields: { erste_hilfe_kurs: '2026-01-01', fotoerlaubnis: true, helferstunden: 2 },
  })

  await open(page, '/admin/collections/groups/create')
  await page.getByLabel('Name').fill('Schach')
  await save(page)
  await pickMember(page, 'Add a member', 'uebelacker', 'Xaver Übelacker')
  await page.getByLabel('Position of Xaver Übelacker').fill('Leiter')
  await page.keyboard.press('Enter')
  await toast(page, 'Saved.')
  await page.getByLabel('Add a member').fill('Xaver')
  await page.getByText('Nobody found').waitFor()
  const groupPage = page.url()

  await open(page, '/admin/collections/members?search=Lindqvist')
  await page.locator('#select-all').check()
  await button(page, 'Add selection to a group').click()
  await page.getByRole('dialog').getByLabel('Group').selectOption({ label: 'Schach' })
  await button(page, 'Add').click()
  await toast(page, 'Newly added to the group: 2')

  await open(page, groupPage)
  expect(await page.getByLabel('Position of Xaver Übelacker').inputValue()).toBe('Leiter')
  await button(page, 'Remove Lasse Lindqvist').press('Enter')
  await page.getByText('Members: 2').waitFor()
  expect(await page.locator('.club-roster tr:focus').count()).toBe(1)
  await button(page, 'Delete group').click()
  const dialog = page.getByRole('dialog')
  await dialog.getByText('Members in this group: 2.').waitFor()
  await page.keyboard.type('schach')
  expect(await dialog.getByRole('button', { name: 'Delete group' }).isDisabled()).toBe(true)
  await dialog.getByRole('textbox').fill('Schach')
  await page.keyboard.press('Enter')
  await page.waitForURL(/collections\/groups(\?|$)/)
  expect((await admin('GET', '/groups?where[name][equals]=Schach')).totalDocs).toBe(0)

  await open(page, `/admin/collections/members/${await idOf('members', 'firstName', 'Xaver')}`)
  await page.locator('.doc-controls__popup button').click()
  expect([
    await page.locator('#action-delete').count(),
    await page.getByText('Guardians').count(),
  ]).toEqual([0, 0])
  await expectClosed(page, [
    'users',
    'users/create',
    'roles',
    'custom-fields/create',
    'platform-staff',
  ])
})

test('an Admin defines a field, makes a login, picks its role and links its members', async () => {
  const page = await logIn('admin')
  expect(await navOf(page)).toEqual(expect.arrayContaining(['Invitations', 'Audit log']))
  await open(page, '/admin/collections/custom-fields/create')
  await page.getByLabel('Name').fill('Stimmlage')
  await page.locator('#field-type').click()
  await page.getByRole('option', { name: 'Choice' }).click()
  await page.getByLabel('Choices').pressSequentially('Sopran\nAlt')
  await page.getByRole('group', { name: 'Editable by' }).getByLabel('Own data').uncheck()
  await save(page)
  expect((await admin('GET', '/custom-fields?where[slug][equals]=stimmlage')).docs).toMatchObject([
    {
      type: 'select',
      options: ['Sopran', 'Alt'],
      writableBy: ['read_only', 'normal_user', 'admin'],
    },
  ])

  await open(page, '/admin/collections/users/create')
  await page.locator('#field-email').fill('neu@example.org')
  for (const field of ['password', 'confirm-password'])
    await page.locator(`#field-${field}`).fill('demo-password')
  await save(page)
  await button(page, 'Change role').click()
  await page.getByRole('dialog').getByLabel('Role').selectOption({ label: 'Vorstand' })
  await page.getByRole('dialog').getByRole('button', { name: 'Change role' }).click()
  await page.locator('.club-badge', { hasText: 'Read only' }).waitFor()
  await pickMember(page, 'Add a child', 'lasse', 'Lasse Lindqvist')
  await button(page, 'Unlink Lasse Lindqvist').waitFor()
  await pickMember(page, 'Link a member', 'xaver', 'Xaver')
  await button(page, 'Unlink Xaver Übelacker').click()
  await page.getByLabel('Link a member').waitFor()
  expect(
    (await admin('GET', `/members/${await idOf('members', 'firstName', 'Lasse')}`)).guardians,
  ).toHaveLength(2)

  await open(page, '/admin/collections/users')
  expect(
    await page.locator('tr', { hasText: 'neu@example.org' }).locator('.club-badge').textContent(),
  ).toBe('Vorstand')
  await open(page, '/admin/collections/roles')
  expect(
    await page
      .locator('tr', { hasText: 'Every new login' })
      .locator('.club-badge')
      .allTextContents(),
  ).toEqual(['Own data', 'System role'])
  await expectClosed(page, ['clubs/create', 'join-requests/create'])

  const newcomer = await logIn('neu')
  await button(newcomer, 'Create my profile').click()
  await newcomer.keyboard.type('Nora')
  await newcomer.keyboard.press('Enter')
  await newcomer.getByRole('heading', { name: 'My profile: Nora' }).waitFor()
})

test.each(['Pacific/Pago_Pago', 'Pacific/Tongatapu'])(
  'a date reads the same in %s',
  async (timezoneId) => {
    const page = await demo.logIn('kassenwart', { timezoneId })
    await open(
      page,
      '/admin/collections/members?columns=["displayName","birthDate","customFields.erste_hilfe_kurs"]',
    )
    await addFilter(page, 'Date of birth', 'is', '2000-02-29')
    await eventually(async () => (await namesIn(page)).length === 1)
    expect((await page.locator('tbody td').allTextContents()).slice(1)).toEqual([
      'Xaver Übelacker',
      '29 Feb 2000',
      '1 Jan 2026',
    ])
    await button(page, 'Remove filter: Date of birth is 29 Feb 2000').waitFor()
    await page.getByRole('link', { name: 'Xaver Übelacker' }).click()
    expect(await page.locator('#field-birthDate').inputValue()).toBe('2000-02-29')
  },
)

describe('typing key by key', () => {
  const stored = {
    birthDate: '1990-05-31',
    exitDate: null,
    customFields: { erste_hilfe_kurs: '2020-05-15', helferstunden: 5 },
  }
  const openMember = async () => {
    const { doc } = await admin('POST', '/members', { lastName: 'Tipper', ...stored })
    const page = await logIn('kassenwart', `/admin/collections/members/${doc.id}`)
    // The form is disabled for a moment, and keys do not wait for it as a click does.
    await page.getByLabel('Date of birth').click({ trial: true })
    return { page, read: () => admin('GET', `/members/${doc.id}`) }
  }
  const expectRefused = async (page: Page, message: string) => {
    const answer = page.waitForResponse((response) => response.request().method() === 'PATCH')
    await button(page, 'Save').click()
    expect((await answer).status()).toBe(400)
    await page.locator('.club-problem, .field-error').getByText(message).first().waitFor()
  }

  // The order of day and month follows the system's language, so each date is right in both.
  test('one segment of a date changes and the others stay', async () => {
    const { page, read } = await openMember()
    await page.getByLabel('Erste-Hilfe-Kurs').pressSequentially('03')
    await page.getByLabel('Date of birth').pressSequentially('03')
    await save(page)
    const { birthDate, customFields } = await read()
    expect(['2020-03-15', '2020-05-03']).toContain(customFields.erste_hilfe_kurs)
    expect(['1990-03-31', '1990-05-03']).toContain(birthDate)
  })

  test.each([
    ['Date of birth', ['Backspace']],
    ['Date of leaving', ['0', '3']],
    ['Erste-Hilfe-Kurs', ['Backspace']],
  ])('a half-typed %s is refused and erases nothing', async (label, keys) => {
    const { page, read } = await openMember()
    await page.getByLabel(label).focus()
    for (const key of keys) await page.keyboard.press(key)
    await expectRefused(page, 'Enter a real date')
    expect(await read()).toMatchObject(stored)
  })

  test('31 February is refused, and can be put right', async () => {
    const { page, read } = await openMember()
    const input = page.getByLabel('Date of birth')
    await input.pressSequentially('02')
    if ((await input.inputValue()) !== '') {
      await input.blur()
      await input.pressSequentially('3102')
    }
    await expectRefused(page, 'Enter a real date')
    expect(await read()).toMatchObject(stored)
    await input.pressSequentially('0202')
    await save(page)
    expect((await read()).birthDate).toBe('1990-02-02')
  })

  test('a date with every segment cleared is removed', async () => {
    const { page, read } = await openMember()
    for (const label of ['Date of birth', 'Erste-Hilfe-Kurs']) {
      await page.getByLabel(label).focus()
      for (const key of ['Backspace', 'Tab', 'Backspace', 'Tab', 'Backspace'])
        await page.keyboard.press(key)
    }
    await save(page)
    const { birthDate, customFields } = await read()
    expect([birthDate, customFields]).toEqual([null, { helferstunden: 5 }])
  })

  test('a whole number stays as typed, and anything else is refused', async () => {
    const { page, read } = await openMember()
    const input = page.getByLabel('Helferstunden')
    for (const typed of ['1.05', '1.000', '5-', '1e3']) {
      await input.selectText()
      await input.pressSequentially(typed)
      await expectRefused(page, 'Enter a whole number.')
      expect(await input.inputValue()).toBe(typed)
    }
    expect(await read()).toMatchObject(stored)
    await input.selectText()
    await input.pressSequentially('-12')
    await save(page)
    expect((await read()).customFields.helferstunden).toBe(-12)
  })

  test('a filter takes neither half a date nor a fraction', async () => {
    const page = await logIn('vorstand', '/admin/collections/members')
    await button(page, 'Add filter').click()
    const dialog = page.getByRole('dialog')
    for (const [label, typed, message] of [
      ['Helferstunden', '1.05', 'Enter a whole number.'],
      ['Date of birth', '0303', 'Enter a real date'],
    ] as const) {
      await dialog.getByLabel('Field').selectOption({ label })
      await dialog.getByLabel('Value').pressSequentially(typed)
      await button(page, 'Apply').click()
      await dialog.getByText(message).waitFor()
    }
    await dialog.getByLabel('Value').pressSequentially('03031990')
    await button(page, 'Apply').click()
    await button(page, 'Remove filter: Date of birth from 3 Mar 1990').waitFor()
  })
})

test('columns are switched and moved by keyboard, and dragged by mouse', async () => {
  const page = await logIn('vorstand', '/admin/collections/members')
  await button(page, 'Columns').press('Enter')
  const pills = page.locator('.club-column-picker button')
  const heading = page.locator('th', { hasText: 'Helferstunden' })
  const placeOfPill = async () => (await pills.allTextContents()).indexOf('Helferstunden')
  await button(page, 'Helferstunden').press('Enter')
  await heading.waitFor()
  await page.keyboard.press('Space')
  await heading.waitFor({ state: 'detached' })
  const settled = () => page.locator('.club-column-picker[aria-busy=false]').waitFor()
  await settled()

  const start = await placeOfPill()
  for (const [key, place] of [
    ['Shift+ArrowLeft', start - 1],
    ['Shift+ArrowRight', start],
    ['Shift+ArrowLeft', start - 1],
  ] as const) {
    await page.keyboard.press(key)
    await eventually(async () => (await placeOfPill()) === place, key)
    await settled()
  }
  await button(page, 'Helferstunden').hover()
  await page.mouse.down()
  const { height, width, x, y } = (await pills.nth(1).boundingBox())!
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 10 })
  // The target is worked out a render later. A drop before that goes to a pill on the way.
  await page.getByText('over droppable area memberNumber').waitFor({ state: 'attached' })
  await page.mouse.up()
  await eventually(async () => (await placeOfPill()) === 1)
  expect(await seriousFindings(page, '.club-column-picker')).toEqual([])
  await screenshot(page, 'members-columns')
})

test('linking a member asks before it replaces their address', async () => {
  const [old, email] = ['alt@example.org', 'konto@example.org']
  const { doc: member } = await admin('POST', '/members', { lastName: 'Zwirbel', email: old })
  const { doc: user } = await admin('POST', '/users', { email, password: 'demo-password' })
  const page = await logIn('admin', `/admin/collections/users/${user.id}`)
  await pickMember(page, 'Link a member', 'zwirbel', 'Zwirbel')
  await page.getByRole('dialog').getByText(`${old} will be replaced by ${email}`).waitFor()
  await screenshot(page, 'user-link')
  await page.keyboard.press('Escape')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  expect(await admin('GET', `/members/${member.id}`)).toMatchObject({ email: old, user: null })

  await pickMember(page, 'Link a member', 'zwirbel', 'Zwirbel')
  await button(page, 'Link and replace').click()
  await button(page, 'Unlink Zwirbel').waitFor()
  expect((await admin('GET', `/members/${member.id}`)).email).toBe(email)
})

test('a group shows its path and subgroups, and is offered no parent from its own branch', async () => {
  const add = async (name: string, parent?: string) =>
    (await admin('POST', '/groups', { name, parent })).doc.id
  const middle = await add('Ast Mitte', await add('Ast Oben'))
  await add('Ast Spitze', await add('Ast Unten', middle))
  await add('Ast Daneben')
  const page = await logIn('kassenwart', `/admin/collections/groups/${middle}`)
  const place = page.locator('.club-group-place')
  await place.getByText('Ast Oben > Ast Mitte').waitFor()
  expect(await place.getByRole('link').allTextContents()).toEqual(['Ast Unten'])

  await page.locator('#field-parent .rs__control').click()
  await page.getByRole('option', { name: 'Ast Daneben' }).waitFor()
  expect((await page.getByRole('option', { name: /^Ast/ }).allTextContents()).sort()).toEqual([
    'Ast Daneben',
    'Ast Oben',
  ])
  // The picker finds a group by any spelling, as the API does.
  await page.keyboard.type('ast daeneben')
  await page.getByRole('option', { name: 'Ast Oben' }).waitFor({ state: 'detached' })
  await page.getByRole('option', { name: 'Ast Daneben' }).click()
  await save(page)
  await place.getByText('Ast Daneben > Ast Mitte').waitFor()
  await screenshot(page, 'group-place')
})

test('a roster fits a phone', async () => {
  const page = await demo.logIn(
    'kassenwart',
    phone,
    `/admin/collections/groups/${await idOf('groups', 'name', 'Chor')}`,
  )
  const roster = page.locator('.club-roster')
  await roster.scrollIntoViewIfNeeded()
  await screenshot(page, 'group-phone')
  expect(await roster.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0)
  expect(await seriousFindings(page, '.club-roster')).toEqual([])
})

test('a dialog keeps the focus, closes on Escape and gives the focus back', async () => {
  const page = await logIn(
    'kassenwart',
    `/admin/collections/groups/${await idOf('groups', 'name', 'Chor')}`,
  )
  await button(page, 'Delete group').press('Enter')
  await page.getByRole('dialog').waitFor()
  for (const key of [...Array(4).fill('Tab'), ...Array(4).fill('Shift+Tab')]) {
    await page.keyboard.press(key)
    expect(await page.evaluate(() => Boolean(document.activeElement?.closest('dialog')))).toBe(true)
  }
  expect(await seriousFindings(page, '.club-dialog')).toEqual([])
  await page.keyboard.press('Escape')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  expect(await page.evaluate(() => document.activeElement?.textContent)).toBe('Delete group')
})

test('the member list outlives a sort and a filter by a field that is gone', async () => {
  const page = await demo.logIn('vorstand', {}, '/admin/collections/members?sort=customFields.gone')
  await open(page, '/admin/collections/members')
  expect(await page.locator('tbody tr').count()).toBeGreaterThan(5)
  await open(page, '/admin/collections/members?where[customFields.gone][equals]=1')
  await screenshot(page, 'members-stale-filter')
  await page.getByRole('link', { name: 'Show all members' }).click()
  await page.locator('tbody tr').first().waitFor()

  await open(page, '/admin/collections/members?sort=city')
  await page.getByRole('searchbox').fill('a')
  await page.waitForURL(/sort=sortName/)
})
