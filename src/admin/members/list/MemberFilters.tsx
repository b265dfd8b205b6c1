'use client'

import { Button, useListQuery, useTranslation } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import { membershipStatuses } from '../../../../domain/store/rows.ts'
import { fieldLabels } from '../../../../translations/labels.ts'
import { optionLabels } from '../../../../translations/optionLabels.ts'
import { panelTexts } from '../../../../translations/panel.ts'
import { listTexts, operatorLabels } from '../../../../translations/register.ts'
import { say } from '../../../../translations/say.ts'
import { formatValue } from '../../fields/formatValue.ts'
import type { Choice } from '../../fields/ValueInput.tsx'
import { TransferButtons } from '../../transfer/TransferButtons.tsx'
import { FilterDialog } from './FilterDialog.tsx'
import {
  type FilterableField,
  type Operator,
  type Part,
  partOf,
  partsOf,
  whereOf,
} from './filters.ts'
import { AddSelection, InviteSelection } from './SelectionActions.tsx'

import '../../club.css'
import '../../controls.css'
import './list.css'

const describe = (
  { operator = '', path, value = '' }: Part,
  fields: FilterableField[],
  language: string,
): string => {
  const field = fields.find((each) => each.path === path)
  if (!field || !Object.hasOwn(operatorLabels, operator))
    return say(language, listTexts.otherFilter)
  const isYesNo = operator === 'exists' || field.type === 'boolean'
  const shown =
    field.choices.find((choice) => choice.value === value)?.label ??
    formatValue(isYesNo ? value === 'true' : value, language)
  return `${field.label} ${say(language, operatorLabels[operator as Operator])}${operator === 'exists' ? ':' : ''} ${shown}`
}

interface Props {
  fields: FilterableField[]
  groups: Choice[]
  mayAdd: boolean
  mayInvite: boolean
  mayImport: boolean
}

/** Everything here is the list's `where`, and so is kept in the URL. */
export const MemberFilters = ({
  fields,
  groups,
  mayAdd,
  mayImport,
  mayInvite,
}: Props): ReactNode => {
  const { language } = useTranslation().i18n
  const { query, refineListData } = useListQuery()
  const [isAdding, setAdding] = useState(false)
  const parts = partsOf(query.where)
  const show = (next: Part[]): Promise<void> => refineListData({ where: whereOf(next) })

  const quick = (path: string): Part | undefined =>
    parts.find((part) => part.path === path && part.operator === 'equals')
  const [status, group] = [quick('membershipStatus'), quick('groups')]
  const setQuick = (path: string, value: string): void => {
    const others = parts.filter((part) => part !== quick(path))
    void show(value ? [...others, partOf(path, 'equals', value)] : others)
  }

  return (
    <div className="club-filters">
      {fields.some(({ path }) => path === 'membershipStatus') && (
        <div
          aria-label={say(language, fieldLabels.membershipStatus)}
          className="club-tabs"
          role="group"
        >
          {(['', ...membershipStatuses] as const).map((value) => (
            <button
              aria-pressed={(status?.value ?? '') === value}
              key={value}
              onClick={() => {
                setQuick('membershipStatus', value)
              }}
              type="button"
            >
              {say(language, value ? optionLabels.membershipStatus[value] : panelTexts.all)}
            </button>
          ))}
        </div>
      )}
      <select
        aria-label={say(language, fieldLabels.group)}
        className="club-input"
        onChange={(event) => {
          setQuick('groups', event.target.value)
        }}
        value={group?.value ?? ''}
      >
        {[{ value: '', label: say(language, listTexts.allGroups) }, ...groups].map(
          ({ label, value }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ),
        )}
      </select>
      <div className="club-tabs">
        {parts
          .filter((part) => part !== status && part !== group)
          .map((part, at) => (
            <button
              aria-label={say(language, listTexts.removeFilter, {
                filter: describe(part, fields, language),
              })}
              key={at}
              onClick={() => void show(parts.filter((each) => each !== part))}
              type="button"
            >
              {describe(part, fields, language)} <span>×</span>
            </button>
          ))}
      </div>
      <Button
        buttonStyle="pill"
        margin={false}
        onClick={() => {
          setAdding(true)
        }}
      >
        {say(language, listTexts.addFilter)}
      </Button>
      {isAdding && (
        <FilterDialog
          fields={fields.filter(({ path }) => path !== 'membershipStatus')}
          onAdd={(part) => show([...parts, part])}
          onClose={() => {
            setAdding(false)
          }}
        />
      )}
      <div className="club-filters__end">
        {mayInvite && <InviteSelection />}
        {mayAdd && <AddSelection groups={groups} />}
        <TransferButtons mayImport={mayImport} />
      </div>
    </div>
  )
}
