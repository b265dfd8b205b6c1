import { texts } from './say.ts'

export const areaTexts = texts('area', {
  overview: { en: 'Overview', de: 'Übersicht' },
  save: { en: 'Save', de: 'Speichern' },
  previous: { en: 'Previous page', de: 'Vorige Seite' },
  next: { en: 'Next page', de: 'Nächste Seite' },
  logIn: { en: 'Log in', de: 'Anmelden' },
  logOut: { en: 'Log out', de: 'Abmelden' },
  linkText: {
    en: 'We will mail you a link that logs you in. You need no password.',
    de: 'Wir senden Ihnen einen Link, mit dem Sie sich anmelden. Sie brauchen kein Passwort.',
    du: 'Wir senden dir einen Link, mit dem du dich anmeldest. Du brauchst kein Passwort.',
  },
  claimHint: {
    en: 'First time here? Use the address that the club has for you.',
    de: 'Zum ersten Mal hier? Verwenden Sie die Adresse, die der Verein von Ihnen hat.',
    du: 'Zum ersten Mal hier? Verwende die Adresse, die der Verein von dir hat.',
  },
  sendLink: { en: 'Mail me a link', de: 'Link senden' },
  withLink: { en: 'Log in with a link by mail', de: 'Mit einem Link per E-Mail anmelden' },
  withPassword: { en: 'Log in with a password', de: 'Mit Passwort anmelden' },
  emailOrUsername: { en: 'E-mail or username', de: 'E-Mail oder Benutzername' },
  username: { en: 'Username', de: 'Benutzername' },
  forgot: { en: 'Forgot your password?', de: 'Passwort vergessen?' },
  wrongPassword: {
    en: 'The address or the password is wrong.',
    de: 'Die Adresse oder das Passwort ist falsch.',
  },
  sentTitle: {
    en: 'Check your inbox',
    de: 'Sehen Sie in Ihr Postfach',
    du: 'Sieh in dein Postfach',
  },
  sentText: {
    en: 'If we know this address, a link is on its way. It works once, for 15 minutes.',
    de: 'Wenn wir diese Adresse kennen, ist ein Link unterwegs. Er gilt einmal und für 15 Minuten.',
  },
  sentHint: {
    en: 'No mail? Look in the spam folder, or ask the board which address it has for you.',
    de: 'Keine E-Mail? Sehen Sie im Spam-Ordner nach oder fragen Sie den Vorstand, welche Adresse hinterlegt ist.',
    du: 'Keine E-Mail? Sieh im Spam-Ordner nach oder frag den Vorstand, welche Adresse hinterlegt ist.',
  },
  logInAs: { en: 'Log in as {email}.', de: 'Als {email} anmelden.' },
  endsPassword: {
    en: 'This is the first link to this address. To be safe, the login’s old password and its other ways in then stop working. You can set a new password afterwards.',
    de: 'Dies ist der erste Link an diese Adresse. Zur Sicherheit gelten danach das alte Passwort und die anderen Anmeldewege nicht mehr. Sie können anschließend ein neues Passwort festlegen.',
    du: 'Dies ist der erste Link an diese Adresse. Zur Sicherheit gelten danach das alte Passwort und die anderen Anmeldewege nicht mehr. Du kannst anschließend ein neues Passwort festlegen.',
  },
  deadLink: {
    en: 'A login link works once, for 15 minutes.',
    de: 'Ein Anmeldelink gilt einmal und für 15 Minuten.',
  },
  newLink: { en: 'Get a new link', de: 'Neuen Link anfordern' },
  waitingTitle: { en: 'The club has to confirm', de: 'Der Verein muss bestätigen' },
  waitingText: {
    en: 'Thank you. Someone at the club first checks whose login this will be. You get a mail when it is ready.',
    de: 'Vielen Dank. Jemand im Verein prüft zuerst, wem dieses Benutzerkonto gehören soll. Sie erhalten eine E-Mail, sobald es bereit ist.',
    du: 'Vielen Dank. Jemand im Verein prüft zuerst, wem dieses Benutzerkonto gehören soll. Du erhältst eine E-Mail, sobald es bereit ist.',
  },
  noMember: {
    en: 'No membership in this club is linked to your login.',
    de: 'Mit Ihrem Benutzerkonto ist in diesem Verein keine Mitgliedschaft verknüpft.',
    du: 'Mit deinem Benutzerkonto ist in diesem Verein keine Mitgliedschaft verknüpft.',
  },
  since: { en: 'Member since {day}', de: 'Mitglied seit {day}' },
  from: { en: 'Member from {day}', de: 'Mitglied ab {day}' },
  number: { en: 'No. {number}', de: 'Nr. {number}' },
  details: { en: 'Address and details', de: 'Adresse und Daten' },
  detailsHint: { en: 'Change, download or resign', de: 'Ändern, herunterladen oder kündigen' },
  person: { en: 'Person', de: 'Person' },
  address: { en: 'Address', de: 'Anschrift' },
  contact: { en: 'Contact', de: 'Kontakt' },
  further: { en: 'Further details', de: 'Weitere Angaben' },
  keptByBoard: { en: 'The board keeps these', de: 'Diese Angaben pflegt der Vorstand' },
  membership: { en: 'Membership', de: 'Mitgliedschaft' },
  download: { en: 'Download all data', de: 'Alle Daten herunterladen' },
  resign: { en: 'End the membership', de: 'Mitgliedschaft kündigen' },
  resignNow: { en: 'Resign now', de: 'Jetzt kündigen' },
  card: { en: 'Membership card', de: 'Mitgliedsausweis' },
  cardHint: {
    en: 'Whoever scans the code is told the name and whether the membership is current, and nothing else. Show this page, or print it.',
    de: 'Wer den Code scannt, erfährt den Namen und ob die Mitgliedschaft besteht, sonst nichts. Zeigen Sie diese Seite vor oder drucken Sie sie aus.',
    du: 'Wer den Code scannt, erfährt den Namen und ob die Mitgliedschaft besteht, sonst nichts. Zeig diese Seite vor oder druck sie aus.',
  },
  cardCode: {
    en: 'QR code that checks the membership',
    de: 'QR-Code zur Prüfung der Mitgliedschaft',
  },
  isCurrent: { en: 'Is a member today', de: 'Ist heute Mitglied' },
  isNotCurrent: { en: 'Is not a member today', de: 'Ist heute kein Mitglied' },
  deadCard: { en: 'This card is not valid.', de: 'Dieser Ausweis ist nicht gültig.' },
  fees: { en: 'Fees and invoices', de: 'Beiträge und Rechnungen' },
  collecting: {
    en: '{total} is being collected by direct debit.',
    de: '{total} werden gerade per Lastschrift eingezogen.',
  },
  toBeDebited: {
    en: '{total} will be collected by direct debit. Please do not transfer it.',
    de: '{total} werden per Lastschrift eingezogen. Bitte überweisen Sie nicht.',
    du: '{total} werden per Lastschrift eingezogen. Bitte überweise nicht.',
  },
  byTransfer: { en: 'Pay by transfer', de: 'Per Überweisung zahlen' },
  payee: { en: 'Payee', de: 'Empfänger' },
  slip: { en: 'Download the QR-bill', de: 'QR-Rechnung herunterladen' },
  directDebit: { en: 'Direct debit', de: 'Lastschrift' },
  noMandate: {
    en: 'With a mandate, the club collects the fees from your account.',
    de: 'Mit einem Mandat zieht der Verein die Beiträge von Ihrem Konto ein.',
    du: 'Mit einem Mandat zieht der Verein die Beiträge von deinem Konto ein.',
  },
  giveMandate: { en: 'Give a mandate', de: 'Mandat erteilen' },
  newAccount: { en: 'Change the bank account', de: 'Bankverbindung ändern' },
  mandateTitle: { en: 'SEPA direct debit mandate', de: 'SEPA-Lastschriftmandat' },
  mandateFor: { en: 'For the fees of {name}.', de: 'Für die Beiträge von {name}.' },
  replacesMandate: {
    en: 'It replaces the mandate for {iban}. A debit that is already under way still goes from that account.',
    de: 'Es ersetzt das Mandat für {iban}. Eine Lastschrift, die schon unterwegs ist, geht noch von diesem Konto ab.',
  },
  cancelled: { en: 'Cancelled', de: 'Storniert' },
  history: { en: 'Charges and payments', de: 'Forderungen und Zahlungen' },
  roster: { en: 'Members of {group}', de: 'Mitglieder von {group}' },
  nobody: { en: 'The group has no members.', de: 'Die Gruppe hat keine Mitglieder.' },
  mail: { en: 'Mail from the club', de: 'Nachrichten des Vereins' },
  noMail: { en: 'There is nothing here yet.', de: 'Hier gibt es noch nichts.' },
  news: { en: 'News', de: 'Neuigkeiten' },
  newsHint: {
    en: 'Official notices, such as the call to the general meeting, always come.',
    de: 'Offizielle Mitteilungen wie die Einladung zur Mitgliederversammlung kommen immer.',
  },
  getsNews: { en: 'Gets news', de: 'Erhält Neuigkeiten' },
  getsNoNews: { en: 'Gets no news', de: 'Erhält keine Neuigkeiten' },
  turnOff: { en: 'Turn off', de: 'Abbestellen' },
  turnOn: { en: 'Turn on', de: 'Bestellen' },
  otherClubs: { en: 'Your other clubs', de: 'Ihre anderen Vereine', du: 'Deine anderen Vereine' },
  panel: { en: 'Admin panel', de: 'Verwaltung' },
  toArea: {
    en: 'Your data, fees and card are in the member area, which also fits a phone.',
    de: 'Ihre Daten, Beiträge und Ihren Ausweis finden Sie im Mitgliederbereich, auch auf dem Handy.',
    du: 'Deine Daten, Beiträge und deinen Ausweis findest du im Mitgliederbereich, auch auf dem Handy.',
  },
  openArea: { en: 'Open the member area', de: 'Mitgliederbereich öffnen' },
  security: { en: 'Login and security', de: 'Anmeldung und Sicherheit' },
  credentials: { en: 'Address and password', de: 'Adresse und Passwort' },
  changeEmail: { en: 'Change the address', de: 'Adresse ändern' },
  addressWaits: {
    en: 'We have sent a link to {email}. That address counts once the link has been opened.',
    de: 'Wir haben einen Link an {email} gesendet. Diese Adresse gilt, sobald der Link geöffnet wurde.',
  },
  newPassword: { en: 'New password', de: 'Neues Passwort' },
  factorOff: {
    en: 'With a second factor, logging in also asks for a code from an app on your phone.',
    de: 'Mit einem zweiten Faktor verlangt die Anmeldung zusätzlich einen Code aus einer App auf Ihrem Handy.',
    du: 'Mit einem zweiten Faktor verlangt die Anmeldung zusätzlich einen Code aus einer App auf deinem Handy.',
  },
  factorOn: {
    en: 'It is set up. Recovery codes left: {count}. Setting it up again gives new ones.',
    de: 'Er ist eingerichtet. Verbleibende Ersatzcodes: {count}. Eine neue Einrichtung ergibt neue.',
  },
  factorMissing: {
    en: 'The club requires a second factor for your role. Until you have one, you see only your own data.',
    de: 'Der Verein verlangt für Ihre Rolle einen zweiten Faktor. Bis Sie einen haben, sehen Sie nur Ihre eigenen Daten.',
    du: 'Der Verein verlangt für deine Rolle einen zweiten Faktor. Bis du einen hast, siehst du nur deine eigenen Daten.',
  },
  setUp: { en: 'Set up a second factor', de: 'Zweiten Faktor einrichten' },
  setUpAgain: { en: 'Set it up again', de: 'Neu einrichten' },
  remove: { en: 'Remove it', de: 'Entfernen' },
  scanText: {
    en: 'Scan this with an authenticator app, and enter the code that it shows.',
    de: 'Scannen Sie dies mit einer Authenticator-App und geben Sie den angezeigten Code ein.',
    du: 'Scanne dies mit einer Authenticator-App und gib den angezeigten Code ein.',
  },
  appCode: { en: 'QR code for the authenticator app', de: 'QR-Code für die Authenticator-App' },
  openApp: { en: 'Open the app on this phone', de: 'App auf diesem Handy öffnen' },
  typeKey: {
    en: 'Or type this key into the app:',
    de: 'Oder diesen Schlüssel in die App eintippen:',
  },
  confirm: { en: 'Confirm', de: 'Bestätigen' },
  recoveryTitle: { en: 'Your recovery codes', de: 'Ihre Ersatzcodes', du: 'Deine Ersatzcodes' },
  recoveryText: {
    en: 'The second factor is set up. If you lose your phone, each of these logs you in once. Print them or write them down: they are not shown again.',
    de: 'Der zweite Faktor ist eingerichtet. Wenn Sie Ihr Handy verlieren, gilt jeder dieser Codes für eine Anmeldung. Drucken oder notieren Sie sie, denn sie werden nicht noch einmal angezeigt.',
    du: 'Der zweite Faktor ist eingerichtet. Wenn du dein Handy verlierst, gilt jeder dieser Codes für eine Anmeldung. Druck sie aus oder notiere sie, denn sie werden nicht noch einmal angezeigt.',
  },
  codeTitle: { en: 'Enter your code', de: 'Code eingeben' },
  codeText: {
    en: 'Enter the six digits from your authenticator app, or one of your recovery codes.',
    de: 'Geben Sie die sechs Ziffern aus Ihrer Authenticator-App oder einen Ihrer Ersatzcodes ein.',
    du: 'Gib die sechs Ziffern aus deiner Authenticator-App oder einen deiner Ersatzcodes ein.',
  },
  codeHint: {
    en: 'Lost both? An admin can reset the second factor.',
    de: 'Beides verloren? Ein Admin kann den zweiten Faktor zurücksetzen.',
  },
  sessions: {
    en: 'Where you are logged in',
    de: 'Wo Sie angemeldet sind',
    du: 'Wo du angemeldet bist',
  },
  unknownDevice: { en: 'Another program', de: 'Anderes Programm' },
  thisSession: { en: 'This session, since {time}', de: 'Diese Sitzung, seit {time}' },
  sessionSince: { en: 'Since {time}', de: 'Seit {time}' },
  end: { en: 'End', de: 'Beenden' },
  endOthers: { en: 'End all the others', de: 'Alle anderen beenden' },
  allowClaimHint: {
    en: 'Whoever has a current member’s e-mail address gets their login by a mailed link, with no invitation. Unclear cases wait for an admin on the dashboard.',
    de: 'Wer die E-Mail-Adresse eines aktuellen Mitglieds hat, erhält das Benutzerkonto per Link, ohne Einladung. Unklare Fälle warten in der Übersicht auf einen Admin.',
  },
  areaLink: { en: 'Link to the member area', de: 'Link zum Mitgliederbereich' },
  claims: { en: 'Requests for a login', de: 'Anfragen für ein Benutzerkonto' },
  grant: { en: 'Grant', de: 'Gewähren' },
  grantWhom: { en: 'Grant a login to {email}', de: 'Benutzerkonto für {email} gewähren' },
  decline: { en: 'Decline', de: 'Ablehnen' },
  declineWhom: { en: 'Decline {email}', de: '{email} ablehnen' },
  declineEffect: {
    en: 'Nobody is told. The address can ask again.',
    de: 'Niemand wird benachrichtigt. Die Adresse kann erneut anfragen.',
  },
  ownLoginOf: { en: 'It is the own login of', de: 'Es ist das eigene Benutzerkonto von' },
  noOne: { en: 'Nobody', de: 'Niemand' },
  guardianOf: { en: 'It looks after {name}', de: 'Es betreut {name}' },
  pickMember: {
    en: 'Pick the one member whose login it is, or at least a child.',
    de: 'Wählen Sie das eine Mitglied, dem das Benutzerkonto gehört, oder mindestens ein Kind.',
  },
  hasFactor: {
    en: 'This login has a second factor.',
    de: 'Dieses Benutzerkonto hat einen zweiten Faktor.',
  },
  hasNoFactor: {
    en: 'This login has no second factor.',
    de: 'Dieses Benutzerkonto hat keinen zweiten Faktor.',
  },
  manage: { en: 'Second factor and sessions', de: 'Zweiter Faktor und Sitzungen' },
  reset: { en: 'Reset the second factor', de: 'Zweiten Faktor zurücksetzen' },
  resetEffect: {
    en: 'The login is logged out everywhere, is told by mail, and is no longer asked for a code. Make sure first that it is really its owner who asks.',
    de: 'Das Benutzerkonto wird überall abgemeldet, per E-Mail informiert und nicht mehr nach einem Code gefragt. Vergewissern Sie sich vorher, dass wirklich die richtige Person darum bittet.',
  },
})

/** What a page says after a form has been sent. */
export const doneTexts = texts('area.done', {
  saved: { en: 'Saved.', de: 'Gespeichert.' },
  mandate: {
    en: 'Thank you. The mandate is given, and a confirmation follows by mail.',
    de: 'Vielen Dank. Das Mandat ist erteilt, eine Bestätigung folgt per E-Mail.',
  },
  resigned: {
    en: 'The resignation is recorded, and a confirmation follows by mail.',
    de: 'Die Kündigung ist eingetragen, eine Bestätigung folgt per E-Mail.',
  },
})

export const claimReasons = texts('area.reasons', {
  several_adults: {
    en: 'Several adults have this address.',
    de: 'Mehrere Erwachsene haben diese Adresse.',
  },
  no_birthdays: {
    en: 'Several members have this address, and a birthday is missing.',
    de: 'Mehrere Mitglieder haben diese Adresse, und ein Geburtsdatum fehlt.',
  },
  leader: {
    en: 'The login would lead a group, and see its members.',
    de: 'Das Benutzerkonto würde eine Gruppe leiten und deren Mitglieder sehen.',
  },
  group_role: {
    en: 'The login would have a role in a group.',
    de: 'Das Benutzerkonto hätte eine Rolle in einer Gruppe.',
  },
  payer: {
    en: 'The login would see the fees of others whom the member pays for.',
    de: 'Das Benutzerkonto sähe die Beiträge anderer, für die das Mitglied zahlt.',
  },
  default_role: {
    en: 'The default role sees more than one’s own data.',
    de: 'Die Standardrolle sieht mehr als die eigenen Daten.',
  },
  no_seat: {
    en: 'The club’s plan has no seat left.',
    de: 'Der Tarif des Vereins hat keinen Platz mehr frei.',
  },
  changed_address: {
    en: 'The address was entered by someone who sees less of the member than this login would.',
    de: 'Die Adresse hat jemand eingetragen, der weniger von dem Mitglied sieht, als dieses Benutzerkonto sähe.',
  },
})

export const areaMails = texts('mails', {
  loginLink: {
    subject: {
      en: 'Your login link for {club}',
      de: 'Ihr Anmeldelink für {club}',
      du: 'Dein Anmeldelink für {club}',
    },
    paragraphs: [
      {
        en: 'This link logs you in. It works once, for 15 minutes.',
        de: 'mit diesem Link melden Sie sich an. Er gilt einmal und für 15 Minuten.',
        du: 'mit diesem Link meldest du dich an. Er gilt einmal und für 15 Minuten.',
      },
    ],
    button: { en: 'Log in', de: 'Anmelden' },
    footnote: {
      en: 'Do not pass it on. If you did not ask for it, ignore this mail.',
      de: 'Geben Sie ihn nicht weiter. Wenn Sie ihn nicht angefordert haben, ignorieren Sie diese E-Mail.',
      du: 'Gib ihn nicht weiter. Wenn du ihn nicht angefordert hast, ignoriere diese E-Mail.',
    },
  },
  claimWaiting: {
    subject: {
      en: 'Someone asks for a login at {club}',
      de: 'Jemand bittet um ein Benutzerkonto bei {club}',
    },
    paragraphs: [
      {
        en: 'Someone with a member’s e-mail address asks for a login, and an admin has to decide. The request is on the dashboard.',
        de: 'jemand mit der E-Mail-Adresse eines Mitglieds bittet um ein Benutzerkonto, und ein Admin muss entscheiden. Die Anfrage steht in der Übersicht.',
      },
    ],
    button: { en: 'Open the dashboard', de: 'Übersicht öffnen' },
  },
  claimGranted: {
    subject: {
      en: 'Your login at {club} is ready',
      de: 'Ihr Benutzerkonto bei {club} ist bereit',
      du: 'Dein Benutzerkonto bei {club} ist bereit',
    },
    paragraphs: [
      {
        en: 'The club has confirmed your login. Enter this address in the member area, and you get a link that logs you in.',
        de: 'der Verein hat Ihr Benutzerkonto bestätigt. Geben Sie diese Adresse im Mitgliederbereich ein, dann erhalten Sie einen Link zur Anmeldung.',
        du: 'der Verein hat dein Benutzerkonto bestätigt. Gib diese Adresse im Mitgliederbereich ein, dann erhältst du einen Link zur Anmeldung.',
      },
    ],
    button: { en: 'To the member area', de: 'Zum Mitgliederbereich' },
  },
})
