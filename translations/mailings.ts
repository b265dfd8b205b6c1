import { texts } from './say.ts'

export const mailingTexts = texts('mailings', {
  writeToMember: { en: 'Write', de: 'Schreiben' },
  feature: { en: 'Mails of mailings', de: 'E-Mails in Rundschreiben' },
  greeting: { en: 'Greeting with the name', de: 'Anrede mit Namen' },
  clubName: { en: 'The club’s name', de: 'Name des Vereins' },
  kindHint: {
    en: 'Members can unsubscribe from news. An official notice, such as the call to the general meeting, reaches everyone.',
    de: 'Neuigkeiten lassen sich abbestellen. Eine offizielle Mitteilung, etwa die Einladung zur Mitgliederversammlung, erreicht alle.',
  },
  sendAtHint: { en: 'Leave it empty to send at once.', de: 'Leer lassen, um sofort zu senden.' },
  wantsNewsHint: {
    en: 'Official notices, invoices and reminders come in any case.',
    de: 'Offizielle Mitteilungen, Rechnungen und Erinnerungen kommen in jedem Fall.',
  },
  unknownPlaceholder: {
    en: 'There is no placeholder “{name}”. Pick one from the editor’s list.',
    de: 'Den Platzhalter „{name}“ gibt es nicht. Wählen Sie einen aus der Liste im Editor.',
  },
  unknownNode: {
    en: 'A mail cannot show this part ({type}). Attach it as a file.',
    de: 'Eine E-Mail kann diesen Teil ({type}) nicht zeigen. Hängen Sie ihn als Datei an.',
  },
  badLink: {
    en: 'The link “{url}” leads nowhere. It needs a whole address without placeholders.',
    de: 'Der Link „{url}“ führt nirgendwohin. Er braucht eine vollständige Adresse ohne Platzhalter.',
  },
  nobody: {
    en: 'Nobody would get this mailing.',
    de: 'Dieses Rundschreiben würde niemanden erreichen.',
  },
  noLetters: { en: 'Nobody needs a letter.', de: 'Niemand braucht einen Brief.' },
  noOwnAddress: {
    en: 'Your login has no e-mail address for a test.',
    de: 'Ihr Benutzerkonto hat keine E-Mail-Adresse für einen Test.',
  },
  senderLostRight: {
    en: 'Whoever scheduled it may no longer send it.',
    de: 'Wer es geplant hat, darf es nicht mehr senden.',
  },
  attachmentLimits: {
    en: 'At most {files} files and {megabytes} MB in all.',
    de: 'Höchstens {files} Dateien und insgesamt {megabytes} MB.',
  },
  emptyFile: {
    en: 'The file is empty or has no name.',
    de: 'Die Datei ist leer oder hat keinen Namen.',
  },
  unknownFile: {
    en: 'A file is no longer here. Attach it again.',
    de: 'Eine Datei ist nicht mehr vorhanden. Hängen Sie sie erneut an.',
  },
  testSubject: { en: 'Test: {subject}', de: 'Test: {subject}' },
  newsFoot: {
    en: 'You get this mail for a membership of {club}.',
    de: 'Sie erhalten diese E-Mail wegen einer Mitgliedschaft bei {club}.',
    du: 'Du erhältst diese E-Mail wegen einer Mitgliedschaft bei {club}.',
  },
  officialFoot: {
    en: 'This is an official notice from {club} to its members.',
    de: 'Dies ist eine offizielle Mitteilung von {club} an die Mitglieder.',
  },
  unsubscribe: { en: 'Unsubscribe from news', de: 'Neuigkeiten abbestellen' },
  unsubscribeText: {
    en: 'Should {email} get no more news from the club?',
    de: 'Soll {email} keine Neuigkeiten des Vereins mehr erhalten?',
  },
  officialStays: {
    en: 'Official notices, such as the call to the general meeting, will still come.',
    de: 'Offizielle Mitteilungen, etwa die Einladung zur Mitgliederversammlung, kommen weiterhin.',
  },
  unsubscribedTitle: { en: 'Unsubscribed', de: 'Abbestellt' },
  unsubscribed: { en: '{email} gets no more news.', de: '{email} erhält keine Neuigkeiten mehr.' },
  subscribe: { en: 'Get news again', de: 'Neuigkeiten wieder erhalten' },
  subscribedTitle: { en: 'Subscribed', de: 'Wieder bestellt' },
  subscribed: { en: '{email} gets news again.', de: '{email} erhält wieder Neuigkeiten.' },
  deadLink: {
    en: 'This link is not whole. Please use the one at the end of the mail.',
    de: 'Dieser Link ist unvollständig. Bitte nutzen Sie den am Ende der E-Mail.',
    du: 'Dieser Link ist unvollständig. Bitte nutz den am Ende der E-Mail.',
  },
  addresses: { en: 'Addresses', de: 'Adressen' },
  sent: { en: 'Sent', de: 'Gesendet' },
  failed: { en: 'Failed', de: 'Fehlgeschlagen' },
  skipped: { en: 'Left out', de: 'Ausgelassen' },
  waiting: { en: 'Waiting', de: 'Wartend' },
  insert: { en: 'Insert a placeholder', de: 'Platzhalter einfügen' },
  everyoneOfMine: { en: 'All members of my groups', de: 'Alle Mitglieder meiner Gruppen' },
  addGroup: { en: 'Add a group', de: 'Gruppe hinzufügen' },
  addMember: { en: 'Add a member', de: 'Mitglied hinzufügen' },
  remove: { en: 'Remove {name}', de: '{name} entfernen' },
  byFilter: {
    en: 'Whom a filter of the member list finds',
    de: 'Wen ein Filter der Mitgliederliste findet',
  },
  saveAndCheck: { en: 'Save and check', de: 'Speichern und prüfen' },
  saveFirst: {
    en: 'Save to see who gets it, and how it looks. Saving sends nothing.',
    de: 'Speichern Sie, um Empfänger und Vorschau zu sehen. Das Speichern sendet nichts.',
  },
  check: { en: 'Check and send', de: 'Prüfen und senden' },
  reach: {
    en: 'Addresses: {addresses}. Members reached: {reached}.',
    de: 'Adressen: {addresses}. Erreichte Mitglieder: {reached}.',
  },
  leftOut: { en: 'Not reached by mail: {count}', de: 'Nicht per E-Mail erreicht: {count}' },
  printLetters: { en: 'Print letters for them ({count})', de: 'Briefe für sie drucken ({count})' },
  previewFor: { en: 'Preview for', de: 'Vorschau für' },
  findRecipient: { en: 'Find a recipient', de: 'Empfänger suchen' },
  preview: { en: 'The mail', de: 'Die E-Mail' },
  sendTest: { en: 'Send me a test', de: 'Test an mich senden' },
  testSent: { en: 'The test is on its way to {email}.', de: 'Der Test ist an {email} unterwegs.' },
  sendNow: { en: 'Send now', de: 'Jetzt senden' },
  sendNowEffect: {
    en: '“{subject}” goes out now. Addresses: {addresses}.',
    de: '„{subject}“ wird jetzt gesendet. Adressen: {addresses}.',
  },
  schedule: { en: 'Schedule', de: 'Versand planen' },
  scheduled: {
    en: 'It goes out on {time}, to whoever is in its audience then.',
    de: 'Der Versand beginnt am {time} an alle, die dann zu den Empfängern gehören.',
  },
  backToDraft: { en: 'Back to draft', de: 'Zurück zum Entwurf' },
  backToDraftEffect: {
    en: 'It is not sent until you schedule it again.',
    de: 'Es wird erst gesendet, wenn Sie es erneut planen.',
  },
  cancel: { en: 'Stop sending', de: 'Versand abbrechen' },
  cancelEffect: {
    en: 'Mails that have not gone yet are not sent. This cannot be undone.',
    de: 'Noch nicht gesendete E-Mails werden nicht gesendet. Das lässt sich nicht rückgängig machen.',
  },
  paused: {
    en: 'Paused. {cause}. Nothing is lost, and it goes on by itself as soon as the server takes mail again.',
    de: 'Angehalten. {cause}. Nichts geht verloren, und es geht von selbst weiter, sobald der Server wieder E-Mails annimmt.',
  },
  perMinute: {
    en: 'This site sends at most {count} such mails a minute.',
    de: 'Diese Website sendet höchstens {count} solche E-Mails pro Minute.',
  },
  perHour: {
    en: 'This site sends at most {count} such mails an hour.',
    de: 'Diese Website sendet höchstens {count} solche E-Mails pro Stunde.',
  },
  notStarted: {
    en: 'It was not sent at its time. {problem}',
    de: 'Es wurde nicht zur geplanten Zeit gesendet. {problem}',
  },
  showDeliveries: { en: 'Who was sent what, and when', de: 'Wer wann was erhalten hat' },
  copy: { en: 'Use as a new draft', de: 'Als neuen Entwurf verwenden' },
  write: { en: 'Write a mail', de: 'E-Mail schreiben' },
  writeToGroup: { en: 'Write to this group', de: 'An diese Gruppe schreiben' },
  writeToSelection: {
    en: 'To the selected members: {count}.',
    de: 'An die ausgewählten Mitglieder: {count}.',
  },
  writeToFilter: {
    en: 'To the current members that the list’s filter finds.',
    de: 'An die aktuellen Mitglieder, die der Filter der Liste findet.',
  },
  toDraft: { en: 'Go on to the text', de: 'Weiter zum Text' },
  bounced: {
    en: 'Mail to {email} came back, because the address does not exist. It gets no mailings or invoices until it is changed.',
    de: 'E-Mails an {email} kamen zurück, weil es die Adresse nicht gibt. Rundschreiben und Rechnungen gehen erst wieder dorthin, wenn sie geändert ist.',
  },
  aGuardian: { en: 'a guardian', de: 'eine sorgeberechtigte Person' },
  clear: { en: 'The address works', de: 'Die Adresse stimmt' },
  clearEffect: {
    en: 'Mail goes to this address again.',
    de: 'E-Mails gehen wieder an diese Adresse.',
  },
  bouncedCount: {
    en: 'Members whose e-mail address does not exist: {count}.',
    de: 'Mitglieder, deren E-Mail-Adresse es nicht gibt: {count}.',
  },
  show: { en: 'Show them', de: 'Anzeigen' },
  mailPaused: {
    en: 'Mailings, invoices and reminders are waiting. {cause}.',
    de: 'Rundschreiben, Rechnungen und Erinnerungen warten. {cause}.',
  },
})

/** The name is the first name, except in formal German. */
export const greetings = texts('mailings.greetings', {
  female: { en: 'Dear {name}', de: 'Sehr geehrte Frau {name}', du: 'Liebe {name}' },
  male: { en: 'Dear {name}', de: 'Sehr geehrter Herr {name}', du: 'Lieber {name}' },
  other: { en: 'Dear {name}', de: 'Guten Tag {name}', du: 'Hallo {name}' },
})

export const mailingMails = texts('mails', {
  mailingStopped: {
    subject: { en: 'Not sent: {subject}', de: 'Nicht gesendet: {subject}' },
    paragraphs: [
      {
        en: 'The mailing “{subject}” was not sent at its time, and is a draft again. {problem}',
        de: 'das Rundschreiben „{subject}“ wurde nicht zur geplanten Zeit gesendet und ist wieder ein Entwurf. {problem}',
      },
    ],
    button: { en: 'Open the mailing', de: 'Rundschreiben öffnen' },
  },
})
