/** `24103 Kiel`, `CH-8001 Zürich` or `1012 AB Amsterdam`. Null for anything else. */
export const splitPlace = (cell: string): { postalCode: string; city: string } | null => {
  const [, postalCode, city] =
    /^((?:[A-Z]{1,2}-)?\d{4,5}(?: [A-Z]{2}(?= ))?)[ ,]+(\p{L}.*)$/u.exec(cell) ?? []
  return postalCode && city ? { postalCode, city } : null
}

/** `Erlenweg 8, 53111 Bonn`. */
export const splitAddress = (
  cell: string,
): { street: string; postalCode: string; city: string } | null => {
  const comma = cell.lastIndexOf(',')
  const place = comma > 0 ? splitPlace(cell.slice(comma + 1).trim()) : null
  return place && { ...place, street: cell.slice(0, comma).trim() }
}
