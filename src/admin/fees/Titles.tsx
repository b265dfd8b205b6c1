'use client'

import { useDocumentInfo, useDocumentTitle } from '@payloadcms/ui'
import type { DefaultCellComponentProps } from 'payload'
import { type ReactNode, useEffect } from 'react'

import type { DebitBatch, WholeCycle } from '../../../domain/fees/rows.ts'
import { formatCalendarDate } from '../../../domain/values/calendarDate.ts'
import { periodName } from '../../../domain/values/periodWords.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { say } from '../../../translations/say.ts'
import { TextCell } from '../fields/cells.tsx'
import { useLanguage } from '../useApi.ts'

/* A batch's reference and a fee's period are for banks and programs. People get words. */

type Row = Partial<Pick<DebitBatch, 'collectionDate'> & Pick<WholeCycle, 'period'>>

const titleOf = ({ collectionDate, period }: Row, language: string): string =>
  collectionDate
    ? say(language, feeTexts.batchOf, { day: formatCalendarDate(collectionDate, language) })
    : periodName(period, language)

export const FeeTitleCell = (props: DefaultCellComponentProps): ReactNode => (
  <TextCell {...props} text={titleOf(props.rowData, useLanguage())} />
)

export const FeeTitle = (): null => {
  const [{ data, id }, { setDocumentTitle, title }] = [useDocumentInfo(), useDocumentTitle()]
  const wanted = titleOf(data ?? {}, useLanguage())
  // Payload puts its own back whenever the record changes.
  useEffect(() => {
    if (id !== undefined && wanted && title !== wanted)
      queueMicrotask(() => setDocumentTitle(wanted))
  }, [id, setDocumentTitle, title, wanted])
  return null
}
