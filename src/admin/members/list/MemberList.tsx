import { DefaultListView, SelectAll, SelectRow, SortColumn, Table } from '@payloadcms/ui'
import type {
  CollectionPreferences,
  Column,
  ListViewClientProps,
  ListViewServerProps,
  ListViewServerPropsOnly,
} from 'payload'
import type { ReactNode } from 'react'

import { can } from '../../../../access/can.ts'
import { mayReadCustomField, mayWriteCustomField } from '../../../../access/customFieldRules.ts'
import { loadActor } from '../../../../domain/actor/loadActor.ts'
import type { CustomField, Member } from '../../../../domain/members/rows.ts'
import { asOurs } from '../../../../domain/store/laterFields.ts'
import { asCaller } from '../../../../domain/store/records.ts'
import { added } from '../../../../domain/subjects.ts'
import { customPath } from '../../../../domain/values/customValues.ts'
import { ownValue, pick } from '../../../../domain/values/json.ts'
import { labelOfField } from '../../../../translations/labels.ts'
import { memberTexts } from '../../../../translations/members.ts'
import { speaker } from '../../../../translations/say.ts'
import { formatValue } from '../../fields/formatValue.ts'
import { panelRequest } from '../../panelRequest.ts'
import { Notice } from '../../parts.tsx'
import { Slot } from '../../Slot.tsx'
import { MembershipBadge } from '../MemberMark.tsx'
import { filterableFields } from './filterableFields.ts'
import { MemberFilters } from './MemberFilters.tsx'
import { MemberListView } from './MemberListView.tsx'
import { SetCustomField } from './SetCustomField.tsx'

/** What Payload adds for server components, and a client component must not be given. */
const serverOnly = new Set([
  'collectionConfig',
  'data',
  'i18n',
  'limit',
  'listSearchableFields',
  'locale',
  'params',
  'payload',
  'permissions',
  'searchParams',
  'user',
])

const customColumn = (
  { name, slug }: CustomField,
  members: Member[],
  language: string,
): Column => ({
  accessor: customPath(slug),
  active: false,
  field: { name: customPath(slug), type: 'text', label: name },
  Heading: <SortColumn Label={undefined} label={name} name={customPath(slug)} />,
  renderedCells: members.map(({ customFields }) => {
    const value = ownValue(customFields, slug)
    return value === undefined ? null : formatValue(value, language)
  }),
})

/** Payload's columns and one for each custom field, as the user has picked and ordered them. */
const columnsOf = (
  {
    columnState,
    data,
    i18n,
    listPreferences,
    payload,
  }: ListViewServerPropsOnly & Pick<ListViewClientProps, 'columnState'>,
  fields: CustomField[],
): Column[] => {
  const picked = (listPreferences as CollectionPreferences | undefined)?.columns ?? []
  const place = ({ accessor }: Column): number => {
    const at = picked.findIndex((column) => column.accessor === accessor)
    return at < 0 ? picked.length : at
  }
  const linked = columnState.find(({ active }) => active)
  // Payload offers no sort by a field that is not stored.
  const headingOf = ({ accessor: name, Heading }: Column): ReactNode =>
    added(payload, 'facet').some((facet) => facet.name === name) ? (
      <SortColumn
        Label={undefined}
        label={speaker(i18n.language)(labelOfField(name))}
        name={name}
      />
    ) : (
      Heading
    )
  return [
    ...columnState.map((column) => ({
      ...column,
      Heading: headingOf(column),
      // Payload writes "<No E-mail>" into an empty cell. The first column is the link, and stays.
      renderedCells: column.renderedCells.map((cell, at): ReactNode => {
        const doc = (data.docs as Record<string, unknown>[])[at] ?? {}
        if (column !== linked) return doc[column.accessor] === null ? null : cell
        const marked = pick(asOurs(payload, 'members', doc), [
          'exitDate',
          'exitReason',
          'membershipStatus',
        ])
        return marked.exitDate ? (
          <span className="club-marked" key={at}>
            {cell}
            <MembershipBadge member={marked} />
          </span>
        ) : (
          cell
        )
      }),
    })),
    ...fields
      .map((field) => customColumn(field, data.docs as Member[], i18n.language))
      .map((column) => ({ ...column, active: picked[place(column)]?.active ?? false })),
  ].sort((a, b) => place(a) - place(b))
}

/** Payload's list, with what a config cannot declare: the club's own fields and groups. */
export const MemberList = async (props: ListViewServerProps): Promise<ReactNode> => {
  const clientProps = Object.fromEntries(
    Object.entries(props).filter(([key]) => !serverOnly.has(key)),
  )
  // A drawer, which has no URL, is only for picking a member.
  if (!props.searchParams) return <DefaultListView {...(clientProps as ListViewClientProps)} />

  const req = await panelRequest(props)
  const actor = await loadActor(req)
  const inClub = { club: actor.club }
  const fields = (await asCaller(req, 'custom-fields').all(inClub)).filter((field) =>
    mayReadCustomField(actor, field),
  )
  const club = await asCaller(req, 'clubs').byId(actor.club)
  const say = speaker(req.i18n.language)
  const facets = await Promise.all(
    added(req, 'facet').map(async ({ choices, every, label, name }) => ({
      path: name,
      label: say(label),
      choices: [{ value: '', label: say(every) }, ...(await choices(req, actor.club))],
    })),
  )

  const docs = props.data.docs as Record<string, unknown>[]
  const columnState = columnsOf(props, fields)
  const selection = {
    accessor: '_select',
    active: true,
    Heading: <SelectAll />,
    renderedCells: docs.map((doc, at) => <SelectRow key={at} rowData={doc as never} />),
  } as Column
  const selects = props.enableRowSelections && can(actor, 'update', 'members')
  const writable = fields.filter((field) => !field.immutable && mayWriteCustomField(actor, field))
  return (
    <MemberListView
      {...(clientProps as ListViewClientProps)}
      BeforeListTable={
        <>
          <MemberFilters facets={facets} fields={filterableFields(props, fields)}>
            {selects && writable.length > 0 && <SetCustomField fields={writable} />}
            <Slot club={club} name="memberActions" req={req} />
          </MemberFilters>
          {/* Payload has no columns for a query that it could not run. */}
          {props.columnState.length === 0 && (
            <Notice tone="open">
              {say(memberTexts.staleFilter)}{' '}
              <a href="?sort=sortName">{say(memberTexts.showEveryone)}</a>
            </Notice>
          )}
          {props.BeforeListTable}
        </>
      }
      columnState={columnState}
      Table={<Table columns={selects ? [selection, ...columnState] : columnState} data={docs} />}
    />
  )
}
