import { Eta } from 'eta'
import express, { type Router } from 'express'

import { frame } from '../launcher/pages.ts'
import type { Conditions } from './api.ts'
import { byId, type Session, type Simulation } from './simulation.ts'

interface Choice {
  label: string
  act: () => unknown
  /** Where the browser goes then. By default it stays. */
  next?: string | null
}

interface Screen {
  text: string
  choices: Choice[]
}

const eta = new Eta()

const screen = eta.compile(
  frame(
    'Simulated payment provider',
    `<p><strong>This is a simulation. No money moves, and nothing leaves this machine.</strong></p><p><%= it.text %></p>
<form method="post"><% for (const { label } of it.choices) { %><p><button name="choice" value="<%= label %>" style="padding:.6rem 1rem;font:inherit"><%= label %></button></p><% } %></form>`,
  ),
)

const sumOf = ({ amount_total: amount, currency, title }: Session): string => {
  const money = new Intl.NumberFormat('en', { style: 'currency', currency: currency ?? 'eur' })
  const digits = money.resolvedOptions().maximumFractionDigits ?? 2
  // Stripe counts these in hundredths, though they are written whole.
  const unit = /^(huf|idr|isk|ugx)$/.test(currency ?? '') ? 100 : 10 ** digits
  return `${title}: ${money.format((amount ?? 0) / unit)}`
}

const nothing = (): null => null

/** What stands in for Stripe's hosted pages, and for the part of its dashboard where a payment is refunded. */
export const hostedPages = (
  world: Simulation,
  conditions: Conditions,
  sendEvents: () => Promise<void>,
): Router => {
  const { books } = world
  const router = express.Router().use(express.urlencoded())
  const page = (
    path: string,
    screenOf: (id: string, query: Partial<Record<string, string>>) => Screen,
  ): void => {
    router.all(path, async (request, response) => {
      const shown = screenOf(String(request.params.id), request.query as Record<string, string>)
      const chosen = shown.choices.find(
        ({ label }) => label === (request.body as { choice?: string } | undefined)?.choice,
      )
      if (!chosen) return void response.send(eta.render(screen, shown))
      chosen.act()
      await sendEvents()
      response.redirect(303, chosen.next ?? request.originalUrl)
    })
  }

  page('/checkout/:id', (id) => {
    const session = byId(books.sessions, id)
    const ways = [
      { label: 'Pay', act: () => world.pay(id), next: session.success_url },
      {
        label: 'Pay by a method that takes days',
        act: () => world.pay(id, { later: true }),
        next: session.success_url,
      },
    ].slice(0, session.mode === 'payment' ? 2 : 1)
    const back = { label: 'Go back', act: nothing, next: session.cancel_url }
    return { text: sumOf(session), choices: session.status === 'open' ? [...ways, back] : [back] }
  })
  page('/portal/:id', (customer, { back: next, price }) => {
    const found = books.subscriptions.findLast((each) => each.customer === customer)
    const id = found?.id ?? ''
    const choices = price
      ? [{ label: 'Confirm the change', act: () => world.changePrice(id, price), next }]
      : [
          { label: 'Renew now', act: () => world.renew(id, true), next },
          { label: 'Let the next payment fail', act: () => world.renew(id, false), next },
          { label: 'Cancel at the end of the period', act: () => world.cancel(id), next },
          { label: 'Cancel now', act: () => world.cancel(id, { atOnce: true }), next },
        ]
    return {
      text: `The subscription is ${found?.status ?? 'unknown'}.`,
      choices: [
        ...(found?.status === 'canceled' ? [] : choices),
        { label: 'Go back', act: nothing, next },
      ],
    }
  })
  page('/account/:id', (id, { back: next }) => ({
    text: 'Here the club would give its details and its bank account.',
    choices: [{ label: 'Finish', act: () => world.enable(id), next }],
  }))
  page('/', () => ({
    text: 'What can happen to the provider, and to the fees that were paid here:',
    choices: [
      conditions.trouble
        ? { label: 'Answer the app again', act: () => (conditions.trouble = null) }
        : { label: 'Stop answering the app', act: () => (conditions.trouble = 'down') },
      ...books.sessions.flatMap((session): Choice[] => {
        const { id, payment_intent: payment } = session
        const status = books.intents.find((each) => each.id === payment)?.status
        const name = `${sumOf(session)} (${id.slice(-4)})`
        if (status === 'processing')
          return [true, false].map((isPaid) => ({
            label: `${isPaid ? 'Let it arrive' : 'Let it fail'}: ${name}`,
            act: () => world.settle(id, isPaid),
          }))
        const isKept =
          status === 'succeeded' && !books.losses.some((loss) => loss.payment_intent === payment)
        return isKept ? [{ label: `Refund: ${name}`, act: () => world.takeBack(id, 'refund') }] : []
      }),
    ],
  }))
  return router
}
