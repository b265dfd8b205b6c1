import { texts } from './say.ts'

export const planTexts = texts('plans', {
  budgetsHint: {
    en: 'A budget caps one login’s share of a feature, even while the club has some left.',
    de: 'Ein Budget begrenzt den Anteil eines Benutzerkontos an einer Leistung, auch wenn der Verein noch etwas übrig hat.',
  },
  endsOnHint: { en: 'Left empty, it does not end.', de: 'Bleibt das Feld leer, endet es nicht.' },
  ownLimitsHint: {
    en: 'These go before the plan’s. An empty limit is no limit, and 0 is none.',
    de: 'Diese gehen denen des Tarifs vor. Eine leere Grenze heißt unbegrenzt, 0 heißt nichts.',
  },
  planLimitsHint: {
    en: 'A feature that is not named here is unlimited. 0 is none.',
    de: 'Eine Leistung, die hier fehlt, ist unbegrenzt. 0 heißt nichts.',
  },
  subscriptionsHint: {
    en: 'A club’s newest subscription counts that is active, on trial or overdue at the provider, and has not ended. With none, the club is on the plan “free”.',
    de: 'Es zählt das neueste Abonnement eines Vereins, das aktiv, in der Testphase oder beim Zahlungsanbieter überfällig und nicht beendet ist. Ohne ein solches gilt der Tarif „free“.',
  },
  featureTwice: {
    en: 'Each feature can have one limit.',
    de: 'Jede Leistung kann nur eine Grenze haben.',
  },
  hasBudget: {
    en: 'This login already has a budget for the feature. Change that one instead.',
    de: 'Dieses Benutzerkonto hat für die Leistung bereits ein Budget. Ändern Sie stattdessen dieses.',
  },
  unknownFeature: {
    en: 'Pick one of these features: {known}.',
    de: 'Wählen Sie eine dieser Leistungen: {known}.',
  },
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
  enforced: { en: 'Enforced', de: 'Durchgesetzt' },
  logged: { en: 'Only logged', de: 'Nur protokolliert' },
  consumes: { en: 'Uses up: {feature}', de: 'Verbraucht: {feature}' },
  nothing: { en: 'Nothing', de: 'Nichts' },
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
})
