import { texts } from '../say.ts'

export const readingTexts = texts('bankFiles', {
  inFile: { en: 'In “{file}”: {message}', de: 'In „{file}“: {message}' },
  empty: { en: 'empty', de: 'leer' },
  doctype: {
    en: 'It has a DOCTYPE, which no statement has.',
    de: 'Sie enthält einen DOCTYPE, den kein Kontoauszug hat.',
  },
  tooDeep: {
    en: 'Its XML is nested more than {max} deep.',
    de: 'Ihr XML ist tiefer als {max} Ebenen verschachtelt.',
  },
  unclosed: {
    en: 'The element <{tag}> is never closed. The file may have been cut short.',
    de: 'Das Element <{tag}> wird nie geschlossen. Die Datei ist vielleicht abgeschnitten.',
  },
  strayText: {
    en: 'The element <{tag}> has text where only elements belong.',
    de: 'Das Element <{tag}> enthält Text, wo nur Elemente stehen dürfen.',
  },
  misplaced: {
    en: 'The element <{tag}> does not belong there.',
    de: 'Das Element <{tag}> gehört nicht dorthin.',
  },
  noStatus: {
    en: 'The entry does not say whether it is booked.',
    de: 'Der Umsatz gibt nicht an, ob er gebucht ist.',
  },
  noCurrency: {
    en: 'The entry has no valid currency.',
    de: 'Der Umsatz hat keine gültige Währung.',
  },
  noAmount: { en: 'The entry has no valid amount.', de: 'Der Umsatz hat keinen gültigen Betrag.' },
  noDate: { en: 'The entry has no valid date.', de: 'Der Umsatz hat kein gültiges Datum.' },
  noSign: {
    en: 'The entry does not say whether money came in or went out.',
    de: 'Der Umsatz gibt nicht an, ob Geld ein- oder ausging.',
  },
  noBalance: { en: 'The balance is not valid.', de: 'Der Saldo ist ungültig.' },
  badEntry: {
    en: 'The entry (:61:) has no valid date, direction and amount.',
    de: 'Der Umsatz (:61:) hat kein gültiges Datum, keine Richtung oder keinen Betrag.',
  },
  noEnd: {
    en: 'The statement has no closing balance (:62F:). The file may have been cut short.',
    de: 'Der Auszug hat keinen Endsaldo (:62F:). Die Datei ist vielleicht abgeschnitten.',
  },
  noSuchColumn: {
    en: 'The file has no column “{column}”.',
    de: 'Die Datei hat keine Spalte „{column}“.',
  },
  charges: { en: 'The bank’s charges', de: 'Entgelte der Bank' },
  text: { en: 'text', de: 'Text' },
})

export const columnTexts = texts('bankColumns', {
  bookedOn: { en: 'Day of booking', de: 'Buchungstag' },
  amount: { en: 'Amount, with its sign', de: 'Betrag mit Vorzeichen' },
  credit: { en: 'Money in', de: 'Eingang' },
  debit: { en: 'Money out', de: 'Ausgang' },
  sign: { en: 'In or out', de: 'Soll oder Haben' },
  currency: { en: 'Currency', de: 'Währung' },
  name: { en: 'Name of the other party', de: 'Name der Gegenseite' },
  payer: { en: 'Name of the sender', de: 'Name des Auftraggebers' },
  payee: { en: 'Name of the recipient', de: 'Name des Empfängers' },
  iban: { en: 'IBAN of the other party', de: 'IBAN der Gegenseite' },
  text: { en: 'Text of the payment', de: 'Verwendungszweck' },
  posting: { en: 'Kind of booking', de: 'Buchungstext' },
  endToEndId: { en: 'End-to-end reference', de: 'End-to-End-Referenz' },
  mandate: { en: 'Mandate reference', de: 'Mandatsreferenz' },
  batch: { en: 'Reference of the batch', de: 'Sammlerreferenz' },
  original: { en: 'Original amount of a return', de: 'Ursprungsbetrag einer Rücklastschrift' },
  returnCode: { en: 'Code of a return', de: 'Rückgabecode' },
  status: { en: 'Booked or pending', de: 'Gebucht oder vorgemerkt' },
  account: { en: 'The club’s account', de: 'Konto des Vereins' },
  balance: { en: 'Balance afterwards', de: 'Saldo nach Buchung' },
  bankReference: { en: 'The bank’s own reference', de: 'Referenz der Bank' },
})
