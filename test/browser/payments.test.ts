import { look, mailTo, open, phone, screenshot, seriousFindings, useDemo } from './demo.ts'
import { apiAs } from './devApp.ts'

const demo = useDemo({ MULTI_CLUB: '1' })

const small = { ...phone, viewport: { width: 360, height: 700 } }

test('a club connects its account, and its members pay in the area and by the link in an invoice', async () => {
  const admin = await demo.logIn('judo', {}, '/admin/collections/clubs')
  const api = await apiAs(demo, 'judo@example.org')
  const { club, members } = await api('GET', '/club/me?club=judo-club-plagwitz')
  await open(admin, `/admin/collections/clubs/${club.id}`)
  await admin.getByRole('button', { name: 'Fees', exact: true }).last().click()
  await admin.getByText('needs its own account').waitFor()
  await admin.getByLabel('Fee for a returned debit').click()
  await look(admin, 'payments/account')
  await admin.getByRole('button', { name: 'Set up the account' }).click()
  await admin.getByRole('button', { name: 'Finish' }).click()
  await admin.getByText('The money goes to the club’s own account').waitFor()

  const inClub = `?club=${club.slug}`
  const own = (await api('GET', `/members${inClub}&where[id][in]=${members.join()}`)).docs[0]
  const { doc: other } = await api('POST', `/members${inClub}`, {
    firstName: 'Tarek',
    lastName: 'Amin',
    email: 'tarek@example.test',
  })
  const charge = async ({ id: member }: any) =>
    (
      await api('POST', `/fee-cycles${inClub}`, {
        member,
        kind: 'once',
        label: 'Gürtelprüfung',
        amount: 2500,
      })
    ).doc.id
  await charge(own)
  await api('POST', `/club/fees/invoice${inClub}`, { cycles: [await charge(other)] })

  const member = await demo.logIn('judo', { ...small, locale: 'de-DE' }, `/me${inClub}&page=fees`)
  await member.getByText('Dies ist eine Simulation').waitFor()
  await screenshot(member, 'payments/area')
  expect(await seriousFindings(member)).toEqual([])
  await member.getByRole('button', { name: /25,00.€ online bezahlen/ }).click()
  await screenshot(member, 'payments/stand-in')
  await member.getByRole('button', { name: 'Pay', exact: true }).click()
  await member.getByText('Es ist nichts offen.').waitFor()
  await screenshot(member, 'payments/paid')

  const visitor = await demo.newPage({ ...small, javaScriptEnabled: false })
  await (
    await mailTo(visitor, 'tarek@example.test', 'Invoice')
  )
    .locator('a[href*="/club/pay/"]')
    .click()
  await screenshot(visitor, 'payments/link')
  await visitor.getByRole('button', { name: 'Pay €25.00 online' }).click()
  await visitor.getByRole('button', { name: 'Pay', exact: true }).click()
  await visitor.getByText('Thank you.').waitFor()
  expect((await api('GET', `/members/${other.id}/account`)).balance).toBe(0)
})

test('a club’s admin subscribes, is told of a failed payment, and changes the plan', async () => {
  const page = await demo.logIn('judo')
  await page.getByRole('link', { name: 'Plan', exact: true }).click()
  await page.getByText('€24.00 / month').waitFor()
  await page.waitForLoadState('networkidle')
  await look(page, 'payments/plans')
  await page.getByRole('button', { name: 'Subscribe to Club' }).click()
  await page.getByRole('button', { name: 'Pay', exact: true }).click()
  await page.getByText('The trial runs until').waitFor()
  await open(page, '/admin/club-plan')
  await page.getByRole('button', { name: 'Card, invoices and cancelling' }).click()
  await page.getByRole('button', { name: 'Let the next payment fail' }).click()
  await page.getByText('has failed').waitFor()

  const german = await demo.logIn('judo', { locale: 'de-DE', colorScheme: 'dark' })
  await german.getByRole('link', { name: 'Tarif öffnen' }).click()
  await german.getByText('24,00 € / Monat').waitFor()
  await german.waitForLoadState('networkidle')
  await look(german, 'payments/past-due')
  await german.getByRole('button', { name: 'Zu Starter wechseln' }).click()
  await german.getByRole('button', { name: 'Confirm the change' }).click()
  await german.getByRole('button', { name: 'Zu Club wechseln' }).waitFor()
})
