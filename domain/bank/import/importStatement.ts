import { isValidIBAN } from 'ibantools'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { problems } from '../../../translations/problems.ts'
import { clubById, todayIn } from '../../actor/findClub.ts'
import { clubWithRight } from '../../audit/clubWithRight.ts'
import { lockFees } from '../../fees/feeSettings.ts'
import { invalidField } from '../../refusal.ts'
import { beginRun, requireRoomForRun, storeRun } from '../../runs/askForRun.ts'
import { reportProgress } from '../../runs/progress.ts'
import { type RunKind } from '../../runs/rows.ts'
import { insertRows, takeIds } from '../../store/insertRows.ts'
import { list, query, queryValues, table, tableNameOf } from '../../store/postgres.ts'
import { asSystem, type Club } from '../../store/records.ts'
import { inTransaction } from '../../store/transaction.ts'
import { problemOfWhole } from '../../tables/importProblem.ts'
import { forEachInTurns, inParts } from '../../tables/turns.ts'
import { addDays, type CalendarDate } from '../../values/calendarDate.ts'
import { pick } from '../../values/json.ts'
import { sumOf } from '../../values/money.ts'
import { tidy } from '../../values/text.ts'
import { decide } from '../match/decide.ts'
import { type Decision, ruleKeyOf } from '../match/decision.ts'
import { readBooks } from '../match/readBooks.ts'
import { type BankFile, readStatements } from '../read/readStatements.ts'
import { isSameAccount, type Period } from '../read/statement.ts'
import type { TableChoices } from '../read/surveyTable.ts'
import type { BankStatement } from '../rows.ts'
import { bookEntries, type Decided } from './bookEntries.ts'
import { rememberChoices, tableOptionsOf } from './layouts.ts'
import { periodOfStatement, remarksOn } from './remarks.ts'
import type { Seen } from './sameness.ts'
import { type NewEntry, sortOut } from './sortOut.ts'

export interface StatementOptions extends TableChoices {
  dryRun?: boolean
  /** For a file that names none. Naming the file's own says that it is the club's. */
  account?: string
  sheet?: string
  fileName?: string
}

const maxPreviewed = 200

const readStored = (
  req: PayloadRequest,
  club: Id,
  from: CalendarDate,
  to: CalendarDate,
): Promise<Seen[]> =>
  query(
    req,
  )`select id, statement_id as statement, status, account, booked_on as "bookedOn", amount::float8, currency,
      name, iban, text, end_to_end_id as "endToEndId", coalesce(origin, '{}') as origin
    from ${table(req, 'bank-entries')} where club_id = ${club} and booked_on between ${addDays(from, -31)} and ${addDays(to, 31)}
      and reason is distinct from 'itemised'`

const readEarlier = (req: PayloadRequest, club: Id): Promise<Period[]> =>
  queryValues(
    req,
  )<Period>`select jsonb_array_elements(periods) from ${table(req, 'bank-statements')} where club_id = ${club} and status = 'done'`

/** The one in the settings, the one that the caller names, and any on which a payment was matched before. */
const ownAccountsOf = async (
  req: PayloadRequest,
  club: Club,
  named: string | undefined,
): Promise<(account: string | null) => boolean> => {
  const used = await queryValues(
    req,
  )<string>`select distinct account from ${table(req, 'bank-entries')}
    where club_id = ${club.id} and status = 'matched' and account is not null`
  const own = [club.sepa.iban ?? null, named ?? [], used].flat()
  return (account) => own.some((each) => isSameAccount(each, account))
}

const storeEntries = async (
  req: PayloadRequest,
  club: Club,
  statement: Id,
  entries: readonly (NewEntry & { decision: Decision })[],
): Promise<Decided[]> => {
  const name = tableNameOf(req.payload, 'bank-entries')
  const ids = await takeIds(req, name, entries.length)
  const stored = entries.map((entry, at) => ({ ...entry, id: ids[at] ?? '' }))
  for (const part of inParts(stored, 2000)) {
    const rows = part.map((entry) => ({
      ...pick(entry, [
        'id',
        'account',
        'bookedOn',
        'amount',
        'currency',
        'name',
        'iban',
        'text',
        'endToEndId',
        'returnCode',
        'kind',
        'origin',
      ]),
      ...pick(entry.decision, ['status', 'reason', 'member', 'batch', 'position', 'suggestions']),
      ruleKey: entry.decision.reason === 'always' ? ruleKeyOf(club.id, entry) : null,
    }))
    await insertRows(req, name, rows, { club: club.id, statement })
  }
  return stored
}

/** What the run keeps of the file until it ends. */
interface Reading extends Pick<StatementOptions, 'account' | 'dryRun'> {
  row: Pick<BankStatement, 'id' | 'periodEnd' | 'periodStart' | 'counts'>
  file: Omit<BankFile, 'tables'>
}

const carryOut: RunKind<Reading>['work'] = async (
  req,
  { id: clubId },
  { file, row, ...options },
) => {
  if (!options.dryRun) await lockFees(req, clubId)
  // It may have waited.
  const club = await clubById(req, clubId)
  const [from, to] = [row.periodStart ?? todayIn(club), row.periodEnd ?? todayIn(club)]
  const isOwn = await ownAccountsOf(req, club, options.account)
  const remarks = remarksOn(file, {
    club,
    isOwn,
    language: req.i18n.language,
    earlier: await readEarlier(req, club.id),
  })
  const { duplicates, fresh, itemised } = await sortOut(
    file.statements,
    await readStored(req, club.id, from, to),
  )
  const books = await readBooks(req, club, from)
  const counts = { ...row.counts, new: fresh.length, duplicates }
  const entries: (NewEntry & { decision: Decision })[] = []
  await forEachInTurns(fresh, (entry, at) => {
    const decision = decide(books, entry, isOwn(entry.account))
    counts[decision.status]++
    entries.push({ ...entry, decision })
    reportProgress(req, 0.1 + (0.3 * at) / fresh.length)
  })
  if (!options.dryRun) {
    await query(
      req,
    )`update ${table(req, 'bank-entries')} set status = 'ignored', reason = 'itemised', updated_at = now() where id = any(${list(itemised)})`
    await bookEntries(req, club, await storeEntries(req, club, row.id, entries), (share) => {
      reportProgress(req, 0.5 + share / 2)
    })
  }
  const preview = entries.slice(0, maxPreviewed).map((entry) => ({
    ...pick(entry, ['bookedOn', 'amount', 'currency', 'name', 'text', 'returnCode']),
    ...pick(entry.decision, ['status', 'memberName']),
    reason: entry.decision.reason ?? entry.decision.suggestions[0]?.reason ?? null,
  }))
  await asSystem(req, 'bank-statements').update(row.id, {
    ...remarks,
    counts,
    ...(options.dryRun ? { status: 'previewed', preview } : { status: 'done' }),
    progress: 100,
    finishedAt: new Date().toISOString(),
  })
  return { count: counts.new, document: row.id }
}

export const statementRun: RunKind<Reading> = {
  needs: ['create', 'bank-statements'],
  work: carryOut,
  onProgress: (req, { row }, percent) =>
    query(req)`update ${table(req, 'bank-statements')} set progress = ${percent} where id = (
      select id from ${table(req, 'bank-statements')} where id = ${row.id} and status = 'running' for no key update skip locked)`,
  onFailure: (req, { row }, { code, message }) =>
    asSystem(req, 'bank-statements').update(row.id, {
      status: 'failed',
      problems: [problemOfWhole(code, message)],
      finishedAt: new Date().toISOString(),
    }),
}

/** What the file says, whatever is known already. */
const summaryOf = ({ statements }: BankFile, club: Club): Partial<BankStatement> => {
  const lines = statements.flatMap((each) => each.lines)
  const { currency } =
    lines.find((each) => each.currency === club.currency) ?? lines[0] ?? statements[0] ?? club
  const summed = lines.filter((each) => each.currency === currency)
  const periods = statements.map(periodOfStatement)
  const days = periods.flatMap(({ from, to }) => [from ?? [], to ?? []].flat()).sort()
  const none = { new: 0, duplicates: 0, matched: 0, suggested: 0, open: 0, ignored: 0 }
  return {
    format: [...new Set(statements.map(({ format }) => format))].slice(0, 4).join(', '),
    currency,
    periodStart: days[0],
    periodEnd: days.at(-1),
    periods,
    credits: sumOf(summed.filter(({ amount }) => amount > 0)),
    debits: Math.abs(sumOf(summed.filter(({ amount }) => amount < 0))),
    counts: {
      ...none,
      statements: statements.length,
      booked: lines.length,
      pending: statements.reduce((sum, { pending }) => sum + pending, 0),
    },
  }
}

/** Refuses at once a file that cannot be read. The rest is a run. */
export const startStatement = async (
  req: PayloadRequest,
  readBytes: () => Promise<Buffer>,
  options: StatementOptions,
): Promise<{ id: Id }> => {
  const club = await clubWithRight(req, 'create', 'bank-statements')
  await requireRoomForRun(req, club.id)
  if (options.account !== undefined && !isValidIBAN(options.account))
    throw invalidField(req, 'account', problems.iban)
  const file = await readStatements(
    { audience: req, currency: club.currency },
    await readBytes(),
    await tableOptionsOf(req, club.id, options),
  )
  for (const each of file.statements) each.account ??= options.account ?? null
  await rememberChoices(req, club.id, [...file.tables.keys()], options)
  const { id, run } = await inTransaction(req, async () => {
    const row = await asSystem(req, 'bank-statements').create({
      ...summaryOf(file, club),
      club: club.id,
      status: 'running',
      fileName: tidy(options.fileName ?? '') ?? file.statements[0]?.format,
    })
    const reading: Reading = {
      ...pick(options, ['account', 'dryRun']),
      row: pick(row, ['id', 'periodStart', 'periodEnd', 'counts']),
      file: pick(file, ['statements', 'skipped']),
    }
    return { id: row.id, run: await storeRun(req, club.id, 'statement', reading) }
  })
  await beginRun(req, club.id, run)
  return { id }
}
