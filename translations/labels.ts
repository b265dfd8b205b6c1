import type { Phrase } from './say.ts'

export const collectionLabels = {
  clubs: {
    singular: { en: 'Club settings', de: 'Vereinseinstellungen' },
    plural: { en: 'Club settings', de: 'Vereinseinstellungen' },
  },
  roles: {
    singular: { en: 'Role', de: 'Rolle' },
    plural: { en: 'Roles', de: 'Rollen' },
  },
  'role-assignments': {
    singular: { en: 'Role assignment', de: 'Rollenzuweisung' },
    plural: { en: 'Role assignments', de: 'Rollenzuweisungen' },
  },
  'platform-staff': {
    singular: { en: 'Platform staff member', de: 'Plattform-Teammitglied' },
    plural: { en: 'Platform staff', de: 'Plattform-Team' },
  },
  members: {
    singular: { en: 'Member', de: 'Mitglied' },
    plural: { en: 'Members', de: 'Mitglieder' },
  },
  groups: {
    singular: { en: 'Group', de: 'Gruppe' },
    plural: { en: 'Groups', de: 'Gruppen' },
  },
  'member-groups': {
    singular: { en: 'Group membership', de: 'Gruppenmitgliedschaft' },
    plural: { en: 'Group memberships', de: 'Gruppenmitgliedschaften' },
  },
  'join-requests': {
    singular: { en: 'Application', de: 'Aufnahmeantrag' },
    plural: { en: 'Applications', de: 'Aufnahmeanträge' },
  },
  'custom-fields': {
    singular: { en: 'Custom field', de: 'Eigenes Feld' },
    plural: { en: 'Custom fields', de: 'Eigene Felder' },
  },
  invitations: {
    singular: { en: 'Invitation', de: 'Einladung' },
    plural: { en: 'Invitations', de: 'Einladungen' },
  },
  'audit-log': {
    singular: { en: 'Log entry', de: 'Protokolleintrag' },
    plural: { en: 'Audit log', de: 'Änderungsprotokoll' },
  },
  'permission-sets': {
    singular: { en: 'Custom permission set', de: 'Eigener Berechtigungssatz' },
    plural: { en: 'Custom permission sets', de: 'Eigene Berechtigungssätze' },
  },
  'member-budgets': {
    singular: { en: 'Budget', de: 'Budget' },
    plural: { en: 'Budgets', de: 'Budgets' },
  },
  'club-requests': {
    singular: { en: 'Founding request', de: 'Gründungsantrag' },
    plural: { en: 'Founding requests', de: 'Gründungsanträge' },
  },
  plans: { singular: { en: 'Plan', de: 'Tarif' }, plural: { en: 'Plans', de: 'Tarife' } },
  subscriptions: {
    singular: { en: 'Subscription', de: 'Abonnement' },
    plural: { en: 'Subscriptions', de: 'Abonnements' },
  },
  'fee-types': {
    singular: { en: 'Fee type', de: 'Beitragsart' },
    plural: { en: 'Fee types', de: 'Beitragsarten' },
  },
  'fee-cycles': { singular: { en: 'Fee', de: 'Beitrag' }, plural: { en: 'Fees', de: 'Beiträge' } },
  mandates: {
    singular: { en: 'Mandate', de: 'Mandat' },
    plural: { en: 'Mandates', de: 'Mandate' },
  },
  'debit-batches': {
    singular: { en: 'Debit batch', de: 'Lastschrifteinzug' },
    plural: { en: 'Debit batches', de: 'Lastschrifteinzüge' },
  },
} as const satisfies Record<string, { singular: Phrase; plural: Phrase }>

export const navigationLabels = {
  club: { en: 'Club', de: 'Verein' },
  administration: { en: 'Administration', de: 'Verwaltung' },
  platform: { en: 'Platform', de: 'Plattform' },
  fees: { en: 'Fees', de: 'Beiträge' },
} as const satisfies Record<string, Phrase>

/** By field name. A name means the same in every collection that uses it. */
export const fieldLabels = {
  approvedAt: { en: 'Approved on', de: 'Angenommen am' },
  bic: { en: 'BIC', de: 'BIC' },
  birthDate: { en: 'Date of birth', de: 'Geburtsdatum' },
  city: { en: 'City', de: 'Ort' },
  club: { en: 'Club', de: 'Verein' },
  confirmationSentAt: { en: 'Link sent on', de: 'Link gesendet am' },
  country: { en: 'Country', de: 'Land' },
  createdAt: { en: 'Created on', de: 'Angelegt am' },
  creditorId: { en: 'Creditor identifier', de: 'Gläubiger-Identifikationsnummer' },
  creditorName: { en: 'Account holder', de: 'Kontoinhaber' },
  currency: { en: 'Currency', de: 'Währung' },
  description: { en: 'Description', de: 'Beschreibung' },
  displayName: { en: 'Name', de: 'Name' },
  email: { en: 'E-mail', de: 'E-Mail' },
  enabled: { en: 'Accept applications', de: 'Anträge annehmen' },
  exitDate: { en: 'Date of leaving', de: 'Austrittsdatum' },
  expiresAt: { en: 'Expires on', de: 'Läuft ab am' },
  fields: { en: 'Fields of the form', de: 'Felder des Formulars' },
  firstName: { en: 'First name', de: 'Vorname' },
  formData: { en: 'Answers', de: 'Angaben' },
  group: { en: 'Group', de: 'Gruppe' },
  guardians: { en: 'Guardians', de: 'Erziehungsberechtigte' },
  houseNumber: { en: 'House number', de: 'Hausnummer' },
  iban: { en: 'IBAN', de: 'IBAN' },
  intro: { en: 'Introduction', de: 'Einleitung' },
  isSystem: { en: 'System role', de: 'Systemrolle' },
  joinDate: { en: 'Date of joining', de: 'Eintrittsdatum' },
  joinForm: { en: 'Join form', de: 'Beitrittsformular' },
  key: { en: 'Key', de: 'Schlüssel' },
  lastName: { en: 'Last name', de: 'Nachname' },
  leads: { en: 'Leads the group', de: 'Leitet die Gruppe' },
  level: { en: 'Level', de: 'Stufe' },
  locale: { en: 'Language', de: 'Sprache' },
  mailFailedAt: { en: 'Mail failed on', de: 'E-Mail fehlgeschlagen am' },
  member: { en: 'Member', de: 'Mitglied' },
  memberNumber: { en: 'Member number', de: 'Mitgliedsnummer' },
  name: { en: 'Name', de: 'Name' },
  notes: { en: 'Notes', de: 'Notizen' },
  permissionSet: { en: 'Permission set', de: 'Berechtigungssatz' },
  phone: { en: 'Phone', de: 'Telefon' },
  position: { en: 'Position', de: 'Funktion' },
  postalCode: { en: 'Postal code', de: 'Postleitzahl' },
  rejectedAt: { en: 'Rejected on', de: 'Abgelehnt am' },
  required: { en: 'Required', de: 'Pflichtfeld' },
  reviewedBy: { en: 'Reviewer’s login', de: 'Benutzerkonto der Prüfung' },
  reviewedByDisplay: { en: 'Reviewed by', de: 'Geprüft von' },
  role: { en: 'Role', de: 'Rolle' },
  schemaVersion: { en: 'Format version', de: 'Formatversion' },
  sepa: { en: 'Bank account', de: 'Bankverbindung' },
  silent: { en: 'Rejected without a mail', de: 'Ohne E-Mail abgelehnt' },
  slug: { en: 'Short name', de: 'Kurzname' },
  source: { en: 'Came in by', de: 'Eingegangen über' },
  status: { en: 'Status', de: 'Status' },
  street: { en: 'Street', de: 'Straße' },
  submittedAt: { en: 'Confirmed on', de: 'Bestätigt am' },
  timeZone: { en: 'Time zone', de: 'Zeitzone' },
  user: { en: 'Login', de: 'Benutzerkonto' },
  active: { en: 'Active', de: 'Aktiv' },
  allowSelfProfile: {
    en: 'Logins may create their own profile',
    de: 'Benutzerkonten dürfen ihr eigenes Profil anlegen',
  },
  color: { en: 'Colour', de: 'Farbe' },
  customFields: { en: 'Further details', de: 'Weitere Angaben' },
  dissolvedOn: { en: 'Dissolved on', de: 'Aufgelöst am' },
  foundedOn: { en: 'Founded on', de: 'Gegründet am' },
  groups: { en: 'Groups', de: 'Gruppen' },
  icon: { en: 'Icon', de: 'Symbol' },
  immutable: {
    en: 'Cannot be changed once filled in',
    de: 'Nach dem Ausfüllen nicht mehr änderbar',
  },
  memberCount: { en: 'Members', de: 'Mitglieder' },
  members: { en: 'Members', de: 'Mitglieder' },
  membershipStatus: { en: 'Membership', de: 'Mitgliedschaft' },
  openToJoin: {
    en: 'Members may join and leave by themselves',
    de: 'Mitglieder dürfen selbst bei- und austreten',
  },
  options: { en: 'Choices', de: 'Auswahlmöglichkeiten' },
  parent: { en: 'Part of', de: 'Gehört zu' },
  path: { en: 'Path', de: 'Pfad' },
  readableBy: { en: 'Visible to', de: 'Sichtbar für' },
  writableBy: { en: 'Editable by', de: 'Änderbar durch' },
  search: {
    en: 'name, e-mail, number, address or group',
    de: 'Name, E-Mail, Nummer, Adresse oder Gruppe',
  },
  type: { en: 'Type', de: 'Typ' },
  acceptedAt: { en: 'Accepted on', de: 'Angenommen am' },
  action: { en: 'Action', de: 'Aktion' },
  actor: { en: 'Login of the actor', de: 'Benutzerkonto' },
  actorDisplay: { en: 'By', de: 'Von' },
  allowInvitations: { en: 'Allow invitations', de: 'Einladungen erlauben' },
  allowOidc: { en: 'Allow single sign-on', de: 'Single Sign-on erlauben' },
  at: { en: 'When', de: 'Wann' },
  changes: { en: 'Changes', de: 'Änderungen' },
  createAccount: { en: 'Make a login on approval', de: 'Beim Annehmen ein Benutzerkonto anlegen' },
  document: { en: 'Record’s id', de: 'ID des Eintrags' },
  invitation: { en: 'Invitation', de: 'Einladung' },
  invitedBy: { en: 'Sender’s login', de: 'Benutzerkonto des Absenders' },
  loginOutcome: { en: 'Login', de: 'Benutzerkonto' },
  outcome: { en: 'Outcome', de: 'Ergebnis' },
  password: { en: 'Password', de: 'Passwort' },
  reason: { en: 'Reason', de: 'Grund' },
  resource: { en: 'Kind of record', de: 'Art des Eintrags' },
  sentAt: { en: 'Sent on', de: 'Gesendet am' },
  skipApproval: { en: 'Skip the approval', de: 'Ohne Prüfung aufnehmen' },
  title: { en: 'Record', de: 'Eintrag' },
  basedOn: { en: 'Based on', de: 'Beruht auf' },
  capabilities: { en: 'Capabilities', de: 'Weitere Rechte' },
  customSet: { en: 'Custom permission set', de: 'Eigener Berechtigungssatz' },
  decidedAt: { en: 'Decided on', de: 'Entschieden am' },
  endsOn: { en: 'Last day', de: 'Letzter Tag' },
  feature: { en: 'Feature', de: 'Leistung' },
  limit: { en: 'Limit', de: 'Grenze' },
  limits: { en: 'Limits', de: 'Grenzen' },
  listed: { en: 'List the club in the directory', de: 'Verein im Verzeichnis aufführen' },
  message: { en: 'Message', de: 'Nachricht' },
  owner: { en: 'Owner', de: 'Gehört' },
  pages: { en: 'Pages', de: 'Seiten' },
  plan: { en: 'Plan', de: 'Tarif' },
  rights: { en: 'Rights', de: 'Rechte' },
  staffLevel: { en: 'As platform staff', de: 'Als Plattform-Team' },
  visibility: { en: 'Visible to', de: 'Sichtbar für' },
  accountHolder: { en: 'Account holder', de: 'Kontoinhaber' },
  amount: { en: 'Amount', de: 'Betrag' },
  announcedAt: { en: 'Advance notice sent on', de: 'Angekündigt am' },
  batch: { en: 'Batch', de: 'Einzug' },
  billFrom: { en: 'Bill from', de: 'Beitrag ab' },
  collectionDate: { en: 'Collection date', de: 'Einzugsdatum' },
  count: { en: 'Number', de: 'Anzahl' },
  cycles: { en: 'Fees', de: 'Beiträge' },
  defaultFeeType: { en: 'Fee type for new members', de: 'Beitragsart für neue Mitglieder' },
  earlierDebitOn: { en: 'Last debit by other software', de: 'Letzter Einzug mit anderer Software' },
  feeType: { en: 'Fee type', de: 'Beitragsart' },
  firstCycle: { en: 'Period of joining', de: 'Zeitraum des Eintritts' },
  interval: { en: 'Interval', de: 'Zeitraum' },
  mandate: { en: 'Ask for a direct debit mandate', de: 'Nach einem Lastschriftmandat fragen' },
  mandateConsent: {
    en: 'I give this SEPA direct debit mandate',
    de: 'Ich erteile dieses SEPA-Lastschriftmandat',
  },
  paidOn: { en: 'Paid on', de: 'Bezahlt am' },
  period: { en: 'Period', de: 'Zeitraum' },
  periodEnd: { en: 'Last day', de: 'Letzter Tag' },
  periodStart: { en: 'First day', de: 'Erster Tag' },
  reference: { en: 'Mandate reference', de: 'Mandatsreferenz' },
  remindedAt: { en: 'Reminded on', de: 'Erinnert am' },
  returnReason: { en: 'Reason for the returned debit', de: 'Grund der Rücklastschrift' },
  revokedOn: { en: 'Revoked on', de: 'Widerrufen am' },
  signedOn: { en: 'Signed on', de: 'Erteilt am' },
  skipped: { en: 'Not debited', de: 'Nicht abgebucht' },
  through: { en: 'Periods that start up to', de: 'Zeiträume mit Beginn bis' },
  total: { en: 'Total', de: 'Summe' },
} as const satisfies Record<string, Phrase>

export type FieldName = keyof typeof fieldLabels

/** A host's own field has no label of ours, so its name stands in. */
export const labelOfField = (name: string): Phrase =>
  Object.hasOwn(fieldLabels, name) ? fieldLabels[name as FieldName] : { en: name, de: name }

export const optionLabels = {
  permissionSet: {
    own_data: { en: 'Own data', de: 'Eigene Daten' },
    read_only: { en: 'Read only', de: 'Nur lesen' },
    normal_user: { en: 'Read and edit', de: 'Lesen und bearbeiten' },
    admin: { en: 'Administration', de: 'Administration' },
  },
  level: {
    editor: { en: 'Editor: the website’s content', de: 'Redaktion: Inhalte der Website' },
    admin: { en: 'Admin: every club', de: 'Admin: alle Vereine' },
    superadmin: { en: 'Superadmin: everything', de: 'Superadmin: alles' },
  },
  status: {
    pending_confirmation: { en: 'Unconfirmed', de: 'Unbestätigt' },
    submitted: { en: 'Waiting', de: 'Offen' },
    approved: { en: 'Approved', de: 'Angenommen' },
    rejected: { en: 'Rejected', de: 'Abgelehnt' },
  },
  source: {
    form: { en: 'Join form', de: 'Beitrittsformular' },
    invitation: { en: 'Invitation', de: 'Einladung' },
    oidc: { en: 'Single sign-on', de: 'Single Sign-on' },
    account: { en: 'Own login', de: 'Eigenes Benutzerkonto' },
  },
  locale: {
    en: { en: 'English', de: 'Englisch' },
    de: { en: 'German', de: 'Deutsch' },
  },
  type: {
    text: { en: 'Text', de: 'Text' },
    integer: { en: 'Whole number', de: 'Ganze Zahl' },
    boolean: { en: 'Yes or no', de: 'Ja oder nein' },
    date: { en: 'Date', de: 'Datum' },
    email: { en: 'E-mail address', de: 'E-Mail-Adresse' },
    select: { en: 'Choice', de: 'Auswahl' },
  },
  membershipStatus: {
    current: { en: 'Current', de: 'Aktuell' },
    future: { en: 'Future', de: 'Künftig' },
    former: { en: 'Former', de: 'Ehemalig' },
  },
  invitationStatus: {
    pending: { en: 'Open', de: 'Offen' },
    accepted: { en: 'Accepted', de: 'Angenommen' },
    revoked: { en: 'Revoked', de: 'Widerrufen' },
  },
  loginOutcome: {
    created: { en: 'Made and linked', de: 'Angelegt und verknüpft' },
    linked: { en: 'Linked', de: 'Verknüpft' },
    exists: {
      en: 'Exists already, and was not linked',
      de: 'Bestand bereits und wurde nicht verknüpft',
    },
  },
  action: {
    create: { en: 'Create', de: 'Anlegen' },
    read: { en: 'Read', de: 'Lesen' },
    update: { en: 'Change', de: 'Ändern' },
    delete: { en: 'Delete', de: 'Löschen' },
  },
  outcome: {
    done: { en: 'Done', de: 'Erledigt' },
    refused: { en: 'Refused', de: 'Abgewiesen' },
  },
  foundingStatus: {
    submitted: { en: 'Waiting', de: 'Offen' },
    approved: { en: 'Approved', de: 'Angenommen' },
    rejected: { en: 'Rejected', de: 'Abgelehnt' },
  },
  subscriptionStatus: {
    trial: { en: 'Trial', de: 'Testphase' },
    active: { en: 'Active', de: 'Aktiv' },
    past_due: { en: 'Payment overdue', de: 'Zahlung überfällig' },
    cancelled: { en: 'Cancelled', de: 'Gekündigt' },
  },
  visibility: {
    private: { en: 'Only its owner', de: 'Nur wem es gehört' },
    club: { en: 'The club', de: 'Den Verein' },
    official: { en: 'Every club (official)', de: 'Alle Vereine (offiziell)' },
  },
  interval: {
    monthly: { en: 'Monthly', de: 'Monatlich' },
    quarterly: { en: 'Quarterly', de: 'Vierteljährlich' },
    half_yearly: { en: 'Half-yearly', de: 'Halbjährlich' },
    yearly: { en: 'Yearly', de: 'Jährlich' },
  },
  firstCycle: {
    full: { en: 'Charged in full', de: 'Voll berechnet' },
    prorated: { en: 'Charged by months', de: 'Anteilig nach Monaten' },
    skip: { en: 'Free', de: 'Beitragsfrei' },
  },
  cycleStatus: {
    unpaid: { en: 'Unpaid', de: 'Offen' },
    collecting: { en: 'Being collected', de: 'Im Einzug' },
    paid: { en: 'Paid', de: 'Bezahlt' },
    waived: { en: 'Waived', de: 'Erlassen' },
  },
  batchStatus: {
    open: { en: 'Open', de: 'Offen' },
    settled: { en: 'Settled', de: 'Abgeschlossen' },
    cancelled: { en: 'Cancelled', de: 'Storniert' },
  },
  mandate: {
    off: { en: 'No', de: 'Nein' },
    optional: { en: 'Yes, optional', de: 'Ja, freiwillig' },
    required: { en: 'Yes, required', de: 'Ja, verpflichtend' },
  },
} as const satisfies Record<string, Record<string, Phrase>>

export const hints = {
  enabled: {
    en: 'While this is off, the form is closed. Applications already made stay.',
    de: 'Solange dies aus ist, bleibt das Formular geschlossen. Gestellte Anträge bleiben erhalten.',
  },
  fields: {
    en: 'Drag to change the order. The e-mail address is always asked for and always required.',
    de: 'Die Reihenfolge lässt sich durch Ziehen ändern. Die E-Mail-Adresse wird immer abgefragt und ist immer Pflicht.',
  },
  guardians: {
    en: 'Logins that may see and edit this member, such as parents.',
    de: 'Benutzerkonten, die dieses Mitglied sehen und bearbeiten dürfen, etwa die Eltern.',
  },
  intro: { en: 'Shown above the form.', de: 'Steht über dem Formular.' },
  locale: {
    en: 'For mails to the board, and for visitors whose language is neither English nor German.',
    de: 'Für E-Mails an den Vorstand und für Besucher, deren Sprache weder Deutsch noch Englisch ist.',
  },
  memberNumber: {
    en: 'Left empty, the next free number is given.',
    de: 'Bleibt das Feld leer, wird die nächste freie Nummer vergeben.',
  },
  linkedEmail: {
    en: 'Also the address of the login.',
    de: 'Zugleich die Adresse des Benutzerkontos.',
  },
  memberUser: {
    en: 'The member’s own login. Linking takes over its e-mail address.',
    de: 'Das eigene Konto des Mitglieds. Beim Verknüpfen wird dessen E-Mail-Adresse übernommen.',
  },
  notes: {
    en: 'For the board. Members do not see their notes.',
    de: 'Für den Vorstand. Mitglieder sehen ihre Notizen nicht.',
  },
  timeZone: {
    en: 'Decides what “today” is, for example Europe/Berlin.',
    de: 'Bestimmt, was „heute“ ist, zum Beispiel Europe/Berlin.',
  },
  allowSelfProfile: {
    en: 'For someone who has a role but is not in the register yet.',
    de: 'Für Personen, die eine Rolle haben, aber noch nicht im Verzeichnis stehen.',
  },
  customSlug: {
    en: 'The field’s name in the API. It never changes.',
    de: 'Der Name des Feldes in der API. Er ändert sich nie.',
  },
  customType: {
    en: 'Fixed as soon as a member has a value.',
    de: 'Steht fest, sobald ein Mitglied einen Wert hat.',
  },
  customRequired: {
    en: 'For new members. Existing ones can still be edited without it.',
    de: 'Für neue Mitglieder. Bestehende lassen sich weiter ohne diese Angabe bearbeiten.',
  },
  exitDate: { en: 'The last day of the membership.', de: 'Der letzte Tag der Mitgliedschaft.' },
  icon: { en: 'An emoji, shown before the name.', de: 'Ein Emoji, das vor dem Namen steht.' },
  options: {
    en: 'One choice a line.',
    de: 'Eine Möglichkeit pro Zeile.',
  },
  readableBy: {
    en: 'Admins always see it. Search covers only fields that everyone sees.',
    de: 'Admins sehen es immer. Die Suche erfasst nur Felder, die alle sehen.',
  },
  writableBy: {
    en: 'Admins can always edit it. Others must also see it, and may edit the member.',
    de: 'Admins können es immer ändern. Andere müssen es auch sehen und das Mitglied bearbeiten dürfen.',
  },
  allowInvitations: {
    en: 'While this is off, links that were sent do not work either.',
    de: 'Solange dies aus ist, funktionieren auch gesendete Links nicht.',
  },
  allowOidc: {
    en: 'Applies when the website has set up a provider.',
    de: 'Gilt, wenn die Website einen Anbieter eingerichtet hat.',
  },
  createAccount: {
    en: 'The new member is mailed a link to set a password.',
    de: 'Das neue Mitglied erhält per E-Mail einen Link, um ein Passwort festzulegen.',
  },
  invitedRole: {
    en: 'Left empty, it is the default role.',
    de: 'Bleibt das Feld leer, gilt die Standardrolle.',
  },
  invitedEmail: {
    en: 'Saving sends the invitation.',
    de: 'Beim Speichern wird die Einladung gesendet.',
  },
  skipApproval: {
    en: 'The invitee becomes a member as soon as they have filled in the form, in your name.',
    de: 'Die Person wird in Ihrem Namen Mitglied, sobald sie das Formular ausgefüllt hat.',
  },
  basedOn: {
    en: 'Decides which fields the set sees and edits, and its default capabilities. It cannot be changed later.',
    de: 'Bestimmt, welche Felder der Satz sieht und ändert, und seine weiteren Rechte. Lässt sich später nicht ändern.',
  },
  budgets: {
    en: 'A budget caps one login’s share of a feature, even while the club has some left.',
    de: 'Ein Budget begrenzt den Anteil eines Benutzerkontos an einer Leistung, auch wenn der Verein noch etwas übrig hat.',
  },
  endsOn: { en: 'Left empty, it does not end.', de: 'Bleibt das Feld leer, endet es nicht.' },
  listed: {
    en: 'Everyone with a login then sees its name and can ask to join.',
    de: 'Alle mit Benutzerkonto sehen dann den Namen und können die Aufnahme beantragen.',
  },
  ownLimits: {
    en: 'These go before the plan’s. An empty limit is no limit, and 0 is none.',
    de: 'Diese gehen denen des Tarifs vor. Eine leere Grenze heißt unbegrenzt, 0 heißt nichts.',
  },
  planLimits: {
    en: 'A feature that is not named here is unlimited. 0 is none.',
    de: 'Eine Leistung, die hier fehlt, ist unbegrenzt. 0 heißt nichts.',
  },
  rights: {
    en: 'What a right gives away anyway is added: whoever edits a record also sees it.',
    de: 'Was ein Recht ohnehin preisgibt, wird ergänzt: Wer einen Eintrag ändert, sieht ihn auch.',
  },
  setOfRole: {
    en: 'With a custom set, this follows that set’s base.',
    de: 'Bei einem eigenen Satz richtet sich dies nach dessen Grundlage.',
  },
  subscriptions: {
    en: 'A club’s newest subscription counts that is active or on trial, and has not ended. With none, the club is on the plan “free”.',
    de: 'Es zählt das neueste Abonnement eines Vereins, das aktiv oder in der Testphase und nicht beendet ist. Ohne ein solches gilt der Tarif „free“.',
  },
  accountHolder: {
    en: 'Left empty, it is the member.',
    de: 'Bleibt das Feld leer, ist es das Mitglied.',
  },
  billFrom: {
    en: 'Left empty: from the date of joining. A type given later counts from the current period.',
    de: 'Leer: ab dem Eintritt. Eine später vergebene Beitragsart gilt ab dem laufenden Zeitraum.',
  },
  collectionDate: {
    en: 'Saving takes every unpaid fee that is due by then, and shows you the batch. You can still cancel it.',
    de: 'Beim Speichern werden alle bis dahin fälligen offenen Beiträge aufgenommen und angezeigt. Sie können den Einzug danach noch stornieren.',
  },
  defaultFeeType: {
    en: 'Every new member gets it, unless another is picked.',
    de: 'Jedes neue Mitglied erhält sie, sofern keine andere gewählt wird.',
  },
  earlierDebitOn: {
    en: 'A mandate ends after 36 months without a debit.',
    de: 'Ein Mandat erlischt nach 36 Monaten ohne Einzug.',
  },
  feeAmount: {
    en: 'For one period. A new price applies to fees that are charged from now on.',
    de: 'Für einen Zeitraum. Ein neuer Preis gilt für Beiträge, die ab jetzt berechnet werden.',
  },
  holdersAddress: {
    en: 'Needed for an account outside the EEA, such as in Switzerland or the UK.',
    de: 'Nötig für ein Konto außerhalb des EWR, etwa in der Schweiz oder im Vereinigten Königreich.',
  },
  interval: {
    en: 'Periods follow the calendar. Fixed once a fee has been charged.',
    de: 'Die Zeiträume folgen dem Kalender. Steht fest, sobald ein Beitrag berechnet wurde.',
  },
  mandate: {
    en: 'Approving the application then creates the mandate.',
    de: 'Beim Annehmen des Antrags wird dann das Mandat angelegt.',
  },
  reference: {
    en: 'Left empty, one is made. Enter it for a mandate that the bank knows already.',
    de: 'Bleibt das Feld leer, wird eine erzeugt. Tragen Sie sie ein, wenn die Bank das Mandat schon kennt.',
  },
  returnReason: {
    en: 'To record a returned debit, give the reason and set the status to Unpaid.',
    de: 'Für eine Rücklastschrift nennen Sie den Grund und setzen den Status auf Offen.',
  },
  signedOn: { en: 'Left empty, it is today.', de: 'Bleibt das Feld leer, gilt heute.' },
} as const satisfies Record<string, Phrase>
