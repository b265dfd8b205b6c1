'use client'

import { Button, useConfig, useListQuery, useSelection } from '@payloadcms/ui'
import { formatAdminURL } from 'payload/shared'
import { type ReactNode, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import { views } from '../../../access/pages.ts'
import type { ExportExtra } from '../../../domain/transfer/export/furtherColumns.ts'
import { archiveTexts } from '../../../translations/transfer/archive.ts'
import { transferTexts } from '../../../translations/transfer.ts'
import { AskFirst } from '../AskFirst.tsx'
import { ValueInput } from '../fields/ValueInput.tsx'
import { useApi } from '../useApi.ts'

/** Beside the filters of the member list. */
export const TransferButtons = ({
  extras,
  mayImport,
}: {
  mayImport: boolean
  extras: ExportExtra[]
}): ReactNode => {
  const { say, url } = useApi()
  const { routes } = useConfig().config
  const { data, query } = useListQuery()
  const { count, selectAll, selectedIDs } = useSelection()
  const [format, setFormat] = useState<'csv' | 'labels' | 'list' | 'vcard' | 'xlsx'>('xlsx')
  const [included, setIncluded] = useState<ExportExtra[]>([])
  const isSheet = format === 'csv' || format === 'xlsx'
  const isSelection = count > 0 && (selectAll as string) !== 'allAvailable'
  const download = (): Promise<undefined> => {
    const asked = isSelection
      ? { where: { id: { in: selectedIDs } } }
      : { where: query.where, q: query.search }
    const sort = [query.sort ?? 'sortName'].flat().join()
    const address = url('GET /members/export', {
      query: {
        ...asked,
        sort,
        format,
        include: isSheet && included.length > 0 ? included.join() : undefined,
      },
    })
    if (format === 'list' || format === 'labels') window.open(address)
    else window.location.assign(address)
    return Promise.resolve(undefined)
  }
  return (
    <>
      {mayImport && (
        <Button
          buttonStyle="secondary"
          el="link"
          margin={false}
          to={formatAdminURL({ adminRoute: routes.admin, path: views.import })}
        >
          {say(transferTexts.import)}
        </Button>
      )}
      <AskFirst act={download} look="secondary" title={say(transferTexts.export)}>
        <p>
          {isSelection
            ? say(transferTexts.exportSelection, { count })
            : say(transferTexts.exportFilter, { count: data?.totalDocs ?? 0 })}
        </p>
        <ValueInput
          choices={[
            { value: 'xlsx', label: 'Excel (.xlsx)' },
            { value: 'csv', label: 'CSV' },
            { value: 'list', label: say(transferTexts.printableList) },
            { value: 'labels', label: say(transferTexts.labels) },
            { value: 'vcard', label: say(transferTexts.vCards) },
          ]}
          label={say(transferTexts.format)}
          noChoice={false}
          onChange={(value) => setFormat(value as typeof format)}
          type="select"
          value={format}
        />
        {(isSheet ? extras : []).map((extra) => (
          <ValueInput
            key={extra}
            label={say(transferTexts[extra])}
            onChange={(isOn) =>
              setIncluded(
                extras.filter((each) => (each === extra ? isOn : included.includes(each))),
              )
            }
            type="tick"
            value={included.includes(extra)}
          />
        ))}
      </AskFirst>
    </>
  )
}

export const DownloadArchive = ({ club }: { club: Id }): ReactNode => {
  const { say, url } = useApi()
  const download = (): Promise<undefined> => {
    window.location.assign(`${url('GET /club/archive')}&club=${encodeURIComponent(club)}`)
    return Promise.resolve(undefined)
  }
  return (
    <div className="field-type club-actions">
      <AskFirst act={download} look="secondary" title={say(archiveTexts.download)}>
        <p>{say(archiveTexts.effect)}</p>
      </AskFirst>
    </div>
  )
}
