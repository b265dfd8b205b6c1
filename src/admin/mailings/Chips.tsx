import './mailings.css'

import type { ReactNode } from 'react'

import { mailingTexts } from '../../../translations/mailings.ts'
import { useSpeaker } from '../useApi.ts'

export interface Chip {
  key: string
  name: string
  /** In place of the name. */
  shown?: ReactNode
  onRemove: () => void
}

/** Things that have been picked, each with its way out. */
export const Chips = ({ chips }: { chips: readonly Chip[] }): ReactNode => {
  const say = useSpeaker()
  return (
    chips.length > 0 && (
      <ul className="club-chips">
        {chips.map(({ key, name, onRemove, shown }) => (
          <li key={key}>
            {shown ?? name}
            <button
              aria-label={say(mailingTexts.remove, { name })}
              onClick={onRemove}
              type="button"
            >
              ×
            </button>
          </li>
        ))}
      </ul>
    )
  )
}
