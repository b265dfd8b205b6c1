import { startStandIn } from '../../dev/payments/standIn.ts'
import { cast, startApp } from '../support/app.ts'
import { browsing } from '../support/area.ts'
import { newClub } from '../support/clubs.ts'
import { sessionIn, usePayments, webhookPath } from '../support/payments.ts'

const charge = { member: cast.mitglied.member, kind: 'once', label: 'Key', amount: 900 }
const checkout = { as: cast.mitglied, body: { member: charge.member } }

test('without a provider, nothing of it is there', async () => {
  const app = await startApp({ plugin: { multiClub: true } })
  try {
    await app.create('fee-cycles', { ...charge, club: cast.club })
    const answers = [
      await app.post('/club/checkout', checkout),
      await app.post(webhookPath),
      await app.get('/club/plans', { as: cast.admin }),
    ]
    expect(answers.map(({ code, status }) => `${status} ${code}`)).toEqual(
      Array(3).fill('404 payments_disabled'),
    )
    expect((await browsing(app, cast.mitglied).open('page=fees')).text).not.toContain('online')
    expect((await app.get('/club/me', { as: cast.admin })).body.pages).not.toContain('/club-plan')
  } finally {
    await app.close()
  }
})

const standIn = await startStandIn()

describe('with one club', () => {
  const { app, deliver, world } = usePayments(standIn, {})

  test('the money goes to the host’s account, until there is a second club', async () => {
    await app.create('fee-cycles', charge)
    const { data } = await app.graphql(
      `mutation { clubCheckout(member: "${charge.member}") { url } }`,
      { as: cast.mitglied },
    )
    expect(world.pay(sessionIn({ body: data.clubCheckout })).account).toBeUndefined()
    await deliver()
    expect(await app.all('fee-payments')).toMatchObject([{ amount: 900 }])
    await app.create('fee-cycles', charge)
    await newClub(app)
    expect((await app.post('/club/checkout', checkout)).code).toBe('payments_disabled')
  })
})
