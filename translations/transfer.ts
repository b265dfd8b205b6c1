import { texts } from './say.ts'

export const transferTexts = texts('transfer', {
  emptyRow: {
    en: 'The file has nothing in this row.',
    de: 'In dieser Zeile der Datei steht nichts.',
  },
  needsFile: {
    en: 'An import is made by sending a file to the members’ route “import”.',
    de: 'Ein Import entsteht, indem eine Datei an die Route „import“ der Mitglieder gesendet wird.',
  },
  noSuchColumn: {
    en: 'The file has no column “{column}”.',
    de: 'Die Datei hat keine Spalte „{column}“.',
  },
  noSuchTarget: {
    en: 'A column can go to one of these: {known}.',
    de: 'Eine Spalte kann einem dieser Felder zugeordnet werden: {known}.',
  },
  name: { en: 'Whole name, first name first', de: 'Ganzer Name, Vorname zuerst' },
  nameLastFirst: { en: 'Whole name, last name first', de: 'Ganzer Name, Nachname zuerst' },
  import: { en: 'Import', de: 'Importieren' },
  printableList: { en: 'List to print', de: 'Liste zum Drucken' },
  labels: { en: 'Address labels', de: 'Adressetiketten' },
  vCards: { en: 'Contacts (vCard)', de: 'Kontakte (vCard)' },
  printHint: {
    en: 'Print this page from your browser’s menu. This line is not printed.',
    de: 'Drucken Sie diese Seite über das Menü Ihres Browsers. Diese Zeile wird nicht gedruckt.',
  },
  labelsHint: {
    en: 'For A4 sheets with 24 labels of 70 × 36 mm. Print at 100%, with no headers or footers.',
    de: 'Für A4-Bögen mit 24 Etiketten zu 70 × 36 mm. Drucken Sie mit 100 % und ohne Kopf- und Fußzeilen.',
  },
  noLabel: {
    en: 'No label, because they have no address or have died: {names}',
    de: 'Kein Etikett, weil ohne Anschrift oder verstorben: {names}',
  },
  stepFile: { en: 'File', de: 'Datei' },
  stepColumns: { en: 'Columns', de: 'Spalten' },
  stepPreview: { en: 'Preview', de: 'Vorschau' },
  stepReport: { en: 'Report', de: 'Bericht' },
  pickFile: {
    en: 'Your member list, as CSV, .xlsx, .ods or vCard',
    de: 'Ihre Mitgliederliste als CSV, .xlsx, .ods oder vCard',
  },
  fileHint: {
    en: 'Take the file as it is. Nothing changes until you have seen the preview, nobody gets a mail, and the file is not kept.',
    de: 'Nehmen Sie die Datei, wie sie ist. Bis zur Vorschau ändert sich nichts, niemand erhält eine E-Mail, und die Datei wird nicht aufbewahrt.',
  },
  rowsFound: { en: '{name}: {count} rows', de: '{name}: {count} Zeilen' },
  column: { en: 'Column', de: 'Spalte' },
  examples: { en: 'Examples', de: 'Beispiele' },
  goesTo: { en: 'Goes to', de: 'Wird zu' },
  goesToOf: { en: '“{column}” goes to', de: '„{column}“ wird zu' },
  leftOut: { en: 'Not imported', de: 'Nicht importieren' },
  makeField: { en: 'Make a custom field', de: 'Eigenes Feld anlegen' },
  fieldMade: {
    en: 'Members do not see “{column}”. You can change that under Custom fields.',
    de: 'Mitglieder sehen „{column}“ nicht. Sie können das unter „Eigene Felder“ ändern.',
  },
  noHeaders: { en: 'None', de: 'Keine' },
  makeFieldOf: {
    en: 'Make a custom field of “{column}”',
    de: 'Eigenes Feld aus „{column}“ anlegen',
  },
  comma: { en: 'Comma', de: 'Komma' },
  semicolon: { en: 'Semicolon', de: 'Semikolon' },
  tab: { en: 'Tab', de: 'Tabulator' },
  bar: { en: 'Bar', de: 'Senkrechter Strich' },
  dmy: { en: 'Day first: 31/12/2020', de: 'Tag zuerst: 31/12/2020' },
  mdy: { en: 'Month first: 12/31/2020', de: 'Monat zuerst: 12/31/2020' },
  mandateSignedOn: {
    en: 'Date of the mandates, where a row has none',
    de: 'Datum der Mandate, wo eine Zeile keines hat',
  },
  mandateLastDebitOn: {
    en: 'Last debit so far, where a row has none',
    de: 'Bisher letzter Einzug, wo eine Zeile keinen hat',
  },
  preview: { en: 'Show the preview', de: 'Vorschau anzeigen' },
  back: { en: 'Back', de: 'Zurück' },
  run: { en: 'Import now', de: 'Jetzt importieren' },
  skipBadRows: {
    en: 'Leave out the rows with problems, and import the others',
    de: 'Zeilen mit Problemen auslassen und die übrigen importieren',
  },
  working: { en: 'Working …', de: 'In Arbeit …' },
  created: { en: 'New', de: 'Neu' },
  updated: { en: 'Changed', de: 'Geändert' },
  unchanged: { en: 'Unchanged', de: 'Unverändert' },
  failed: { en: 'With problems', de: 'Mit Problemen' },
  nothingStored: { en: 'Nothing was stored.', de: 'Es wurde nichts gespeichert.' },
  problems: { en: 'Problems', de: 'Probleme' },
  firstProblems: { en: 'These are the first ones.', de: 'Dies sind die ersten.' },
  row: { en: 'Row', de: 'Zeile' },
  toMembers: { en: 'To the members', de: 'Zu den Mitgliedern' },
  undo: { en: 'Undo the import', de: 'Import rückgängig machen' },
  undoEffect: {
    en: 'Deletes the members that it made, and gives the others their old values back. Members who were changed since stay as they are, and are listed.',
    de: 'Löscht die angelegten Mitglieder und gibt den übrigen ihre alten Werte zurück. Seither geänderte Mitglieder bleiben, wie sie sind, und werden aufgeführt.',
  },
  kept: { en: 'Changed since, and left as they are', de: 'Seither geändert und so belassen' },
  export: { en: 'Export', de: 'Exportieren' },
  exportFilter: {
    en: 'Exports the {count} members that the list shows, with groups and custom fields.',
    de: 'Exportiert die {count} Mitglieder der Liste, mit Gruppen und eigenen Feldern.',
  },
  exportSelection: {
    en: 'Exports the {count} selected members, with groups and custom fields.',
    de: 'Exportiert die {count} ausgewählten Mitglieder, mit Gruppen und eigenen Feldern.',
  },
  format: { en: 'Format', de: 'Format' },
  inRows: { en: 'Rows ({count}): {rows}', de: 'Zeilen ({count}): {rows}' },
  openingBalance: { en: 'Opening balance', de: 'Anfangssaldo' },
  person: { en: 'Who', de: 'Wer' },
  cell: { en: 'In the file', de: 'In der Datei' },
  cellOf: { en: '{field} of {name}', de: '{field} von {name}' },
  leaveOut: { en: 'Leave out', de: 'Auslassen' },
  leaveOutRow: { en: 'Leave out row {row}', de: 'Zeile {row} auslassen' },
  keepRow: { en: 'Import it after all', de: 'Doch importieren' },
  keepRowOf: { en: 'Import row {row} after all', de: 'Zeile {row} doch importieren' },
  mendHint: {
    en: 'Correct a cell here, or leave its row out. Your file stays as it is.',
    de: 'Korrigieren Sie eine Zelle hier oder lassen Sie ihre Zeile aus. Ihre Datei bleibt unverändert.',
  },
  checkAgain: { en: 'Check again', de: 'Erneut prüfen' },
  mended: {
    en: 'Rows that you have corrected or decided on: {count}.',
    de: 'Von Ihnen korrigierte oder entschiedene Zeilen: {count}.',
  },
  dropMends: { en: 'Discard that', de: 'Verwerfen' },
  tooManyMends: {
    en: 'That is too many corrections to send along. Make the rest in the file.',
    de: 'Das sind zu viele Korrekturen, um sie mitzusenden. Nehmen Sie die übrigen in der Datei vor.',
  },
  wasUndone: {
    en: 'This import was undone on {day}. The figures say what it had done.',
    de: 'Dieser Import wurde am {day} rückgängig gemacht. Die Zahlen zeigen, was er getan hatte.',
  },
  statuses: { en: 'What each status means', de: 'Was jeder Status bedeutet' },
  missingTypes: {
    en: 'Fee types that the club does not have yet',
    de: 'Beitragsarten, die der Verein noch nicht hat',
  },
  makeType: { en: 'Make it', de: 'Anlegen' },
  makeTypeOf: { en: 'Make the fee type “{name}”', de: 'Beitragsart „{name}“ anlegen' },
  askAdmin: {
    en: 'An admin can make them, here or under Fee types.',
    de: 'Ein Admin kann sie anlegen, hier oder unter Beitragsarten.',
  },
  mandates: { en: 'With mandates', de: 'Mit Mandaten' },
  positions: { en: 'With positions in groups', de: 'Mit Funktionen in Gruppen' },
  balances: { en: 'With balances', de: 'Mit Salden' },
})

export const importProblems = texts('transfer.problems', {
  ambiguousMatch: {
    en: 'Several members have this name with this date of birth or e-mail address. Give the row a member number.',
    de: 'Mehrere Mitglieder haben diesen Namen mit diesem Geburtsdatum oder dieser E-Mail-Adresse. Geben Sie der Zeile eine Mitgliedsnummer.',
  },
  damagedCell: {
    en: 'The spreadsheet has shortened this number, or a formula has failed. Enter the value again as text.',
    de: 'Die Tabellenkalkulation hat diese Zahl gekürzt, oder eine Formel ist fehlgeschlagen. Geben Sie den Wert erneut als Text ein.',
  },
  date: {
    en: 'This is no real date. Write it as in 31.05.1990 or 1990-05-31.',
    de: 'Dies ist kein gültiges Datum. Schreiben Sie es wie 31.05.1990 oder 1990-05-31.',
  },
  duplicateRow: {
    en: 'Row {row} is the same member. Keep one of the two, or give each its own number.',
    de: 'Zeile {row} ist dasselbe Mitglied. Behalten Sie eine der beiden oder geben Sie jeder eine eigene Nummer.',
  },
  emailOfLogin: {
    en: 'This member has a login with another address. An import does not change logins.',
    de: 'Dieses Mitglied hat ein Benutzerkonto mit einer anderen Adresse. Ein Import ändert keine Benutzerkonten.',
  },
  extraCells: {
    en: 'This row has more cells than there are headers, so its values may be in the wrong columns.',
    de: 'Diese Zeile hat mehr Zellen als Überschriften, ihre Werte stehen also vielleicht in den falschen Spalten.',
  },
  feeType: {
    en: 'The club has no such fee type. It has: {known}.',
    de: 'Eine solche Beitragsart gibt es im Verein nicht. Es gibt: {known}.',
  },
  noName: {
    en: 'This looks like a total or a remark, and not like a name.',
    de: 'Dies sieht nach einer Summe oder Bemerkung aus, nicht nach einem Namen.',
  },
  nameMismatch: {
    en: 'The member with this number is someone else. They have a wholly different name, or another first name and date of birth.',
    de: 'Das Mitglied mit dieser Nummer ist jemand anderes. Es hat einen ganz anderen Namen oder einen anderen Vornamen und ein anderes Geburtsdatum.',
  },
  amount: {
    en: 'This is no amount. Write it as in 12.50.',
    de: 'Dies ist kein Betrag. Schreiben Sie ihn wie 12,50.',
  },
  bornAfter: {
    en: 'This person would have joined, left or died before they were born.',
    de: 'Diese Person wäre vor ihrer Geburt eingetreten, ausgetreten oder gestorben.',
  },
  tooOld: {
    en: 'This person would be over {years} years old. If the day is not known, leave the cell empty.',
    de: 'Diese Person wäre über {years} Jahre alt. Ist der Tag unbekannt, lassen Sie die Zelle leer.',
  },
  memberships: {
    en: 'Write earlier memberships as in 2001-01-01..2004-12-31, parted by semicolons.',
    de: 'Schreiben Sie frühere Mitgliedschaften wie 2001-01-01..2004-12-31, getrennt durch Semikolons.',
  },
  ambiguousPayer: {
    en: 'Several members have this name. Give the payer’s member number.',
    de: 'Mehrere Mitglieder heißen so. Nennen Sie die Mitgliedsnummer des Zahlers.',
  },
  unknownPayer: {
    en: 'No row and no member has this number.',
    de: 'Keine Zeile und kein Mitglied hat diese Nummer.',
  },
  payerFailed: {
    en: 'Their payer’s row, {row}, has a problem.',
    de: 'Der Zahler steht in Zeile {row}, und die hat ein Problem.',
  },
})

export const importNotes = texts('transfer.notes', {
  mandate_date_missing: {
    en: 'Rows with an IBAN but no date of the mandate: {count}. No mandate is made for them. Name a date for all, and import the file again.',
    de: 'Zeilen mit IBAN, aber ohne Datum des Mandats: {count}. Für sie wird kein Mandat angelegt. Nennen Sie ein Datum für alle und importieren Sie die Datei erneut.',
  },
  new_groups: { en: 'New groups ({count}): {names}', de: 'Neue Gruppen ({count}): {names}' },
  other_sheets: {
    en: 'Only the sheet “{sheet}” is read. The others can be imported one by one: {others}',
    de: 'Nur das Blatt „{sheet}“ wird gelesen. Die anderen lassen sich einzeln importieren: {others}',
  },
  outranked_column: {
    en: 'Values that are left out, because another column fills the same field: {count}.',
    de: 'Werte, die entfallen, weil eine andere Spalte dasselbe Feld füllt: {count}.',
  },
  unmapped_column: {
    en: 'Not imported. Cells with a value: {count}.',
    de: 'Nicht importiert. Zellen mit einem Wert: {count}.',
  },
  encoding_unsure: {
    en: 'The file was read as {encoding}, but {rival} fits as well. Check the names that have accents, and choose the other encoding if they are wrong.',
    de: 'Die Datei wurde als {encoding} gelesen, {rival} passt aber ebenso. Prüfen Sie die Namen mit Umlauten und Akzenten und wählen Sie sonst die andere Kodierung.',
  },
  looks_like_exit_date: {
    en: 'Not imported, but it looks like a date of leaving. If it is one, those who have left would be members again, and be charged. Cells with a value: {count}.',
    de: 'Nicht importiert, sieht aber wie ein Austrittsdatum aus. Ist es eines, wären Ausgetretene wieder Mitglieder und beitragspflichtig. Zellen mit Wert: {count}.',
  },
  looks_like_iban: {
    en: 'Not imported, but it holds IBANs. No mandate is made from them. Cells with a value: {count}.',
    de: 'Nicht importiert, enthält aber IBANs. Aus ihnen entsteht kein Mandat. Zellen mit Wert: {count}.',
  },
  looks_like_member_number: {
    en: 'Not imported, but it looks like a member number. Everyone gets a new one. Cells with a value: {count}.',
    de: 'Nicht importiert, sieht aber wie eine Mitgliedsnummer aus. Alle erhalten eine neue. Zellen mit Wert: {count}.',
  },
  unknown_status: {
    en: 'Rows whose status is not known, and who become current members: {count}. You can say what each status means (statuses).',
    de: 'Zeilen mit unbekanntem Status, die aktuelle Mitglieder werden: {count}. Sie können angeben, was jeder Status bedeutet (statuses).',
  },
  no_fee_types: {
    en: 'The club has no fee types yet. Make them, and this column is imported.',
    de: 'Der Verein hat noch keine Beitragsarten. Legen Sie sie an, dann wird diese Spalte importiert.',
  },
  not_a_member: {
    en: 'Row {row} looks like a total, a title or a footer, and is left out.',
    de: 'Zeile {row} sieht wie eine Summe, eine Überschrift oder eine Fußzeile aus und wird ausgelassen.',
  },
  more_rows_left_out: { en: 'Further such rows: {count}.', de: 'Weitere solche Zeilen: {count}.' },
})

/** Each is followed by the rows that it is about. */
export const rowNotes = texts('transfer.rowNotes', {
  serial_date: {
    en: 'A number was read as a spreadsheet’s date, as 36526 is 1 January 2000.',
    de: 'Eine Zahl wurde als Datum einer Tabellenkalkulation gelesen, so wie 36526 der 1. Januar 2000 ist.',
  },
  rough_date: {
    en: 'A year or a month alone was read as its first day for joining, and as its last for leaving.',
    de: 'Ein Jahr oder Monat allein wurde beim Eintritt als sein erster Tag gelesen, beim Austritt als sein letzter.',
  },
  name_addition: {
    en: 'Something beside the name, such as a remark in brackets, was left out.',
    de: 'Ein Zusatz zum Namen, etwa eine Bemerkung in Klammern, wurde ausgelassen.',
  },
  short_postal_code: {
    en: 'A German postal code has five digits, and these have four. A spreadsheet may have dropped a leading 0. They are imported as they are.',
    de: 'Eine deutsche Postleitzahl hat fünf Ziffern, diese haben vier. Vielleicht hat die Tabellenkalkulation eine führende 0 entfernt. Sie werden unverändert importiert.',
  },
  position_without_group: {
    en: 'A position is left out where the row has no group.',
    de: 'Eine Funktion wird ausgelassen, wo die Zeile keine Gruppe hat.',
  },
  exit_date_missing: {
    en: 'These have left or died, and the file has no day for that. Their last day is yesterday.',
    de: 'Diese sind ausgetreten oder verstorben, die Datei nennt aber keinen Tag. Ihr letzter Tag ist gestern.',
  },
  status_skipped: {
    en: 'By their status these are no members, and are left out.',
    de: 'Nach ihrem Status sind diese keine Mitglieder und werden ausgelassen.',
  },
  mandate_reference_missing: {
    en: 'The mandate has no reference, and gets a new one. If it has been used before, the bank knows it under another, and may return the debit. Add the old reference if you have it, or else tell the member the new one before the first debit.',
    de: 'Das Mandat hat keine Referenz und erhält eine neue. Wurde es schon genutzt, kennt die Bank es unter einer anderen und kann die Lastschrift zurückgeben. Ergänzen Sie die alte Referenz oder teilen Sie dem Mitglied die neue vor dem ersten Einzug mit.',
  },
  mandate_lapsed: {
    en: 'The mandate shows no debit in the last 36 months, so a batch would leave it out. If it has been used, go back and enter the last debit so far.',
    de: 'Das Mandat zeigt keinen Einzug in den letzten 36 Monaten, ein Einzug würde es daher auslassen. Wurde es genutzt, gehen Sie zurück und tragen Sie den letzten Einzug ein.',
  },
  not_debited: {
    en: 'These do not pay by direct debit, so their IBAN makes no mandate.',
    de: 'Diese zahlen nicht per Lastschrift, daher entsteht aus ihrer IBAN kein Mandat.',
  },
  mandate_of_deceased: {
    en: 'These have died, so their IBAN makes no mandate.',
    de: 'Diese sind verstorben, daher entsteht aus ihrer IBAN kein Mandat.',
  },
  shared_mandate: {
    en: 'These share their mandate with another member, who becomes their payer.',
    de: 'Diese teilen ihr Mandat mit einem anderen Mitglied, das ihr Zahler wird.',
  },
  payer_no_member: {
    en: 'Their payer is no member, so they pay for themselves.',
    de: 'Ihr Zahler ist kein Mitglied, daher zahlen sie selbst.',
  },
  opening_debt: {
    en: 'These start with a charge for what they owe. Unless the file says when their billing goes on, the current period’s fee comes on top. If the column means money in their favour, import it as Credit.',
    de: 'Diese beginnen mit einer Forderung über ihren Rückstand. Nennt die Datei keinen Beitragsbeginn, kommt der Beitrag des laufenden Zeitraums hinzu. Meint die Spalte ein Guthaben, importieren Sie sie als Guthaben.',
  },
  opening_credit: {
    en: 'These start with a credit. If the column means what they owe, import it as Balance owed.',
    de: 'Diese beginnen mit einem Guthaben. Meint die Spalte einen Rückstand, importieren Sie sie als Offener Saldo.',
  },
  balance_left_out: {
    en: 'These have fees or payments already, so their balance is left out.',
    de: 'Diese haben schon Beiträge oder Zahlungen, daher wird ihr Saldo ausgelassen.',
  },
  unknown_way_of_paying: {
    en: 'The way of paying is not known to us, and a mandate is made. Check that these members do pay by direct debit.',
    de: 'Die Zahlungsart ist unbekannt, und ein Mandat wird angelegt. Bitte prüfen, ob diese Mitglieder wirklich per Lastschrift zahlen.',
  },
  may_have_died: {
    en: 'The notes speak of a death, but these stay members. If it is their own, enter their exit.',
    de: 'Die Notizen erwähnen einen Todesfall, doch diese Personen bleiben Mitglied. Falls es ihr eigener ist, bitte den Austritt eintragen.',
  },
})

/** For what a column can be that is no field. */
export const targetLabels = texts('transfer.targets', {
  salutation: { en: 'Salutation', de: 'Anrede' },
  postalCodeCity: { en: 'Postal code and city', de: 'Postleitzahl und Ort' },
  birthYear: { en: 'Year of birth', de: 'Geburtsjahr' },
  birthMonth: { en: 'Month of birth', de: 'Geburtsmonat' },
  birthDayOfMonth: { en: 'Day of the month of birth', de: 'Tag im Geburtsmonat' },
  deathDate: { en: 'Date of death', de: 'Sterbedatum' },
  paymentMethod: { en: 'Way of paying', de: 'Zahlungsart' },
  rowId: {
    en: 'Id by which others name their payer',
    de: 'ID, mit der andere ihren Zahler nennen',
  },
  balance: { en: 'Balance owed', de: 'Offener Saldo' },
})

export const statusLabels = texts('transfer.statuses', {
  current: { en: 'Member', de: 'Mitglied' },
  former: { en: 'Has left', de: 'Ausgetreten' },
  deceased: { en: 'Has died', de: 'Verstorben' },
  group: { en: 'Member, in a group of this name', de: 'Mitglied, in einer Gruppe dieses Namens' },
  skip: { en: 'No member: leave out', de: 'Kein Mitglied: auslassen' },
})
