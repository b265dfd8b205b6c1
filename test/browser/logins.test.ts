import { freePort } from '../../dev/launcher/postgres.ts'
import { oidcClient, openProvider } from '../support/oidcProvider.ts'
import { mailTo, open, phone, screenshot, seriousFindings, useDemo } from './demo.ts'
import { apiAs } from './devApp.ts'

const port = await freePort()
const callback = `http://127.0.0.1:${port}/api/club/oidc/sso/callback`
const provider = await openProvider([callback], 'localhost')
const demo = useDemo({
  PORT: String(port),
  OIDC_ISSUER: provider.issuer,
  OIDC_CLIENT_ID: oidcClient.clientId,
  OIDC_CLIENT_SECRET: oidcClient.clientSecret,
})
afterAll(() => provider.stop())

const password = 'demo-password'

describe.each([
  {
    locale: 'en-GB',
    level: 'Editor',
    inbox: 'check your inbox',
    subject: 'Please confirm',
    other: 'another account',
  },
  {
    locale: 'de-DE',
    level: 'Redaktion',
    inbox: 'in Ihr Postfach',
    subject: 'Bitte bestätigen',
    other: 'anderen Konto',
  },
])('in $locale', ({ inbox, level, locale, other, subject }) => {
  const name = locale.slice(0, 2)

  test('a superadmin makes an editor at an international domain, who logs in and sees the staff', async () => {
    const email = `${name}@müller.example`
    const page = await demo.logIn('admin', { locale }, '/admin/collections/users/create')
    await page.locator('#field-email').pressSequentially(email)
    for (const field of ['password', 'confirm-password'])
      await page.locator(`#field-${field}`).fill(password)
    await page.locator('#field-clubStaffLevel .rs__control').click()
    await screenshot(page, `login-level-${name}`)
    await page.locator('.rs__option', { hasText: level }).click()
    await page.locator('#action-save').click()
    await page.waitForURL(/users\/[\da-f-]{36}/)
    await page.locator('.club-card').first().waitFor()
    expect(await page.locator('#field-clubStaffLevel').count()).toBe(0)
    const api = await apiAs(demo, 'admin@example.org')
    const { docs } = await api('GET', `/platform-staff?where[user.email][equals]=${email}`)
    expect(docs).toMatchObject([{ level: 'editor' }])
    await open(page, '/admin/collections/audit-log')
    await page.locator('tbody tr', { hasText: level }).first().waitFor()
    await screenshot(page, `login-level-logged-${name}`)

    const editor = await demo.newPage({ locale })
    await open(editor, '/admin/login?redirect=/admin/collections/users')
    await editor.locator('#field-email').pressSequentially(email)
    await editor.locator('#field-password').fill(password)
    await editor.locator('button[type=submit]').click()
    await editor.getByRole('link', { name: 'admin@example.org' }).waitFor()
    await screenshot(editor, `fellow-staff-${name}`)
    expect(await editor.locator('tbody').innerText()).not.toContain('mitglied@')
  })

  test('a newcomer proves their address by mail, and the link is no good to another account', async () => {
    const email = `unproved-${name}@example.org`
    const claims = { given_name: 'Una', family_name: 'Proof', birthdate: '1990-01-02' }
    provider.accounts[name] = { ...claims, email }
    const signIn = async (address: string, account: string) => {
      const page = await demo.newPage({ ...phone, locale })
      await page.goto(address)
      await page.getByLabel('Account').fill(account)
      await page.getByRole('button', { name: 'Sign in' }).click()
      return page
    }
    const page = await signIn('/api/club/oidc/sso', name)
    await page.getByRole('heading', { name: inbox }).waitFor()
    await screenshot(page, `provider-proof-${name}`)
    expect(await seriousFindings(page)).toEqual([])

    const link = (await mailTo(page, email, subject)).locator('pre a')
    await screenshot(page, `provider-proof-mail-${name}`)
    const stranger = await signIn((await link.getAttribute('href'))!, 'stranger')
    await stranger.getByText(other).waitFor()
    await screenshot(stranger, `provider-proof-refused-${name}`)

    await link.click()
    await page.locator('.dashboard').waitFor()
    const { user } = await page.evaluate(async () => (await fetch('/api/users/me')).json())
    expect(user.email).toBe(email)
  })
})
