import pg from 'pg'

import { eventually } from './mailbox.ts'

/** Holds up whoever makes such a write, in the middle of their transaction. */
export const gateAt = async (app: { url: string }, write: string, when = 'true') => {
  const holder = new pg.Client(app.url)
  await holder.connect()
  await holder.query(`create function wait_at_gate() returns trigger language plpgsql
      as 'begin perform pg_advisory_xact_lock_shared(4711); return new; end';
    create trigger gate before ${write} for each row when (${when}) execute function wait_at_gate()`)
  await holder.query('select pg_advisory_lock(4711)')
  const waiting = `select from pg_locks where objid = 4711 and not granted
    and database = (select oid from pg_database where datname = current_database())`
  let removed: Promise<void> | undefined
  return {
    reachedBy: (count = 1) =>
      eventually(async () => (await holder.query(waiting)).rowCount === count, 'the gate'),
    open: () =>
      (removed ??= holder
        .query('select pg_advisory_unlock(4711)')
        .then(() => holder.query('drop function wait_at_gate cascade'))
        .then(() => holder.end())),
  }
}
