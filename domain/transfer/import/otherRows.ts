import type { TableRow } from '../../tables/table.ts'
import { forEachInTurns } from '../../tables/turns.ts'
import { ownValue } from '../../values/json.ts'
import { fold } from '../../values/text.ts'
import { type Column, identifying } from '../columns/headerNames.ts'

/* Tells members from the totals, titles and footers among them. Pure. */

const totals =
  /^(?:(?:gesamt|zwischen|end)?summe|gesamt\w*|insgesamt|(?:sub|sous-|grand )?total|sum|anzahl|count|nombre|ubertrag|stand|seite|page|gedruckt|erstellt|exportiert|ausdruck|printed|created|exported|generated|imprime|as of|quelle|source|legende|hinweis)(?:$|\s*[:=]|\s+(?:\d|am\b|vom\b|per\b|on\b|le\b|by\b|der\b|aller?\b|mitgl|member|membre|beitr))|^\d+\s+(?:mitglieder|members|membres|personen|datensatze|eintrage|records)|^[*©]/

/** Nobody is called that, whatever else the row holds. */
const noNames =
  /^(?:(?:gesamt|zwischen|end)summe|subtotal|sous-total|durchschnitt|average|moyenne|anzahl|insgesamt|(?:erstellt|gedruckt) von|(?:created|printed) by)\b|^(?:summe|total) .*(?:mitglieder|members)/

/** In place of a name, where the row goes on with figures at most. */
const aboutTheList =
  /^[^(]*(?:mitglieder|\bmembers\b|\bmembres\b)|^(?:davon|of which|ende der|end of|vertraulich|confidential)\b|^[-=#_]{2,}\s*[a-z]/

const sections =
  /^(?:abteilung|abt\.|sparte|gruppe|mannschaft|section|sektion|group|team)\b|^(?:\w*mitglieder|\w*members|membres|aktive?|passive?|jugend\w*|kinder|erwachsene|senioren|damen|herren|frauen|manner|vorstand|ehemalige|juniors|seniors|adults|u ?\d\d?|[a-z])$| (?:herren|damen|jugend|senioren|junioren)$|:$/

const nameTargets = ['firstName', 'lastName', 'name', 'nameLastFirst']

/** `chosen` overrules what a row looks like. */
export const partRows = async (
  all: readonly TableRow[],
  columns: readonly Column[],
  chosen: Readonly<Record<string, boolean>> = {},
): Promise<Record<'others' | 'rows', TableRow[]>> => {
  const placesOf = (targets: readonly string[]): number[] =>
    columns.flatMap(({ number, target }) => (targets.includes(target ?? '') ? number - 1 : []))
  const [names, own, whose] = [
    placesOf(nameTargets),
    placesOf(['email', 'birthDate', 'mandate.iban']),
    placesOf(identifying),
  ]
  const widths = all
    .slice(0, 500)
    .map(({ cells }) => cells.filter(Boolean).length)
    .sort((a, b) => a - b)
  // Not the middle one: a short list can have more titles than members.
  const usual = widths[Math.floor(widths.length * 0.75)] ?? 0

  const isOther = ({ cells }: TableRow): boolean => {
    const named = new Set(names.map((at) => cells[at] ?? '').filter((cell) => /\p{L}/u.test(cell)))
    const first = cells.find(Boolean) ?? ''
    const isAlone = cells.every((cell) => !cell || cell === first)
    if (!isAlone && own.some((at) => /[\d@]/.test(cells[at] ?? ''))) return false
    if ([...named].some((cell) => noNames.test(fold(cell.slice(0, 100))))) return true
    const said = named.size > 1 ? [] : [first, ...named].map((cell) => fold(cell.slice(0, 100)))
    // Page, Stand and Summe are last names too, but those rows go on with more than figures.
    const hasWords = cells.some(
      (cell) => cell !== first && !named.has(cell) && /\p{L}{4}/u.test(cell),
    )
    if (said.some((text) => totals.test(text) && (!hasWords || /[\s:]/.test(text)))) return true
    if (!hasWords && aboutTheList.test(said[1] ?? '')) return true
    if (!isAlone)
      return (
        whose.length > 0 &&
        !whose.some((at) => cells[at]) &&
        (cells.some((cell) => totals.test(fold(cell.slice(0, 100)))) ||
          cells.every((cell) => /^[\d\s.,'€-]*$/.test(cell)))
      )
    const target = columns[cells.indexOf(first)]?.target ?? ''
    if (
      target === 'organization' ||
      first.includes('@') ||
      (target === 'memberNumber' && /^\S*\d$/.test(first))
    )
      return false
    if (usual < 2) return false
    const isWholeName = target.startsWith('name') && /^\D+[\s,]\D+$/.test(first)
    return (
      sections.test(said[0]?.replace(/ \(.*\)$/, '') ?? '') ||
      (!isWholeName && (usual > 2 || !nameTargets.includes(target)))
    )
  }

  const parted = { rows: [] as TableRow[], others: [] as TableRow[] }
  const hasChoices = Object.keys(chosen).length > 0
  await forEachInTurns(all, (row) => {
    const wish = hasChoices ? ownValue(chosen, String(row.number)) : undefined
    if (wish !== false) parted[wish || !isOther(row) ? 'rows' : 'others'].push(row)
  })
  return parted
}
