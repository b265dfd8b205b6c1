import { texts } from '../say.ts'

export const ledgerTexts = texts('fees.ledger', {
  amount: {
    en: 'Enter an amount other than 0. In the API it is a whole number of cents.',
    de: 'Geben Sie einen Betrag außer 0 ein. In der API ist er eine ganze Zahl von Cent.',
  },
  amountHint: {
    en: 'It pays the oldest open fees, and the rest is a credit. A refund has a minus in front.',
    de: 'Er begleicht die ältesten offenen Beiträge, der Rest ist Guthaben. Eine Erstattung hat ein Minus davor.',
  },
  notOfMember: {
    en: 'This fee is neither the member’s nor of someone they pay for.',
    de: 'Dieser Beitrag gehört weder dem Mitglied noch jemandem, für den es zahlt.',
  },
  overOpen: {
    en: 'Of the fee for {period}, only {open} is open.',
    de: 'Vom Beitrag für {period} sind nur {open} offen.',
  },
  overPaid: {
    en: 'This is more than the member has paid, which is {most}.',
    de: 'Das ist mehr, als das Mitglied gezahlt hat, nämlich {most}.',
  },
  notPaidOn: {
    en: 'The member has not paid that much on this fee.',
    de: 'So viel hat das Mitglied auf diesen Beitrag nicht gezahlt.',
  },
  badAllocation: {
    en: 'Each needs a fee, and a whole number of cents above 0.',
    de: 'Jeder Eintrag braucht einen Beitrag und eine ganze Zahl von Cent über 0.',
  },
  overAmount: {
    en: 'Together they are more than the payment.',
    de: 'Zusammen sind sie mehr als die Zahlung.',
  },
  setBack: { en: 'A fee was set back to unpaid', de: 'Ein Beitrag wurde auf offen zurückgesetzt' },
  reversed: { en: 'Reversed', de: 'Storniert' },
  ownPayer: {
    en: 'A member who pays for themselves needs no payer.',
    de: 'Wer selbst zahlt, braucht kein zahlendes Mitglied.',
  },
  payerHasPayer: {
    en: 'Someone else pays for that member. Pick the one who pays.',
    de: 'Für dieses Mitglied zahlt jemand anderes. Wählen Sie das Mitglied, das zahlt.',
  },
  payerIsGone: {
    en: 'That member has died or has been erased.',
    de: 'Dieses Mitglied ist verstorben oder wurde anonymisiert.',
  },
  paysForOthers: {
    en: 'This member pays for others, and so cannot have a payer. Give those another payer first.',
    de: 'Dieses Mitglied zahlt für andere und kann daher kein zahlendes Mitglied haben. Ändern Sie das zuerst bei den anderen.',
  },
  mergePayers: {
    en: 'One of them pays for others, and one has a payer. Remove that payer first.',
    de: 'Eines der Mitglieder zahlt für andere, und für eines wird gezahlt. Entfernen Sie zuerst dieses zahlende Mitglied.',
  },
  mergeInvoiced: {
    en: 'Both have a fee for {period}, and the one that would go is on an invoice. Cancel the invoice first.',
    de: 'Beide haben einen Beitrag für {period}, und der entfallende steht auf einer Rechnung. Stornieren Sie zuerst die Rechnung.',
  },
  household: { en: 'Payer and own amount', de: 'Zahlendes Mitglied, eigener Betrag' },
  payerHint: {
    en: 'Gets the invoices, reminders and debits. It can be a former member, or a parent with no fee type.',
    de: 'Erhält Rechnungen, Erinnerungen und Lastschriften. Das kann auch ein ehemaliges Mitglied oder ein Elternteil ohne Beitragsart sein.',
  },
  feeAmountHint: {
    en: 'For one period, in place of the fee type’s.',
    de: 'Für einen Zeitraum, statt des Betrags der Beitragsart.',
  },
  combineHint: {
    en: 'A family is debited once for all its fees, and not once for each.',
    de: 'Bei einer Familie werden alle Beiträge in einer Summe abgebucht statt einzeln.',
  },
  paidSince: {
    en: 'These members have paid since the batch was made, or more than their own fees, and the file still debits them or their payer. Their payment is kept as a credit. If the bank does not have the file yet, cancel this batch and make a new one.',
    de: 'Diese Mitglieder haben nach dem Anlegen des Einzugs oder mehr als ihre eigenen Beiträge gezahlt, die Datei bucht aber weiter bei ihnen oder ihrem zahlenden Mitglied ab. Ihre Zahlung bleibt als Guthaben. Hat die Bank die Datei noch nicht, stornieren Sie diesen Einzug und legen einen neuen an.',
  },
  account: { en: 'Account', de: 'Konto' },
  details: { en: 'Details', de: 'Stammdaten' },
  owed: { en: 'Owed: {total}', de: 'Offen: {total}' },
  inCredit: { en: 'Credit: {total}', de: 'Guthaben: {total}' },
  settled: { en: 'Nothing is owed.', de: 'Es ist nichts offen.' },
  hasPayer: {
    en: 'Another member pays for this member.',
    de: 'Ein anderes Mitglied zahlt für dieses Mitglied.',
  },
  paysFor: { en: 'Pays for', de: 'Zahlt für' },
  noEntries: {
    en: 'Nothing has been charged or paid.',
    de: 'Es wurde nichts berechnet oder gezahlt.',
  },
  day: { en: 'Date', de: 'Datum' },
  balance: { en: 'Balance', de: 'Saldo' },
  payment: { en: 'Payment', de: 'Zahlung' },
  refund: { en: 'Refund', de: 'Erstattung' },
  reversal: { en: 'Reversal', de: 'Storno' },
  stillOpen: { en: '{open} open', de: '{open} offen' },
  outside: { en: 'Outside the membership', de: 'Außerhalb der Mitgliedschaft' },
  keptOutside: {
    en: 'Some fees lie outside the membership. They stay because a payment or an invoice holds them, and nobody is asked for the rest. To undo one, refund the payment or cancel the invoice, and waive it.',
    de: 'Einige Beiträge liegen außerhalb der Mitgliedschaft. Sie bleiben wegen einer Zahlung oder Rechnung bestehen und der Rest wird nicht angefordert. Um einen aufzuheben, erstatten Sie die Zahlung oder stornieren die Rechnung und erlassen ihn.',
  },
  record: { en: 'Record a payment', de: 'Zahlung erfassen' },
  recordRefund: { en: 'Record a refund', de: 'Erstattung erfassen' },
  refundHint: {
    en: 'It comes out of the credit first, and then off the newest fees, which are open again.',
    de: 'Sie geht zuerst vom Guthaben ab, dann von den neuesten Beiträgen, die wieder offen sind.',
  },
  oldestFirst: { en: 'The oldest open fees', de: 'Die ältesten offenen Beiträge' },
  reverse: { en: 'Reverse', de: 'Stornieren' },
  reverseWhat: { en: 'Reverse the entry of {total}', de: 'Buchung über {total} stornieren' },
  reverseEffect: {
    en: 'The entry stays, and a second one cancels it out. Fees that it has paid are open again.',
    de: 'Die Buchung bleibt stehen, und eine zweite hebt sie auf. Beiträge, die sie beglichen hat, sind wieder offen.',
  },
  reverseDebit: {
    en: 'This counts as a returned debit: the next batch collects these fees again.',
    de: 'Das gilt als Rücklastschrift: Der nächste Einzug bucht diese Beiträge erneut ab.',
  },
  refundThere: {
    en: 'This sends no money back. What was paid online is refunded at {provider}, and that is booked by itself.',
    de: 'Hierdurch fließt kein Geld zurück. Was online bezahlt wurde, wird bei {provider} erstattet und dann von selbst gebucht.',
  },
  wasReversed: { en: 'Reversed on {day}.', de: 'Storniert am {day}.' },
  isReversal: { en: 'This reverses an earlier entry.', de: 'Dies storniert eine frühere Buchung.' },
  toAccount: { en: 'Open the account', de: 'Konto öffnen' },
  report: { en: 'Yearly report', de: 'Jahresbericht' },
  reportHint: {
    en: 'Fees count in the year in which their period starts, and payments on their day. A reversed payment does not count.',
    de: 'Beiträge zählen in dem Jahr, in dem ihr Zeitraum beginnt, Zahlungen an ihrem Tag. Stornierte Zahlungen zählen nicht.',
  },
  charged: { en: 'Charged', de: 'Berechnet' },
  paid: { en: 'Paid', de: 'Bezahlt' },
  open: { en: 'Open', de: 'Offen' },
  waived: { en: 'Waived', de: 'Erlassen' },
  received: { en: 'Received', de: 'Eingegangen' },
  keptOldType: {
    en: 'These fees have not begun and are still of an earlier fee type, because a payment, an invoice or a batch held them: {periods}.',
    de: 'Diese Beiträge haben noch nicht begonnen und gehören noch zu einer früheren Beitragsart, weil eine Zahlung, eine Rechnung oder ein Einzug sie hielt: {periods}.',
  },
  onlyOwnFees: {
    en: 'This pays only this member’s own fees. Record a payment for the whole family on the payer’s account.',
    de: 'Damit werden nur die eigenen Beiträge dieses Mitglieds beglichen. Eine Zahlung für die ganze Familie erfassen Sie im Konto des zahlenden Mitglieds.',
  },
})
