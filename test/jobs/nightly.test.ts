import { createLocalReq } from 'payload'
import { runClubJobs } from 'payload-club'

import { lockFees } from '../../domain/fees/feeSettings.ts'
import { inTransaction } from '../../domain/store/transaction.ts'
import { idType, useApp } from '../support/app.ts'
import { feeClub } from '../support/fees.ts'
import { gateAt } from '../support/gate.ts'
import { eventually } from '../support/mailbox.ts'
import { forkApp } from '../support/otherProcess.ts'

const plugin = { multiClub: true }
const app = useApp({ plugin }, 'each')

const clubsThatCharge = async (count: number) => {
  const clubs = []
  while (clubs.length < count) {
    const club = await feeClub(app)
    await club.member({ feeType: await club.type() })
    clubs.push(club.club)
  }
  await app.payload.jobs.queue({ task: 'club-charge-fees', queue: 'club', input: {} })
  return clubs
}
const charged = async () => (await app.sql('select distinct club_id from fee_cycles')).length
const openJobs = () =>
  app.sql(`select input, total_tried::int as tries from payload_jobs where input ? 'club'`)

test('a club whose fee run fails keeps no other from theirs, and is the only one tried again', async () => {
  const [, broken] = await clubsThatCharge(4)
  await app.sql(`alter table fee_cycles add constraint broken check (club_id <> '${broken}')`)
  await app.runJobs()
  expect([await charged(), await openJobs()]).toMatchObject([
    3,
    [{ input: { club: broken }, tries: 1 }],
  ])
  await app.sql(
    'alter table fee_cycles drop constraint broken; update payload_jobs set wait_until = now()',
  )
  await app.runJobs()
  expect([await charged(), await openJobs()]).toEqual([4, []])
})

test('a club whose fees stay locked is tried later, and the night goes on', async () => {
  const [locked] = await clubsThatCharge(2)
  const req = await createLocalReq({}, app.payload)
  await inTransaction(req, async () => {
    await lockFees(req, locked)
    await app.runJobs()
  })
  expect([await charged(), await openJobs()]).toMatchObject([
    1,
    [{ input: { club: locked }, tries: 1 }],
  ])
})

test('while one process is at a club, another takes the other clubs', async () => {
  const clubs = await clubsThatCharge(8)
  const other = await forkApp({ url: `${app.url}?application_name=other`, idType, plugin })
  const gate = await gateAt(app, 'insert on fee_cycles')
  const running = runClubJobs(app.payload, { schedules: false })
  try {
    const atGate = async () =>
      app.sql(
        `select distinct application_name from pg_stat_activity where datname = current_database() and wait_event = 'advisory'`,
      )
    await eventually(async () => (await atGate()).length === 1, 'this process')
    await other.go()
    await eventually(async () => (await atGate()).length === 2, 'both processes')
    await gate.open()
    await running
    await eventually(async () => (await openJobs()).length === 0, 'the night’s end')
    expect(await charged()).toBe(clubs.length)
  } finally {
    await gate.open()
    await other.kill()
  }
})
