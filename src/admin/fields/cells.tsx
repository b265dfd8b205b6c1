'use client'

import { DefaultCell, useNav } from '@payloadcms/ui'
import type { DefaultCellComponentProps } from 'payload'
import type { ReactNode } from 'react'

import { formatInstant } from '../../../domain/values/calendarDate.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { useLanguage, useSpeaker } from '../useApi.ts'
import { useClubStyle } from '../useClubStyle.ts'

export const YesNoCell = ({ cellData }: { cellData: unknown }): ReactNode =>
  useSpeaker()(cellData ? panelTexts.yes : panelTexts.no)

/** A row of no club has the reader's own zone. */
export const InstantCell = ({ cellData, ...props }: DefaultCellComponentProps): ReactNode => {
  const { club } = props.rowData as { club?: unknown }
  const [language, style, { hydrated }] = [useLanguage(), useClubStyle(club), useNav()]
  const zone =
    club == null && hydrated ? Intl.DateTimeFormat().resolvedOptions().timeZone : style?.timeZone
  return (
    typeof cellData === 'string' && (
      <TextCell {...props} text={zone ? formatInstant(cellData, language, zone) : '…'} />
    )
  )
}

/** Other words than those stored. It stays the row's link if it is the first. */
export const TextCell = ({
  text,
  ...props
}: Omit<DefaultCellComponentProps, 'cellData'> & { text: string }): ReactNode => (
  <DefaultCell {...props} cellData={text} field={{ name: 'text', type: 'text' }} />
)
