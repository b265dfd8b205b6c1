import { texts } from './say.ts'

export const accountTexts = texts('accounts', {
  openToMembers: {
    en: 'Every member who has a login can do more on this site than a visitor. Its access rules let them use:',
    de: 'Jedes Mitglied mit Zugang kann auf dieser Website mehr als ein Besucher. Ihre Zugriffsregeln erlauben:',
  },
  closeToMembers: {
    en: 'Whoever looks after the site closes all that with this line in its config. What is meant for members goes into the brackets.',
    de: 'Wer die Website betreut, schließt das alles mit dieser Zeile in der Konfiguration. Was für Mitglieder gedacht ist, kommt in die eckigen Klammern.',
  },
  noSuperadmin: {
    en: 'Nobody administers the club yet. To make a login superadmin and Admin, run this on the server:',
    de: 'Noch niemand verwaltet den Verein. Mit diesem Befehl auf dem Server wird ein Benutzerkonto Superadmin und Admin:',
  },
  passwordHint: { en: 'At least 8 characters.', de: 'Mindestens 8 Zeichen.' },
  readyText: {
    en: 'Your login is ready.',
    de: 'Ihr Benutzerkonto ist bereit.',
    du: 'Dein Benutzerkonto ist bereit.',
  },
  passwordTitle: { en: 'Set your password', de: 'Passwort festlegen' },
  passwordText: {
    en: 'You will log in as {name}.',
    de: 'Sie melden sich künftig als {name} an.',
    du: 'Du meldest dich künftig als {name} an.',
  },
  passwordButton: { en: 'Save password', de: 'Passwort speichern' },
  deadPasswordLink: {
    en: 'This link has expired or has been used. On the login page, “Forgot password?” sends you a new one.',
    de: 'Dieser Link ist abgelaufen oder wurde verwendet. Auf der Anmeldeseite erhalten Sie über „Passwort vergessen?“ einen neuen.',
    du: 'Dieser Link ist abgelaufen oder wurde verwendet. Auf der Anmeldeseite erhältst du über „Passwort vergessen?“ einen neuen.',
  },
  basedOnHint: {
    en: 'Decides which fields the set sees and edits, and its default capabilities. It cannot be changed later.',
    de: 'Bestimmt, welche Felder der Satz sieht und ändert, und seine weiteren Rechte. Lässt sich später nicht ändern.',
  },
  rightsHint: {
    en: 'What a right gives away anyway is added: whoever edits a record also sees it.',
    de: 'Was ein Recht ohnehin preisgibt, wird ergänzt: Wer einen Eintrag ändert, sieht ihn auch.',
  },
  setOfRoleHint: {
    en: 'With a custom set, this follows that set’s base.',
    de: 'Bei einem eigenen Satz richtet sich dies nach dessen Grundlage.',
  },
  hasLevel: {
    en: 'This login is already on the platform staff.',
    de: 'Dieses Benutzerkonto gehört bereits zum Plattform-Team.',
  },
  hasRole: {
    en: 'This login already has a role in the club. Change that one instead.',
    de: 'Dieses Benutzerkonto hat bereits eine Rolle im Verein. Ändern Sie stattdessen diese.',
  },
  capabilities: {
    en: 'Name each capability with true to grant it, false to revoke it, or null for its default.',
    de: 'Nennen Sie jedes Recht mit true zum Erteilen, false zum Entziehen oder null für den Standard.',
  },
  needsAdminBase: {
    en: '“{right}” shows or unlocks every field, so the set must be based on Administration.',
    de: '„{right}“ zeigt oder öffnet alle Felder, daher muss der Satz auf Administration beruhen.',
  },
  noSuchRight: { en: 'There is no right “{right}”.', de: 'Ein Recht „{right}“ gibt es nicht.' },
  pages: {
    en: 'This must be a list of these paths: {known}.',
    de: 'Dies muss eine Liste dieser Pfade sein: {known}.',
  },
  rights: {
    en: 'This must name a scope (own, linked or all) by resource and action.',
    de: 'Dies muss je Ressource und Aktion einen Umfang nennen (own, linked oder all).',
  },
  unknownCapability: {
    en: 'There is no such capability. There are: {known}.',
    de: 'Ein solches Recht gibt es nicht. Es gibt: {known}.',
  },
  importMembers: { en: 'Import members', de: 'Mitglieder importieren' },
  saved: { en: 'Saved.', de: 'Gespeichert.' },
  level: { en: 'Platform staff', de: 'Plattform-Team' },
  levelHint: {
    en: 'Only for a colleague who is to work on the website. Leave it empty for a member.',
    de: 'Nur für Personen, die an der Website mitarbeiten sollen. Für ein Mitglied lassen Sie das Feld leer.',
  },
  noSuchLevel: {
    en: 'Use editor, admin or superadmin.',
    de: 'Verwenden Sie editor, admin oder superadmin.',
  },
  onlyWhenNew: {
    en: 'This is chosen when a login is created. A superadmin changes it under Platform staff.',
    de: 'Dies wird beim Anlegen eines Benutzerkontos gewählt. Ein Superadmin ändert es unter Plattform-Team.',
  },
  changeRole: { en: 'Change role', de: 'Rolle ändern' },
  inTheClub: { en: 'In the club', de: 'Im Verein' },
  noRole: { en: 'No role', de: 'Keine Rolle' },
  unknownSet: { en: 'Unknown set', de: 'Unbekannter Satz' },
  newLogin: {
    en: 'A new login gets the default role. Save it to pick another, or to link a member.',
    de: 'Ein neues Benutzerkonto erhält die Standardrolle. Speichern Sie es, um eine andere zu wählen oder ein Mitglied zu verknüpfen.',
  },
  atOnce: {
    en: 'Changes here are saved at once.',
    de: 'Änderungen hier werden sofort gespeichert.',
  },
  firstClub: { en: 'My club', de: 'Mein Verein' },
  title: { en: 'Rights', de: 'Rechte' },
  decide: { en: 'decide', de: 'entscheiden' },
  revoke: { en: 'revoke', de: 'widerrufen' },
  logins: { en: 'Logins', de: 'Benutzerkonten' },
  everyPage: { en: 'Every page that the rights allow', de: 'Alle Seiten, die die Rechte erlauben' },
  undo: { en: 'undo', de: 'rückgängig machen' },
  create: { en: 'add', de: 'anlegen' },
  read: { en: 'see', de: 'sehen' },
  update: { en: 'edit', de: 'ändern' },
  delete: { en: 'delete', de: 'löschen' },
  own: { en: 'only their own', de: 'nur eigene' },
  linked: { en: 'only their own and their children’s', de: 'nur eigene und die ihrer Kinder' },
  all: { en: 'all', de: 'alle' },
  group: { en: 'only in their groups', de: 'nur in ihren Gruppen' },
  fieldLimits: {
    en: 'This must name “hidden” or “read” for each field, under “members”.',
    de: 'Dies muss unter „members“ je Feld „hidden“ oder „read“ nennen.',
  },
  noSuchField: {
    en: 'A member has no field “{name}” that a set can limit.',
    de: 'Ein Mitglied hat kein Feld „{name}“, das ein Satz einschränken kann.',
  },
  nameStaysShown: {
    en: '“{name}” cannot be hidden, because a member is shown by it everywhere.',
    de: '„{name}“ lässt sich nicht verbergen, weil ein Mitglied überall damit angezeigt wird.',
  },
  memberFields: { en: 'Fields of a member', de: 'Felder eines Mitglieds' },
  memberFieldsHint: {
    en: 'This only takes away from what the base allows. A hidden field is also left out of filters, search, exports and the history.',
    de: 'Dies schränkt nur ein, was die Grundlage erlaubt. Ein verborgenes Feld fehlt auch in Filtern, Suche, Exporten und im Verlauf.',
  },
  asBase: { en: 'as the base', de: 'wie die Grundlage' },
  readOnly: { en: 'read-only', de: 'nur lesen' },
  hidden: { en: 'hidden', de: 'verborgen' },
  changeDefault: { en: 'Change the default role?', de: 'Standardrolle ändern?' },
  whoHasDefault: {
    en: 'Logins that have “{role}” now: {count}. Every new login gets it too, and so does every applicant who is approved with a login, also where nobody reviews them. Former members keep only their own data.',
    de: 'Benutzerkonten, die „{role}“ jetzt haben: {count}. Auch jedes neue Konto erhält die Rolle, ebenso jede mit einem Konto aufgenommene Person, selbst wenn niemand den Antrag prüft. Ehemalige behalten nur ihre eigenen Daten.',
  },
  willSee: { en: 'They will all see', de: 'Sie alle sehen dann' },
  willLose: { en: 'They can no longer', de: 'Nicht mehr möglich ist ihnen' },
  ofEveryone: { en: '{what} of the whole club', de: '{what} des ganzen Vereins' },
  addressWaits: {
    en: 'We have sent a link to {email}. That address counts once you have opened it.',
    de: 'Wir haben einen Link an {email} gesendet. Diese Adresse gilt, sobald Sie ihn geöffnet haben.',
  },
  addressUnproved: {
    en: 'Please confirm your e-mail address. Then you can ask to join a club, or to found one.',
    de: 'Bitte bestätigen Sie Ihre E-Mail-Adresse. Dann können Sie einem Verein beitreten oder einen gründen.',
  },
  sendLink: { en: 'Send me a link', de: 'Link senden' },
  sendLinkAgain: { en: 'Send it again', de: 'Erneut senden' },
  linkSent: { en: 'The link is on its way.', de: 'Der Link ist unterwegs.' },
  reportsPage: { en: 'Reports', de: 'Auswertungen' },
  duplicatesPage: { en: 'Duplicates', de: 'Dubletten' },
})

export const factorTexts = texts('secondFactor', {
  code: { en: 'Code', de: 'Code' },
  wrongCode: {
    en: 'This code is wrong, or has been used.',
    de: 'Dieser Code ist falsch oder wurde schon verwendet.',
  },
  requireHint: {
    en: 'Without an authenticator app, everyone then has only their own data, whatever their role. Set up your own first.',
    de: 'Ohne Authenticator-App hat dann jede Person nur die eigenen Daten, gleich welche Rolle. Richten Sie zuerst Ihre eigene ein.',
  },
})

export const roleDescriptions = texts('roles', {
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
})

export const scopeNames = texts('scopes', {
  own: { en: 'own', de: 'eigene' },
  linked: { en: 'own, children', de: 'eigene, Kinder' },
  all: { en: 'all', de: 'alle' },
  group: { en: 'their groups', de: 'ihre Gruppen' },
})

export const accountMails = texts('mails', {
  factorAdded: {
    subject: {
      en: 'A second factor now protects your login at {club}',
      de: 'Ein zweiter Faktor schützt jetzt Ihr Benutzerkonto bei {club}',
      du: 'Ein zweiter Faktor schützt jetzt dein Benutzerkonto bei {club}',
    },
    paragraphs: [
      {
        en: 'From now on, logging in asks for a code from the authenticator app that has just been set up.',
        de: 'die Anmeldung verlangt ab jetzt einen Code aus der soeben eingerichteten Authenticator-App.',
      },
    ],
    footnote: {
      en: 'If that was not you, please contact your club at once.',
      de: 'Wenn Sie das nicht waren, wenden Sie sich bitte sofort an Ihren Verein.',
      du: 'Wenn du das nicht warst, wende dich bitte sofort an deinen Verein.',
    },
  },
  factorRemoved: {
    subject: {
      en: 'Your login at {club} no longer has a second factor',
      de: 'Ihr Benutzerkonto bei {club} hat keinen zweiten Faktor mehr',
      du: 'Dein Benutzerkonto bei {club} hat keinen zweiten Faktor mehr',
    },
    paragraphs: [
      {
        en: 'Logging in no longer asks for a code. A new second factor can be set up in the member area.',
        de: 'die Anmeldung verlangt keinen Code mehr. Ein neuer zweiter Faktor lässt sich im Mitgliederbereich einrichten.',
      },
    ],
    footnote: {
      en: 'If you neither did this nor asked for it, please contact your club at once.',
      de: 'Wenn Sie das weder getan noch veranlasst haben, wenden Sie sich bitte sofort an Ihren Verein.',
      du: 'Wenn du das weder getan noch veranlasst hast, wende dich bitte sofort an deinen Verein.',
    },
  },
  username: {
    subject: {
      en: 'Your username at {club}',
      de: 'Ihr Benutzername bei {club}',
      du: 'Dein Benutzername bei {club}',
    },
    paragraphs: [
      {
        en: 'You log in with the username “{username}”. “Forgot password?” asks for it too, so please keep this mail.',
        de: 'Sie melden sich mit dem Benutzernamen „{username}“ an. Auch „Passwort vergessen?“ fragt danach; bitte bewahren Sie diese E-Mail daher auf.',
        du: 'Du meldest dich mit dem Benutzernamen „{username}“ an. Auch „Passwort vergessen?“ fragt danach; bitte bewahre diese E-Mail daher auf.',
      },
    ],
    button: { en: 'Log in', de: 'Anmelden' },
  },
  addressChanged: {
    subject: {
      en: 'The address of your login at {club} was changed',
      de: 'Die Adresse Ihres Benutzerkontos bei {club} wurde geändert',
      du: 'Die Adresse deines Benutzerkontos bei {club} wurde geändert',
    },
    paragraphs: [
      {
        en: 'Your login now has another e-mail address, and its mail no longer comes here.',
        de: 'Ihr Benutzerkonto hat jetzt eine andere E-Mail-Adresse, und seine Nachrichten kommen nicht mehr hierher.',
        du: 'Dein Benutzerkonto hat jetzt eine andere E-Mail-Adresse, und seine Nachrichten kommen nicht mehr hierher.',
      },
      {
        en: 'If you neither made this change nor asked for it, please contact your club at once.',
        de: 'Wenn Sie diese Änderung weder vorgenommen noch veranlasst haben, wenden Sie sich bitte sofort an Ihren Verein.',
        du: 'Wenn du diese Änderung weder vorgenommen noch veranlasst hast, wende dich bitte sofort an deinen Verein.',
      },
    ],
  },
  confirmAddress: {
    subject: {
      en: 'Please confirm this address for {club}',
      de: 'Bitte bestätigen Sie diese Adresse für {club}',
      du: 'Bitte bestätige diese Adresse für {club}',
    },
    paragraphs: [
      {
        en: 'The login “{login}” is to use this address. Please confirm that within 7 days.',
        de: 'das Benutzerkonto „{login}“ soll diese Adresse verwenden. Bitte bestätigen Sie das innerhalb von 7 Tagen.',
        du: 'das Benutzerkonto „{login}“ soll diese Adresse verwenden. Bitte bestätige das innerhalb von 7 Tagen.',
      },
    ],
    button: { en: 'Confirm address', de: 'Adresse bestätigen' },
    footnote: {
      en: 'If that login is not yours, ignore this mail.',
      de: 'Wenn das nicht Ihr Benutzerkonto ist, ignorieren Sie diese E-Mail.',
      du: 'Wenn das nicht dein Benutzerkonto ist, ignoriere diese E-Mail.',
    },
  },
})
