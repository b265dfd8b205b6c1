'use client'

export { CalendarDateCell, CalendarDateField } from '../admin/fields/CalendarDate.tsx'
export { RequestStatusCell } from '../admin/requests/RequestStatusCell.tsx'
export { SaveWhenModified } from '../admin/requests/SaveWhenModified.tsx'
export { JoinFieldRowLabel } from '../admin/settings/JoinFieldRowLabel.tsx'
