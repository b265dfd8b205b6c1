import assert from 'node:assert/strict'

import { createLocalReq } from 'payload'

import { inventIban } from '../dev/seed/fees.ts'
import { type Dice, seededDice } from '../dev/seed/people.ts'
import { givePaymentReferences } from '../domain/fees/paymentReference.ts'
import { targetDayFrom } from '../domain/fees/sepa/deadlines.ts'
import { addDays } from '../domain/values/calendarDate.ts'
import { camt, zipOf } from '../test/support/bank.ts'
import { system } from '../test/support/cast.ts'
import { address, sepa } from '../test/support/samples.ts'
import {
  type Household,
  inventHouseholds,
  otherLine,
  transfersOf,
  type TrueLine,
  yearly,
} from './bankYear.ts'
import { type BenchHost, startBenchHost } from './host.ts'
import { type Row, withPeakMemory } from './report.ts'
import { insertMembers } from './seed.ts'

const year = new Date().getFullYear() + 2

/** Members, payers and mandates, the year's fees, invoices, and a batch. */
const seedClub = async (host: BenchHost, households: Household[]) => {
  const { club, payload } = host
  const sql = async (text: string, ...values: unknown[]): Promise<any[]> =>
    (await (payload.db as any).pool.query(text, values)).rows
  await payload.update({
    ...system,
    collection: 'clubs',
    id: club,
    data: { sepa, address, fees: { returnFee: 300 } },
  })
  const members = households.flatMap((each) => each.members)
  for (let from = 0; from < members.length; from += 5000)
    await insertMembers(payload, members.slice(from, from + 5000))
  await givePaymentReferences(await createLocalReq({}, payload))
  for (const { id, member_number, payment_reference } of await sql('select * from members'))
    Object.assign(members[member_number - 1], { id, paymentReference: payment_reference })
  for (const [interval, times] of Object.entries({ yearly: 1, quarterly: 4, monthly: 12 })) {
    const { id } = await payload.create({
      ...system,
      collection: 'fee-types',
      data: { name: interval, interval, amount: yearly / times },
    })
    const rows = households.flatMap((each) =>
      each.interval === interval
        ? each.members.map((member, at) => ({
            id: member.id,
            payer_id: each.kind === 'family' && at > 0 ? each.members[0].id : null,
          }))
        : [],
    )
    await sql(
      `update members m set fee_type_id = $1, bill_from = '${year}-01-01', payer_id = n.payer_id
      from jsonb_populate_recordset(null::members, $2) n where n.id = m.id`,
      id,
      JSON.stringify(rows),
    )
  }
  const mandates = households.flatMap(({ hasOldMandate, iban, isDebited, members: [{ id }] }) =>
    isDebited || hasOldMandate
      ? { member_id: id, iban, revoked_on: isDebited ? null : `${year - 2}-01-01` }
      : [],
  )
  await sql(
    `insert into mandates (id, club_id, member_id, iban, revoked_on, reference, account_holder, signed_on)
    select uuidv7(), $1, member_id, iban, revoked_on, iban, 'Holder', '${year - 2}-01-01' from jsonb_populate_recordset(null::mandates, $2)`,
    club,
    JSON.stringify(mandates),
  )
  await sql('analyze')
  await host.post('/club/fees/run', { through: `${year}-12-31` })
  await sql('analyze')
  const invoiced = households.flatMap((each) =>
    each.habit === 'invoice' && !each.isDebited ? each.members.map(({ id }) => id) : [],
  )
  await sql(`update fee_cycles set label = 'Invoiced' where member_id = any($1)`, invoiced)
  await host.post('/club/fees/invoice', { where: { label: { equals: 'Invoiced' } }, mail: false })
  const invoices = new Map(
    (await sql('select member_id, number from fee_invoices')).map((row) => [
      row.member_id,
      row.number,
    ]),
  )
  for (const member of members) member.invoice = invoices.get(member.id)
  const { doc: batch } = await host.post('/debit-batches', {
    collectionDate: targetDayFrom(`${year}-01-15`),
    combine: true,
  })
  const positions = new Map(
    (await sql('select payer_id, position from club_debits')).map((row) => [
      row.payer_id,
      row.position,
    ]),
  )
  await sql('vacuum analyze')
  return { batch, positions, sql }
}

/** The batch's credit. Four debits in a hundred come back, one in five without its id, and most are then transferred. */
const linesOfBatch = (
  dice: Dice,
  households: Household[],
  batch: any,
  positions: Map<unknown, number>,
): TrueLine[] => [
  {
    on: batch.collectionDate,
    amount: batch.total,
    batch: batch.reference,
    owed: [null],
    isFee: false,
  },
  ...households
    .filter(({ isDebited }) => isDebited && dice.roll(1, 100) <= 4)
    .flatMap((household) => {
      const { holder, iban, members } = household
      const returnCode = dice.pick(['AM04', 'MS03', 'MD06', 'AC04'])
      const back = {
        on: addDays(batch.collectionDate, dice.roll(1, 5)),
        amount: -members.length * yearly - 300,
        name: `${holder.firstName} ${holder.lastName}`,
        iban,
        returnCode,
        endToEndId:
          dice.roll(1, 5) > 1 ? `${batch.reference}-${positions.get(members[0].id)}` : undefined,
        owed: [members[0].id],
        isFee: false,
      }
      const again = transfersOf(dice, { ...household, habit: 'name' }, year).map((line) => ({
        ...line,
        on: addDays(line.on, 30),
        iban: returnCode === 'AC04' ? inventIban(dice.roll(5_000_000, 9_000_000)) : iban,
      }))
      return dice.roll(1, 4) > 1 ? [back, ...again] : [back]
    }),
]

const importYear = async (total: number, seed: number) => {
  const host = await startBenchHost(`bank-${total}`)
  try {
    console.log(`Seeding a club whose year has ${total} entries …`)
    const dice = seededDice(seed)
    const households = inventHouseholds(dice, host.club, total * 0.36)
    const { batch, positions, sql } = await seedClub(host, households)
    const lines = [
      ...linesOfBatch(dice, households, batch, positions),
      ...households.flatMap((each) => (each.isDebited ? [] : transfersOf(dice, each, year))),
    ]
    assert.ok(lines.length < total * 0.98, `${lines.length} entries are about fees.`)
    while (lines.length < total) lines.push(otherLine(dice, households, year))
    for (const [at, line] of lines.entries()) line.bankReference = String(at)
    const months = [...new Set(lines.map(({ on }) => on.slice(0, 7)))]
    const body = await zipOf(
      Object.fromEntries(
        months.map((month) => [
          `${month}.xml`,
          camt(lines.filter(({ on }) => on.startsWith(month))),
        ]),
      ),
    )
    const load = async () => {
      const { id } = await (
        await host.send('/bank-statements/import', { method: 'POST', body })
      ).json()
      return host.get(`/bank-statements/${id}`)
    }
    const first = await withPeakMemory(load)
    assert.equal(first.result.counts.new, total, JSON.stringify(first.result.problems))
    if (total <= 10_000) assert.equal((await load()).counts.duplicates, total)

    const found = { fees: 0, booked: 0, first: 0, wrong: 0, returns: 0, returned: 0 }
    for (const { member_id: member, origin, status, suggestions, reason } of await sql(
      'select * from bank_entries',
    )) {
      const line = lines[origin.bankReference]!
      const isRight = line.owed.includes(status === 'matched' ? member : suggestions[0]?.member)
      if (status === 'matched' && !isRight) found.wrong++
      if (line.returnCode) found.returns++
      if (line.returnCode && status === 'matched' && isRight) found.returned++
      if (line.isFee) found.fees++
      if (line.isFee && isRight) found[status === 'matched' ? 'booked' : 'first']++
      if (status === 'matched' && !isRight) console.log(`Wrongly matched by ${reason}:`, line)
    }
    return {
      ...found,
      run: first,
      members: households.flatMap(({ members }) => members).length,
    }
  } finally {
    await host.stop()
  }
}

export const benchBank = async (): Promise<Row[]> => {
  const small = await importYear(10_000, 17)
  const large = await importYear(100_000, 18)
  const share = ({ booked, fees, first }: typeof small) => (100 * (booked + first)) / fees
  const told = (run: typeof small) =>
    `${share(run).toFixed(1)} % of ${run.fees}: ${run.booked} booked, ${run.first} suggested first (${run.members} members; ${run.returned} of ${run.returns} returns booked)`
  const ratio = large.run.seconds / small.run.seconds
  return [
    {
      what: 'Wrong automatic matches in a year of 10,000 bank entries, and of 100,000',
      measured: `${small.wrong} and ${large.wrong}`,
      target: 'none',
      isMet: small.wrong + large.wrong === 0,
    },
    {
      what: 'Fee payments booked, or with the right member as the first suggestion',
      measured: told(small),
      target: 'at least 95 %',
      isMet: share(small) >= 95,
    },
    {
      what: 'The same in a club of ten times the size, with the same stock of names',
      measured: told(large),
    },
    {
      what: 'Importing 100,000 entries, against 10,000',
      measured: `${ratio.toFixed(1)}× (${large.run.seconds.toFixed(1)} s against ${small.run.seconds.toFixed(1)} s, ${large.run.megabytes.toFixed(0)} MB)`,
      target: 'at most 12×',
      isMet: ratio <= 12,
    },
  ]
}
