import { tidy } from '../../values/text.ts'

/** As the database compares the names of groups and fee types. */
export const nameKey = (name: string): string =>
  name.normalize('NFC').toLowerCase().replaceAll('ß', 'ss')

export interface NamedGroup {
  name: string
  position: string | null
}

/** A name with a sign that would part it stands in quotes. */
export const writeGroupsCell = (names: readonly string[]): string =>
  names.map((name) => (/[,;|()"]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name)).join('; ')

const part =
  /\s*(?:"((?:[^"]|"")*)"\s*(?=[,;|\n]|$)|((?:[^,;|\n(]|\((?:[^()]|\([^()]*\))*\)|\()+))/g

/**
 * Names parted by commas, semicolons, bars or lines. `Choir (Alto)` is a position in the choir
 * where that group exists, or with `hasPositions`, unless a group has that whole name.
 */
export const readGroupsCell = (
  cell: string,
  exists: (name: string) => boolean,
  hasPositions: boolean,
): NamedGroup[] => {
  if (exists(cell)) return [{ name: cell, position: null }]
  return [...cell.matchAll(part)].flatMap(([, quoted, plain = '']): NamedGroup[] => {
    const whole = tidy(quoted?.replaceAll('""', '"') ?? plain)
    if (whole === null) return []
    const [, name, position = ''] =
      quoted === undefined && !exists(whole) ? (/^(.+?)\s*\((.*)\)$/.exec(whole) ?? []) : []
    return [
      name && (hasPositions || exists(name))
        ? { name, position: tidy(position) }
        : { name: whole, position: null },
    ]
  })
}
