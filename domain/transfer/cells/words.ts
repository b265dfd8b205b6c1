import { optionLabels } from '../../../translations/labels.ts'
import { nameOfLanguage, spokenLanguages } from '../../../translations/say.ts'
import { foldSpelling } from '../../values/searchText.ts'
import { fold } from '../../values/text.ts'

/* Cells that say one of a few things, in English, German or French. */

const placeholder =
  /^(?:[-–—./?_]+|n\/[ad]|[nk]\. ?a\.?|ka\.|n\. ?[nv]\.|null|\\n|nil|none|keine?|(?:keine|ohne) angaben?|nicht (?:bekannt|vorhanden)|unbekannt|unknown|entfällt|\((?:leer|blank|empty|null)\))$/i

/** What people and databases write for "nothing". */
export const isPlaceholder = (cell: string): boolean => cell.length < 16 && placeholder.test(cell)

const meaningIn = <Meaning extends string>(
  cell: string,
  words: Record<Meaning, RegExp>,
): Meaning | null => {
  const text = foldSpelling(cell.slice(0, 100))
  return (
    (Object.entries<RegExp>(words).find(([, pattern]) => pattern.test(text))?.[0] as
      Meaning | undefined) ?? null
  )
}

/** Null for what is no way of paying. The letters and digits are JVerein's. */
export const isDebited = (cell: string): boolean | null => {
  const way = meaningIn(cell, {
    other:
      /^(b|u|2|3|0|nein|no|non|false|falsch)$|\bkein|ohne|berweis|rechnung|\bbar|dauerauftr|selbst|transfer|invoice|cash|standing|cheq|check|paypal|kart|card|virement|especes|frei/,
    debit:
      /^(l|1|ls|ez|dd|x|ja|yes|oui|true|wahr)$|lastschr|einzug|abbuch|sepa|debit|prelev|\blsv\b/,
  })
  return way && way === 'debit'
}

/** What a value of a status column makes of its rows. With `group` they are members, and join a group of that name. */
export const statusMeanings = ['current', 'former', 'deceased', 'group', 'skip'] as const
export type StatusMeaning = (typeof statusMeanings)[number]

/** One that holds a date is not guessed, since that may lie ahead, and nor is one that denies an exit. */
export const readStatus = (cell: string): StatusMeaning | null =>
  meaningIn(
    /\d[./-]\d|\b(un|nicht |not )(ge|aus|verst|cancel|resign|expir)/i.test(cell) ? '' : cell,
    {
      deceased: /^verst\.|verstorb|gestorb|^tot$|deceas|died|dead|decede|†/,
      former:
        /ausgetr|austritt|ausgesch|ehemal|gekundigt|^ex\b|former|resign|^left$|cancel|lapsed|expired|ancien|demission|radie/,
      skip: /interess|kein mitglied|nicht ?mitglied|non.?membe?r|prospect/,
      current:
        /^(aktiv\w*|acti(ve|f)|current|aktull|ordentlich\w*|mitglied|member|membre|ja|yes|oui)( (mitglied|member))?$|^membre actif$/,
    },
  )

export const speaksOfDeath = (text: string): boolean =>
  /†|verstorben|gestorben|\bverst\.|deceased|\bdied\b|décédée?/i.test(text)

export const readExitReason = (cell: string): keyof typeof optionLabels.exitReason =>
  meaningIn(cell, {
    deceased: /verstorb|gestorb|\btod|deceas|died|death|dece[sd]/,
    excluded: /ausschl|ausgeschl|exclu|expel/,
    resigned: /kundig|austritt|resign|demission/,
  }) ?? 'other'

const languageNames = new Map<string, string[]>()

/** Null for one that the installation does not speak. */
export const readLanguage = (cell: string): string | null => {
  const text = fold(cell.slice(0, 50)).replace(/^([a-z]{2})[-_].*/, '$1')
  const isNamed = (code: string): boolean => {
    const names =
      languageNames.get(code) ??
      [code, ...['en', 'de', 'fr', code].map((spoken) => nameOfLanguage(code, spoken))].map(fold)
    languageNames.set(code, names)
    return names.includes(text)
  }
  return spokenLanguages().find(isNamed) ?? null
}
