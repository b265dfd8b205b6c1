import { type Phrase, texts } from './say.ts'

export const problems = texts('problems', {
  badBody: {
    en: 'The body must be a JSON object or a URL-encoded form, nested 100 levels at most.',
    de: 'Die Anfrage muss ein JSON-Objekt oder ein URL-kodiertes Formular enthalten, höchstens 100 Ebenen tief.',
  },
  badCharacters: {
    en: 'This contains characters that cannot be stored.',
    de: 'Dies enthält Zeichen, die sich nicht speichern lassen.',
  },
  badValue: {
    en: 'A value has the wrong form for its field.',
    de: 'Ein Wert hat für sein Feld die falsche Form.',
  },
  bic: { en: 'This is not a valid BIC.', de: 'Dies ist keine gültige BIC.' },
  birthInFuture: {
    en: 'A date of birth cannot be in the future.',
    de: 'Ein Geburtsdatum kann nicht in der Zukunft liegen.',
  },
  date: {
    en: 'Enter a real date, as in 1990-05-31.',
    de: 'Geben Sie ein gültiges Datum ein, etwa 1990-05-31.',
    du: 'Gib ein gültiges Datum ein, etwa 1990-05-31.',
  },
  email: {
    en: 'Enter an e-mail address, as in name@example.org.',
    de: 'Geben Sie eine E-Mail-Adresse ein, etwa name@example.org.',
    du: 'Gib eine E-Mail-Adresse ein, etwa name@example.org.',
  },
  iban: { en: 'This is not a valid IBAN.', de: 'Dies ist keine gültige IBAN.' },
  oneLine: {
    en: 'This must be a single line of text.',
    de: 'Dies muss ein einzeiliger Text sein.',
  },
  required: {
    en: 'Please fill this in.',
    de: 'Bitte füllen Sie dieses Feld aus.',
    du: 'Bitte füll dieses Feld aus.',
  },
  slug: {
    en: 'Use lower-case letters, digits and hyphens, with at least one letter.',
    de: 'Verwenden Sie Kleinbuchstaben, Ziffern und Bindestriche, mit mindestens einem Buchstaben.',
  },
  taken: { en: 'This is already in use.', de: 'Dies ist bereits vergeben.' },
  timeZone: {
    en: 'Enter a time zone such as Europe/Berlin.',
    de: 'Geben Sie eine Zeitzone wie Europe/Berlin ein.',
  },
  tooLong: {
    en: 'Use at most {max} characters.',
    de: 'Verwenden Sie höchstens {max} Zeichen.',
    du: 'Verwende höchstens {max} Zeichen.',
  },
  unknownRecord: {
    en: 'There is no such record in this club.',
    de: 'Einen solchen Eintrag gibt es in diesem Verein nicht.',
  },
  unknownOption: { en: 'There is no such option.', de: 'Eine solche Option gibt es nicht.' },
  oneOf: { en: 'Use one of {values}.', de: 'Verwenden Sie eines von {values}.' },
  atLeast: { en: 'The least allowed is {min}.', de: 'Die Untergrenze ist {min}.' },
  atMost: { en: 'The limit is {max}.', de: 'Die Obergrenze ist {max}.' },
  wrongType: {
    en: 'This value has the wrong type for the field.',
    de: 'Dieser Wert hat für das Feld den falschen Typ.',
  },
  badFilter: {
    en: 'This filter does not fit the field.',
    de: 'Dieser Filter passt nicht zum Feld.',
  },
  boolean: { en: 'This must be yes or no.', de: 'Dies muss ja oder nein sein.' },
  choice: {
    en: 'Pick one of the choices.',
    de: 'Wählen Sie eine der Möglichkeiten.',
    du: 'Wähl eine der Möglichkeiten.',
  },
  integer: {
    en: 'Enter a whole number.',
    de: 'Geben Sie eine ganze Zahl ein.',
    du: 'Gib eine ganze Zahl ein.',
  },
  mustTick: {
    en: 'Please tick this box.',
    de: 'Bitte setzen Sie hier ein Häkchen.',
    du: 'Bitte setz hier ein Häkchen.',
  },
  noSuchFilter: {
    en: 'This field does not exist, or you may not filter or sort by it.',
    de: 'Dieses Feld gibt es nicht, oder Sie dürfen nicht danach filtern oder sortieren.',
    du: 'Dieses Feld gibt es nicht, oder du darfst nicht danach filtern oder sortieren.',
  },
  password: {
    en: 'Use 8 to 200 characters.',
    de: 'Verwenden Sie 8 bis 200 Zeichen.',
    du: 'Verwende 8 bis 200 Zeichen.',
  },
  count: { en: 'Enter a whole number, 0 or more.', de: 'Geben Sie eine ganze Zahl ab 0 ein.' },
  outsideSepa: {
    en: 'This account is outside the SEPA area.',
    de: 'Dieses Konto liegt außerhalb des SEPA-Raums.',
  },
  notOffered: {
    en: 'This must be a list of what the form offers.',
    de: 'Dies muss eine Liste dessen sein, was das Formular anbietet.',
  },
  tooOld: {
    en: 'With this date of birth, that is not open to you.',
    de: 'Mit diesem Geburtsdatum ist das nicht wählbar.',
  },
  interrupted: {
    en: 'The server stopped during this import, so nothing of it was stored. Start it again.',
    de: 'Der Server wurde während dieses Imports beendet, daher wurde nichts davon gespeichert. Starten Sie ihn erneut.',
  },
})

export const badColor: Phrase = texts('groups.color', {
  en: 'Enter a colour, as in #1a9a5c.',
  de: 'Geben Sie eine Farbe ein, etwa #1a9a5c.',
})
