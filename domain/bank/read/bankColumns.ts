import { foldSpelling } from '../../values/searchText.ts'
import { fold } from '../../values/text.ts'

/* What the columns of an export from online banking hold. The panel shows these too. */

/** By target, in falling rank. A header is compared in small letters, with neither accents nor signs. */
const headers = {
  bookedOn:
    'buchungstag buchungsdatum buchung gebuchtam bookingdate bookeddate dateofbooking transactiondate postingdate completeddate datum date boekdatum transactiedatum dateoperation datedoperation datecomptable datedecomptabilisation valutadatum valuta wertstellung wertstellungsdatum wertstellungvaluta valuedate',
  amount:
    'betrag umsatz buchungsbetrag amount brutto gross bedrag transactiebedrag montant importo',
  credit: 'haben gutschrift eingang einnahme einnahmen credit creditamount paidin moneyin',
  debit: 'soll belastung lastschrift ausgang ausgabe ausgaben debit debitamount paidout moneyout',
  sign: 'sollhaben sh sollhabenkennzeichen afbij creditdebit debitcredit cdtdbtind',
  currency: 'wahrung whg currency munt devise',
  name: 'begunstigterzahlungspflichtiger namezahlungsbeteiligter zahlungsbeteiligter auftraggeberempfanger auftraggeberbegunstigter begunstigterauftraggeber empfangerauftraggeber empfangerzahlungspflichtiger partnername namegegenkonto counterparty counterpartyname naamtegenpartij naamomschrijving name naam nom',
  payer: 'zahlungspflichtiger auftraggeber absender zahler payer sender debtor',
  payee: 'zahlungsempfangerin zahlungsempfanger empfanger begunstigter payee beneficiary creditor',
  iban: 'ibanzahlungsbeteiligter kontonummeriban ibankontonummer partneriban gegeniban ibangegenkonto gegenkonto counterpartyiban tegenrekening tegenrekeningibanbban iban',
  text: 'verwendungszweck vwz vorgangverwendungszweck zahlungsreferenz zahlungsgrund mitteilung mitteilungen avisierungstext buchungsdetails beschreibung betreff hinweis rechnungsnummer paymentreference remittanceinformation reference purpose description details memo message omschrijving mededelingen betalingskenmerk libelle communication',
  posting:
    'buchungstext umsatzart umsatztyp vorgang transaktionstyp typ transactiontype type mutatiesoort',
  endToEndId: 'kundenreferenzendtoend endtoendreferenz endtoendid endtoend kundenreferenz',
  mandate: 'mandatsreferenz mandatereference mandateid machtigingskenmerk',
  batch: 'sammlerreferenz batchid',
  bankReference: 'transaktionscode transactionid bankreferenz',
  original: 'lastschriftursprungsbetrag ursprungsbetrag',
  returnCode: 'ruckgabegrund ruckgabecode returnreason returncode redenretour',
  status: 'status info state',
  account: 'ibanauftragskonto auftragskonto eigeneiban ibankontoinhaber ibanbban rekening',
  balance: 'saldonachbuchung saldo kontostand guthaben balance saldonatrn saldonamutatie solde',
} as const

export type BankTarget = keyof typeof headers

export const bankTargets = Object.keys(headers) as readonly BankTarget[]

const keyOf = (header: string): string =>
  foldSpelling(fold(header.slice(0, 100)).replace(/[^a-z]/g, ''))

const known = new Map(
  bankTargets.flatMap((target) =>
    headers[target].split(' ').map((key, rank) => [keyOf(key), { target, rank }] as const),
  ),
)

/** `Betrag (EUR)` and `Gutschrift in CHF` count without their currency, and `VWZ2` without its number. */
const recognize = (header: string): { target: BankTarget; rank: number } | undefined =>
  known.get(keyOf(header)) ?? known.get(keyOf(header).replace(/(in)?(eur|euro|chf|usd|gbp)$/, ''))

export const countKnownColumns = (cells: readonly string[]): number =>
  new Set(cells.flatMap((cell) => recognize(cell)?.target ?? [])).size

/** Several columns can be text. Any other target goes to its best. */
export const recognizeColumns = (cells: readonly string[]): (BankTarget | null)[] => {
  const found = cells.map(recognize)
  return found.map((each, at) => {
    const isBeaten = found.some(
      (other, place) =>
        each &&
        other?.target === each.target &&
        (other.rank < each.rank || (other.rank === each.rank && place < at)),
    )
    return each && (each.target === 'text' || !isBeaten) ? each.target : null
  })
}

/** By its number from 1, or by its header. */
export const columnNamed = (cells: readonly string[], key: string): number =>
  /^\d+$/.test(key) ? Number(key) - 1 : cells.findIndex((cell) => fold(cell) === fold(key))
