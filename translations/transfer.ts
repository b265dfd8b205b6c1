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
    en: 'Your member list, as CSV or .xlsx',
    de: 'Ihre Mitgliederliste als CSV oder .xlsx',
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
})
