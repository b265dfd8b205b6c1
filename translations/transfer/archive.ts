import { texts } from '../say.ts'

export const archiveTexts = texts('archive', {
  download: { en: 'Download the whole club', de: 'Den ganzen Verein herunterladen' },
  effect: {
    en: 'One ZIP with all members, fees, payments, mandates, invoices, bank entries, settings and the audit log, in open formats. It holds addresses and bank details, so keep it safe. The download is noted in the audit log.',
    de: 'Ein ZIP mit allen Mitgliedern, Beiträgen, Zahlungen, Mandaten, Rechnungen, Kontoumsätzen, Einstellungen und dem Protokoll in offenen Formaten. Es enthält Anschriften und Bankdaten, bewahren Sie es also sicher auf. Der Download wird im Protokoll vermerkt.',
  },
  title: { en: '{club}: all data, {day}', de: '{club}: alle Daten, {day}' },
  intro: {
    en: 'This archive has all that the club has stored, but no passwords and no links that log in. It holds personal data and bank details. What was changed while it was being made may be in one file and not in another.',
    de: 'Dieses Archiv enthält alles, was der Verein gespeichert hat, aber keine Passwörter und keine Anmeldelinks. Es enthält personenbezogene Daten und Bankdaten. Was während seiner Erstellung geändert wurde, kann in einer Datei stehen und in einer anderen nicht.',
  },
  members: {
    en: 'members.xlsx is the register in one sheet, with groups, positions, payers, mandates and balances. Take it to move to another program. The import here reads it too.',
    de: 'members.xlsx ist das Mitgliederverzeichnis in einem Blatt, mit Gruppen, Funktionen, Zahlern, Mandaten und Salden. Nehmen Sie es für den Wechsel zu einem anderen Programm. Auch der Import hier liest es.',
  },
  debits: {
    en: 'debits/ has the batches ({debits}): the debits of each as JSON, and its file for the bank as pain.008.',
    de: 'debits/ enthält die Einzüge ({debits}): die Lastschriften als JSON und die Datei für die Bank als pain.008.',
  },
  invoices: {
    en: 'invoices/ has the invoices ({invoices}) as PDF.',
    de: 'invoices/ enthält die Rechnungen ({invoices}) als PDF.',
  },
  attachments: {
    en: 'attachments/ has the files of the mailings ({attachments}), each in a folder named by its key.',
    de: 'attachments/ enthält die Dateien der Rundschreiben ({attachments}), jede in einem Ordner mit ihrem Schlüssel.',
  },
  data: {
    en: 'data/ has each kind of record as CSV and as JSON, both in UTF-8. Days are YYYY-MM-DD, times are in UTC, and amounts are whole numbers of the smallest unit of {currency}. A record points to another by its id. In CSV, a list stands as JSON, and text that a spreadsheet would run as a formula has an apostrophe in front.',
    de: 'data/ enthält jede Art von Einträgen als CSV und als JSON, beide in UTF-8. Tage stehen als JJJJ-MM-TT, Zeiten in UTC und Beträge als ganze Zahlen der kleinsten Einheit von {currency}. Ein Eintrag verweist auf einen anderen über dessen id. In CSV steht eine Liste als JSON, und Text, den eine Tabellenkalkulation als Formel ausführen würde, hat ein Apostroph davor.',
  },
  field: { en: 'Field', de: 'Feld' },
  meaning: { en: 'Meaning', de: 'Bedeutung' },
  pointsTo: { en: 'Points to', de: 'Verweist auf' },
})
