export const demoPassword = 'demo-password'

/** The admin comes first: the first user of a database becomes its superadmin. */
export const demoLogins = [
  { role: 'Admin', email: 'admin@example.org', firstName: 'Anke', lastName: 'Brandes' },
  { role: 'Kassenwart', email: 'kassenwart@example.org', firstName: 'Karl', lastName: 'Oltmann' },
  { role: 'Vorstand', email: 'vorstand@example.org', firstName: 'Vera', lastName: 'Yildiz' },
  { role: 'Buchhaltung', email: 'buchhaltung@example.org', firstName: 'Bernd', lastName: 'Rösler' },
  { role: 'Mitglied', email: 'mitglied@example.org', firstName: 'Mia', lastName: 'Lindqvist' },
] as const

export const sectionHead = { role: 'Section head', email: 'abteilung@example.org' } as const

export const platformLogins = [
  { role: 'Trainer', email: 'trainer@example.org' },
  { role: 'Two clubs', email: 'judo@example.org' },
  { role: 'No club yet', email: 'pending@example.org' },
] as const

export const allLogins: readonly { role: string; email: string }[] = [
  ...demoLogins,
  sectionHead,
  ...platformLogins,
]
