import { texts } from './say.ts'

export const privacyTexts = texts('privacy', {
  title: { en: 'Privacy', de: 'Datenschutz' },
  download: { en: 'Download all data', de: 'Alle Daten herunterladen' },
  erase: { en: 'Erase', de: 'Anonymisieren' },
  eraseWhom: { en: 'Erase {name}', de: '{name} anonymisieren' },
  eraseEffect: {
    en: 'Removes the name, the address and every other personal detail for good, also from applications, mandates and the audit log. The member number, the fees, the payments and the debit files stay for the books. So do invoices with their name and address, for ten years, as the law asks. This cannot be undone.',
    de: 'Entfernt Name, Anschrift und alle weiteren persönlichen Angaben endgültig, auch aus Anträgen, Mandaten und dem Protokoll. Mitgliedsnummer, Beiträge, Zahlungen und Lastschriftdateien bleiben für die Buchhaltung, ebenso Rechnungen mit Name und Anschrift für die gesetzlichen zehn Jahre. Das lässt sich nicht rückgängig machen.',
  },
  typeName: { en: 'To confirm, type: {name}', de: 'Zur Bestätigung eingeben: {name}' },
  deleteLogin: { en: 'Delete their login too', de: 'Auch das Benutzerkonto löschen' },
  removeRole: {
    en: 'Take their role in this club too',
    de: 'Auch die Rolle in diesem Verein entziehen',
  },
  erasedName: { en: 'Erased member', de: 'Anonymisiertes Mitglied' },
})
