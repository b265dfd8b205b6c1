import { open, screenshot, seriousFindings, useDemo } from './demo.ts'
import { apiAs } from './devApp.ts'

const demo = useDemo()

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
