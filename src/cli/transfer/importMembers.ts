import fs from 'node:fs/promises'
import path from 'node:path'
import { parseArgs } from 'node:util'

import { setUpFirstClub } from '../../../domain/accounts/setUpFirstClub.ts'
import { clubByKey } from '../../../domain/actor/findClub.ts'
import { asSystem } from '../../../domain/store/records.ts'
import { limits } from '../../../domain/tables/formats.ts'
import { tooLarge } from '../../../domain/tables/table.ts'
import { reportRows } from '../../../domain/transfer/import/importReport.ts'
import { startImport } from '../../../domain/transfer/import/runImport.ts'
import { sceneOf } from '../../../domain/transfer/import/scene.ts'
import type { ReportRow } from '../../../domain/transfer/importRows.ts'
import type { MemberImport } from '../../../domain/transfer/rows.ts'
import { parse } from '../../api/shared/http.ts'
import { importQuery } from '../../api/transfer.ts'
import { command, type Script } from '../command.ts'

const texts = [
  'club',
  'encoding',
  'separator',
  'sheet',
  'header-row',
  'date-order',
  'mapping',
  'statuses',
  'edits',
  'rows',
  'mandate-signed-on',
  'mandate-last-debit-on',
]
const flags = ['dry-run', 'skip-bad-rows']

const usage = `Usage: payload club:import FILE ${flags.map((name) => `[--${name}]`).join(' ')} ${texts.map((name) => `[--${name} …]`).join(' ')}`

const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

const describe = (
  { counts, file, notes, problems: found, status }: MemberImport,
  rows: ReportRow[],
): string =>
  [
    `Read as ${[file.format, file.encoding, file.separator && JSON.stringify(file.separator), file.sheet].filter(Boolean).join(', ')}.`,
    ...rows.map(({ action, changes, name, row }) => {
      const values = Object.entries(changes).map(
        ([field, { from, fromLabel, to, toLabel }]) =>
          `${field} ${action === 'update' ? `${JSON.stringify(fromLabel ?? from)} → ` : ''}${JSON.stringify(toLabel ?? to)}`,
      )
      return `Row ${row}: ${action} ${name}: ${values.join(', ')}`
    }),
    ...(notes ?? []).map(
      ({ column, message }) => `Note${column ? `, column ${column}` : ''}: ${message}`,
    ),
    ...(found ?? []).map(
      ({ cell, code, column, message, name, row }) =>
        `Problem${row ? ` in row ${row}` : ''}${column ? `, column ${column}` : ''} (${code}): ${message}${name ? ` [${[name, cell && JSON.stringify(cell)].filter(Boolean).join(': ')}]` : ''}`,
    ),
    `${status}: ${Object.entries(counts)
      .map(([name, count]) => `${count} ${name}`)
      .join(', ')}`,
  ].join('\n')

export const script: Script = command(async (req, args) => {
  const {
    positionals: [file],
    values,
  } = parseArgs({
    args,
    allowPositionals: true,
    options: Object.fromEntries<{ type: 'boolean' | 'string' }>([
      ...texts.map((name) => [name, { type: 'string' }] as const),
      ...flags.map((name) => [name, { type: 'boolean' }] as const),
    ]),
  })
  if (!file) throw new Error(usage)
  const sent = Object.fromEntries(
    Object.entries(values).map(([name, value]) => [camelCase(name), String(value)]),
  )
  const options = parse(req, importQuery, { ...sent, fileName: path.basename(file) })
  if (!sent.club && (await asSystem(req, 'clubs').count({})) > 1)
    throw new Error('There are several clubs. Name one with --club SLUG.')
  const club = sent.club ? await clubByKey(req, sent.club) : await setUpFirstClub(req)
  if (!club) throw new Error(`There is no club "${String(sent.club)}".`)
  if ((await fs.stat(file)).size > limits.bytes) throw tooLarge(req)
  const { finished, id } = await startImport(
    await sceneOf(req, club, null),
    await fs.readFile(file),
    options,
  )
  await finished
  const outcome = await asSystem(req, 'member-imports').byId(id)
  if (!outcome) throw new Error('The import has been deleted.')
  const report = describe(
    outcome,
    options.dryRun ? (await reportRows(req, null, outcome, { limit: limits.rows })).docs : [],
  )
  if (outcome.status === 'failed' || (outcome.counts.failed > 0 && !options.skipBadRows))
    throw new Error(report)
  return report
})
