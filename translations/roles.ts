import type { Phrase } from './say.ts'

export const roleDescriptions = {
  mitglied: {
    en: 'Sees and edits their own data. Every new login starts with this role.',
    de: 'Sieht und bearbeitet die eigenen Daten. Jedes neue Benutzerkonto beginnt mit dieser Rolle.',
  },
  vorstand: {
    en: 'The board: reads all member data and changes none.',
    de: 'Der Vorstand: liest alle Mitgliederdaten und ändert keine.',
  },
  kassenwart: {
    en: 'The treasurer: keeps members and groups, and decides on applications.',
    de: 'Pflegt Mitglieder und Gruppen und entscheidet über Aufnahmeanträge.',
  },
  buchhaltung: {
    en: 'Bookkeeping and auditing: reads all member data and changes none.',
    de: 'Buchhaltung und Kassenprüfung: liest alle Mitgliederdaten und ändert keine.',
  },
  admin: {
    en: 'May do everything in the club, including logins, roles and settings.',
    de: 'Darf im Verein alles, auch Benutzerkonten, Rollen und Einstellungen verwalten.',
  },
} as const satisfies Record<string, Phrase>

export const firstClubName: Phrase = { en: 'My club', de: 'Mein Verein' }
