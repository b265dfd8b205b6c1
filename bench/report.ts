export interface Row {
  what: string
  measured: string
  /** A row with no target is there for comparison. */
  target?: string
  isMet?: boolean
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!

/** Prints a Markdown table, and says whether every target is met. */
export const printReport = (rows: Row[]) => {
  console.log('| What | Measured | Target | |\n| --- | --- | --- | --- |')
  for (const { isMet, measured, target, what } of rows) {
    console.log(
      `| ${what} | ${measured} | ${target ?? ''} | ${target ? (isMet ? 'met' : 'MISSED') : ''} |`,
    )
  }
  return rows.every(({ isMet }) => isMet !== false)
}
