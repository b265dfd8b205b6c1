export { type StripeOptions, stripeProvider } from '../../domain/payments/stripe/stripeProvider.ts'
