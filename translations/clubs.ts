import { texts } from './say.ts'

export const clubTexts = texts('clubs', {
  general: { en: 'General', de: 'Allgemein' },
  localeHint: {
    en: 'For mails to the board and to members with no language of their own, and for visitors whose language is not offered.',
    de: 'Für E-Mails an den Vorstand und an Mitglieder ohne eigene Sprache sowie für Besucher, deren Sprache nicht angeboten wird.',
  },
  informalHint: {
    en: 'In German mails and on the public pages. Otherwise they say “Sie”.',
    de: 'In E-Mails und auf den öffentlichen Seiten. Sonst wird gesiezt.',
  },
  listedHint: {
    en: 'Everyone with a login then sees its name and can ask to join.',
    de: 'Alle mit Benutzerkonto sehen dann den Namen und können die Aufnahme beantragen.',
  },
  currency: {
    en: 'Enter a currency code such as EUR.',
    de: 'Geben Sie einen Währungscode wie EUR ein.',
  },
  emailHint: { en: 'Stands on invoices.', de: 'Steht auf Rechnungen.' },
  badLogo: {
    en: 'Use a PNG or JPEG of at most {kilobytes} KB and {pixels} pixels a side. A PNG must not be interlaced.',
    de: 'Verwenden Sie ein PNG oder JPEG mit höchstens {kilobytes} KB und {pixels} Pixeln je Seite. Ein PNG darf nicht interlaced sein.',
  },
  noPicture: { en: 'This file is no picture.', de: 'Diese Datei ist kein Bild.' },
  removeLogo: { en: 'Remove the logo', de: 'Logo entfernen' },
})
