/** It never repeats a cell, so a report that outlives a member says nothing about them. */
export interface ImportProblem {
  /** Null for a problem of the whole import. */
  row: number | null
  column: string | null
  code: string
  message: string
}

export const problemOfWhole = (code: string, message: string): ImportProblem => ({
  row: null,
  column: null,
  code,
  message,
})
