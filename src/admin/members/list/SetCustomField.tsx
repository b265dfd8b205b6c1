'use client'

import { toast } from '@payloadcms/ui'
import { type ReactNode, useState } from 'react'

import type { CustomField } from '../../../../domain/members/rows.ts'
import type { CustomValue, CustomValues } from '../../../../domain/values/customValues.ts'
import { collectionLabels } from '../../../../translations/labels.ts'
import { memberTexts } from '../../../../translations/members.ts'
import { asFilter, type Selected, SelectionAction } from '../../AskFirst.tsx'
import { choicesOf, ValueInput } from '../../fields/ValueInput.tsx'
import { useApi } from '../../useApi.ts'

/** Payload's own bulk edit knows only the fields of the config. */
export const SetCustomField = ({ fields }: { fields: readonly CustomField[] }): ReactNode => {
  const { call, say } = useApi()
  const [slug, setSlug] = useState<CustomValue | null>(null)
  const [value, setValue] = useState<CustomValue | null>(null)
  const field = fields.find((each) => each.slug === slug)
  const set = async (selected: Selected): Promise<string | undefined> => {
    const { body, error } = await call('PATCH /members', {
      query: { where: asFilter(selected), select: { displayName: true } },
      body: { customFields: { [String(slug)]: value } as CustomValues },
    })
    if (body) toast.success(say(memberTexts.changed, { count: body.docs.length }))
    return error
  }
  return (
    <SelectionAction
      act={set}
      canConfirm={field !== undefined}
      counted={memberTexts.ticked}
      look="secondary"
      title={say(memberTexts.setField)}
    >
      <ValueInput
        choices={fields.map(({ name, slug: own }) => ({ value: own, label: name }))}
        label={say(collectionLabels['custom-fields'].singular)}
        onChange={(picked) => {
          setSlug(picked)
          setValue(null)
        }}
        type="select"
        value={slug}
      />
      {field && (
        <ValueInput
          choices={choicesOf(field.options)}
          description={say(memberTexts.emptyRemoves)}
          key={field.slug}
          label={field.name}
          onChange={setValue}
          type={field.type}
          value={value}
        />
      )}
    </SelectionAction>
  )
}
