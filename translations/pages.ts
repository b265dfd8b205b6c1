import { texts } from './say.ts'

export const pageTexts = texts('pages', {
  optional: { en: 'optional', de: 'optional' },
  checkEntries: {
    en: 'Nothing was sent yet. Please check these entries:',
    de: 'Es wurde noch nichts gesendet. Bitte prüfen Sie diese Angaben:',
    du: 'Es wurde noch nichts gesendet. Bitte prüfe diese Angaben:',
  },
  expiredTitle: { en: 'This link no longer works', de: 'Dieser Link gilt nicht mehr' },
  problemTitle: { en: 'That did not work', de: 'Das hat nicht geklappt' },
  closedTitle: { en: 'The form is closed', de: 'Das Formular ist geschlossen' },
  serverProblem: {
    en: 'Something went wrong on our side, and nothing was saved. Please try again in a moment.',
    de: 'Bei uns ist etwas schiefgegangen, und es wurde nichts gespeichert. Bitte versuchen Sie es gleich noch einmal.',
    du: 'Bei uns ist etwas schiefgegangen, und es wurde nichts gespeichert. Bitte versuch es gleich noch einmal.',
  },
  choose: { en: 'Please choose', de: 'Bitte wählen' },
  welcomeTitle: { en: 'Welcome', de: 'Willkommen' },
  memberArea: { en: 'Member area', de: 'Mitgliederbereich' },
  proceed: { en: 'Continue', de: 'Weiter' },
  toLogin: { en: 'To the login page', de: 'Zur Anmeldeseite' },
})
