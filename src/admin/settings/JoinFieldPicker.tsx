import { SelectField } from '@payloadcms/ui'
import type { TextFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { personalFieldNames } from '../../../domain/members/personalFields.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { panelTexts } from '../../../translations/panel.ts'

export const JoinFieldPicker = ({ path, readOnly }: TextFieldServerProps): ReactNode => (
  <SelectField
    field={{
      name: 'name',
      label: panelTexts.formField,
      required: true,
      options: personalFieldNames.map((value) => ({ value, label: fieldLabels[value] })),
    }}
    path={path}
    readOnly={readOnly}
  />
)
