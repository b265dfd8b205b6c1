import { texts } from './say.ts'

export const paymentTexts = texts('payments', {
  orderTitle: { en: 'Fees of {club} ({reference})', de: 'Beiträge {club} ({reference})' },
  refund: { en: 'Refunded', de: 'Erstattet' },
  dispute: { en: 'Dispute lost', de: 'Zahlung erfolgreich angefochten' },
  cameBack: {
    en: 'Money that was taken back has returned',
    de: 'Zurückgebuchtes Geld ist wieder eingegangen',
  },
  payTitle: { en: 'Pay online', de: 'Online bezahlen' },
  openFor: { en: 'Open for {name}:', de: 'Offen für {name}:' },
  pay: { en: 'Pay {total} online', de: '{total} online bezahlen' },
  leadsTo: {
    en: 'You pay on the page of {provider}. The club sees no card details.',
    de: 'Sie bezahlen auf der Seite von {provider}. Der Verein sieht keine Kartendaten.',
    du: 'Du bezahlst auf der Seite von {provider}. Der Verein sieht keine Kartendaten.',
  },
  simulation: {
    en: 'This is a simulation. No money moves.',
    de: 'Dies ist eine Simulation. Es fließt kein Geld.',
  },
  thanks: {
    en: 'Thank you. The payment counts as soon as the provider has confirmed it.',
    de: 'Vielen Dank. Die Zahlung zählt, sobald der Zahlungsanbieter sie bestätigt hat.',
  },
  again: { en: 'Try again', de: 'Erneut versuchen' },
  deadLink: {
    en: 'This link to pay is too old, or the member is no longer known.',
    de: 'Dieser Zahlungslink ist zu alt, oder das Mitglied ist nicht mehr bekannt.',
  },
  allowHint: {
    en: 'In the member area, and by a link in invoices and reminders. The provider takes a fee for each payment.',
    de: 'Im Mitgliederbereich und über einen Link in Rechnungen und Erinnerungen. Der Zahlungsanbieter behält je Zahlung eine Gebühr ein.',
  },
  hosts: {
    en: 'The money goes to this site’s account at {provider}.',
    de: 'Das Geld geht auf das Konto dieser Website bei {provider}.',
  },
  missing: {
    en: 'For that, the club needs its own account at {provider}. The money goes straight there.',
    de: 'Dafür braucht der Verein ein eigenes Konto bei {provider}. Das Geld geht direkt dorthin.',
  },
  unfinished: {
    en: 'The club’s account at {provider} takes no payments yet, or no longer.',
    de: 'Das Konto des Vereins bei {provider} nimmt noch keine oder keine Zahlungen mehr an.',
  },
  ready: {
    en: 'The money goes to the club’s own account at {provider}.',
    de: 'Das Geld geht auf das eigene Konto des Vereins bei {provider}.',
  },
  connect: { en: 'Set up the account', de: 'Konto einrichten' },
  disconnect: { en: 'Disconnect the account', de: 'Konto trennen' },
  disconnectEffect: {
    en: 'Members can no longer pay online until another account is set up. The account itself and its money stay at the provider.',
    de: 'Mitglieder können nicht mehr online bezahlen, bis ein anderes Konto eingerichtet ist. Das Konto selbst und sein Geld bleiben beim Zahlungsanbieter.',
  },
  priceHint: {
    en: 'The id of a recurring price, such as price_123. With one, clubs can subscribe by themselves.',
    de: 'Die ID eines wiederkehrenden Preises, etwa price_123. Damit können Vereine den Tarif selbst buchen.',
  },
  unknownPrice: {
    en: 'The provider has no active, fixed and recurring price with this id.',
    de: 'Der Zahlungsanbieter hat keinen aktiven, festen und wiederkehrenden Preis mit dieser ID.',
  },
  freeIsFree: { en: 'The free plan has no price.', de: 'Der kostenlose Tarif hat keinen Preis.' },
  notForSale: {
    en: 'This plan cannot be subscribed to online.',
    de: 'Dieser Tarif lässt sich nicht online buchen.',
  },
  keptHint: {
    en: 'The provider sets its plan, status and end.',
    de: 'Tarif, Status und Ende setzt der Zahlungsanbieter.',
  },
  planTitle: { en: 'Plan', de: 'Tarif' },
  current: { en: 'Current plan', de: 'Aktueller Tarif' },
  free: { en: 'Free', de: 'Kostenlos' },
  perPeriod: { en: '{total} / {period}', de: '{total} / {period}' },
  trial: { en: 'Free for the first {days} days', de: 'Die ersten {days} Tage kostenlos' },
  noLimit: { en: 'no limit', de: 'unbegrenzt' },
  daily: { en: '{limit} a day', de: '{limit} pro Tag' },
  monthly: { en: '{limit} a month', de: '{limit} pro Monat' },
  overLimit: { en: '{limit}, and the club has {used}', de: '{limit}, der Verein hat {used}' },
  nothingDeleted: {
    en: 'A smaller plan deletes nothing. Nothing can be added where the club is over its limit.',
    de: 'Ein kleinerer Tarif löscht nichts. Wo der Verein über der Grenze liegt, lässt sich nichts hinzufügen.',
  },
  subscribe: { en: 'Subscribe to {plan}', de: '{plan} buchen' },
  changeTo: { en: 'Change to {plan}', de: 'Zu {plan} wechseln' },
  portal: { en: 'Card, invoices and cancelling', de: 'Karte, Rechnungen und Kündigung' },
  trialUntil: {
    en: 'The trial runs until {day}. Then the first payment is taken.',
    de: 'Die Testzeit läuft bis zum {day}. Dann wird zum ersten Mal abgebucht.',
  },
  renews: { en: 'The plan renews on {day}.', de: 'Der Tarif verlängert sich am {day}.' },
  ends: {
    en: 'The plan is cancelled, and lasts until {day}.',
    de: 'Der Tarif ist gekündigt und gilt bis zum {day}.',
  },
  ended: {
    en: 'The subscription that the club paid online has ended.',
    de: 'Das online bezahlte Abonnement des Vereins ist beendet.',
  },
  pastDue: {
    en: 'The payment for the club’s plan has failed. Unless it is made, the plan ends after {day}.',
    de: 'Die Zahlung für den Tarif des Vereins ist fehlgeschlagen. Ohne Zahlung endet der Tarif nach dem {day}.',
  },
  lapsed: {
    en: 'The payment for the club’s plan has failed, and the plan ended on {day}. Paying brings it back.',
    de: 'Die Zahlung für den Tarif des Vereins ist fehlgeschlagen, und der Tarif endete am {day}. Mit der Zahlung gilt er wieder.',
  },
  toPlan: { en: 'Open the plan', de: 'Tarif öffnen' },
})
