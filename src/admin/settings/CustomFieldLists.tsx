'use client'

import { SelectField, TextField } from '@payloadcms/ui'
import type { JSONFieldClientProps } from 'payload'
import type { ReactNode } from 'react'

import { type PermissionSet, permissionSets } from '../../../access/permissionSets.ts'
import { hints, optionLabels } from '../../../translations/labels.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { languages, say } from '../../../translations/say.ts'

const typicalRoles: Record<PermissionSet, string> = {
  own_data: 'Mitglied',
  read_only: 'Vorstand',
  normal_user: 'Kassenwart',
  admin: 'Admin',
}

const labelOfSet = (set: PermissionSet): Record<string, string> =>
  Object.fromEntries(
    languages.map((language) => [
      language,
      say(language, panelTexts.suchAs, {
        set: optionLabels.permissionSet[set][language],
        role: typicalRoles[set],
      }),
    ]),
  )

/* Payload's own inputs for lists, on fields that are stored as JSON. */

export const OptionsField = ({
  field: { label, name },
  path,
  readOnly,
}: JSONFieldClientProps): ReactNode => (
  <TextField
    field={{ name, label, hasMany: true, required: true, admin: { description: hints.options } }}
    path={path}
    readOnly={readOnly}
  />
)

export const SetsField = ({
  field: { admin, label, name },
  path,
  readOnly,
}: JSONFieldClientProps): ReactNode => (
  <SelectField
    field={{
      name,
      label,
      hasMany: true,
      options: permissionSets.map((value) => ({ value, label: labelOfSet(value) })),
      admin: {
        description: admin?.description,
        isClearable: false,
        isSortable: false,
        placeholder: undefined,
        width: '50%',
      },
    }}
    path={path}
    readOnly={readOnly}
  />
)
