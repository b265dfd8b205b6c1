import type { Planner } from './planner.ts'
import type { Entry } from './readRow.ts'

/** Cleans the values in place. A value that is refused is reported, and dropped so that it matches nobody. */
export const checkValues = async ({ check, reader }: Planner, entry: Entry): Promise<void> => {
  for (const [resource, values, prefix] of [
    ['members', entry.values, ''],
    ['mandates', entry.mandate, 'mandate.'],
  ] as const) {
    for (const field in values) {
      const cell = values[field]
      if (cell === undefined || field === 'feeType') continue
      const verdict = check(resource, field)(cell)
      const { message, value } = verdict instanceof Promise ? await verdict : verdict
      values[field] = message === null ? value : undefined
      if (message !== null)
        reader.report(
          entry,
          prefix + field,
          ['email', 'iban'].includes(field) ? `invalid_${field}` : 'invalid_value',
          message,
        )
    }
  }
  for (const group of entry.groups) {
    const message =
      (await check('groups', 'name')(group.name)).message ??
      (group.position && (await check('member-groups', 'position')(group.position)).message)
    if (message) reader.report(entry, 'groups', 'invalid_value', message)
  }
}
