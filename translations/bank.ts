import { texts } from './say.ts'

/** By their code. */
export const remarkTexts = texts('bankRemarks', {
  balance_mismatch: {
    en: 'The balances of statement {number} do not add up. It opens with {opening}, its entries lead to {sum}, and it closes with {closing}.',
    de: 'Die Salden von Auszug {number} gehen nicht auf. Er beginnt mit {opening}, seine Umsätze führen zu {sum}, und er endet mit {closing}.',
  },
  gap: {
    en: 'There is a gap: the last statement ends on {last}, and the one from {from} does not follow on from it. Import the days between too.',
    de: 'Es gibt eine Lücke: Der letzte Auszug endet am {last}, und der ab {from} schließt nicht daran an. Lesen Sie auch die Tage dazwischen ein.',
  },
  other_currency: {
    en: 'The file has entries in {currency}, and the club’s currency is {own}. Those are not booked.',
    de: 'Die Datei enthält Umsätze in {currency}, der Verein rechnet in {own}. Diese werden nicht gebucht.',
  },
  other_account: {
    en: 'The account {account} is not the club’s account in its settings. Its transfers are only suggested, until you have confirmed one.',
    de: 'Das Konto {account} ist nicht das Vereinskonto aus den Einstellungen. Seine Überweisungen werden nur vorgeschlagen, bis Sie eine bestätigt haben.',
  },
  pending: {
    en: 'Entries that the bank has not booked yet, and that are left for a later statement: {count}.',
    de: 'Von der Bank nur vorgemerkte Umsätze, die erst mit einem späteren Auszug kommen: {count}.',
  },
  details_differ: {
    en: 'Entries whose details do not add up to them, and that are kept whole: {count}.',
    de: 'Umsätze, deren Einzelposten nicht ihre Summe ergeben und die daher ganz bleiben: {count}.',
  },
  files_skipped: {
    en: 'Files in the ZIP that are no statements, and were left out: {count}.',
    de: 'Dateien im ZIP, die keine Auszüge sind und ausgelassen wurden: {count}.',
  },
  future: {
    en: 'Entries that are dated more than a year ahead: {count}.',
    de: 'Umsätze, deren Datum mehr als ein Jahr in der Zukunft liegt: {count}.',
  },
})

export const bankTexts = texts('bank', {
  needsFile: {
    en: 'A statement and its entries come from a file. Send it to POST /bank-statements/import.',
    de: 'Ein Auszug und seine Umsätze entstehen aus einer Datei. Senden Sie sie an POST /bank-statements/import.',
  },
  notOfBatch: {
    en: 'This amount does not fit the batch. It must be at least half of what was collected, and no more than all.',
    de: 'Dieser Betrag passt nicht zum Einzug. Er muss mindestens die Hälfte des Eingezogenen sein und darf es nicht übersteigen.',
  },
  notThatPayment: {
    en: 'This payment has another amount, is reversed, or belongs to another entry.',
    de: 'Diese Zahlung hat einen anderen Betrag, ist storniert oder gehört zu einem anderen Umsatz.',
  },
  partsDiffer: {
    en: 'The parts come to {sum}, and the entry to {amount}.',
    de: 'Die Teile ergeben {sum}, der Umsatz {amount}.',
  },
  nothingToGoBy: {
    en: 'This entry has no IBAN, name or text by which to know others like it.',
    de: 'Dieser Umsatz hat keine IBAN, keinen Namen und keinen Text, an denen sich ähnliche erkennen ließen.',
  },
  matchUndone: {
    en: 'The match with the bank statement was undone.',
    de: 'Die Zuordnung zum Kontoauszug wurde zurückgenommen.',
  },
  read: { en: 'Read a bank statement', de: 'Kontoauszug einlesen' },
  pickFile: { en: 'Choose the file, or drop it here', de: 'Datei wählen oder hier ablegen' },
  fileHint: {
    en: 'From your online banking: camt, MT940, CSV or XLSX, or a ZIP of those, up to {size} MB. You see a preview first, and nothing is booked twice.',
    de: 'Aus dem Online-Banking: camt, MT940, CSV oder XLSX oder ein ZIP davon, bis {size} MB. Sie sehen zuerst eine Vorschau, und nichts wird doppelt gebucht.',
  },
  working: { en: 'Reading the file …', de: 'Die Datei wird gelesen …' },
  columns: { en: 'What do the columns hold?', de: 'Was steht in den Spalten?' },
  columnsHint: {
    en: 'The day of booking and the amount are needed. Your choice is remembered for the next such file.',
    de: 'Nötig sind Buchungstag und Betrag. Ihre Wahl wird für die nächste solche Datei gespeichert.',
  },
  column: { en: 'Column', de: 'Spalte' },
  examples: { en: 'Examples', de: 'Beispiele' },
  holds: { en: 'Holds', de: 'Enthält' },
  holdsOf: { en: 'What “{column}” holds', de: 'Inhalt von „{column}“' },
  leftOut: { en: 'Leave out', de: 'Auslassen' },
  dmy: { en: 'Day first', de: 'Tag zuerst' },
  mdy: { en: 'Month first', de: 'Monat zuerst' },
  preview: { en: 'Show the preview', de: 'Vorschau zeigen' },
  changeColumns: { en: 'Change the columns', de: 'Spalten ändern' },
  book: { en: 'Import and book', de: 'Einlesen und buchen' },
  nothingStored: { en: 'Nothing has been booked.', de: 'Es wurde nichts gebucht.' },
  nothingNew: { en: 'This file has nothing new.', de: 'Diese Datei enthält nichts Neues.' },
  matched: { en: 'booked or linked', de: 'gebucht oder verknüpft' },
  suggested: { en: 'with a suggestion', de: 'mit Vorschlag' },
  open: { en: 'open', de: 'offen' },
  ignored: { en: 'always ignored', de: 'immer ignoriert' },
  duplicates: { en: 'known already', de: 'schon bekannt' },
  firstEntries: {
    en: 'The first {count} of {total} new entries.',
    de: 'Die ersten {count} von {total} neuen Umsätzen.',
  },
  entry: { en: 'Entry', de: 'Umsatz' },
  toEntries: { en: 'Show its entries', de: 'Umsätze zeigen' },
  undo: { en: 'Undo this statement', de: 'Auszug rückgängig machen' },
  undoEffect: {
    en: 'The transfers and returns that it has booked are reversed, and its entries are removed. Debits that the bank has paid stay paid, and so does what was entered by hand. You can import the file again, and must do so with any later one that has the same days.',
    de: 'Die gebuchten Überweisungen und Rücklastschriften werden storniert und die Umsätze entfernt. Von der Bank bezahlte Lastschriften bleiben bezahlt, ebenso von Hand Erfasstes. Sie können die Datei erneut einlesen. Spätere Dateien mit denselben Tagen müssen Sie erneut einlesen.',
  },
  endedMandates: { en: 'Mandates that have ended', de: 'Beendete Mandate' },
  unclear: { en: 'Entries to decide: {count}', de: 'Zu klärende Umsätze: {count}' },
  decide: { en: 'Decide them', de: 'Jetzt klären' },
  unclearTab: { en: 'To decide', de: 'Zu klären' },
  allClear: {
    en: 'No entry is waiting for a decision.',
    de: 'Kein Umsatz wartet auf eine Entscheidung.',
  },
  keys: {
    en: '↑ ↓ move, Enter or 1 to 9 takes a suggestion, M picks a member or splits, I ignores, A ignores always, U undoes.',
    de: '↑ ↓ blättert, Enter oder 1 bis 9 übernimmt einen Vorschlag, M wählt ein Mitglied oder teilt auf, I ignoriert, A ignoriert immer, U nimmt zurück.',
  },
  openOf: { en: '{open} open', de: '{open} offen' },
  nothingOpen: { en: 'nothing open', de: 'nichts offen' },
  enteredOn: { en: 'paid on {day}', de: 'bezahlt am {day}' },
  asRefund: { en: 'as a refund', de: 'als Erstattung' },
  pick: { en: 'Pick a member or split', de: 'Mitglied wählen oder aufteilen' },
  ignore: { en: 'Ignore', de: 'Ignorieren' },
  ignoreAlways: { en: 'Ignore always', de: 'Immer ignorieren' },
  undoLast: { en: 'Undo', de: 'Zurücknehmen' },
  didMatch: { en: '{entry} is matched to {to}.', de: '{entry} ist zugeordnet: {to}.' },
  didIgnore: { en: '{entry} is ignored.', de: '{entry} wird ignoriert.' },
  didIgnoreAlways: {
    en: '{entry} is ignored, and so are others like it from now on.',
    de: '{entry} wird ignoriert, ebenso künftig gleichartige.',
  },
  didUndo: { en: '{entry} is open again.', de: '{entry} ist wieder offen.' },
  addMember: { en: 'Add a member', de: 'Mitglied hinzufügen' },
  remove: { en: 'Remove', de: 'Entfernen' },
  removeOf: { en: 'Remove {name}', de: '{name} entfernen' },
  shareOf: { en: 'Amount for {name}', de: 'Betrag für {name}' },
  rest: { en: 'Left over: {rest}', de: 'Rest: {rest}' },
  ignoreRest: { en: 'The rest is no fee', de: 'Der Rest ist kein Beitrag' },
  match: { en: 'Match', de: 'Zuordnen' },
  unmatch: { en: 'Undo the match', de: 'Zuordnung zurücknehmen' },
  unignore: { en: 'Stop ignoring it', de: 'Nicht mehr ignorieren' },
  unmatchEffect: {
    en: 'What this entry has booked is reversed, and it waits for a decision again. A debit that the bank has paid stays paid, and so does what was entered by hand.',
    de: 'Was dieser Umsatz gebucht hat, wird storniert, und er ist wieder zu klären. Eine von der Bank bezahlte Lastschrift bleibt bezahlt, ebenso von Hand Erfasstes.',
  },
  unignoreEffect: {
    en: 'It waits for a decision again. If it was always ignored, others like it are no longer.',
    de: 'Er ist wieder zu klären. Wurde er immer ignoriert, gilt das für gleichartige nicht mehr.',
  },
  forgets: {
    en: 'An entry that is ignored loses its name, IBAN and text after {days} days.',
    de: 'Ein ignorierter Umsatz verliert nach {days} Tagen Namen, IBAN und Text.',
  },
  severalReturns: {
    en: 'A returned debit belongs to one payer. If this entry has several, record each on its batch’s page, and then ignore the entry.',
    de: 'Eine Rücklastschrift gehört zu einem Zahler. Enthält dieser Umsatz mehrere, erfassen Sie jede auf der Seite ihres Einzugs und ignorieren Sie dann den Umsatz.',
  },
  nameless: {
    en: 'It has no name or text, or they have been erased.',
    de: 'Er hat weder Namen noch Text, oder sie wurden gelöscht.',
  },
})
