import { sql } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Actor, Id } from '../../../access/actor.ts'
import { can, scopeOf } from '../../../access/can.ts'
import type { Resource } from '../../../access/permissionSets.ts'
import { optionLabels } from '../../../translations/labels.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { nameOfLanguage, say } from '../../../translations/say.ts'
import { todayIn } from '../../actor/findClub.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { forbidden } from '../../audit/refusals.ts'
import { openAmount } from '../../fees/feeCycles.ts'
import type { Mandate } from '../../fees/rows.ts'
import { debitRows } from '../../fees/sepa/debits.ts'
import { fieldsReadIn } from '../../members/memberRules.ts'
import { earlierTable } from '../../members/membership.ts'
import { laterColumns, storedColumn } from '../../store/laterFields.ts'
import { list, query, queryValues, table } from '../../store/postgres.ts'
import type { Club } from '../../store/records.ts'
import type { Cell } from '../../tables/table.ts'
import { addDays, type CalendarDate } from '../../values/calendarDate.ts'
import { inMajorUnits } from '../../values/money.ts'
import { writeMembershipsCell } from '../cells/membershipsCell.ts'
import type { BuiltInTarget } from '../columns/headerNames.ts'
import type { ExportedMember } from './exportMembers.ts'

/* The columns at an export's end: what only some clubs use, and what has to be asked for. */

export const exportExtras = ['mandates', 'positions', 'balances'] as const
export type ExportExtra = (typeof exportExtras)[number]

const shownBy: Record<ExportExtra, Resource[]> = {
  mandates: ['mandates'],
  positions: ['member-groups'],
  balances: ['fee-cycles', 'fee-payments'],
}

/** They are read for the whole club at once, so the right must be for all of it. */
export const mayExport = (actor: Actor, extra: ExportExtra): boolean =>
  shownBy[extra].every((resource) =>
    extra === 'positions'
      ? can(actor, 'read', resource)
      : scopeOf(actor, 'read', resource) === 'all',
  )

export const requireExtras = async (
  req: PayloadRequest,
  extras: readonly ExportExtra[],
): Promise<void> => {
  const actor = await loadActor(req)
  const [resource] = extras.flatMap((extra) => (mayExport(actor, extra) ? [] : shownBy[extra]))
  if (resource) throw forbidden(req, actor, { action: 'read', resource })
}

/** What is known of a member beyond their row. */
export interface Further {
  id: Id
  payerNumber: string | null
  /** Of their own fees and payments, so that a household's is not counted twice. */
  balance: number
  billedUntil: CalendarDate | null
  mandate:
    | (Pick<Mandate, 'accountHolder' | 'bic' | 'iban' | 'reference' | 'revokedOn' | 'signedOn'> & {
        lastDebitOn: CalendarDate | null
      })
    | null
}

export const readFurther = (
  req: PayloadRequest,
  club: Club,
  ids: readonly Id[],
): Promise<Further[]> => {
  const [members, cycles] = [table(req, 'members'), table(req, 'fee-cycles')]
  return query(
    req,
  )`select m.id, (select member_number from ${members} where id = m.${laterColumns(req, 'members').payer}) as "payerNumber",
      ((select coalesce(sum(${openAmount(req)}), 0) from ${cycles} c where member_id = m.id and status in ('unpaid', 'collecting'))
        - (select coalesce(sum(credit), 0) from ${table(req, 'fee-payments')} where member_id = m.id))::float8 as balance,
      (select max(period_end) from ${cycles} where member_id = m.id and ${laterColumns(req, 'fee-cycles').kind} = 'fee') as "billedUntil",
      (select json_build_object('iban', iban, 'bic', bic, 'accountHolder', account_holder, 'reference', n.reference, 'signedOn', signed_on, 'revokedOn', revoked_on,
          'lastDebitOn', greatest(earlier_debit_on, (select max(b.collection_date) from ${debitRows(req)} d join ${table(req, 'debit-batches')} b on b.id = d.batch_id
            where d.mandate_id = n.id and b.status <> 'cancelled' and b.collection_date <= ${todayIn(club)})))
        from ${table(req, 'mandates')} n where member_id = m.id order by signed_on desc, created_at desc, id desc limit 1) as mandate
    from ${members} m where m.id = any(${list(ids)})`
}

export type FurtherColumn = [
  BuiltInTarget,
  (member: ExportedMember, further: Further | undefined) => Cell,
]

const asDate = (text: string | null | undefined): Cell => (text ? { date: text } : null)

/** Those that some member of the club has a value in. */
const usedIn = (req: PayloadRequest, club: Id): Promise<string[]> => {
  const members = table(req, 'members')
  const used = (['locale', 'exitReason', 'payer', 'feeAmount'] as const).map(
    (field) =>
      sql`select ${field}::text where exists (select from ${members} where club_id = ${club} and ${storedColumn(req.payload, 'members', field)} is not null)`,
  )
  return queryValues(req)<string>`${sql.join(used, sql` union all `)} union all select 'wantsNews'
    where exists (select from ${members} where club_id = ${club} and not ${laterColumns(req, 'members').wantsNews})
    union all select 'earlierMemberships'
    where exists (select from ${earlierTable(req.payload)} e join ${members} m on m.id = e._parent_id where m.club_id = ${club})`
}

export const furtherColumns = async (
  req: PayloadRequest,
  club: Club,
  extras: readonly ExportExtra[],
): Promise<FurtherColumn[]> => {
  const [used, reads] = [await usedIn(req, club.id), await fieldsReadIn(req, club.id)]
  const money = (amount: number | null | undefined): Cell =>
    amount == null ? null : inMajorUnits(amount, club)
  const own: FurtherColumn[] = [
    ['locale', ({ locale }) => (locale ? nameOfLanguage(locale, locale) : null)],
    [
      'exitReason',
      ({ exitReason }) =>
        exitReason ? say(club.locale, optionLabels.exitReason[exitReason]) : null,
    ],
    [
      'earlierMemberships',
      ({ earlierMemberships }) => writeMembershipsCell(earlierMemberships ?? []),
    ],
    ['payer', ({ payer }, further) => (payer == null ? null : (further?.payerNumber ?? null))],
    ['feeAmount', ({ feeAmount }) => money(feeAmount)],
    [
      'wantsNews',
      ({ wantsNews }) => say(club.locale, wantsNews === false ? panelTexts.no : panelTexts.yes),
    ],
  ]
  const ofMandate: FurtherColumn[] = [
    ...(['iban', 'bic', 'accountHolder', 'reference'] as const).map((field): FurtherColumn => [
      `mandate.${field}`,
      (_, further) => further?.mandate?.[field] ?? null,
    ]),
    ['mandate.signedOn', (_, further) => asDate(further?.mandate?.signedOn)],
    ['mandate.earlierDebitOn', (_, further) => asDate(further?.mandate?.lastDebitOn)],
    ['mandate.revokedOn', (_, further) => asDate(further?.mandate?.revokedOn)],
  ]
  const ofAccount: FurtherColumn[] = [
    ['balance', (_, further) => money(further?.balance)],
    // The balance has what was charged, so the next club must not charge that again.
    [
      'billFrom',
      ({ billFrom }, further) =>
        asDate(further?.billedUntil ? addDays(further.billedUntil, 1) : billFrom),
    ],
  ]
  return [
    ...own.filter(([field]) => used.includes(field) && reads(field)),
    ...(extras.includes('mandates') ? ofMandate : []),
    ...(extras.includes('balances') ? ofAccount : []),
  ]
}
