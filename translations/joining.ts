import { texts } from './say.ts'

export const joiningTexts = texts('joining', {
  toDecide: {
    en: 'Applications that need a decision: {count}.',
    de: 'Anträge, über die zu entscheiden ist: {count}.',
  },
  lookAtThem: { en: 'Look at them', de: 'Ansehen' },
  formFields: { en: 'Fields', de: 'Felder' },
  byStatus: { en: 'Applications by status', de: 'Anträge nach Status' },
  mailsFailing: {
    en: 'Applications whose mail could not be sent: {count}. We keep trying for 7 days. Please check the mail server.',
    de: 'Anträge, deren E-Mail nicht gesendet werden konnte: {count}. Wir versuchen es 7 Tage lang weiter. Bitte prüfen Sie den Mailserver.',
  },
  show: { en: 'Show', de: 'Anzeigen' },
  reviewRecord: { en: 'Review record', de: 'Verlauf' },
  appliedAt: { en: 'Applied on', de: 'Gestellt am' },
  notAnswered: { en: 'not given', de: 'keine Angabe' },
  applicantTold: { en: 'Applicant informed', de: 'Benachrichtigt' },
  notTold: { en: 'No, rejected silently', de: 'Nein, ohne E-Mail abgelehnt' },
  unconfirmed: {
    en: 'The applicant has not confirmed their e-mail address yet. Until then this cannot be decided.',
    de: 'Die E-Mail-Adresse ist noch nicht bestätigt. Bis dahin lässt sich der Antrag nicht entscheiden.',
  },
  mailFailed: {
    en: 'The mail to the applicant could not be sent. We keep trying for 7 days.',
    de: 'Die E-Mail zu diesem Antrag konnte nicht gesendet werden. Wir versuchen es 7 Tage lang weiter.',
  },
  similarMembers: {
    en: 'A similar member already exists. Approving creates another one, unless you approve as that member.',
    de: 'Es gibt bereits ein ähnliches Mitglied. Das Annehmen legt ein weiteres an, außer Sie nehmen den Antrag als dieses Mitglied an.',
  },
  sameBirthday: { en: 'same birthday', de: 'gleicher Geburtstag' },
  application: { en: 'Application', de: 'Antrag' },
  approveAs: { en: 'Approve as this member', de: 'Als dieses Mitglied annehmen' },
  approveAsWhom: {
    en: 'Approve as this member: {name}',
    de: 'Als dieses Mitglied annehmen: {name}',
  },
  approveAsEffect: {
    en: 'No new member is made. {name} keeps their number and fees, takes the answers of the application, and is a member from now on.',
    de: 'Es entsteht kein neues Mitglied. {name} behält Nummer und Beiträge, übernimmt die Angaben aus dem Antrag und ist ab jetzt Mitglied.',
  },
  approveAsWarning: {
    en: 'Whoever applied from {email} then gets this member’s mail, and perhaps a login to their data. Anyone may know a name and a birthday, so make sure that it is the same person.',
    de: 'Wer den Antrag von {email} gestellt hat, erhält dann die E-Mails dieses Mitglieds und womöglich Zugang zu dessen Daten. Name und Geburtstag kann jeder kennen. Vergewissern Sie sich also, dass es dieselbe Person ist.',
  },
  sameName: { en: 'same name', de: 'gleicher Name' },
  sameEmail: { en: 'same e-mail', de: 'gleiche E-Mail' },
  approve: { en: 'Approve', de: 'Annehmen' },
  approved: {
    en: 'Approved. The member has been created.',
    de: 'Angenommen. Das Mitglied wurde angelegt.',
  },
  reject: { en: 'Reject', de: 'Ablehnen' },
  rejected: { en: 'The application is rejected.', de: 'Der Antrag ist abgelehnt.' },
  rejectQuestion: { en: 'Reject this application?', de: 'Diesen Antrag ablehnen?' },
  rejectIsFinal: {
    en: 'This cannot be undone, but the person can apply again.',
    de: 'Das lässt sich nicht rückgängig machen, die Person kann aber einen neuen Antrag stellen.',
  },
  tellApplicant: { en: 'Tell the applicant by e-mail', de: 'Per E-Mail benachrichtigen' },
  notCarriedOver: {
    en: 'These answers no longer fit the club’s fields, and will not be copied to the member: {fields}',
    de: 'Diese Angaben passen nicht mehr zu den Feldern des Vereins und werden nicht ins Mitglied übernommen: {fields}',
  },
  stillNeeded: {
    en: 'A member needs these details, and the application does not have them',
    de: 'Ein Mitglied braucht diese Angaben, und der Antrag enthält sie nicht',
  },
  onWebsite: { en: 'On the club’s website', de: 'Auf der Website des Vereins' },
  onWebsiteHint: {
    en: 'Enter the website’s address and save. Then paste the snippet into one of its pages. Several addresses have spaces between them.',
    de: 'Tragen Sie die Adresse der Website ein und speichern Sie. Fügen Sie dann den Code in eine ihrer Seiten ein. Mehrere Adressen trennen Sie mit Leerzeichen.',
  },
  badOrigins: {
    en: 'Enter addresses such as https://www.example.org, with spaces between them.',
    de: 'Geben Sie Adressen wie https://www.example.org ein, getrennt durch Leerzeichen.',
  },
  snippet: { en: 'Snippet for the website', de: 'Code für die Website' },
  joinTitle: { en: 'Become a member', de: 'Mitglied werden' },
  honeypot: {
    en: 'Leave this field empty',
    de: 'Lassen Sie dieses Feld leer',
    du: 'Lass dieses Feld leer',
  },
  joinNote: {
    en: 'We will e-mail you a link. Your application reaches the club once you have confirmed it.',
    de: 'Wir senden Ihnen einen Link per E-Mail. Ihr Antrag erreicht den Verein, sobald Sie ihn bestätigt haben.',
    du: 'Wir senden dir einen Link per E-Mail. Dein Antrag erreicht den Verein, sobald du ihn bestätigt hast.',
  },
  joinButton: { en: 'Send application', de: 'Antrag senden' },
  receivedTitle: {
    en: 'Please check your inbox',
    de: 'Bitte sehen Sie in Ihr Postfach',
    du: 'Bitte sieh in dein Postfach',
  },
  receivedText: {
    en: 'We are sending you an e-mail. Open the link in it within 24 hours to confirm your application.',
    de: 'Wir senden Ihnen eine E-Mail. Öffnen Sie den Link darin innerhalb von 24 Stunden, um Ihren Antrag zu bestätigen.',
    du: 'Wir senden dir eine E-Mail. Öffne den Link darin innerhalb von 24 Stunden, um deinen Antrag zu bestätigen.',
  },
  receivedHint: {
    en: 'Nothing after a few minutes? Look in your spam folder, or fill in the form again.',
    de: 'Nach ein paar Minuten noch nichts da? Sehen Sie im Spam-Ordner nach oder füllen Sie das Formular erneut aus.',
    du: 'Nach ein paar Minuten noch nichts da? Sieh im Spam-Ordner nach oder füll das Formular erneut aus.',
  },
  resentText: {
    en: 'If an unconfirmed application is waiting for this address, a new link is on its way.',
    de: 'Wenn für diese Adresse ein unbestätigter Antrag vorliegt, ist ein neuer Link unterwegs.',
  },
  toForm: { en: 'To the form', de: 'Zum Formular' },
  confirmTitle: { en: 'Confirm your application', de: 'Antrag bestätigen' },
  confirmText: {
    en: 'One last step: confirm that the application for {name} is yours.',
    de: 'Ein letzter Schritt: Bestätigen Sie, dass der Antrag für {name} von Ihnen stammt.',
    du: 'Ein letzter Schritt: Bestätige, dass der Antrag für {name} von dir stammt.',
  },
  confirmButton: { en: 'Confirm application', de: 'Antrag bestätigen' },
  confirmedTitle: { en: 'Thank you', de: 'Vielen Dank' },
  confirmedText: {
    en: 'Your application is confirmed and has reached the club. You can close this page.',
    de: 'Ihr Antrag ist bestätigt und beim Verein eingegangen. Sie können diese Seite schließen.',
    du: 'Dein Antrag ist bestätigt und beim Verein eingegangen. Du kannst diese Seite schließen.',
  },
  expiredText: {
    en: 'A link lasts 24 hours, and only the newest one works. Enter your address to get a new one.',
    de: 'Ein Link gilt 24 Stunden, und nur der neueste funktioniert. Geben Sie Ihre Adresse ein, um einen neuen zu erhalten.',
    du: 'Ein Link gilt 24 Stunden, und nur der neueste funktioniert. Gib deine Adresse ein, um einen neuen zu erhalten.',
  },
  resendButton: { en: 'Send a new link', de: 'Neuen Link senden' },
  enabledHint: {
    en: 'While this is off, the form is closed. Applications already made stay.',
    de: 'Solange dies aus ist, bleibt das Formular geschlossen. Gestellte Anträge bleiben erhalten.',
  },
  fieldsHint: {
    en: 'Drag to change the order. The e-mail address is always asked for and always required.',
    de: 'Die Reihenfolge lässt sich durch Ziehen ändern. Die E-Mail-Adresse wird immer abgefragt und ist immer Pflicht.',
  },
  introHint: { en: 'Shown above the form.', de: 'Steht über dem Formular.' },
  createAccountHint: {
    en: 'The new member is mailed a link to set a password.',
    de: 'Das neue Mitglied erhält per E-Mail einen Link, um ein Passwort festzulegen.',
  },
  fieldPickedTwice: {
    en: 'Each field can be on the form once.',
    de: 'Jedes Feld kann nur einmal im Formular stehen.',
  },
  notPickable: {
    en: 'This field cannot be put on the form.',
    de: 'Dieses Feld kann nicht ins Formular aufgenommen werden.',
  },
  unconfirmedAddress: {
    en: 'This came from a login. Nobody has confirmed that the e-mail address is the applicant’s.',
    de: 'Dies kam von einem Benutzerkonto. Niemand hat bestätigt, dass die E-Mail-Adresse der antragstellenden Person gehört.',
  },
  roleOnApproval: { en: 'Role on approval', de: 'Rolle bei Annahme' },
  addressHasLogin: {
    en: 'This address already has a login, perhaps a parent’s. It is not linked to the new member. An admin can link it, or make it a guardian, on the member’s page.',
    de: 'Zu dieser Adresse gibt es bereits ein Benutzerkonto, vielleicht das eines Elternteils. Es wird nicht mit dem neuen Mitglied verknüpft. Ein Admin kann es auf der Seite des Mitglieds verknüpfen oder als erziehungsberechtigt eintragen.',
  },
  applicationWaiting: {
    en: 'Your application is waiting for the club’s decision.',
    de: 'Ihr Antrag wartet auf die Entscheidung des Vereins.',
  },
  waiting: { en: 'Waiting applications', de: 'Offene Anträge' },
  noRole: {
    en: 'Your login has no role in the club yet. An admin can give you one.',
    de: 'Ihr Benutzerkonto hat noch keine Rolle im Verein. Ein Admin kann Ihnen eine geben.',
  },
  everyWay: { en: 'Asked on every way in', de: 'Wird auf jedem Weg abgefragt' },
  consentAndGroups: { en: 'Consents and groups', de: 'Einwilligungen und Gruppen' },
  consentAndGroupsHint: {
    en: 'Each counts once you have added it to the fields above.',
    de: 'Jedes gilt, sobald Sie es oben zu den Feldern hinzugefügt haben.',
  },
  wordingHint: {
    en: 'Stands beside the box to tick, and is kept with the member as it was then. Left empty, it is a plain sentence in the applicant’s language.',
    de: 'Steht neben dem Kästchen und bleibt so, wie es damals lautete, beim Mitglied. Bleibt es leer, steht dort ein einfacher Satz in der Sprache der Person.',
  },
  badUrl: {
    en: 'Enter a link that starts with https://.',
    de: 'Geben Sie einen Link ein, der mit https:// beginnt.',
  },
  offeredGroupsHint: {
    en: 'Anyone can see the names of these on the form. With none, it offers the groups that are open to join.',
    de: 'Ihre Namen kann jeder im Formular sehen. Ohne Auswahl bietet es die Gruppen an, die zum Beitritt offen sind.',
  },
  reviewHint: {
    en: 'Without a review, anyone who confirms an address becomes a member, and with a login sees what the default role sees. Minors, and people who may be members already, are reviewed anyway.',
    de: 'Ohne Prüfung wird jeder Mitglied, der eine Adresse bestätigt, und sieht mit einem Benutzerkonto, was die Standardrolle sieht. Minderjährige und Personen, die schon Mitglied sein könnten, werden trotzdem geprüft.',
  },
  statutes: {
    en: 'I accept the statutes of {club}.',
    de: 'Ich erkenne die Satzung von {club} an.',
  },
  privacyNotice: {
    en: 'I have read the privacy notice of {club}, and agree to my data being used as it says.',
    de: 'Ich habe die Datenschutzhinweise von {club} gelesen und bin mit der dort beschriebenen Nutzung meiner Daten einverstanden.',
  },
  joinDateNear: {
    en: 'Pick a day from today to a year ahead.',
    de: 'Möglich ist ein Tag von heute an bis in einem Jahr.',
  },
  pickGroups: { en: 'Groups', de: 'Gruppen' },
  mayPickGroups: { en: 'Groups (optional)', de: 'Gruppen (optional)' },
  oneGroup: { en: 'Tick at least one group.', de: 'Mindestens eine Gruppe ist nötig.' },
  underAge: { en: 'If the applicant is under 18', de: 'Bei Personen unter 18' },
  guardianHint: {
    en: 'This person gets a link to confirm the application. A child with no address can use the same one.',
    de: 'Diese Person erhält einen Link, um den Antrag zu bestätigen. Ein Kind ohne eigene Adresse kann dieselbe verwenden.',
  },
  guardianNeeded: {
    en: 'This is needed for someone under 18.',
    de: 'Das ist bei Personen unter 18 nötig.',
  },
  guardianIsOther: {
    en: 'This must be another address than that of the applicant’s own login.',
    de: 'Dies muss eine andere Adresse sein als die des eigenen Benutzerkontos.',
  },
  receivedForChild: {
    en: 'We are sending an e-mail to the guardian. They have 24 hours to open the link in it and confirm the application.',
    de: 'Wir senden der erziehungsberechtigten Person eine E-Mail. Der Link darin ist innerhalb von 24 Stunden zu öffnen, um den Antrag zu bestätigen.',
  },
  guardianText: {
    en: 'Confirm that you are a guardian of {name}, and agree to this application.',
    de: 'Bestätigen Sie, dass Sie für {name} erziehungsberechtigt sind und diesem Antrag zustimmen.',
    du: 'Bestätige, dass du für {name} erziehungsberechtigt bist und diesem Antrag zustimmst.',
  },
  guardianAgrees: {
    en: 'You also agree to this on their behalf:',
    de: 'Damit stimmen Sie stellvertretend auch Folgendem zu:',
    du: 'Damit stimmst du stellvertretend auch Folgendem zu:',
  },
  guardianHasLogin: {
    en: 'Your address has a login. Please log in with it first, unless you already are.',
    de: 'Zu Ihrer Adresse gibt es ein Benutzerkonto. Bitte melden Sie sich zuerst damit an, falls noch nicht geschehen.',
    du: 'Zu deiner Adresse gibt es ein Benutzerkonto. Bitte melde dich zuerst damit an, falls noch nicht geschehen.',
  },
  guardianConfirmedAt: { en: 'Guardian confirmed on', de: 'Zustimmung erteilt am' },
  guardianInDoubt: {
    en: 'A login with the guardian’s address was made after they confirmed, and may be someone else’s. It does not become the guardian. An admin can enter it on the member’s page.',
    de: 'Nach der Bestätigung wurde ein Benutzerkonto mit der Adresse der erziehungsberechtigten Person angelegt, das jemand anderem gehören kann. Es wird nicht als erziehungsberechtigt eingetragen. Ein Admin kann das auf der Seite des Mitglieds nachholen.',
  },
  admittedText: {
    en: 'Your application is confirmed and approved. Welcome to the club!',
    de: 'Ihr Antrag ist bestätigt und angenommen. Willkommen im Verein!',
    du: 'Dein Antrag ist bestätigt und angenommen. Willkommen im Verein!',
  },
  age: { en: 'Age {age}', de: 'Alter {age}' },
  onApproval: { en: 'On approval', de: 'Bei Annahme' },
  minorApplies: {
    en: 'The applicant is {age}. Please check “{field}”.',
    de: 'Die Person ist {age}. Bitte prüfen Sie „{field}“.',
  },
  minorsAmong: {
    en: 'Under 18: {names}. What you set here holds for them too.',
    de: 'Unter 18: {names}. Was Sie hier festlegen, gilt auch für sie.',
  },
  ownJoinDate: {
    en: 'Left empty: the wished day, or else today.',
    de: 'Leer: der gewünschte Tag, sonst heute.',
  },
  ownGroups: {
    en: 'Left empty: those that each has wished for.',
    de: 'Leer: die jeweils gewünschten.',
  },
  approveSelection: { en: 'Approve selection', de: 'Auswahl annehmen' },
  selectedRequests: { en: 'Selected applications: {count}', de: 'Ausgewählte Anträge: {count}' },
  approvedSeveral: { en: 'Approved: {count}', de: 'Angenommen: {count}' },
  notApproved: { en: 'These were not approved:', de: 'Diese wurden nicht angenommen:' },
  agreedAt: { en: 'Agreed on {time}', de: 'Zugestimmt am {time}' },
  agreedByGuardian: {
    en: 'The guardian agreed on {time}',
    de: 'Die erziehungsberechtigte Person stimmte am {time} zu',
  },
  adminCorrects: {
    en: 'An admin can correct this address.',
    de: 'Ein Admin kann diese Adresse berichtigen.',
  },
  adminApproves: {
    en: 'Your role may not write all that this application says of the member, so an admin has to approve it.',
    de: 'Ihre Rolle darf nicht alles eintragen, was dieser Antrag enthält. Daher muss ihn ein Admin annehmen.',
  },
  guardianAwaited: {
    en: 'Your application waits for your guardian to open the link that we sent to {email}. If that address is wrong, please tell the club.',
    de: 'Ihr Antrag wartet darauf, dass die erziehungsberechtigte Person den Link öffnet, den wir an {email} gesendet haben. Ist die Adresse falsch, wenden Sie sich bitte an den Verein.',
  },
  joinsBeforeBirth: {
    en: 'This is before the date of birth.',
    de: 'Dies liegt vor dem Geburtsdatum.',
  },
  fieldsOfForm: { en: 'Fields of the form', de: 'Felder des Formulars' },
  ownChoice: { en: 'As applied for, or else the default', de: 'Wie beantragt, sonst die Vorgabe' },
})

export const joiningMails = texts('mails', {
  confirmation: {
    subject: {
      en: 'Please confirm your application to {club}',
      de: 'Bitte bestätigen Sie Ihren Antrag bei {club}',
      du: 'Bitte bestätige deinen Antrag bei {club}',
    },
    paragraphs: [
      {
        en: 'We have received an application to join {club} for “{name}”. Please confirm it within 24 hours, so that the club can look at it.',
        de: 'wir haben für „{name}“ einen Antrag auf Mitgliedschaft bei {club} erhalten. Bitte bestätigen Sie ihn innerhalb von 24 Stunden, damit der Verein ihn prüfen kann.',
        du: 'wir haben für „{name}“ einen Antrag auf Mitgliedschaft bei {club} erhalten. Bitte bestätige ihn innerhalb von 24 Stunden, damit der Verein ihn prüfen kann.',
      },
    ],
    button: { en: 'Confirm application', de: 'Antrag bestätigen' },
    footnote: {
      en: 'If you did not apply, ignore this mail. The application will then be deleted.',
      de: 'Wenn Sie keinen Antrag gestellt haben, ignorieren Sie diese E-Mail. Der Antrag wird dann gelöscht.',
      du: 'Wenn du keinen Antrag gestellt hast, ignoriere diese E-Mail. Der Antrag wird dann gelöscht.',
    },
  },
  alreadySubmitted: {
    subject: {
      en: 'Your application has already reached {club}',
      de: 'Ihr Antrag liegt {club} bereits vor',
      du: 'Dein Antrag liegt {club} bereits vor',
    },
    paragraphs: [
      {
        en: 'The form was filled in again for “{name}”. Your first application is confirmed and waiting for a decision, so it stays as it is. To change a detail, please contact the club.',
        de: 'das Formular wurde für „{name}“ erneut ausgefüllt. Ihr erster Antrag ist bestätigt und wartet auf die Entscheidung; er bleibt daher unverändert. Wenn Sie eine Angabe ändern möchten, wenden Sie sich bitte an den Verein.',
        du: 'das Formular wurde für „{name}“ erneut ausgefüllt. Dein erster Antrag ist bestätigt und wartet auf die Entscheidung; er bleibt daher unverändert. Wenn du eine Angabe ändern möchtest, wende dich bitte an den Verein.',
      },
    ],
  },
  reviewRequest: {
    subject: { en: 'New application to {club}', de: 'Neuer Aufnahmeantrag bei {club}' },
    paragraphs: [
      {
        en: '“{name}” would like to join {club}. The application is confirmed and waiting for a decision.',
        de: '„{name}“ möchte Mitglied bei {club} werden. Der Antrag ist bestätigt und wartet auf eine Entscheidung.',
      },
    ],
    button: { en: 'Open application', de: 'Antrag öffnen' },
    footnote: {
      en: 'You get this mail because your role may decide on applications.',
      de: 'Sie erhalten diese E-Mail, weil Ihre Rolle über Anträge entscheiden darf.',
      du: 'Du erhältst diese E-Mail, weil deine Rolle über Anträge entscheiden darf.',
    },
  },
  approved: {
    subject: { en: 'Welcome to {club}', de: 'Willkommen bei {club}' },
    paragraphs: [
      {
        en: 'The application for “{name}” has been approved. Welcome to {club}!',
        de: 'der Antrag für „{name}“ wurde angenommen. Herzlich willkommen bei {club}!',
      },
    ],
    button: { en: 'To the member area', de: 'Zum Mitgliederbereich' },
  },
  rejected: {
    subject: {
      en: 'Your application to {club}',
      de: 'Ihr Antrag bei {club}',
      du: 'Dein Antrag bei {club}',
    },
    paragraphs: [
      {
        en: 'Thank you for your interest in {club}. We are sorry that we cannot accept the application for “{name}”. If you have questions, please contact the club.',
        de: 'vielen Dank für Ihr Interesse an {club}. Leider können wir den Antrag für „{name}“ nicht annehmen. Bei Fragen wenden Sie sich bitte an den Verein.',
        du: 'vielen Dank für dein Interesse an {club}. Leider können wir den Antrag für „{name}“ nicht annehmen. Bei Fragen wende dich bitte an den Verein.',
      },
    ],
  },
  newLogin: {
    subject: {
      en: 'Your login for {club}',
      de: 'Ihr Benutzerkonto bei {club}',
      du: 'Dein Benutzerkonto bei {club}',
    },
    paragraphs: [
      {
        en: 'You can now see and change your details at {club} yourself. Please set a password within 7 days.',
        de: 'Sie können Ihre Daten bei {club} jetzt selbst einsehen und ändern. Bitte legen Sie innerhalb von 7 Tagen ein Passwort fest.',
        du: 'Du kannst deine Daten bei {club} jetzt selbst einsehen und ändern. Bitte leg innerhalb von 7 Tagen ein Passwort fest.',
      },
    ],
    button: { en: 'Set password', de: 'Passwort festlegen' },
  },
  guardianConfirmation: {
    subject: {
      en: 'Please confirm your child’s application to {club}',
      de: 'Bitte bestätigen Sie den Antrag Ihres Kindes bei {club}',
      du: 'Bitte bestätige den Antrag deines Kindes bei {club}',
    },
    paragraphs: [
      {
        en: '“{name}” would like to join {club}, is under 18, and has named you as a guardian. Please confirm within 24 hours that you agree.',
        de: '„{name}“ möchte Mitglied bei {club} werden, ist unter 18 und hat Sie als erziehungsberechtigt angegeben. Bitte bestätigen Sie innerhalb von 24 Stunden, dass Sie einverstanden sind.',
        du: '„{name}“ möchte Mitglied bei {club} werden, ist unter 18 und hat dich als erziehungsberechtigt angegeben. Bitte bestätige innerhalb von 24 Stunden, dass du einverstanden bist.',
      },
    ],
    button: { en: 'Confirm application', de: 'Antrag bestätigen' },
    footnote: {
      en: 'If you do not agree, ignore this mail. The application then cannot be approved.',
      de: 'Wenn Sie nicht einverstanden sind, ignorieren Sie diese E-Mail. Der Antrag kann dann nicht angenommen werden.',
      du: 'Wenn du nicht einverstanden bist, ignoriere diese E-Mail. Der Antrag kann dann nicht angenommen werden.',
    },
  },
  guardianLogin: {
    subject: {
      en: 'Your login as a guardian at {club}',
      de: 'Ihr Benutzerkonto als erziehungsberechtigte Person bei {club}',
      du: 'Dein Benutzerkonto als erziehungsberechtigte Person bei {club}',
    },
    paragraphs: [
      {
        en: 'You can now see and change the details of “{name}” at {club}. Please set a password within 7 days.',
        de: 'Sie können die Daten von „{name}“ bei {club} jetzt einsehen und ändern. Bitte legen Sie innerhalb von 7 Tagen ein Passwort fest.',
        du: 'Du kannst die Daten von „{name}“ bei {club} jetzt einsehen und ändern. Bitte leg innerhalb von 7 Tagen ein Passwort fest.',
      },
    ],
    button: { en: 'Set password', de: 'Passwort festlegen' },
  },
})
