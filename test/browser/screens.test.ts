import type { Page } from 'playwright-core'

import { iban } from '../support/samples.ts'
import { look, open, screenshot, seriousFindings, useDemo } from './demo.ts'
import { apiAs } from './devApp.ts'

const demo = useDemo({ DEMO: '1' })

let admin: Awaited<ReturnType<typeof apiAs>>
beforeAll(async () => {
  admin = await apiAs(demo, 'admin@example.org')
  await admin('POST', '/invitations', { email: 'invited@example.org' })
})

const idOf = async (slug: string, field: string, value: string) =>
  (await admin('GET', `/${slug}?where[${field}][equals]=${value}`)).docs[0].id

describe.each([
  ['en-GB', 'light'],
  ['de-DE', 'dark'],
] as const)('in %s and %s', (locale, colorScheme) => {
  test('our parts of every screen pass axe, and no badge is a live region', async () => {
    const group = `groups/${await idOf('groups', 'name', 'Chor')}`
    const member = `members/${await idOf('members', 'firstName', 'Mia')}`
    const screens = {
      admin: {
        dashboard: '',
        members: 'members',
        member,
        groups: 'groups',
        group,
        requests: 'join-requests',
        request: `join-requests/${await idOf('join-requests', 'lastName', 'Weidner')}`,
        fields: 'custom-fields',
        field: `custom-fields/${await idOf('custom-fields', 'slug', 'trikotgroesse')}`,
        roles: 'roles',
        users: 'users',
        user: `users/${await idOf('users', 'email', 'mitglied@example.org')}`,
        settings: 'clubs',
        invitation: `invitations/${await idOf('invitations', 'status', 'pending')}`,
        log: 'audit-log',
        entry: `audit-log/${await idOf('audit-log', 'resource', 'invitations')}`,
      },
      mitglied: { dashboard: '', member, group },
    }
    for (const [name, paths] of Object.entries(screens)) {
      const page = await demo.logIn(name, { colorScheme, locale })
      for (const [screen, path] of Object.entries(paths)) {
        await open(page, path ? `/admin/collections/${path}` : '/admin')
        expect(await page.locator('html').getAttribute('data-theme')).toBe(colorScheme)
        await screenshot(page, `${locale.slice(0, 2)}-${colorScheme}/${name}-${screen}`)
        const ours = '[class^="club-"]'
        if ((await page.locator(ours).count()) > 0)
          expect([screen, await seriousFindings(page, ours)]).toEqual([screen, []])
        expect(
          await page
            .locator(
              ':is([aria-live], [role=status], [role=alert]) .club-badge, .club-badge:is([aria-live], [role])',
            )
            .count(),
        ).toBe(0)
      }
    }
  })
})

test('the demo is a German club in mid-year', async () => {
  const count = async (query: string) => (await admin('GET', `/${query}`)).totalDocs > 0
  const has = []
  for (const status of ['paid', 'unpaid', 'collecting'])
    has.push(await count(`fee-cycles?where[status][equals]=${status}`))
  for (const status of ['matched', 'suggested', 'open'])
    has.push(await count(`bank-entries?where[status][equals]=${status}`))
  expect([has, (await admin('GET', '/clubs')).docs[0].locale]).toEqual([Array(6).fill(true), 'de'])
})

/** With PICTURES=1, it is kept for the docs. */
const picture = async (page: Page, name: string) => {
  const path = process.env.PICTURES === '1' ? `docs/images/${name}.png` : undefined
  await page.mouse.move(0, 0)
  await page.screenshot({ path, animations: 'disabled' })
}

test.each([
  ['en', 'en-GB'],
  ['de', 'de-DE'],
])(
  'the guide in “%s” is in the menu, and has a picture of each of these pages',
  async (language, locale) => {
    const page = await demo.logIn('kassenwart', { locale, viewport: { width: 1280, height: 800 } })
    const take = async (name: string, address: string, then?: () => Promise<unknown>) => {
      await open(page, `/admin${address}`)
      await then?.()
      await picture(page, name)
    }
    const task = (name: string, address: string, then?: () => Promise<unknown>) =>
      take(`guide/${name}-${language}`, address, then)
    if (language === 'en') {
      await take('dashboard', '')
      await take('members', '/collections/members')
    }
    await task(
      'applications',
      `/collections/join-requests/${await idOf('join-requests', 'lastName', 'Weidner')}`,
    )
    await task('member', `/collections/members/${await idOf('members', 'firstName', 'Regine')}`)
    await task('fees', '/collections/fee-cycles')
    await task(
      'reminder',
      '/collections/fee-cycles?where[and][0][status][equals]=unpaid',
      async () => {
        await page.locator('#select-all').check()
        await page.getByRole('button', { name: /remind|erinner/i }).click()
        await page.locator('.club-named[open] a').first().waitFor()
      },
    )
    await task(
      'debits',
      `/collections/debit-batches/${await idOf('debit-batches', 'status', 'open')}`,
    )
    await task('bank', '/club-bank')
    // With the preview's frame in it, Playwright never calls the page's network idle.
    await page.goto(
      `/admin/collections/club-mailings/${await idOf('club-mailings', 'status', 'draft')}`,
    )
    await page.locator('iframe[srcdoc]').waitFor()
    await picture(page, `guide/mailing-${language}`)

    await page
      .locator('nav')
      .getByRole('link', { name: /^(Help|Hilfe)$/ })
      .click()
    await page.locator('.club-guide').waitFor()
    const shown = await page
      .locator('.club-guide section')
      .evaluateAll((sections) =>
        Promise.all(
          sections
            .flatMap(
              (section) =>
                /url\("(.*)"\)/.exec(getComputedStyle(section, '::after').backgroundImage)?.[1] ??
                [],
            )
            .map(
              async (url) => `${/(\w+-\w\w)\.[^/]*$/.exec(url)?.[1]} ${(await fetch(url)).status}`,
            ),
        ),
      )
    expect(shown).toEqual(
      ['applications', 'member', 'fees', 'reminder', 'debits', 'bank', 'mailing'].map(
        (name) => `${name}-${language} 200`,
      ),
    )
    await look(page, `guide-${language}`)
  },
)

test('a new bank account marks the old mandate, and the open batch that debits it says so', async () => {
  const batch = await idOf('debit-batches', 'status', 'open')
  const [{ payer }] = (await admin('GET', `/debit-batches/${batch}/debits?limit=1`)).docs
  await admin('POST', '/mandates', { member: payer, iban })
  const page = await demo.logIn('kassenwart', {}, `/admin/collections/debit-batches/${batch}`)
  await page.getByText('Newer mandate (1)').waitFor()
  await look(page, 'fees/newer-mandate')
  await open(page, `/admin/collections/members/${payer}`)
  expect(await page.locator('li', { hasText: /^Mandate M/ }).allTextContents()).toEqual([
    expect.not.stringContaining('Replaced'),
    expect.stringContaining('Replaced'),
  ])
})
