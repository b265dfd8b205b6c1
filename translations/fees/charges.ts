import { texts } from '../say.ts'

export const chargeTexts = texts('fees.charges', {
  firstChild: { en: 'first child', de: 'erstes Kind' },
  secondChild: { en: 'second child', de: 'zweites Kind' },
  thirdChild: { en: 'third child', de: 'drittes Kind' },
  fourthChild: { en: 'fourth child', de: 'viertes Kind' },
  laterChild: { en: 'child no. {rank}', de: '{rank}. Kind' },
  freeOnJoining: { en: 'free after joining', de: 'beitragsfrei nach dem Eintritt' },
  covered: { en: 'covered by {type}', de: 'enthalten in {type}' },
  restCovered: { en: 'the rest covered by {type}', de: 'der Rest enthalten in {type}' },
  ownAmount: { en: 'own amount', de: 'eigener Betrag' },
  months: { en: '{months} of {length} months', de: '{months} von {length} Monaten' },
  byHand: { en: '{type}, amount set by hand', de: '{type}, Betrag von Hand festgelegt' },
  joiningFee: { en: 'Joining fee ({type})', de: 'Aufnahmegebühr ({type})' },
  upToAge: { en: 'up to the age of {age}', de: 'bis {age} Jahre' },
  plusJoiningFee: { en: 'joining fee {amount}', de: 'Aufnahmegebühr {amount}' },
  costsExtra: { en: 'Costs extra: {price}', de: 'Kostet zusätzlich: {price}' },
  oneSelection: {
    en: 'Give exactly one of members, where and group.',
    de: 'Geben Sie genau eines von members, where und group an.',
  },
  month: { en: 'Enter a month from 1 to 12.', de: 'Geben Sie einen Monat von 1 bis 12 ein.' },
  age: { en: 'Enter an age from 0 to {max}.', de: 'Geben Sie ein Alter von 0 bis {max} ein.' },
  days: {
    en: 'Enter a whole number from 0 to {max}.',
    de: 'Geben Sie eine ganze Zahl von 0 bis {max} ein.',
  },
  discounts: {
    en: 'Enter up to twelve percentages from 0 to 100, as in 0, 25, 100.',
    de: 'Geben Sie bis zu zwölf Prozentsätze von 0 bis 100 ein, etwa 0, 25, 100.',
  },
  needsNextType: {
    en: 'An age limit needs the fee type that follows it.',
    de: 'Zu einer Altersgrenze gehört die Beitragsart, die darauf folgt.',
  },
  circularTypes: {
    en: 'This leads back to the same fee type.',
    de: 'Das führt zur selben Beitragsart zurück.',
  },
  moreRules: { en: 'Age limit, families and joining', de: 'Altersgrenze, Familien und Eintritt' },
  maxAgeHint: {
    en: 'Whoever is older on the first day of a period moves on from that period.',
    de: 'Wer am ersten Tag eines Zeitraums älter ist, wechselt ab diesem Zeitraum.',
  },
  discountsHint: {
    en: 'For the oldest, the second and so on among those with one payer, as in 0, 25, 100. The last figure holds for the rest.',
    de: 'Für das älteste, das zweite Kind und so weiter mit demselben zahlenden Mitglied, etwa 0, 25, 100. Die letzte Zahl gilt für alle weiteren.',
  },
  coversHint: {
    en: 'A family fee. The others still pay their groups’ fees.',
    de: 'Ein Familienbeitrag. Gruppenbeiträge fallen für die anderen weiter an.',
  },
  joiningFeeHint: {
    en: 'Charged once to those who join from today on. Never by an import.',
    de: 'Wird einmal bei Eintritten ab heute berechnet, nie bei einem Import.',
  },
  freeFromHint: {
    en: 'Joining in or after this month of the fee year.',
    de: 'Bei Eintritt in oder nach diesem Monat des Beitragsjahres.',
  },
  onJoinFormHint: {
    en: 'Applicants pick one of the types that have this tick, and see its price.',
    de: 'Im Antrag stehen die so markierten Beitragsarten mit ihrem Preis zur Wahl.',
  },
  yearStartHint: {
    en: 'After a change, what is charged stays, and one shorter period leads to the new year.',
    de: 'Nach einer Änderung bleibt Berechnetes bestehen, und ein kürzerer Zeitraum führt zum neuen Jahr.',
  },
  dueAfterHint: {
    en: 'From the start of its period. Reminders and debits wait until then.',
    de: 'Ab Beginn des Zeitraums. Erinnerungen und Lastschriften warten so lange.',
  },
  groupFeeHint: {
    en: 'Charged on top to this group’s own members, from the current period on.',
    de: 'Wird den eigenen Mitgliedern dieser Gruppe zusätzlich berechnet, ab dem laufenden Zeitraum.',
  },
  labelHint: {
    en: 'Stands on the invoice. Left empty, a fee says how its amount came about.',
    de: 'Steht auf der Rechnung. Bleibt das Feld leer, nennt ein Beitrag, wie sein Betrag zustande kommt.',
  },
  noMonth: { en: 'Never', de: 'Nie' },
  preview: {
    en: 'Fees that this creates: {count}, which come to {total}.',
    de: 'Damit werden {count} Beiträge über {total} angelegt.',
  },
  nothingToCreate: {
    en: 'No fee is missing up to this day.',
    de: 'Bis zu diesem Tag fehlt kein Beitrag.',
  },
  chargeOnce: { en: 'One-off charge', de: 'Einmalige Forderung' },
  charge: { en: 'Charge', de: 'Berechnen' },
  chargeOnceHint: { en: 'Such as a camp or a key.', de: 'Etwa eine Freizeit oder ein Schlüssel.' },
  amountEach: { en: 'Amount for each member', de: 'Betrag je Mitglied' },
  groupsMembers: {
    en: 'Charged are the group’s own current members ({count}), and not those of its subgroups.',
    de: 'Berechnet wird der Betrag den eigenen aktuellen Mitgliedern der Gruppe ({count}), nicht denen ihrer Untergruppen.',
  },
  chargeGroup: { en: 'Charge a group', de: 'Einer Gruppe berechnen' },
  moves: { en: 'Next to change their fee type', de: 'Wechseln als Nächste die Beitragsart' },
  move: { en: '{from} → {to}, from {day}', de: '{from} → {to}, ab {day}' },
  withoutBirthDate: {
    en: 'No date of birth, so they stay in their fee type',
    de: 'Ohne Geburtsdatum, bleiben daher in ihrer Beitragsart',
  },
  nobodyCharged: {
    en: 'Nobody was charged: there is no such member.',
    de: 'Niemandem wurde etwas berechnet: Es gibt kein solches Mitglied.',
  },
  keepsOwnAmount: { en: 'keeps their own amount', de: 'behält den eigenen Betrag' },
})
