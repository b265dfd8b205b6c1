import { flattenAllFields, type PayloadRequest } from 'payload'

import type { Phrase } from '../../translations/say.ts'
import { panelPath } from '../links.ts'
import { configOf } from '../settings.ts'
import type { Club } from '../store/records.ts'

/** Something that a new club has to set up. It is done when the data says so. */
export interface FirstStep {
  words: { hint: Phrase; title: Phrase }
  /** The page of the panel where it is done. */
  path: string
  isDone: boolean
}

/** By their place in the checklist. */
export type FirstSteps = (req: PayloadRequest, club: Club) => Promise<Record<number, FirstStep>>

declare module '../subjects.ts' {
  interface Additions {
    firstSteps: FirstSteps
  }
}

/** The club's settings, on the tab that has this field. */
export const settingsPath = ({ payload }: PayloadRequest, club: Club, field: string): string => {
  const tab = configOf(payload, 'clubs')
    .fields.flatMap((each) => (each.type === 'tabs' ? each.tabs : []))
    .findIndex(({ fields }) => flattenAllFields({ fields }).some(({ name }) => name === field))
  return `${panelPath(payload, 'clubs', club.id)}#tab-${Math.max(tab, 0)}`
}
