'use client'

import { FieldDescription, useField, useFormFields } from '@payloadcms/ui'
import type { JSONFieldClientProps } from 'payload'
import type { ReactNode } from 'react'

import { type CustomSet, toPermissionSet } from '../../../access/actor.ts'
import {
  completeRights,
  composableResources,
  isAdminsAlone,
  leastScope,
  scopesOffered,
} from '../../../access/customSets.ts'
import { nameFields } from '../../../access/fieldRules.ts'
import type { OfferedPage } from '../../../access/pages.ts'
import {
  type Action,
  type Resource,
  type RightsByResource,
  rightsOfSet,
} from '../../../access/permissionSets.ts'
import { accountTexts, scopeNames } from '../../../translations/accounts.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { type Phrase, textIn } from '../../../translations/say.ts'
import { type Choice, ValueInput } from '../fields/ValueInput.tsx'
import { Notice } from '../parts.tsx'
import { useLanguage, useSpeaker } from '../useApi.ts'
import { actionLabel, actionsInOrder, resourceLabel } from './rightsInWords.ts'

import './rights.css'

/** Until something is picked, it shows the rights of the base, which is what saving would store. */
export const RightsField = ({ field, path, readOnly }: JSONFieldClientProps): ReactNode => {
  const say = useSpeaker()
  const { disabled, errorMessage, setValue, showError, value } = useField<RightsByResource | null>({
    path,
  })
  const base = toPermissionSet(useFormFields(([fields]) => fields.basedOn?.value)) ?? 'own_data'
  const rights = completeRights(value ?? rightsOfSet[base])
  const cell = (resource: Resource, action: Action): ReactNode => {
    const scopes = scopesOffered(resource, action).filter(
      (scope) =>
        base === 'admin' ||
        rights[resource]?.[action] === scope ||
        !isAdminsAlone({ action, resource, scope }),
    )
    return (
      scopes.length > 0 && (
        <select
          aria-label={`${say(resourceLabel(resource))}: ${say(actionLabel(resource, action))}`}
          className="club-input"
          disabled={readOnly === true || disabled}
          onChange={({ target }) => {
            setValue(
              completeRights({
                ...rights,
                [resource]: { ...rights[resource], [action]: target.value || undefined },
              }),
            )
          }}
          value={rights[resource]?.[action] ?? ''}
        >
          {!leastScope(resource, action) && <option value="">–</option>}
          {scopes.map((scope) => (
            <option key={scope} value={scope}>
              {say(scopeNames[scope])}
            </option>
          ))}
        </select>
      )
    )
  }
  return (
    <fieldset className="field-type club-sets">
      <legend>{say(fieldLabels.rights)}</legend>
      {showError && <Notice tone="bad">{errorMessage}</Notice>}
      <div className="club-matrix">
        <table>
          <thead>
            <tr>
              <td />
              {actionsInOrder.map((action) => (
                <th key={action} scope="col">
                  {say(accountTexts[action])}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {composableResources.map((resource) => (
              <tr key={resource}>
                <th scope="row">{say(resourceLabel(resource))}</th>
                {actionsInOrder.map((action) => (
                  <td key={action}>{cell(resource, action)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <FieldDescription description={field.admin?.description} path={path} />
    </fieldset>
  )
}

export const PagesField = ({ field, path, readOnly }: JSONFieldClientProps): ReactNode => {
  const say = useSpeaker()
  const { disabled, setValue, value } = useField<string[] | null | undefined>({ path })
  const language = useLanguage()
  const offered = (field.admin?.custom?.pages ?? []) as (OfferedPage & { title?: Phrase })[]
  const tick = { disabled: readOnly === true || disabled, type: 'tick' } as const
  const labelOf = (page: (typeof offered)[number]): string => {
    if (page.title) return textIn(language, page.title, page.path)
    return page.path.startsWith('/collections/') ? say(resourceLabel(page.resource)) : page.path
  }
  return (
    <fieldset className="field-type club-sets">
      <legend>{say(fieldLabels.pages)}</legend>
      <ValueInput
        {...tick}
        label={say(accountTexts.everyPage)}
        onChange={(isAll) => setValue(isAll ? null : offered.map((page) => page.path))}
        value={!value}
      />
      {value &&
        offered.map((page) => (
          <ValueInput
            {...tick}
            key={page.path}
            label={labelOf(page)}
            onChange={(isTicked) => {
              setValue(
                isTicked ? [...value, page.path] : value.filter((each) => each !== page.path),
              )
            }}
            value={value.includes(page.path)}
          />
        ))}
    </fieldset>
  )
}

export const FieldLimitsForm = ({
  fields,
  path,
  readOnly,
}: {
  fields: Choice[]
  path: string
  readOnly?: boolean
}): ReactNode => {
  const say = useSpeaker()
  const { disabled, errorMessage, setValue, showError, value } = useField<CustomSet['fields']>({
    path,
  })
  const limits = value?.members ?? {}
  const choices = [
    { value: 'read', label: say(accountTexts.readOnly) },
    { value: 'hidden', label: say(accountTexts.hidden) },
  ]
  return (
    <fieldset className="field-type club-sets">
      <legend>{say(accountTexts.memberFields)}</legend>
      <p className="club-soft">{say(accountTexts.memberFieldsHint)}</p>
      {showError && <Notice tone="bad">{errorMessage}</Notice>}
      <div className="club-limits">
        {fields.map(({ label, value: name }) => (
          <ValueInput
            choices={nameFields.includes(name) ? choices.slice(0, 1) : choices}
            disabled={readOnly === true || disabled}
            key={name}
            label={label}
            noChoice={say(accountTexts.asBase)}
            onChange={(limit) => setValue({ members: { ...limits, [name]: limit } })}
            type="select"
            value={limits[name]}
          />
        ))}
      </div>
    </fieldset>
  )
}
