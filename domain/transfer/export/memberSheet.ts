import type { PayloadRequest } from 'payload'

import { mayReadCustomField } from '../../../access/customFieldRules.ts'
import { fieldLabels, optionLabels } from '../../../translations/labels.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { speaker } from '../../../translations/say.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { readCustomFields } from '../../members/customFields.ts'
import { fieldsReadIn } from '../../members/memberRules.ts'
import type { Member } from '../../members/rows.ts'
import { asSystem, type Club } from '../../store/records.ts'
import type { Cell, Sheet } from '../../tables/table.ts'
import { customPath } from '../../values/customValues.ts'
import { ownValue } from '../../values/json.ts'
import { laterPersonalFields } from '../../values/personalFields.ts'
import { writeGroupsCell } from '../cells/groupsCell.ts'
import {
  type BuiltInTarget,
  exportedFields,
  fullHeaderOf,
  headerKey,
  isReservedHeader,
  labelOfTarget,
} from '../columns/headerNames.ts'
import type { Exported, ExportedMember } from './exportMembers.ts'
import {
  type ExportExtra,
  type FurtherColumn,
  furtherColumns,
  readFurther,
} from './furtherColumns.ts'

interface ExportColumn {
  header: string
  cell: FurtherColumn[1]
  needsFurther?: true
}

const columnsFor = async (
  req: PayloadRequest,
  club: Club,
  extras: readonly ExportExtra[],
): Promise<ExportColumn[]> => {
  const actor = await loadActor(req)
  const speak = speaker(club.locale)
  const reads = await fieldsReadIn(req, club.id)
  const types = new Map(
    (await asSystem(req, 'fee-types').all({ club: club.id })).map(({ id, name }) => [id, name]),
  )
  const customFields = await readCustomFields(req, [club.id])
  const isTaken = (header: string): boolean =>
    customFields.some(({ name, slug }) => [name, slug].map(headerKey).includes(headerKey(header)))
  const headerOf = (target: BuiltInTarget): string => {
    const label = speak(labelOfTarget(target))
    return isTaken(label) ? fullHeaderOf(target) : label
  }
  const custom = customFields.filter((field) => mayReadCustomField(actor, field))
  const asDate = (text: string | null): Cell => text && { date: text }
  return [
    ...exportedFields.filter(reads).map((field) => ({
      header: speak(fieldLabels[field]),
      cell: (member: ExportedMember) =>
        field.endsWith('Date') ? asDate(member[field] ?? null) : (member[field] ?? null),
    })),
    {
      header: speak(fieldLabels.groups),
      cell: ({ groups = [] }) =>
        writeGroupsCell(
          groups.map(({ name, position }) => ({
            name,
            position: extras.includes('positions') ? position : null,
          })),
        ),
    },
    ...(types.size > 0 && reads('feeType')
      ? [
          {
            header: speak(fieldLabels.feeType),
            cell: ({ feeType }: Member) => types.get(feeType ?? '') ?? null,
          },
        ]
      : []),
    ...custom.map(({ name, slug, type }) => ({
      // Under its own name, an import would take it for the built-in field.
      header: isReservedHeader(headerKey(name)) ? customPath(slug) : name,
      cell: (member: Member): Cell => {
        const value = ownValue(member.customFields, slug) ?? null
        if (typeof value === 'boolean') return speak(value ? panelTexts.yes : panelTexts.no)
        return type === 'date' ? asDate(value as string | null) : value
      },
    })),
    // Last, so that a program which reads the columns by their place finds them where they were.
    ...laterPersonalFields.filter(reads).map((field) => ({
      header: headerOf(field),
      cell: (member: ExportedMember) =>
        field === 'gender' && member.gender
          ? speak(optionLabels.gender[member.gender])
          : (member[field] ?? null),
    })),
    ...(await furtherColumns(req, club, extras)).map(([target, cell]) => ({
      header: headerOf(target),
      cell,
      needsFurther: true as const,
    })),
  ]
}

export const memberSheet = async (
  req: PayloadRequest,
  { club, parts }: Exported,
  extras: readonly ExportExtra[],
): Promise<Sheet> => {
  const columns = await columnsFor(req, club, extras)
  const rows = async function* (): AsyncGenerator<Cell[][]> {
    for await (const part of parts) {
      const found = columns.some(({ needsFurther }) => needsFurther)
        ? await readFurther(
            req,
            club,
            part.map(({ id }) => id),
          )
        : []
      const further = new Map(found.map((each) => [each.id, each]))
      yield part.map((member) => columns.map(({ cell }) => cell(member, further.get(member.id))))
    }
  }
  return { headers: columns.map(({ header }) => header), rows: rows() }
}
