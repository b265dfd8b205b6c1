import { texts } from '../say.ts'

/** By the code of the SEPA scheme. */
export const returnReasons = texts('returnReasons', {
  AC01: { en: 'The IBAN is wrong', de: 'Die IBAN ist falsch' },
  AC04: { en: 'The account is closed', de: 'Das Konto ist aufgelöst' },
  AC06: { en: 'The account is blocked', de: 'Das Konto ist gesperrt' },
  AC13: { en: 'The account is a consumer’s', de: 'Das Konto ist ein Verbraucherkonto' },
  AG01: { en: 'The account allows no debits', de: 'Das Konto erlaubt keine Lastschriften' },
  AG02: { en: 'The kind of transaction is wrong', de: 'Die Art der Buchung ist falsch' },
  AM04: { en: 'There was not enough money in the account', de: 'Das Konto war nicht gedeckt' },
  AM05: { en: 'The debit was sent twice', de: 'Die Lastschrift wurde doppelt eingereicht' },
  BE04: { en: 'An address is missing', de: 'Eine Anschrift fehlt' },
  BE05: {
    en: 'The creditor identifier is wrong',
    de: 'Die Gläubiger-Identifikationsnummer ist falsch',
  },
  DNOR: {
    en: 'The payer’s bank takes no SEPA debits',
    de: 'Die Bank nimmt keine SEPA-Lastschriften an',
  },
  FF01: { en: 'The file had a fault', de: 'Die Datei war fehlerhaft' },
  FOCR: {
    en: 'The club called the debit back',
    de: 'Der Verein hat die Lastschrift zurückgerufen',
  },
  MD01: { en: 'There is no valid mandate', de: 'Es gibt kein gültiges Mandat' },
  MD02: { en: 'The details of the mandate are wrong', de: 'Die Angaben zum Mandat sind falsch' },
  MD06: { en: 'The payer asked for the money back', de: 'Der Lastschrift wurde widersprochen' },
  MD07: { en: 'The account holder has died', de: 'Der Kontoinhaber ist verstorben' },
  MS02: { en: 'The payer refused the debit', de: 'Die Lastschrift wurde vom Zahler abgelehnt' },
  MS03: { en: 'The bank gives no reason', de: 'Die Bank nennt keinen Grund' },
  RC01: { en: 'The BIC is wrong', de: 'Die BIC ist falsch' },
  RR01: {
    en: 'The payer’s account is not stated as the law demands',
    de: 'Das Konto des Zahlers ist nicht wie vorgeschrieben angegeben',
  },
  RR02: {
    en: 'The payer’s name or address is missing',
    de: 'Name oder Anschrift des Zahlers fehlen',
  },
  RR03: {
    en: 'The club’s name or address is missing',
    de: 'Name oder Anschrift des Vereins fehlen',
  },
  RR04: {
    en: 'The bank refused it for legal reasons',
    de: 'Die Bank hat aus rechtlichen Gründen abgelehnt',
  },
  SL01: {
    en: 'The payer has barred such debits',
    de: 'Der Zahler hat solche Lastschriften gesperrt',
  },
  TM01: { en: 'The file came too late', de: 'Die Datei kam zu spät' },
})

export const returnTexts = texts('returns', {
  returned: { en: 'Returned by the bank', de: 'Von der Bank zurückgegeben' },
  fee: { en: 'Fee for a returned debit', de: 'Gebühr für eine Rücklastschrift' },
  feeHint: {
    en: 'Charged to the payer for each returned debit. Left empty, nothing is.',
    de: 'Wird dem Zahler für jede Rücklastschrift berechnet. Bleibt das Feld leer, nichts.',
  },
  otherReason: { en: 'Another reason', de: 'Ein anderer Grund' },
  endsMandate: { en: 'This also ends the mandate.', de: 'Damit endet auch das Mandat.' },
  ended: {
    en: 'This mandate ended with a returned debit. {reason}',
    de: 'Dieses Mandat endete mit einer Rücklastschrift. {reason}',
  },
  ask: { en: 'Ask for a new mandate', de: 'Um ein neues Mandat bitten' },
  askEffect: {
    en: 'The payer gets a mail that says why the mandate has ended, and asks for a new one.',
    de: 'Der Zahler erhält eine E-Mail, die den Grund für das Ende des Mandats nennt und um ein neues bittet.',
  },
  asked: { en: 'Asked for a new one on {day}.', de: 'Am {day} um ein neues gebeten.' },
})
