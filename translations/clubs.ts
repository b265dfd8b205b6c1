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

export const stepTexts = texts('steps', {
  title: { en: 'First steps', de: 'Erste Schritte' },
  progress: { en: '{done} of {all} done', de: '{done} von {all} erledigt' },
  done: { en: 'Done', de: 'Erledigt' },
  hide: { en: 'Hide this list', de: 'Liste ausblenden' },
  name: {
    title: { en: 'Enter the name and logo', de: 'Name und Logo eintragen' },
    hint: {
      en: 'Members see both on their pages, mails and invoices. Check the language and the currency there too.',
      de: 'Mitglieder sehen beides auf ihren Seiten, E-Mails und Rechnungen. Prüfen Sie dort auch Sprache und Währung.',
    },
  },
  members: {
    title: { en: 'Bring in the members', de: 'Mitglieder übernehmen' },
    hint: {
      en: 'From the spreadsheet that you have, with its fee types and IBANs. You see a preview first, and can undo it.',
      de: 'Aus Ihrer Tabelle, samt Beitragsarten und IBANs. Sie sehen zuerst eine Vorschau und können alles rückgängig machen.',
    },
  },
  feeType: {
    title: { en: 'Set up the fees', de: 'Beiträge einrichten' },
    hint: {
      en: 'Make a fee type for each price, such as adults and children.',
      de: 'Legen Sie für jeden Preis eine Beitragsart an, etwa für Erwachsene und Kinder.',
    },
  },
  giveFeeType: {
    title: { en: 'Give the members their fee types', de: 'Mitgliedern ihre Beitragsart geben' },
    hint: {
      en: 'Tick them in the list, choose Edit, and set the fee type.',
      de: 'Wählen Sie sie in der Liste aus, klicken Sie auf Bearbeiten und setzen Sie die Beitragsart.',
    },
  },
  charge: {
    title: { en: 'Charge the first fees', de: 'Erste Beiträge berechnen' },
    hint: {
      en: 'You see the sum first. No money moves, and no mail goes out.',
      de: 'Sie sehen zuerst die Summe. Es fließt kein Geld, und keine E-Mail geht hinaus.',
    },
  },
  bank: {
    title: { en: 'Enter the bank account', de: 'Bankkonto eintragen' },
    hint: {
      en: 'Invoices need the IBAN. Direct debits need the creditor ID too.',
      de: 'Rechnungen brauchen die IBAN, Lastschriften auch die Gläubiger-ID.',
    },
  },
  joinForm: {
    title: { en: 'Open the join form', de: 'Beitrittsformular öffnen' },
    hint: {
      en: 'New members apply online, and you approve them here.',
      de: 'Neue Mitglieder stellen ihren Antrag online, und Sie nehmen ihn hier an.',
    },
  },
  board: {
    title: { en: 'Invite the board', de: 'Vorstand einladen' },
    hint: {
      en: 'Each gets a login of their own, with a role that says what they may do.',
      de: 'Alle erhalten einen eigenen Zugang, mit einer Rolle, die bestimmt, was sie dürfen.',
    },
  },
})
