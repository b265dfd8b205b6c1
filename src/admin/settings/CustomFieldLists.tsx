'use client'

import { SelectField, TextField } from '@payloadcms/ui'
import type { JSONFieldClientProps } from 'payload'
import type { ReactNode } from 'react'

import { permissionSets } from '../../../access/permissionSets.ts'
import { hints, optionLabels } from '../../../translations/labels.ts'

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
      options: permissionSets.map((value) => ({ value, label: optionLabels.permissionSet[value] })),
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
