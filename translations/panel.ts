import { texts } from './say.ts'

export const panelTexts = texts('panel', {
  onlyThisPage: {
    en: 'Only this page is ticked. For all {count}, cancel and click “Select all” above the list.',
    de: 'Nur diese Seite ist ausgewählt. Für alle {count} brechen Sie ab und klicken über der Liste auf „Alle auswählen“.',
  },
  tickFirst: {
    en: 'Tick rows in the list first.',
    de: 'Wählen Sie zuerst Zeilen in der Liste aus.',
  },
  nothingDeleted: { en: 'Nothing was deleted.', de: 'Es wurde nichts gelöscht.' },
  cancel: { en: 'Cancel', de: 'Abbrechen' },
  unreachable: {
    en: 'The server did not answer. Reload the page to see whether the change was saved.',
    de: 'Der Server hat nicht geantwortet. Laden Sie die Seite neu, um zu sehen, ob die Änderung gespeichert wurde.',
  },
  joinLink: { en: 'Link to the form', de: 'Link zum Formular' },
  copy: { en: 'Copy link', de: 'Link kopieren' },
  copied: { en: 'The link is copied.', de: 'Der Link ist kopiert.' },
  copyByHand: {
    en: 'The link is selected. Copy it with Ctrl+C.',
    de: 'Der Link ist markiert. Kopieren Sie ihn mit Strg+C.',
  },
  yes: { en: 'Yes', de: 'Ja' },
  no: { en: 'No', de: 'Nein' },
  previous: { en: 'Previous', de: 'Zurück' },
  next: { en: 'Next', de: 'Weiter' },
  pageOf: { en: 'Page {page} of {pages}', de: 'Seite {page} von {pages}' },
  noColor: { en: 'No colour', de: 'Keine Farbe' },
  bypass: { en: 'Go over the plan’s limits', de: 'Grenzen des Tarifs überschreiten' },
  saveAnyway: { en: 'Save anyway', de: 'Trotzdem speichern' },
  deniedTitle: { en: 'No access', de: 'Kein Zugriff' },
  denied: {
    en: 'Your role does not open this page. If you need it, please ask an admin of the club.',
    de: 'Ihre Rolle öffnet diese Seite nicht. Wenn Sie sie brauchen, wenden Sie sich bitte an einen Admin des Vereins.',
  },
  toDashboard: { en: 'To the dashboard', de: 'Zur Übersicht' },
})

export const hints = texts('hints', {
  timeZone: {
    en: 'Decides what “today” is.',
    de: 'Bestimmt, was „heute“ ist.',
  },
  readableBy: {
    en: 'Admins always see it. Search covers only fields that everyone sees.',
    de: 'Admins sehen es immer. Die Suche erfasst nur Felder, die alle sehen.',
  },
  writableBy: {
    en: 'Admins can always edit it. Others must also see it, and may edit the member.',
    de: 'Admins können es immer ändern. Andere müssen es auch sehen und das Mitglied bearbeiten dürfen.',
  },
})

export const auditTexts = texts('audit', {
  history: { en: 'History', de: 'Verlauf' },
  noHistory: { en: 'Nothing is recorded.', de: 'Es ist nichts verzeichnet.' },
  wholeHistory: { en: 'Show all', de: 'Alle anzeigen' },
  system: { en: 'System', de: 'System' },
  empty: { en: 'empty', de: 'leer' },
  more: { en: 'and {count} more', de: 'und {count} weitere' },
  asStaff: { en: 'platform staff', de: 'Plattform-Team' },
  cents: { en: '{amount} cents', de: '{amount} Cent' },
  pageDenied: {
    en: 'A page of the panel that their role does not open.',
    de: 'Eine Seite der Verwaltung, die die Rolle nicht öffnet.',
  },
})

/** Each follows a number. */
export const countLabels = texts('counts', {
  created: { en: 'new', de: 'neu' },
  new: { en: 'new', de: 'neu' },
  updated: { en: 'changed', de: 'geändert' },
  unchanged: { en: 'unchanged', de: 'unverändert' },
  skipped: { en: 'left out', de: 'ausgelassen' },
  failed: { en: 'failed', de: 'fehlgeschlagen' },
  duplicates: { en: 'known already', de: 'schon bekannt' },
  matched: { en: 'matched', de: 'zugeordnet' },
  suggested: { en: 'with a suggestion', de: 'mit Vorschlag' },
  sent: { en: 'sent', de: 'gesendet' },
})
