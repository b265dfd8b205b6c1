import fs from 'node:fs'
import { createRequire } from 'node:module'

import type { Browser, BrowserContextOptions, Page } from 'playwright-core'

import { startOwnPostgres } from '../../dev/launcher/services.ts'
import { eventually } from '../support/mailbox.ts'
import { launchChromium } from './chromium.ts'
import { copySeededDemo, type DevApp, newDataDir, npmStart, removeDataDir } from './devApp.ts'

export const phone = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true }

/** The built demo and a browser, for the tests of one file. A script error on any page fails a test. */
export const useDemo = (env: Record<string, string> = {}) => {
  const dataDir = newDataDir()
  const errors: string[] = []
  let app: DevApp
  let browser: Browser

  beforeAll(async () => {
    // Any other variable may change what is seeded.
    if (
      Object.keys(env).every((name) =>
        /^(CONFIRM_LOGINS|MULTI_CLUB|PORT|TZ|TRUSTED_PROXIES|OIDC_.*)$/.test(name),
      )
    )
      await copySeededDemo(dataDir, env.TZ)
    app = await npmStart({ DATA_DIR: dataDir, ...env })
    expect(app.output()).toContain('payload-club is running')
    browser = await launchChromium()
  })
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close()
    expect(errors.splice(0)).toEqual([])
  })
  afterAll(async () => {
    await app.signal('SIGINT')
    removeDataDir(dataDir)
    await browser.close()
  })

  const newPage = async (options: BrowserContextOptions = {}) => {
    const context = await browser.newContext({
      baseURL: app.url,
      locale: 'en-GB',
      viewport: { width: 1500, height: 900 },
      ...options,
    })
    context.setDefaultTimeout(45_000)
    const page = await context.newPage()
    page.on('pageerror', (error) => errors.push(`${page.url()}: ${error.message}`))
    return page
  }

  /** A page at `address`, or on the dashboard. Its cookie comes from the API, not from the form. */
  const logIn = async (name: string, options?: BrowserContextOptions, address?: string) => {
    const page = await newPage(options)
    const data = { email: `${name}@example.org`, password: 'demo-password' }
    expect((await page.request.post('/api/users/login', { data })).status()).toBe(200)
    await open(page, address ?? '/admin')
    if (!address) await page.locator('.dashboard').waitFor()
    return page
  }

  return {
    get url() {
      return app.url
    },
    /** Of the Postgres that the app has started. */
    databaseUrl: async () => (await startOwnPostgres(dataDir, false)).url,
    newPage,
    logIn,
  }
}

/** The mail in the demo's inbox, which the page is left on. */
export const mailTo = async (page: Page, address: string, subject: string) => {
  const mail = page.locator('article', { hasText: address }).filter({ hasText: subject }).first()
  await eventually(
    async () => (await page.goto('/inbox')) && (await mail.count()),
    `the mail "${subject}"`,
  )
  return mail
}

/** Waits until the panel's scripts have taken over, before which a click does nothing. */
export const open = async (page: Page, address: string) => {
  await page.goto(address, { waitUntil: 'networkidle' })
  // On a busy machine, the network is silent while the scripts are still starting.
  await page.locator('[data-form-ready="false"]').first().waitFor({ state: 'detached' })
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)))
}

/** With SCREENSHOTS=1, kept in test/browser/screenshots for a person to look at. */
export const screenshot = async (page: Page, name: string) => {
  if (process.env.SCREENSHOTS !== '1') return
  await page.screenshot({
    path: `test/browser/screenshots/${name}.png`,
    fullPage: true,
    animations: 'disabled',
  })
}

const axeSource = fs.readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
)

/** What axe finds that is serious or worse, in the whole page or in the elements named. */
export const seriousFindings = async (
  page: Page,
  within = 'html',
  impacts = ['serious', 'critical'],
) => {
  await page.waitForLoadState()
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axeSource)
  // Half way through a fade, the contrast is not the page's. One that ends can start another.
  await page.evaluate(() => {
    for (let round = 0; round < 20; round++) {
      const running = document
        .getAnimations()
        .filter(
          ({ effect, playState }) =>
            playState === 'running' && effect?.getComputedTiming().endTime !== Infinity,
        )
      if (running.length === 0) break
      for (const animation of running) animation.finish()
    }
  })
  const { violations } = await page.evaluate(
    (selector) => (window as any).axe.run(selector, { resultTypes: ['violations'] }),
    within,
  )
  return violations
    .filter(({ impact }: any) => impacts.includes(impact))
    .map(({ id, nodes }: any) => `${id}: ${nodes.map(({ html }: any) => html).join(' | ')}`)
}

/** Takes the screenshot, and expects axe to find nothing serious in our parts of the page. */
export const look = async (page: Page, name: string) => {
  await screenshot(page, name)
  expect([name, await seriousFindings(page, '[class^="club-"]')]).toEqual([name, []])
}
