import express, { type ErrorRequestHandler, type Request, type Router } from 'express'
import type Stripe from 'stripe'

import { byId, newId, now, type Session, type Simulation } from './simulation.ts'

interface Call {
  method: string
  path: string
  account?: string
  idempotencyKey?: string
  version?: string
}

export interface Conditions {
  calls: Call[]
  /** `down` answers nothing. `lossy` does what is asked, and loses its next answer. */
  trouble: 'down' | 'lossy' | null
}

const accountOf = (request: Request): string | undefined => request.get('Stripe-Account')

/** An account sees only its own objects. */
const seenBy = <Each extends { account?: string }>(
  request: Request,
  all: readonly Each[],
): Each[] => all.filter(({ account }) => account === accountOf(request))

const listOf = (
  request: Request,
  all: readonly { account?: string; created: number }[],
): object => {
  const query = request.query as Partial<Record<string, string>>
  const matches = (each: object): boolean =>
    ['payment_intent', 'status', 'subscription'].every(
      (key) => !query[key] || query[key] === Reflect.get(each, key),
    )
  const data = seenBy(request, all).filter(
    (each) => matches(each) && each.created >= Number(query['created[gte]'] ?? 0),
  )
  return {
    object: 'list',
    has_more: false,
    url: request.path,
    data,
  } satisfies Stripe.ApiList<object>
}

/** The part of Stripe's API that the plugin calls. `own` is the address of the stand-in. */
export const stripeApi = (
  world: Simulation,
  conditions: Conditions,
  secretKey: string,
  own: () => string,
): Router => {
  const { books } = world
  const answered = new Map<string, object>()
  const router = express.Router().use(express.urlencoded({ extended: true }))
  const route = (
    method: 'get' | 'post',
    path: string,
    work: (request: Request<{ id: string }>) => object,
  ): void => {
    router[method](path, (request: Request<{ id: string }>, response) => {
      const [idempotencyKey, version] = [
        request.get('Idempotency-Key'),
        request.get('Stripe-Version'),
      ]
      conditions.calls.push({
        method,
        path: request.path,
        account: accountOf(request),
        idempotencyKey,
        version,
      })
      conditions.calls.splice(0, conditions.calls.length - 1000)
      if (conditions.trouble === 'down') return void request.socket.destroy()
      if (request.get('Authorization') !== `Bearer ${secretKey}`)
        throw Object.assign(new Error('Invalid API key.'), { status: 401 })
      if (accountOf(request) && !books.accounts.some(({ id }) => id === accountOf(request)))
        throw Object.assign(new Error('The key has no access to this account.'), {
          status: 403,
          code: 'account_invalid',
        })
      const answer = answered.get(idempotencyKey ?? '') ?? work(request)
      if (idempotencyKey) answered.set(idempotencyKey, answer)
      if (conditions.trouble !== 'lossy') return void response.json(answer)
      conditions.trouble = null
      request.socket.destroy()
    })
  }

  const customerOf = (id: string): object =>
    byId(
      books.subscriptions.map(
        ({ customer }) => ({ id: customer, object: 'customer' }) as { id: string },
      ),
      id,
    )

  route('get', '/customers/:id', ({ params }) => customerOf(params.id))
  route('post', '/checkout/sessions', (request) => {
    const order = request.body as Stripe.Checkout.SessionCreateParams
    const [line, id, account] = [order.line_items?.[0], newId('cs'), accountOf(request)]
    if (account && !byId(books.accounts, account).charges_enabled)
      throw Object.assign(new Error('This account cannot take charges.'), { status: 400 })
    if (order.customer) customerOf(order.customer)
    const price = line?.price_data ?? byId(books.prices, line?.price)
    const session: Session = {
      id,
      object: 'checkout.session',
      account,
      created: now(),
      mode: order.mode ?? 'payment',
      status: 'open',
      payment_status: 'unpaid',
      amount_total: Number(price.unit_amount),
      currency: price.currency,
      url: `${own()}/checkout/${id}`,
      success_url: order.success_url ?? null,
      cancel_url: order.cancel_url ?? null,
      customer: order.customer ?? null,
      payment_intent: null,
      subscription: null,
      title: line?.price_data?.product_data?.name ?? 'Subscription',
      price: line?.price,
      trialDays: Number.parseInt(String(order.subscription_data?.trial_period_days ?? 0)),
    }
    books.sessions.push(session)
    return session
  })
  route('get', '/checkout/sessions', (request) => listOf(request, books.sessions))
  route('get', '/checkout/sessions/:id', (request) => {
    const session = byId(seenBy(request, books.sessions), request.params.id)
    const isExpanded = request.query['expand[0]'] === 'payment_intent' && session.payment_intent
    return isExpanded
      ? { ...session, payment_intent: byId(books.intents, session.payment_intent) }
      : session
  })
  route('post', '/checkout/sessions/:id/expire', (request) =>
    world.expire(byId(seenBy(request, books.sessions), request.params.id).id),
  )
  for (const kind of ['refund', 'dispute'])
    route('get', `/${kind}s`, (request) =>
      listOf(
        request,
        books.losses.filter(({ object }) => object === kind),
      ),
    )
  route('get', '/invoices', (request) => listOf(request, books.invoices))
  for (const kind of ['accounts', 'prices', 'subscriptions'] as const)
    route('get', `/${kind}/:id`, ({ params }) => byId<{ id: string }>(books[kind], params.id))
  route('post', '/billing_portal/sessions', ({ body }) => {
    const {
      customer = '',
      flow_data: flow,
      return_url: back = '',
    } = body as Stripe.BillingPortal.SessionCreateParams
    const price = flow?.subscription_update_confirm?.items[0]?.price ?? ''
    return {
      url: `${own()}/portal/${customer}?${new URLSearchParams({ back, price }).toString()}`,
    } satisfies Partial<Stripe.BillingPortal.Session>
  })
  route('post', '/accounts', () => {
    const account = { id: newId('acct'), object: 'account', charges_enabled: false } as const
    books.accounts.push({ ...account })
    return account
  })
  route('post', '/account_links', ({ body }) => {
    const { account, return_url: back = '' } = body as Stripe.AccountLinkCreateParams
    return {
      url: `${own()}/account/${account}?${new URLSearchParams({ back }).toString()}`,
    } satisfies Partial<Stripe.AccountLink>
  })

  const refuse: ErrorRequestHandler = (
    error: Error & { code?: string; status?: number },
    _request,
    response,
    next,
  ) => {
    if (!error.status) {
      next(error)
      return
    }
    response
      .status(error.status)
      .json({ error: { type: 'invalid_request_error', code: error.code, message: error.message } })
  }
  return router.use(refuse)
}
