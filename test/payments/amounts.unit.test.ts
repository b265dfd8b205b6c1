import { stripeProvider } from 'payload-club/stripe'

import { chargeFor, fromStripe, toStripe } from '../../domain/payments/stripe/amounts.ts'

test.each([
  ['EUR', 1250, 1250],
  ['JPY', 500, 500],
  ['ISK', 500, 50_000],
  ['UGX', 5000, 500_000],
  ['KWD', 5120, 5120],
])('%s: our %i is Stripe’s %i', (currency, ours, theirs) => {
  expect([toStripe(ours, currency), fromStripe(theirs, currency)]).toEqual([theirs, ours])
})

test('too little is not charged, and thousandths are rounded up to tens', () => {
  const charges = [
    chargeFor(49, 'EUR'),
    chargeFor(50, 'EUR'),
    chargeFor(30, 'GBP'),
    chargeFor(49, 'JPY'),
    chargeFor(5121, 'KWD'),
  ]
  expect(charges).toEqual([null, 50, 30, null, 5130])
})

test('the key is sent to Stripe or to loopback, and nowhere else', () => {
  const keys = { secretKey: 'sk_test_1', webhookSecret: 'whsec_1' }
  expect(() => stripeProvider({ ...keys, apiUrl: 'https://stripe.example' })).toThrow('stand-in')
  expect(() => stripeProvider({ ...keys, webhookSecret: [''] })).toThrow('webhookSecret')
})
