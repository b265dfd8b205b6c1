import { cast, useApp } from '../support/app.ts'
import { giveRole, inClub } from '../support/clubs.ts'
import { type FeeClub, feeClub } from '../support/fees.ts'
import { iban } from '../support/samples.ts'

const app = useApp({ plugin: { multiClub: true } })
let fees: FeeClub
let batch: any

const linesOf = ({ text }: { text: string }) => text.trim().split('\r\n')

beforeAll(async () => {
  const elsewhere = await feeClub(app)
  await elsewhere.member({ lastName: 'Elsewhere', feeType: await elsewhere.type() })
  await elsewhere.run('2024-01-01')
  fees = await feeClub(app)
  const feeType = await fees.type({ name: 'Adults', amount: 6050, interval: 'half_yearly' })
  for (const [at, lastName] of ['Ärger', '=1+1', 'Bach 100%'].entries())
    await fees.mandate(await fees.member({ feeType, lastName, memberNumber: `M${at}` }), {
      reference: `R${at}`,
    })
  await fees.run('2024-01-01')
  batch = (await fees.batch()).body.doc.id
})

test('fees are exported by the list’s filter, with numbers and as text, and that is audited', async () => {
  const all = linesOf(await app.get('/club/fees/export', fees.treasurer))
  expect([all.length, all.join()]).toEqual([4, expect.stringContaining(`M1,'=1+1,`)])
  const found = await app.get(
    '/club/fees/export?where[member.displayName][like]=rger',
    fees.treasurer,
  )
  expect(linesOf(found).slice(1)).toEqual([
    'M0,Ärger,Adults 60.50,Jan–Jun 2024,2024-01-01,60.5,0,Being collected,',
  ])
  const entries = await app.all('audit-log', {
    resource: { equals: 'fee-cycles' },
    action: { equals: 'read' },
  })
  expect(entries.map(({ changes }) => changes.exported.to)).toEqual([3, 1])
  await giveRole(app, cast.mitglied, 'mitglied', fees.club)
  expect((await app.get('/club/fees/export', inClub(fees.club, cast.mitglied))).status).toBe(403)
})

test('a batch’s debits are found by name, and exported', async () => {
  const path = `/debit-batches/${batch}/debits`
  const find = async (q: string) => {
    const { docs, totalDocs } = (
      await app.get(`${path}?q=${encodeURIComponent(q)}`, fees.treasurer)
    ).body
    return [totalDocs, ...docs.map(({ displayName }: any) => displayName)]
  }
  expect([
    await find('ärg'),
    await find('% bach'),
    await find('_'),
    (await find(' \0'))[0],
  ]).toEqual([[1, 'Ärger'], [1, 'Bach 100%'], [0], 3])
  expect(linesOf(await app.get(`${path}?format=csv`, fees.treasurer))).toContain(
    `M0,Ärger,Jan–Jun 2024,Ärger,${iban},R0,60.5,`,
  )
})
