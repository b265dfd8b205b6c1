import type { PayloadRequest } from 'payload'

import type { Actor, Id } from '../../../access/actor.ts'
import { scopeOf } from '../../../access/can.ts'
import { unreadableSlugs } from '../../../access/customFieldRules.ts'
import { mayReadField } from '../../../access/fieldRules.ts'
import { say } from '../../../translations/say.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { readableRow } from '../../audit/clubWithRight.ts'
import type { FieldChange } from '../../audit/rows.ts'
import { readCustomFields } from '../../members/customFields.ts'
import { settingsOf } from '../../settings.ts'
import { customPath, slugOfPath } from '../../values/customValues.ts'
import { ownValue } from '../../values/json.ts'
import { type BuiltInTarget, labelOfTarget } from '../columns/headerNames.ts'
import {
  forgetOldImportRows,
  readReportRows,
  readRowDetails,
  type ReportRow,
} from '../importRows.ts'
import type { MemberImport } from '../rows.ts'
import { fieldOfTarget } from './scene.ts'

export interface ReportPage {
  docs: ReportRow[]
  totalDocs: number
  totalPages: number
  page: number
}

/** Someone else may have made the import, with rights that the reader lacks. */
const readsPath = (req: PayloadRequest, actor: Actor, club: Id, path: string): boolean => {
  const slug = slugOfPath(path)
  if (slug !== null) return !unreadableSlugs(actor, club).includes(slug)
  if (['unpaidFees', 'balance', 'credit'].includes(path))
    return scopeOf(actor, 'read', 'fee-cycles', club) === 'all'
  if (path === 'iban' || path.startsWith('mandate.'))
    return scopeOf(actor, 'read', 'mandates', club) === 'all'
  return mayReadField(
    actor,
    'members',
    settingsOf(req).fieldRules.members?.[ownValue(fieldOfTarget, path) ?? path] ?? {},
    {
      club,
    },
  )
}

const readableChanges = (
  req: PayloadRequest,
  actor: Actor,
  club: Id,
  changes: Record<string, FieldChange>,
): Record<string, FieldChange> =>
  Object.fromEntries(Object.entries(changes).filter(([path]) => readsPath(req, actor, club, path)))

/** What an import changes or would change, with old and new values. Null for `caller` shows all. */
export const reportRows = async (
  req: PayloadRequest,
  caller: Actor | null,
  { club, id }: Pick<MemberImport, 'club' | 'id'>,
  { limit = 25, page = 1 } = {},
): Promise<ReportPage> => {
  const rows = await readReportRows(req, id, { limit, page })
  const totalDocs = rows[0]?.total ?? 0
  const docs = rows.map(({ action, changes, member, name, row }) => ({
    row,
    action,
    member,
    name,
    changes: caller ? readableChanges(req, caller, club, changes) : changes,
  }))
  return { docs, totalDocs, totalPages: Math.max(Math.ceil(totalDocs / limit), 1), page }
}

/** With whom each is about, the cell as far as the caller may read its field, and that field's label. */
export const withDetails = async (
  req: PayloadRequest,
  caller: Actor | null,
  { club, id, notes, problems }: Pick<MemberImport, 'club' | 'id'> & Partial<MemberImport>,
): Promise<Partial<MemberImport>> => {
  if (![problems ?? [], notes ?? []].flat().some(({ row }) => row)) return {}
  const details = new Map((await readRowDetails(req, id)).map((each) => [each.row, each]))
  const custom = await readCustomFields(req, [club])
  const labelOf = (target: string): string =>
    custom.find(({ slug }) => customPath(slug) === target)?.name ??
    say(req.i18n.language, labelOfTarget(target as BuiltInTarget))
  return {
    problems: problems?.map((problem) => {
      const { columnNumber = 0, row, target } = problem
      const found = details.get(row ?? 0)
      const isRead = target !== undefined && (!caller || readsPath(req, caller, club, target))
      return {
        ...problem,
        name: found?.name,
        ...(isRead && { field: labelOf(target), cell: found?.cells[columnNumber] }),
      }
    }),
    notes: notes?.map((note) =>
      note.code === 'not_a_member' ? { ...note, name: details.get(note.row ?? 0)?.name } : note,
    ),
  }
}

export const importReport = async (
  req: PayloadRequest,
  id: unknown,
  paging: { limit?: number; page?: number },
): Promise<ReportPage> =>
  reportRows(req, await loadActor(req), await readableRow(req, 'member-imports', id), paging)

export const undoDays = 30

export const forgetOldReports = (req: PayloadRequest, now: Date): Promise<void> =>
  forgetOldImportRows(req, {
    previews: new Date(now.getTime() - 86_400_000),
    reports: new Date(now.getTime() - undoDays * 86_400_000),
  })
