import type { Phrase } from './say.ts'

export const listTexts = {
  staleFilter: {
    en: 'This list filters or sorts by something that no longer exists, or that you may not see.',
    de: 'Diese Liste filtert oder sortiert nach etwas, das es nicht mehr gibt oder das Sie nicht sehen dürfen.',
  },
  showEveryone: { en: 'Show all members', de: 'Alle Mitglieder anzeigen' },
  search: {
    en: 'Search by name, e-mail, number, address or group',
    de: 'Nach Name, E-Mail, Nummer, Adresse oder Gruppe suchen',
  },
  allGroups: { en: 'All groups', de: 'Alle Gruppen' },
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
  addSelection: { en: 'Add selection to a group', de: 'Auswahl zu einer Gruppe hinzufügen' },
  selectedMembers: { en: 'Selected members: {count}', de: 'Ausgewählte Mitglieder: {count}' },
  add: { en: 'Add', de: 'Hinzufügen' },
  added: { en: 'Newly added to the group: {count}', de: 'Neu in die Gruppe aufgenommen: {count}' },
  typeToSearch: { en: 'Type a name …', de: 'Namen eingeben …' },
  nobodyFound: { en: 'Nobody found', de: 'Niemand gefunden' },
} as const satisfies Record<string, Phrase>

export const operatorLabels = {
  like: { en: 'contains', de: 'enthält' },
  equals: { en: 'is', de: 'ist' },
  not_equals: { en: 'is not', de: 'ist nicht' },
  greater_than_equal: { en: 'from', de: 'ab' },
  less_than_equal: { en: 'up to', de: 'bis' },
  exists: { en: 'is filled in', de: 'ist ausgefüllt' },
} as const satisfies Record<string, Phrase>

export const groupTexts = {
  members: { en: 'Members: {count}', de: 'Mitglieder: {count}' },
  addMember: { en: 'Add a member', de: 'Mitglied hinzufügen' },
  empty: { en: 'Nobody is in this group yet.', de: 'In dieser Gruppe ist noch niemand.' },
  saveFirst: {
    en: 'Save the group, and then add its members.',
    de: 'Speichern Sie die Gruppe und fügen Sie dann ihre Mitglieder hinzu.',
  },
  remove: { en: 'Remove', de: 'Entfernen' },
  removeWhom: { en: 'Remove {name}', de: '{name} entfernen' },
  wasAdded: { en: '{name} is now in the group.', de: '{name} ist jetzt in der Gruppe.' },
  wasRemoved: {
    en: '{name} is no longer in the group.',
    de: '{name} ist nicht mehr in der Gruppe.',
  },
  positionOf: { en: 'Position of {name}', de: 'Funktion von {name}' },
  leadsWho: { en: '{name} leads the group', de: '{name} leitet die Gruppe' },
  leads: { en: 'Leads', de: 'Leitung' },
  saved: { en: 'Saved.', de: 'Gespeichert.' },
  previous: { en: 'Previous', de: 'Zurück' },
  next: { en: 'Next', de: 'Weiter' },
  pageOf: { en: 'Page {page} of {pages}', de: 'Seite {page} von {pages}' },
  showInList: { en: 'Show in the member list', de: 'In der Mitgliederliste anzeigen' },
  subgroups: { en: 'Subgroups', de: 'Untergruppen' },
  noGroups: { en: 'In no group.', de: 'In keiner Gruppe.' },
  noColor: { en: 'No colour', de: 'Keine Farbe' },
  inactive: { en: 'inactive', de: 'inaktiv' },
  join: { en: 'Join', de: 'Beitreten' },
  leave: { en: 'Leave', de: 'Verlassen' },
  joinWhat: { en: 'Join {group}: {name}', de: '{group} beitreten: {name}' },
  leaveWhat: { en: 'Leave {group}: {name}', de: '{group} verlassen: {name}' },
  isIn: { en: '{name} is in this group.', de: '{name} ist in dieser Gruppe.' },
  isNotIn: { en: '{name} is not in this group.', de: '{name} ist nicht in dieser Gruppe.' },
  openGroups: { en: 'Open to join', de: 'Offen zum Beitritt' },
  deleteGroup: { en: 'Delete group', de: 'Gruppe löschen' },
  deleteQuestion: { en: 'Delete “{name}”?', de: '„{name}“ löschen?' },
  deleteEffect: {
    en: 'Members in this group: {count}. They stay in the club and only leave the group. Subgroups stay too.',
    de: 'Mitglieder in dieser Gruppe: {count}. Sie bleiben im Verein und verlassen nur die Gruppe. Auch Untergruppen bleiben erhalten.',
  },
  typeName: {
    en: 'To confirm, type the name of the group',
    de: 'Geben Sie zur Bestätigung den Namen der Gruppe ein',
  },
  deleted: { en: 'The group is deleted.', de: 'Die Gruppe ist gelöscht.' },
} as const satisfies Record<string, Phrase>

export const loginTexts = {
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
} as const satisfies Record<string, Phrase>

export const dashboardTexts = {
  current: { en: 'Current members', de: 'Aktuelle Mitglieder' },
  waiting: { en: 'Waiting applications', de: 'Offene Anträge' },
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
  },
  askTheBoard: {
    en: 'The board can link your login to your entry.',
    de: 'Der Vorstand kann Ihr Benutzerkonto mit Ihrem Eintrag verknüpfen.',
  },
  createProfile: { en: 'Create my profile', de: 'Mein Profil anlegen' },
  noRole: {
    en: 'Your login has no role in the club yet. An admin can give you one.',
    de: 'Ihr Benutzerkonto hat noch keine Rolle im Verein. Ein Admin kann Ihnen eine geben.',
  },
} as const satisfies Record<string, Phrase>
