'use client'

import {
  Button,
  FieldDescription,
  FieldError,
  ReactSelect,
  useDebounce,
  useField,
} from '@payloadcms/ui'
import { useSearchParams } from 'next/navigation.js'
import type { RelationshipFieldClientProps, Where } from 'payload'
import {
  type CSSProperties,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useId,
  useState,
} from 'react'

import type { Id } from '../../../access/actor.ts'
import { markOf } from '../../../domain/members/membershipMark.ts'
import type { Member } from '../../../domain/members/rows.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { memberTexts } from '../../../translations/members.ts'
import { textIn } from '../../../translations/say.ts'
import { useLanguage, useRead, useSpeaker } from '../useApi.ts'

import '../controls.css'

interface Props {
  label: string
  /** Narrows the search, as query parameters. */
  filter?: Where
  picked?: Member
  onPick: (member: Member | null) => void
  disabled?: boolean
  autoFocus?: boolean
}

/** Enough to tell two people of one name apart. */
const optionOf = (
  member: Member,
  language: string,
): { value: Id; label: string; member: Member } => ({
  value: member.id,
  label: [member.displayName, member.memberNumber, member.city, markOf(member, language)]
    .filter(Boolean)
    .join(' · '),
  member,
})

/** Payload's own picker filters what the server found once more, by exact spelling. */
export const MemberPicker = ({
  autoFocus,
  disabled,
  filter,
  label,
  onPick,
  picked,
}: Props): ReactNode => {
  const say = useSpeaker()
  const language = useLanguage()
  const id = useId()
  const [former, setFormer] = useState(false)
  const [typed, setTyped] = useState('')
  const [isOpen, setOpen] = useState(false)
  const [openings, setOpenings] = useState(0)
  const q = useDebounce(typed, 200)
  const query = { where: filter, q, former, limit: 15 }
  const { body, error, isLoading } = useRead(
    'GET /members/search',
    isOpen ? { query } : null,
    openings,
  )
  const toggleFormer = (event: MouseEvent): void => {
    if (event.target instanceof HTMLInputElement) return
    event.preventDefault()
    setFormer(!former)
  }
  // Enter must not pick from the answer to an earlier search.
  const isStale = isLoading || q !== typed

  return (
    <div className="club-labelled">
      <div className="club-picker-head">
        <label htmlFor={id}>{label}</label>
        {openings > 0 && (
          // The search keeps the focus, and so what was typed.
          <label
            className="club-soft"
            onClick={toggleFormer}
            onMouseDown={(event) => event.preventDefault()}
          >
            <input
              checked={former}
              onChange={({ target }) => setFormer(target.checked)}
              type="checkbox"
            />{' '}
            {say(memberTexts.withFormer)}
          </label>
        )}
      </div>
      <ReactSelect
        {...{ autoFocus, inputId: id, tabSelectsValue: false }}
        // Payload's are buttons that take the focus, but are hidden from screen readers.
        components={{ DropdownIndicator: () => null, ClearIndicator: () => null }}
        disabled={disabled}
        filterOption={() => true}
        isLoading={isStale}
        noOptionsMessage={() => error ?? say(memberTexts.nobodyFound)}
        onChange={(option) => onPick((option as { member?: Member } | null)?.member ?? null)}
        onInputChange={setTyped}
        onMenuClose={() => setOpen(false)}
        onMenuOpen={() => {
          setOpen(true)
          if (!isOpen) setOpenings(openings + 1)
        }}
        options={isStale ? [] : (body?.docs.map((member) => optionOf(member, language)) ?? [])}
        placeholder={say(memberTexts.typeToSearch)}
        value={picked ? optionOf(picked, language) : []}
      />
    </div>
  )
}

/** For a relationship to one member, also in a host's collection. */
export const MemberField = ({ field, path, readOnly }: RelationshipFieldClientProps): ReactNode => {
  const say = useSpeaker()
  const language = useLanguage()
  const { setValue, showError, value } = useField<Id | null>({ path })
  const { body } = useRead('GET /members/:id', value ? { id: value } : null)
  // A member's page links to a new record of theirs with `?member=`.
  const linked = useSearchParams()
    .get(path)
    ?.replace(/[^\w-]/g, '')
  const { body: preset } = useRead('GET /members/:id', linked && !readOnly ? { id: linked } : null)
  useEffect(() => {
    if (preset) setValue(preset.id)
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `setValue` is new whenever the form changes
  }, [preset])
  return (
    <div
      className="field-type"
      style={
        { '--field-width': field.admin?.width ?? '50%', position: 'relative' } as CSSProperties
      }
    >
      <FieldError path={path} showError={showError} />
      <MemberPicker
        disabled={readOnly}
        label={textIn(language, field.label, say(fieldLabels.member))}
        onPick={(member) => setValue(member?.id ?? null)}
        picked={value ? body : undefined}
      />
      {value != null && !readOnly && !field.required && (
        <div>
          <Button buttonStyle="pill" margin={false} onClick={() => setValue(null)} size="small">
            {say(memberTexts.pickNobody)}
          </Button>
        </div>
      )}
      <FieldDescription description={field.admin?.description} path={path} />
    </div>
  )
}
