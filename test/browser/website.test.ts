import { once } from 'node:events'
import type { Server } from 'node:http'

import express from 'express'
import type { Browser } from 'playwright-core'

import { startApiServer } from '../support/apiServer.ts'
import { password, system } from '../support/cast.ts'
import { codeBlocksOf } from '../support/codeBlocks.ts'
import { linkIn, openMailbox } from '../support/mailbox.ts'
import { startSeededPostgres } from '../support/seededPostgres.ts'
import { runSql } from '../support/sql.ts'
import { launchChromium } from './chromium.ts'
import { screenshot } from './demo.ts'

const pages = {
  join: 'A join form over REST',
  confirm: 'Confirming over GraphQL',
  members: 'A member area over REST',
  fees: 'A member area over GraphQL',
}
let postgres: Awaited<ReturnType<typeof startSeededPostgres>>
let mailbox: Awaited<ReturnType<typeof openMailbox>>
let api: Awaited<ReturnType<typeof startApiServer>>
let [site, browser] = [] as unknown as [Server, Browser]
let origin: string

beforeAll(async () => {
  mailbox = await openMailbox()
  postgres = await startSeededPostgres(async (payload, { club, mitglied, vorstand }) => {
    const create = (collection: string, data: object) =>
      payload.create({ ...system, collection, data })
    await create('custom-fields', { name: 'Size', type: 'select', options: ['S', 'M'] })
    await create('custom-fields', { name: 'Photos', type: 'boolean' })
    const fields = [
      'lastName',
      'email',
      'birthDate',
      'customFields.size',
      'customFields.photos',
    ].map((name) => ({ name }))
    await payload.update({
      ...system,
      collection: 'clubs',
      id: club,
      data: { joinForm: { enabled: true, fields } },
    })
    const child = await create('members', {
      firstName: 'Kim',
      lastName: '<b>Cast',
      guardians: [mitglied.id],
    })
    const type = await create('fee-types', { name: 'All', amount: 1250 })
    for (const member of [child.id, vorstand.member])
      await create('fee-cycles', { member, feeType: type.id, periodStart: '2024-01-01' })
  })
  site = express()
    .get('/:page', ({ params }, response) => {
      const heading = pages[params.page as 'join'] as string | undefined
      const [html] = heading ? codeBlocksOf('docs/website.md', heading) : ['']
      response.send(html!.replaceAll('https://club.example.org', api.url))
    })
    .listen(0, '127.0.0.1')
  await once(site, 'listening')
  origin = `http://127.0.0.1:${(site.address() as any).port}`
  api = await startApiServer({
    url: postgres.url,
    smtpUrl: mailbox.url,
    cors: [origin],
    plugin: { links: { confirm: `${origin}/confirm#:token` } },
  })
  browser = await launchChromium()
})
afterAll(async () => {
  await browser.close()
  site.close()
  await Promise.all([api.stop(), mailbox.stop()])
  await postgres.stop()
})

const logIn = async (address: string, email: string) => {
  const page = await browser.newPage()
  await page.goto(address)
  await page.getByLabel('E-mail').fill(email)
  await page.getByLabel('Password').fill(password)
  await page.getByRole('button').click()
  return page
}

test('the join form asks the club’s questions, shows a refusal, and its mail leads to the site’s own page', async () => {
  const page = await browser.newPage()
  await page.goto(`${origin}/join`)
  await page.getByLabel('Last name').fill('Berg')
  await page.getByLabel('E-mail').fill('ada@example.test')
  await page.getByLabel('Date of birth').fill('2999-01-01')
  await page.getByLabel('Size').selectOption('M')
  await page.getByLabel('Photos').check()
  await page.getByRole('button').click()
  await page.getByRole('status').getByText('future').waitFor()
  await page.getByLabel('Date of birth').fill('1990-05-31')
  await page.getByRole('button').click()
  await page.getByText('Please look for our mail.').waitFor()
  await screenshot(page, 'website/join')
  await page.goto(linkIn(await mailbox.mailTo('ada@example.test')))
  await page.getByRole('button', { name: 'Confirm my application' }).click()
  await page.getByText('Thank you.').waitFor()
  expect(await runSql(postgres.url, 'select status, form_data from join_requests')).toMatchObject([
    {
      status: 'submitted',
      form_data: { birthDate: '1990-05-31', customFields: { size: 'M', photos: true } },
    },
  ])
})

test('a member changes their child’s town over REST', async () => {
  const page = await logIn(`${origin}/members`, 'mitglied@club.test')
  await page.getByLabel('Town of Kim <b>Cast').fill('Ulm')
  await page.keyboard.press('Tab')
  await page.getByText('Updated successfully').waitFor()
  expect(await runSql(postgres.url, `select first_name from members where city = 'Ulm'`)).toEqual([
    { first_name: 'Kim' },
  ])
})

test.each([
  ['mitglied', 'Kim <b>Cast, 2024: 12.50 unpaid'],
  ['vorstand', 'vorstand Cast, 2024: 12.50 unpaid'],
])('%s sees their own fees over GraphQL', async (name, line) => {
  const page = await logIn(`${origin}/fees`, `${name}@club.test`)
  await page.getByRole('listitem').first().waitFor()
  expect(await page.getByRole('listitem').allTextContents()).toEqual([line])
})

test('the browser refuses the same page on a site that is not admitted', async () => {
  const page = await browser.newPage()
  const [message] = await Promise.all([
    page.waitForEvent('console', (each) => each.text().includes('CORS')),
    page.goto(`${origin.replace('127.0.0.1', 'localhost')}/join`),
  ])
  expect([message.type(), await page.locator('label').count()]).toEqual(['error', 0])
})
