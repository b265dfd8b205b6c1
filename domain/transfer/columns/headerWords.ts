import { fold } from '../../values/text.ts'
import { type CellKind, holdsKind } from './cellKinds.ts'
import type { BuiltInTarget, Column } from './headerNames.ts'

/* For a header that is in no list: its words say what it may be, and its cells must agree. */

/** `Sepa_Datum_Mandats_Ref` and `MitgliedID` in small letters, with a space between words. */
const wordsOfHeader = (header: string): string =>
  fold(
    header
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .replace(/(\p{L})(\d)/gu, '$1 $2')
      .replace(/[#°№]/g, ' nr '),
  )
    .replace(/[^a-z\d]+/g, ' ')
    .trim()

/** It is about someone else than the member, or about something else than the membership. */
const foreign =
  /partner|\behe|spouse|conjoint|vater|mutter|eltern|father|mother|parent|erzieh|guardian|notfall|emergency|assist|manager|trainer|werber|ktoi|inhaber|holder|zahler|payer|bank|fax|pager|telex|label|\btype?\b|geburts ?(ort|name|land)|birth ?(place|name)|place of|lieu|maiden|phonetic|yomi|nick|spitz|user|login|benutzer|middle|weitere vor|abt\b|abteilung|sparte|gruppe|group|team|funktion|lizenz|pass\b|passnr|ehrung|beitrag|mandat|ge?ae?ndert|modif|letzte|dernier|organi[sz]ation|anzeigename|display|zusatz|postfach|po box|\bweb|formatted|extended/

const forWork =
  /business|work|office|dienst|gesch|arbeit|buro|firma|other|weitere|secondary|sekund|zweit|\b[2-9]\b/

/** The first that fits counts. A rule `isAnyones` also holds for a foreign header. */
const rules: readonly [BuiltInTarget, RegExp, CellKind, isAnyones?: true][] = [
  [
    'mandate.signedOn',
    /^(?!.*(letzt|last|widerr|ende|bis))(?=.*(mandat|sepa)).*(dat(um|e)|\bdat\b|unterschr|sign|erteilt|\bvom\b)/,
    'date',
    true,
  ],
  [
    'mandate.reference',
    /^(?!.*(version|dat(um|e)))(?=.*mandat).*(ref|\bnr|nummer|\bid\b|number)/,
    'any',
    true,
  ],
  [
    'mandate.iban',
    /^(?!.*(verein|club|glaub|alt|old)).*(iban|konto|account|bankverb|compte)/,
    'iban',
    true,
  ],
  ['mandate.bic', /\bbic\b|swift/, 'bic', true],
  [
    'mandate.accountHolder',
    /^(abw\w* |name )?(konto ?inh\w*|kto ?inh\w*|account (holder|owner)( name)?)( in)?$/,
    'text',
    true,
  ],
  [
    'paymentMethod',
    /^zahl(ungs)? ?(art|weg|weise)|^payment( type)?$|^(per |sepa )?(lastschrift|bankeinzug|einzug|direct debit|sepa)$/,
    'method',
    true,
  ],
  [
    'groups',
    /^(abteilung|abt|sparte|gruppe|group|team|mannschaft|section|sektion|sportart)(en|s|n)?( \d+| name)?$/,
    'text',
    true,
  ],
  [
    'feeType',
    /^(beitrags ?(art|gruppe|klasse)|fee (type|class)|membership type)( \d+| name)?$/,
    'text',
    true,
  ],
  ['payer', /^(zahler|payer|beitragszahler) (mitgl\w* )?(name|nr|nummer|number|no)$/, 'any', true],
  ['name', /^(display name|anzeigename)$/, 'text', true],
  ['title', /^name prefix$/, 'text'],
  ['phone', /^telefon\w* (vater|mutter|eltern)$/, 'phone', true],
  ['deathDate', /sterbe|todes|verstorben|gestorben|^gest\b|death|deceased|deces/, 'date'],
  [
    'exitDate',
    /austr|ausgetr|ausgeschieden|mitglied\w* (bis|ende)|ende (der )?mitglied|ndig(ung|t) (zum|per)|member\w* (until|end|to)\b|leav|\bexit|sortie|depart\b|radiation/,
    'period',
  ],
  ['exitReason', /^(ausgetreten|ausgeschieden|ehemalig\w*|former( member)?|resigned)$/, 'yesOrNo'],
  [
    'joinDate',
    /eintr(itt|\b)|eingetr|beitritt|aufnahme|mitglied\w* (seit|ab|beginn|von)|^(dabei |im verein )?seit$|join|member\w* (since|start|from)|adhesion|inscription|entree|date de creation/,
    'period',
  ],
  [
    'birthDate',
    /^geb\b|\bgeb ?(dat|tag)|geburts ?(dat|tag)|geboren|birth|\bdob\b|naissance/,
    'date',
  ],
  ['email', /mail|courriel/, 'email'],
  ['mobile', /handy|mobil|\bcell|portable|natel|\bgsm\b/, 'phone'],
  ['phone', /\btel|phone|festnetz|rufnummer|\bfon\b|\bfixe\b/, 'phone'],
  ['postalCodeCity', /(plz|zip|post\w*|\bcp\b).*(ort|stadt|city|town|ville)/, 'place'],
  ['postalCode', /plz|postleit|\bzip|post(al)? ?code|code postal/, 'postalCode'],
  ['city', /\b(wohn)?ort\b|\bstadt\b|\bcity\b|\btown\b|\bville\b/, 'text'],
  ['country', /\bland\b|country|\bpays\b/, 'text'],
  ['houseNumber', /^haus ?(nr|nummer)|^hs ?nr|^house (no|nr|number)/, 'any'],
  [
    'street',
    /^(?!.*(state|region|mail|\b[2-9]$)).*(strasse|\bstr\b|street|anschrift|\brue\b|(^| )add?resse?( line)?( 1)?$)/,
    'text',
  ],
  ['firstName', /vorname|rufname|first name|given name|prenom/, 'text'],
  ['lastName', /nachname|familienname|last name|surname|family name/, 'text'],
  ['name', /^(name (des )?mitglied\w*|mitglied(sname)?|member)$/, 'text'],
  [
    'status',
    /^(ist |is |aktives |active )?((vereins)?mitglied|member|membre|adherent)$/,
    'yesOrNo',
  ],
  [
    'memberNumber',
    /^(mitgl\w*|mgl|m|member\w*|adherent|vereins) ?(nr|no|id|nummer|number|num)$|^(nr|no|id|numero) (d ?)?(adherent|membre|mitglied)$|^(nr|no|nummer|number|numero)$/,
    'number',
  ],
]

/** Any guess comes after the names that are known. */
export const guessRank = 1000
/** For an address or a number that is not the first and private one. */
export const secondRank = 2000

export const guessTarget = (
  header: string,
  sample: readonly string[],
): Pick<Column, 'rank' | 'target'> | undefined => {
  const words = wordsOfHeader(header)
  const isForeign = foreign.test(words)
  const [target, , , isAnyones] =
    rules.find(
      ([, pattern, kind, anyones]) =>
        (anyones || !isForeign) && pattern.test(words) && holdsKind(sample, kind),
    ) ?? []
  if (target)
    return {
      target,
      rank: forWork.test(words) || (isAnyones && target === 'phone') ? secondRank : guessRank,
    }
  // "Bar" alone may as well be a duty.
  if (sample.some(({ length }) => length > 4) && holdsKind(sample, 'namedMethod'))
    return { target: 'paymentMethod', rank: secondRank }
  const byCells = (
    [
      ['email', 'email'],
      ['postalCodeCity', 'place'],
    ] as const
  ).find(
    ([name, kind]) =>
      sample.length > 0 &&
      !isForeign &&
      holdsKind(sample, kind) &&
      (name === 'email' || /^(spalte|column|feld)? ?\d*$/.test(words)),
  )
  return byCells && { target: byCells[0], rank: secondRank }
}

export type LookAlike = 'exit_date' | 'iban' | 'member_number'

/** What a column that is left out looks like, where losing that would do harm. */
export const lookAlikeOf = (
  header: string,
  sample: readonly string[],
  share: number,
  has: (target: string) => boolean,
): LookAlike | undefined => {
  const words = wordsOfHeader(header)
  if (sample.length === 0) return undefined
  if (holdsKind(sample, 'iban')) return 'iban'
  const saysExit = /austr|\bende?\b|\bbis\b|ndig|until|exit|left|abgang|\bfin\b|\braus\b/.test(
    words,
  )
  if (
    holdsKind(sample, 'date') &&
    !has('exitDate') &&
    (saysExit || (share <= 0.5 && !foreign.test(words) && !/\bdue\b|echeance|fae?llig/.test(words)))
  )
    return 'exit_date'
  const isUnique =
    share > 0.8 &&
    new Set(sample).size === sample.length &&
    holdsKind(sample, 'number') &&
    !sample.some((cell) => /\d[./]\d/.test(cell))
  return isUnique &&
    !has('memberNumber') &&
    (/nr\b|\b(no|id)\b|num|kenn|code|key/.test(words) || sample.length > 4)
    ? 'member_number'
    : undefined
}
