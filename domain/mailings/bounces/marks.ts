import type { SQL } from '@payloadcms/db-postgres/drizzle'
import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { mayWriteField } from '../../../access/fieldRules.ts'
import { loadActor } from '../../actor/loadActor.ts'
import { changeableRow } from '../../audit/clubWithRight.ts'
import { forbidden } from '../../audit/refusals.ts'
import type { Member } from '../../members/rows.ts'
import type { Stamp } from '../../outbox/dispatch.ts'
import type { MailFault } from '../../outbox/mailFaults.ts'
import { settingsOf } from '../../settings.ts'
import { laterColumns } from '../../store/laterFields.ts'
import { list, namedTable, query, queryValues, table } from '../../store/postgres.ts'
import { asCaller, asSystem } from '../../store/records.ts'
import { inTransaction } from '../../store/transaction.ts'
import { wholeRecords } from '../../store/wholeRecords.ts'
import { refusedLoginTable } from '../rows.ts'

/* An address that does not exist is marked on the members who have it, or else on the guardian's login. */

const refusedLogins = ({ payload }: PayloadRequest): SQL => namedTable(payload, refusedLoginTable)

export const refusedAmong = async (
  req: PayloadRequest,
  club: Id,
  addresses: readonly string[],
): Promise<Set<string>> =>
  new Set(
    await queryValues(req)<string>`select email from ${table(req, 'members')}
        where club_id = ${club} and ${laterColumns(req, 'members').emailBouncedAt} is not null and email = any(${list(addresses)})
      union select r.email from ${refusedLogins(req)} r join ${table(req, 'users')} u on u.id = r.user_id and u.email = r.email
        where r.club_id = ${club} and r.email = any(${list(addresses)})`,
  )

export const markRefused = async (
  req: PayloadRequest,
  { club, to }: Stamp,
  fault: MailFault,
): Promise<void> => {
  if (fault !== 'bounced') return
  await inTransaction(req, async () => {
    const members = wholeRecords(req, 'members')
    const owners = await members.all({ club, email: to }, { sort: 'id' })
    for (const { emailBouncedAt, id } of owners)
      if (!emailBouncedAt) await members.update(id, { emailBouncedAt: new Date().toISOString() })
    if (owners.length === 0 && (await refusedAmong(req, club, [to])).size === 0)
      await query(req)`insert into ${refusedLogins(req)} (user_id, club_id, email)
        select id, ${club}, email from ${table(req, 'users')} where email = ${to}`
  })
}

/** The member's own address, and their guardians', as far as they are marked. */
export const refusedAddressesOf = async (req: PayloadRequest, id: Id): Promise<string[]> => {
  const member = await asSystem(req, 'members').byId(id)
  if (!member) return []
  const guardians =
    member.guardians.length > 0
      ? await asSystem(req, 'users').all({ id: { in: member.guardians } })
      : []
  const addresses = [member, ...guardians].flatMap(({ email }) => email ?? [])
  return [...(await refusedAmong(req, member.club, addresses))]
}

/** Whoever could enter another address. */
export const mayClearMarks = async (req: PayloadRequest, member: Member): Promise<boolean> =>
  mayWriteField(
    await loadActor(req),
    'members',
    settingsOf(req).fieldRules.members?.email ?? {},
    member,
  )

/** Mail goes to those addresses again, also for others who share them. */
export const clearMarks = async (req: PayloadRequest, id: unknown): Promise<Member | null> => {
  const member = await changeableRow(req, 'members', id)
  if (!(await mayClearMarks(req, member)))
    throw forbidden(
      req,
      await loadActor(req),
      { action: 'update', resource: 'members', id },
      'field_rule',
    )
  await inTransaction(req, async () => {
    const [addresses, members] = [
      await refusedAddressesOf(req, member.id),
      wholeRecords(req, 'members'),
    ]
    const marked = { club: member.club, email: { in: addresses }, emailBouncedAt: { exists: true } }
    for (const each of await members.all(marked, { sort: 'id' }))
      await members.update(each.id, { emailBouncedAt: null })
    await query(
      req,
    )`delete from ${refusedLogins(req)} where club_id = ${member.club} and email = any(${list(addresses)})`
  })
  return asCaller(req, 'members').byId(id)
}

/** An address that its login no longer has. */
export const forgetOldMarks = (req: PayloadRequest): Promise<unknown> =>
  query(req)`delete from ${refusedLogins(req)} r
    where not exists (select from ${table(req, 'users')} where id = r.user_id and email = r.email)`
