import type { Phrase } from './say.ts'

export const rightsTexts = {
  title: { en: 'Rights', de: 'Rechte' },
  intro: { en: 'What each role may do in {club}.', de: 'Was jede Rolle in {club} darf.' },
  permissions: { en: 'Records', de: 'Einträge' },
  alwaysEnforced: {
    en: 'These follow from a role’s permission set, and are always enforced.',
    de: 'Diese ergeben sich aus dem Berechtigungssatz einer Rolle und werden immer durchgesetzt.',
  },
  capabilitiesHint: {
    en: 'You can change those that you hold yourself.',
    de: 'Ändern können Sie die, die Sie selbst haben.',
  },
  bypass: { en: 'Go over the plan’s limits', de: 'Grenzen des Tarifs überschreiten' },
  enforced: { en: 'Enforced', de: 'Durchgesetzt' },
  logged: { en: 'Only logged', de: 'Nur protokolliert' },
  consumes: { en: 'Uses up: {feature}', de: 'Verbraucht: {feature}' },
  nothing: { en: 'Nothing', de: 'Nichts' },
  everything: { en: 'Everything', de: 'Alles' },
  create: { en: 'add', de: 'anlegen' },
  read: { en: 'see', de: 'sehen' },
  update: { en: 'edit', de: 'ändern' },
  delete: { en: 'delete', de: 'löschen' },
  decide: { en: 'decide', de: 'entscheiden' },
  revoke: { en: 'revoke', de: 'widerrufen' },
  own: { en: 'only their own', de: 'nur eigene' },
  linked: { en: 'only their own and their children’s', de: 'nur eigene und die ihrer Kinder' },
  all: { en: 'all', de: 'alle' },
  logins: { en: 'Logins', de: 'Benutzerkonten' },
  granted: { en: 'Granted', de: 'Erteilt' },
  revoked: { en: 'Revoked', de: 'Entzogen' },
  byDefault: { en: 'Default ({value})', de: 'Standard ({value})' },
  cell: { en: '{capability}, {role}: {value}', de: '{capability}, {role}: {value}' },
  forRole: { en: 'For the role {role}', de: 'Für die Rolle {role}' },
  ownRole: {
    en: 'This is your own role. Without this right you cannot give it back: only a platform admin can.',
    de: 'Dies ist Ihre eigene Rolle. Ohne dieses Recht können Sie es nicht zurückgeben; das kann dann nur ein Plattform-Admin.',
  },
  save: { en: 'Save', de: 'Speichern' },
  everyPage: { en: 'Every page that the rights allow', de: 'Alle Seiten, die die Rechte erlauben' },
  undo: { en: 'undo', de: 'rückgängig machen' },
} as const satisfies Record<string, Phrase>

export const usageTexts = {
  title: { en: 'Plan and usage', de: 'Tarif und Verbrauch' },
  plan: { en: 'Plan: {plan}', de: 'Tarif: {plan}' },
  ofLimit: { en: '{used} of {limit}', de: '{used} von {limit}' },
  unlimited: { en: '{used}, no limit', de: '{used}, unbegrenzt' },
  ownShare: { en: 'your share: {used} of {limit}', de: 'Ihr Anteil: {used} von {limit}' },
  resets: { en: 'Starts again on {day}', de: 'Beginnt neu am {day}' },
  over: {
    en: 'Over the limit. Nothing is removed, but no more can be added.',
    de: 'Über der Grenze. Nichts wird entfernt, aber es kommt nichts mehr hinzu.',
  },
} as const satisfies Record<string, Phrase>

export const scopeNames = {
  own: { en: 'own', de: 'eigene' },
  linked: { en: 'own, children', de: 'eigene, Kinder' },
  all: { en: 'all', de: 'alle' },
} as const satisfies Record<string, Phrase>
