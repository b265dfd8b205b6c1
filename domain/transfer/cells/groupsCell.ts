import { tidy } from '../../values/text.ts'

/** As the database compares the names of groups and fee types. */
export const nameKey = (name: string): string =>
  name.normalize('NFC').toLowerCase().replaceAll('ß', 'ss')

export interface NamedGroup {
  name: string
  position: string | null
}

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`

/** A name with a sign that would part it stands in quotes, and so does its position. */
export const writeGroupsCell = (groups: readonly NamedGroup[]): string =>
  groups
    .map(({ name, position }) => {
      const isPlain = !/[,;|()"]/.test(name + (position ?? ''))
      const [own, held] = [name, position].map((text) => text && (isPlain ? text : quoted(text)))
      return held ? `${own ?? ''} (${held})` : own
    })
    .join('; ')

const part =
  /\s*(?:"((?:[^"]|"")*)"(?: \("((?:[^"]|"")*)"\))?\s*(?=[,;|\n]|$)|((?:[^,;|\n(]|\((?:[^()]|\([^()]*\))*\)|\()+))/g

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
  return [...cell.matchAll(part)].flatMap(([, inQuotes, held, plain = '']): NamedGroup[] => {
    const whole = tidy(inQuotes?.replaceAll('""', '"') ?? plain)
    if (whole === null) return []
    const [, name, position = ''] =
      inQuotes === undefined && !exists(whole) ? (/^(.+?)\s*\((.*)\)$/.exec(whole) ?? []) : []
    return [
      name && (hasPositions || exists(name))
        ? { name, position: tidy(position) }
        : { name: whole, position: held?.replaceAll('""', '"') ?? null },
    ]
  })
}
