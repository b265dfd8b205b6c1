import { texts } from './say.ts'

export const memberTexts = texts('members', {
  badCursor: {
    en: 'Send the “next” of the answer before, or leave this out to begin.',
    de: 'Hier gehört das „next“ der vorigen Antwort hin. Am Anfang entfällt es.',
  },
  setField: { en: 'Set a custom field', de: 'Eigenes Feld setzen' },
  ticked: { en: 'Selected members: {count}', de: 'Ausgewählte Mitglieder: {count}' },
  changed: { en: 'Members changed: {count}.', de: 'Geänderte Mitglieder: {count}.' },
  emptyRemoves: {
    en: 'Left empty, it removes the value that they have.',
    de: 'Bleibt es leer, wird der bisherige Wert entfernt.',
  },
  birthdayToday: { en: 'Birthday today:', de: 'Heute Geburtstag:' },
  memberSince: { en: 'Member since {day}', de: 'Mitglied seit {day}' },
  memberFrom: { en: 'Member from {day}', de: 'Mitglied ab {day}' },
  isMember: { en: 'Member', de: 'Mitglied' },
  numberIs: { en: 'No. {number}', de: 'Nr. {number}' },
  aged: { en: 'Aged {age}', de: '{age} Jahre' },
  hasOwnLogin: { en: 'Has a login', de: 'Hat einen Zugang' },
  recordExit: { en: 'Record an exit', de: 'Austritt eintragen' },
  lastDay: { en: 'Last day as a member', de: 'Letzter Tag als Mitglied' },
  byNotice: {
    en: 'By the club’s notice period, a resignation today takes effect on {day}.',
    de: 'Nach der Kündigungsfrist des Vereins wirkt eine Kündigung von heute zum {day}.',
  },
  saveFirst: { en: 'Save your changes first.', de: 'Speichern Sie zuerst Ihre Änderungen.' },
  formField: { en: 'Field', de: 'Feld' },
  suchAs: { en: '{set}, e.g. {role}', de: '{set}, z. B. {role}' },
  all: { en: 'All', de: 'Alle' },
  guardiansHint: {
    en: 'Logins that may see and edit this member, such as parents.',
    de: 'Benutzerkonten, die dieses Mitglied sehen und bearbeiten dürfen, etwa die Eltern.',
  },
  memberLocaleHint: {
    en: 'For mails. Left empty, it is the club’s.',
    de: 'Für E-Mails. Bleibt das Feld leer, gilt die des Vereins.',
  },
  memberNumberHint: {
    en: 'Left empty, the next free number is given.',
    de: 'Bleibt das Feld leer, wird die nächste freie Nummer vergeben.',
  },
  linkedEmailHint: {
    en: 'Also the address of the login.',
    de: 'Zugleich die Adresse des Benutzerkontos.',
  },
  memberUserHint: {
    en: 'The member’s own login. Linking takes over its e-mail address.',
    de: 'Das eigene Konto des Mitglieds. Beim Verknüpfen wird dessen E-Mail-Adresse übernommen.',
  },
  notesHint: {
    en: 'For the board. Members do not see their notes.',
    de: 'Für den Vorstand. Mitglieder sehen ihre Notizen nicht.',
  },
  allowSelfProfileHint: {
    en: 'For someone who has a role but is not in the register yet.',
    de: 'Für Personen, die eine Rolle haben, aber noch nicht im Verzeichnis stehen.',
  },
  customSlugHint: {
    en: 'The field’s name in the API. It never changes.',
    de: 'Der Name des Feldes in der API. Er ändert sich nie.',
  },
  customTypeHint: {
    en: 'Fixed as soon as a member has a value.',
    de: 'Steht fest, sobald ein Mitglied einen Wert hat.',
  },
  customRequiredHint: {
    en: 'For new members. Existing ones can still be edited without it.',
    de: 'Für neue Mitglieder. Bestehende lassen sich weiter ohne diese Angabe bearbeiten.',
  },
  exitDateHint: { en: 'The last day of the membership.', de: 'Der letzte Tag der Mitgliedschaft.' },
  optionsHint: {
    en: 'One choice a line.',
    de: 'Eine Möglichkeit pro Zeile.',
  },
  exitBeforeJoining: {
    en: 'The date of leaving cannot be before the date of joining.',
    de: 'Das Austrittsdatum kann nicht vor dem Eintrittsdatum liegen.',
  },
  hasMember: {
    en: 'This login is already linked to another member.',
    de: 'Dieses Benutzerkonto ist bereits mit einem anderen Mitglied verknüpft.',
  },
  linkedEmailRequired: {
    en: 'A member with a login needs an e-mail address.',
    de: 'Ein Mitglied mit Benutzerkonto braucht eine E-Mail-Adresse.',
  },
  nameOrEmail: {
    en: 'Enter a name or an e-mail address.',
    de: 'Geben Sie einen Namen oder eine E-Mail-Adresse ein.',
    du: 'Gib einen Namen oder eine E-Mail-Adresse ein.',
  },
  requiredOfOthers: {
    en: 'A new member needs this, and your role may not fill it in. Please ask an admin.',
    de: 'Ein neues Mitglied braucht diese Angabe, und Ihre Rolle darf sie nicht eintragen. Bitte wenden Sie sich an einen Admin.',
  },
  options: {
    en: 'Enter at least one choice. Each is a short line of text, and none comes twice.',
    de: 'Geben Sie mindestens eine Möglichkeit ein. Jede ist eine kurze Textzeile, und keine kommt doppelt vor.',
  },
  sets: {
    en: 'This must be a list of permission sets.',
    de: 'Dies muss eine Liste von Berechtigungssätzen sein.',
  },
  tooMany: { en: 'Take at most {max} at a time.', de: 'Nehmen Sie höchstens {max} auf einmal.' },
  unknownField: {
    en: 'The club has no such field.',
    de: 'Ein solches Feld gibt es im Verein nicht.',
  },
  andMore: { en: 'and {count} more', de: 'und {count} weitere' },
  ownMember: { en: 'Own member profile', de: 'Eigenes Mitgliedsprofil' },
  children: { en: 'Guardian of', de: 'Erziehungsberechtigt für' },
  linkMember: { en: 'Link a member', de: 'Mitglied verknüpfen' },
  replaceEmailQuestion: {
    en: 'Replace the e-mail address of {name}?',
    de: 'E-Mail-Adresse von {name} ersetzen?',
  },
  replaceEmailEffect: {
    en: 'A linked member has the address of the login. {old} will be replaced by {email}, and unlinking does not bring it back.',
    de: 'Ein verknüpftes Mitglied hat die Adresse des Benutzerkontos. {old} wird durch {email} ersetzt und kommt auch beim Lösen der Verknüpfung nicht zurück.',
  },
  linkAndReplace: { en: 'Link and replace', de: 'Verknüpfen und ersetzen' },
  addChild: { en: 'Add a child', de: 'Kind hinzufügen' },
  unlink: { en: 'Unlink', de: 'Lösen' },
  unlinkWhom: { en: 'Unlink {name}', de: 'Verknüpfung mit {name} lösen' },
  staleFilter: {
    en: 'This list filters or sorts by something that no longer exists, or that you may not see.',
    de: 'Diese Liste filtert oder sortiert nach etwas, das es nicht mehr gibt oder das Sie nicht sehen dürfen.',
  },
  showEveryone: { en: 'Show all members', de: 'Alle Mitglieder anzeigen' },
  search: {
    en: 'Search by name, e-mail, number, address or group',
    de: 'Nach Name, E-Mail, Nummer, Adresse oder Gruppe suchen',
  },
  addFilter: { en: 'Add filter', de: 'Filter hinzufügen' },
  apply: { en: 'Apply', de: 'Anwenden' },
  condition: { en: 'Condition', de: 'Bedingung' },
  value: { en: 'Value', de: 'Wert' },
  otherFilter: { en: 'Further filter', de: 'Weiterer Filter' },
  removeFilter: { en: 'Remove filter: {filter}', de: 'Filter entfernen: {filter}' },
  moveColumn: {
    en: 'Pick the columns to show. To move one, drag it or press Shift and the left or right arrow.',
    de: 'Wählen Sie die Spalten aus. Zum Verschieben ziehen Sie eine Spalte oder drücken Umschalt und Pfeil links oder rechts.',
  },
  typeToSearch: { en: 'Type a name …', de: 'Namen eingeben …' },
  nobodyFound: { en: 'Nobody found', de: 'Niemand gefunden' },
  current: { en: 'Current members', de: 'Aktuelle Mitglieder' },
  joinsInYear: { en: 'Joined in 12 months', de: 'Eintritte in 12 Monaten' },
  exitsInYear: { en: 'Left in 12 months', de: 'Austritte in 12 Monaten' },
  byMonth: { en: 'Joins and exits by month', de: 'Ein- und Austritte nach Monat' },
  joins: { en: 'Joined', de: 'Eintritte' },
  exits: { en: 'Left', de: 'Austritte' },
  ages: { en: 'Current members by age', de: 'Aktuelle Mitglieder nach Alter' },
  birthdays: { en: 'Coming birthdays', de: 'Nächste Geburtstage' },
  noBirthdays: { en: 'None in the next {days} days.', de: 'Keine in den nächsten {days} Tagen.' },
  turns: { en: 'turns {age}', de: 'wird {age}' },
  today: { en: 'Today', de: 'Heute' },
  myProfile: { en: 'My profile', de: 'Mein Profil' },
  child: { en: 'In my care', de: 'In meiner Obhut' },
  address: { en: 'Address', de: 'Adresse' },
  edit: { en: 'Edit', de: 'Bearbeiten' },
  editWhom: { en: 'Edit {name}', de: '{name} bearbeiten' },
  noProfile: {
    en: 'You are not in the member register yet.',
    de: 'Sie stehen noch nicht im Mitgliederverzeichnis.',
    du: 'Du stehst noch nicht im Mitgliederverzeichnis.',
  },
  askTheBoard: {
    en: 'The board can link your login to your entry.',
    de: 'Der Vorstand kann Ihr Benutzerkonto mit Ihrem Eintrag verknüpfen.',
    du: 'Der Vorstand kann dein Benutzerkonto mit deinem Eintrag verknüpfen.',
  },
  createProfile: { en: 'Create my profile', de: 'Mein Profil anlegen' },
  leftOn: { en: 'Left {day}', de: 'Ausgetreten {day}' },
  leavesOn: { en: 'Leaves {day}', de: 'Austritt {day}' },
  since: { en: 'since {day}', de: 'seit {day}' },
  until: { en: 'until {day}', de: 'bis {day}' },
  noDates: { en: 'no dates', de: 'ohne Daten' },
  excludedOn: { en: 'Excluded {day}', de: 'Ausgeschlossen {day}' },
  roleReturns: {
    en: 'If their login had a role that ended with the exit, saving gives that back too.',
    de: 'Hatte das Benutzerkonto eine Rolle, die mit dem Austritt endete, lebt sie mit dem Speichern wieder auf.',
  },
  deathEffect: {
    en: 'This records a death. The member’s mandates end, they get no more mail, and their login is closed unless it serves someone else.',
    de: 'Damit wird ein Todesfall eingetragen. Die Mandate enden, das Mitglied erhält keine E-Mails mehr, und sein Benutzerkonto wird geschlossen, sofern es niemand anderem dient.',
  },
  rejoinsEarlier: {
    en: 'This day lies in the past. The fees since then are charged too.',
    de: 'Dieser Tag liegt in der Vergangenheit. Die Beiträge seitdem werden mit berechnet.',
  },
  roleEnded: {
    en: 'This role ended with the membership, on {day}. The login has only the default role.',
    de: 'Diese Rolle endete mit der Mitgliedschaft am {day}. Das Benutzerkonto hat nur noch die Standardrolle.',
  },
  withFormer: { en: 'Former members too', de: 'Auch ehemalige Mitglieder' },
  lookAmongAll: { en: 'Look among all members', de: 'Unter allen Mitgliedern suchen' },
  withdraw: { en: 'Withdraw the resignation', de: 'Kündigung zurücknehmen' },
  withdrawEffect: {
    en: '{name} stays a member, and is charged as before.',
    de: '{name} bleibt Mitglied und zahlt wie bisher.',
  },
  useRejoin: {
    en: 'This member has left. If they are returning, cancel and use “Rejoin”: that keeps the old membership and its debts, and charges from the new day only.',
    de: 'Dieses Mitglied ist ausgetreten. Kehrt es zurück, brechen Sie ab und nutzen Sie „Wiedereintritt“: So bleiben die frühere Mitgliedschaft und offene Beiträge erhalten, und berechnet wird erst ab dem neuen Tag.',
  },
  leaving: { en: 'Leaving', de: 'Austritt' },
  noticeHint: {
    en: 'Sets the exit date of a member who resigns online.',
    de: 'Bestimmt das Austrittsdatum, wenn ein Mitglied online kündigt.',
  },
  noticeMonths: {
    en: 'Enter a whole number from 0 to {max}.',
    de: 'Geben Sie eine ganze Zahl von 0 bis {max} ein.',
  },
  reasonNeedsExit: {
    en: 'A reason for leaving needs an exit date.',
    de: 'Zu einem Austrittsgrund gehört ein Austrittsdatum.',
  },
  deathInFuture: {
    en: 'The day of a death cannot lie ahead.',
    de: 'Ein Todestag kann nicht in der Zukunft liegen.',
  },
  overlapsEarlier: {
    en: 'Each membership must begin after the one before it has ended.',
    de: 'Jede Mitgliedschaft muss nach dem Ende der vorigen beginnen.',
  },
  endMembership: { en: 'End the membership', de: 'Mitgliedschaft beenden' },
  resign: { en: 'Resign', de: 'Kündigen' },
  resignWhom: { en: 'Resign: {name}', de: 'Kündigen: {name}' },
  resignEffect: {
    en: 'The last day of the membership will be {day}. A confirmation follows by e-mail, and the board is told.',
    de: 'Die Mitgliedschaft endet am {day}. Eine Bestätigung folgt per E-Mail, und der Vorstand wird informiert.',
  },
  rejoin: { en: 'Rejoin', de: 'Wiedereintritt' },
  rejoinHint: {
    en: 'If this member returns, use “Rejoin”. Edit the dates only to mend a mistake.',
    de: 'Kehrt dieses Mitglied zurück, nutzen Sie „Wiedereintritt“. Ändern Sie die Daten nur, um einen Fehler zu berichtigen.',
  },
  rejoinEffect: {
    en: '{name} keeps their number, groups and unpaid fees, and is charged from this day. An old role or the lead of a group does not come back.',
    de: '{name} behält Nummer, Gruppen und offene Beiträge und zahlt ab diesem Tag. Eine frühere Rolle oder Gruppenleitung lebt nicht wieder auf.',
  },
  roleEnds: {
    en: 'This role ends with the membership, on {day}. After that the login has only the default role.',
    de: 'Diese Rolle endet mit der Mitgliedschaft am {day}. Danach hat das Benutzerkonto nur die Standardrolle.',
  },
  pickNobody: { en: 'Remove', de: 'Entfernen' },
})

export const operatorLabels = texts('operators', {
  like: { en: 'contains', de: 'enthält' },
  equals: { en: 'is', de: 'ist' },
  not_equals: { en: 'is not', de: 'ist nicht' },
  greater_than_equal: { en: 'from', de: 'ab' },
  less_than_equal: { en: 'up to', de: 'bis' },
  exists: { en: 'is filled in', de: 'ist ausgefüllt' },
})

export const memberMails = texts('mails', {
  resigned: {
    subject: {
      en: 'Your resignation from {club}',
      de: 'Ihre Kündigung bei {club}',
      du: 'Deine Kündigung bei {club}',
    },
    paragraphs: [
      {
        en: 'We confirm the resignation of {name}. The last day of the membership is {day}.',
        de: 'wir bestätigen die Kündigung für {name}. Die Mitgliedschaft endet am {day}.',
      },
    ],
    button: { en: 'To the member area', de: 'Zum Mitgliederbereich' },
    footnote: {
      en: 'If that was a mistake, the board can withdraw it.',
      de: 'War das ein Versehen, kann der Vorstand die Kündigung zurücknehmen.',
    },
  },
  resignation: {
    subject: { en: 'A resignation from {club}', de: 'Eine Kündigung bei {club}' },
    paragraphs: [
      {
        en: '{name} has resigned. The last day of the membership is {day}.',
        de: '{name} hat gekündigt. Die Mitgliedschaft endet am {day}.',
      },
    ],
    button: { en: 'Open member', de: 'Mitglied öffnen' },
    footnote: {
      en: 'Removing the exit date withdraws the resignation.',
      de: 'Wird das Austrittsdatum entfernt, ist die Kündigung zurückgenommen.',
    },
  },
})

export const duplicateTexts = texts('duplicates', {
  title: { en: 'Duplicates', de: 'Dubletten' },
  intro: {
    en: 'These pairs may be one person each.',
    de: 'Diese Paare könnten jeweils eine Person sein.',
  },
  none: {
    en: 'No likely duplicates were found.',
    de: 'Es wurden keine wahrscheinlichen Dubletten gefunden.',
  },
  name_and_birthday: { en: 'Same name and birthday', de: 'Gleicher Name und Geburtstag' },
  swapped_names: { en: 'First and last name swapped', de: 'Vor- und Nachname vertauscht' },
  name_and_contact: {
    en: 'Same name, and same address or e-mail',
    de: 'Gleicher Name und gleiche Anschrift oder E-Mail',
  },
  typo_and_address: {
    en: 'Almost the same name, same address',
    de: 'Fast gleicher Name, gleiche Anschrift',
  },
  compare: { en: 'Compare', de: 'Vergleichen' },
  dismiss: { en: 'Two people', de: 'Zwei Personen' },
  dismissWhom: {
    en: '{one} and {other} are two people',
    de: '{one} und {other} sind zwei Personen',
  },
  dismissEffect: {
    en: 'This pair will not be shown again.',
    de: 'Dieses Paar wird nicht mehr angezeigt.',
  },
  otherPair: { en: 'Merge two others', de: 'Zwei andere zusammenführen' },
  stays: { en: 'Stays', de: 'Bleibt' },
  goes: { en: 'Is merged into it', de: 'Geht darin auf' },
  swap: { en: 'Swap the two', de: 'Die beiden tauschen' },
  choose: {
    en: 'Where they differ, choose the value that stays. Empty fields are filled, and notes and guardians are joined.',
    de: 'Wählen Sie bei Unterschieden den Wert, der bleibt. Leere Felder werden ergänzt, Notizen und Erziehungsberechtigte zusammengelegt.',
  },
  membership: { en: 'Membership', de: 'Mitgliedschaft' },
  afterwards: { en: 'Membership afterwards: {periods}', de: 'Mitgliedschaft danach: {periods}' },
  merge: { en: 'Merge', de: 'Zusammenführen' },
  mergeEffect: {
    en: 'Groups, fees, mandates, the login and the history of {other} move to {one}. Of two unpaid fees for one period, the higher stays. This cannot be undone.',
    de: 'Gruppen, Beiträge, Mandate, Benutzerkonto und Verlauf von {other} gehen auf {one} über. Von zwei offenen Beiträgen für denselben Zeitraum bleibt der höhere. Das lässt sich nicht rückgängig machen.',
  },
  itself: { en: 'Name another member.', de: 'Geben Sie ein anderes Mitglied an.' },
  twoLogins: {
    en: 'Both have a login. Unlink one of them first.',
    de: 'Beide haben ein Benutzerkonto. Lösen Sie zuerst eine der Verknüpfungen.',
  },
  onlyOneRow: {
    en: 'Both have a row in “{table}”, where a member can have only one.',
    de: 'Beide haben einen Eintrag in „{table}“, wo ein Mitglied nur einen haben kann.',
  },
})
