import type { Field } from 'payload'

import { fieldLabels } from '../../translations/labels.ts'
import { clientComponent, field } from './fields.ts'

/** Of a row that follows the work on an uploaded file. Its page shows them in its own way. */
export const runFields = (): Field[] => [
  field.line('fileName', { maxLength: 255, admin: { hidden: true } }),
  field.select('importStatus', {
    name: 'status',
    label: fieldLabels.status,
    defaultValue: 'running',
    admin: { hidden: true, components: { Cell: clientComponent('ImportStatusCell') } },
  }),
]
