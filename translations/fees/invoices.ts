import { texts } from '../say.ts'

export const invoiceTexts = texts('fees.invoices', {
  toPay: { en: 'To pay', de: 'Zu zahlen' },
  scan: { en: 'Scan with a banking app', de: 'Mit der Banking-App scannen' },
  transfer: {
    en: 'Please transfer {total} by {day}, and quote the payment reference.',
    de: 'Bitte überweisen Sie {total} bis zum {day} und geben Sie die Zahlungsreferenz an.',
    du: 'Bitte überweise {total} bis zum {day} und gib die Zahlungsreferenz an.',
  },
  debited: {
    en: 'We collect {total} by direct debit (account {iban}, mandate {reference}). Please do not transfer it.',
    de: 'Wir ziehen {total} per Lastschrift ein (Konto {iban}, Mandat {reference}). Bitte überweisen Sie diesen Betrag nicht.',
    du: 'Wir ziehen {total} per Lastschrift ein (Konto {iban}, Mandat {reference}). Bitte überweise diesen Betrag nicht.',
  },
  payOnline: { en: 'Pay online', de: 'Online bezahlen' },
  questions: { en: 'Questions: {email}', de: 'Fragen: {email}' },
  nothingToPrint: { en: 'There is no invoice to print.', de: 'Es gibt keine Rechnung zu drucken.' },
  badCycles: {
    en: 'Name fees of one payer, each with something open and on no other invoice.',
    de: 'Nennen Sie Beiträge eines zahlenden Mitglieds, die offen sind und auf keiner anderen Rechnung stehen.',
  },
  notPayer: {
    en: 'This is not the payer of these fees.',
    de: 'Dieses Mitglied zahlt diese Beiträge nicht.',
  },
  issue: { en: 'Issue invoices', de: 'Rechnungen ausstellen' },
  issueOne: { en: 'Issue an invoice', de: 'Rechnung ausstellen' },
  issueAll: { en: 'Invoice all open fees', de: 'Alle offenen Beiträge in Rechnung stellen' },
  issueEffect: {
    en: 'Each payer gets one invoice for what is open and on no invoice yet. An invoice can be cancelled, and never changed.',
    de: 'Jedes zahlende Mitglied erhält eine Rechnung über das, was offen ist und noch auf keiner Rechnung steht. Eine Rechnung lässt sich stornieren, aber nie ändern.',
  },
  mail: {
    en: 'Mail them to those who have an address',
    de: 'Per E-Mail senden, wo eine Adresse vorliegt',
  },
  issued: {
    en: 'Invoices issued: {count}. Those that are not mailed are under Invoices, to be printed.',
    de: 'Ausgestellte Rechnungen: {count}. Nicht gesendete stehen unter Rechnungen zum Drucken bereit.',
  },
  noneIssued: {
    en: 'No invoice was issued: these fees are paid or on an invoice already.',
    de: 'Es wurde keine Rechnung ausgestellt: Diese Beiträge sind bezahlt oder stehen schon auf einer Rechnung.',
  },
  noAddress: {
    en: 'The club’s settings lack its address, which belongs on an invoice and which a Swiss QR-bill needs.',
    de: 'In den Vereinseinstellungen fehlt die Anschrift, die auf eine Rechnung gehört und die eine Schweizer QR-Rechnung braucht.',
  },
  noAccount: {
    en: 'The club’s settings lack its IBAN, so the invoices will not say where to pay.',
    de: 'In den Vereinseinstellungen fehlt die IBAN, die Rechnungen nennen also kein Konto.',
  },
  howToIssue: {
    en: 'For some fees only, tick them in the list of fees. For one member, open their account.',
    de: 'Für einzelne Beiträge markieren Sie diese in der Liste der Beiträge. Für ein Mitglied öffnen Sie dessen Konto.',
  },
  download: { en: 'Download the PDF', de: 'PDF herunterladen' },
  cancel: { en: 'Cancel the invoice', de: 'Rechnung stornieren' },
  cancelEffect: {
    en: 'It keeps its number and its file. Its fees stay owed, and can be changed and invoiced again. No mail is sent.',
    de: 'Sie behält Nummer und Datei. Ihre Beiträge bleiben offen und lassen sich ändern und erneut in Rechnung stellen. Es wird keine E-Mail gesendet.',
  },
  wasCancelled: { en: 'Cancelled on {day}.', de: 'Storniert am {day}.' },
  delivery: { en: 'Delivery', de: 'Zustellung' },
  byMail: { en: 'By e-mail', de: 'Per E-Mail' },
  print: {
    en: 'Print those of {day} that were not mailed ({count})',
    de: 'Nicht gesendete vom {day} drucken ({count})',
  },
  printSelected: { en: 'Print the selected', de: 'Ausgewählte drucken' },
  askedToTransfer: {
    en: 'These members have an invoice that asks for a transfer, and the file debits its fees, because a mandate or a payer has changed since. Tell them not to transfer, or cancel the invoice and issue a new one.',
    de: 'Diese Mitglieder haben eine Rechnung, die um Überweisung bittet, und die Datei bucht deren Beiträge ab, weil sich seither ein Mandat oder das zahlende Mitglied geändert hat. Sagen Sie ihnen Bescheid, oder stornieren Sie die Rechnung und stellen eine neue aus.',
  },
})
