'use client'

import { ReactSelect } from '@payloadcms/ui'
import { type ReactNode, useId } from 'react'

import type { CustomValue } from '../../../domain/values/customValues.ts'
import { joiningTexts } from '../../../translations/joining.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { type Choice, ValueInput } from '../fields/ValueInput.tsx'
import { useSpeaker } from '../useApi.ts'

/** What a reviewer may set in an approval. A part that they may not is left out. */
export interface TermsOffer {
  setsJoinDate: boolean
  choices: { name: string; label: string; choices: Choice[]; preset: string | null }[]
  groups: Choice[]
}

export type SetTerms = Partial<Record<string, CustomValue | string[] | null>> & {
  groups?: string[]
}

interface Props {
  offer: TermsOffer
  terms: SetTerms
  onChange: (terms: SetTerms) => void
  /** For several applications, where what is left empty is each one's own. */
  isForSeveral?: boolean
}

/** As the API takes them. */
export const asApproval = (terms: SetTerms): object =>
  Object.fromEntries(Object.entries(terms).filter(([, value]) => value != null))

export const TermsForm = ({ isForSeveral, offer, onChange, terms }: Props): ReactNode => {
  const say = useSpeaker()
  const id = useId()
  const pickGroups = (picked: Choice[] | null): void =>
    onChange({
      ...terms,
      groups:
        picked?.length || !isForSeveral ? (picked ?? []).map(({ value }) => value) : undefined,
    })
  return (
    <div className="club-terms">
      {offer.setsJoinDate && (
        <ValueInput
          description={isForSeveral ? say(joiningTexts.ownJoinDate) : null}
          label={say(fieldLabels.joinDate)}
          onChange={(joinDate) => onChange({ ...terms, joinDate })}
          type="date"
          value={terms.joinDate as string | undefined}
        />
      )}
      {offer.choices.map(({ choices, label, name, preset }) => (
        <ValueInput
          choices={choices}
          key={name}
          label={label}
          noChoice={isForSeveral ? say(joiningTexts.ownChoice) : preset === null && '–'}
          onChange={(value) => onChange({ ...terms, [name]: value })}
          type="select"
          value={(terms[name] as string | undefined) ?? (isForSeveral ? null : preset)}
        />
      ))}
      {offer.groups.length > 0 && (
        <div className="club-labelled">
          <label htmlFor={id}>{say(fieldLabels.groups)}</label>
          <ReactSelect
            {...{ inputId: id, tabSelectsValue: false }}
            components={{ DropdownIndicator: () => null, ClearIndicator: () => null }}
            isMulti
            onChange={(picked) => pickGroups(picked as unknown as Choice[] | null)}
            options={offer.groups.map((each) => ({ ...each }))}
            value={offer.groups
              .filter(({ value }) => terms.groups?.includes(value))
              .map((each) => ({ ...each }))}
          />
          {isForSeveral && <p className="club-soft">{say(joiningTexts.ownGroups)}</p>}
        </div>
      )}
    </div>
  )
}
