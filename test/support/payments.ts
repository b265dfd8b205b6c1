import { subscribe } from 'node:diagnostics_channel'

import { createLocalReq } from 'payload'

import type { Event } from '../../dev/payments/simulation.ts'
import type { StandIn } from '../../dev/payments/standIn.ts'
import { comparison } from '../../domain/payments/follow.ts'
import { allEnded } from '../../domain/tables/turns.ts'
import { type App, useApp } from './app.ts'
import { feeClub } from './fees.ts'

export const webhookPath = '/club/payments/stripe/webhook'

/** An app with Stripe's own client and a stand-in. Any request to another host fails the test. */
export const usePayments = (standIn: StandIn, plugin: object = { multiClub: true }) => {
  const { conditions, options, sign, world } = standIn
  const hosts = new Set<string>()
  subscribe('http.client.request.start', ({ request }: any) => hosts.add(request.host))
  const app = useApp({ plugin, stripe: options })
  afterEach(() => {
    conditions.trouble = null
    world.events.length = 0
    expect([...hosts].filter((host) => host !== '127.0.0.1')).toEqual([])
  })
  afterAll(() => standIn.stop())

  const post = (event: Event, signing?: Parameters<typeof sign>[1]) =>
    app.post(webhookPath, sign(event, signing))
  const deliver = async () => {
    for (const event of world.events.splice(0)) expect((await post(event)).status).toBe(200)
  }
  const compare = async () => {
    const [req, now] = [await createLocalReq({}, app.payload), new Date()]
    await allEnded(
      (await comparison.clubs(req, now)).map((club) => comparison.each(req, club, now)),
    )
  }
  return {
    ...standIn,
    app,
    post,
    deliver,
    compare,
    club: (settings?: object) => payingClub(app, world, deliver, settings),
  }
}

export const sessionIn = ({ body }: any): string => body.url.split('/').at(-1)

let count = 0

/** A club with its own account, and a member with a login who owes 120. */
const payingClub = async (
  app: App,
  world: any,
  deliver: () => Promise<void>,
  settings?: object,
) => {
  const fees = await feeClub(app, settings)
  const { url } = (await app.post('/club/payments/account', fees.admin)).body
  const account = /acct_\w+/.exec(url)![0]
  world.enable(account)
  await deliver()
  const charge = (of: any, amount: number) =>
    app.create('fee-cycles', {
      club: fees.club,
      member: of.id,
      kind: 'once',
      label: 'Camp',
      amount,
    })
  const debtor = async (amount = 12_000) => {
    const as = await app.login(`debtor${++count}`, 'mitglied', fees.club)
    const member = await fees.member({ user: as.id })
    await charge(member, amount)
    const checkout = (id = member.id) => app.post('/club/checkout', { as, body: { member: id } })
    return {
      as,
      member,
      checkout,
      begin: async () => sessionIn(await checkout()),
      balance: async () => (await fees.account(member)).balance,
      /** As `amount`, or `amount reversal`. */
      ledger: async () =>
        (await app.all('fee-payments', { member: { equals: member.id } })).map(
          ({ amount, reverses }) => `${amount}${reverses ? ' reversal' : ''}`,
        ),
    }
  }
  return { ...fees, providersAccount: account, charge, debtor }
}
