import { type Endpoint, handleEndpoints, type PayloadRequest, type Where } from 'payload'

import { camtOf, type Line } from './camt.ts'
import { inventIban, sepa } from './fees.ts'
import { daysAgo } from './people.ts'

interface Row {
  id: number | string
  amount: number
  paidAmount: number
  total: number
  reference: string
  collectionDate: string
  member: Record<
    'displayName' | 'firstName' | 'lastName' | 'memberNumber' | 'paymentReference',
    string
  >
}

type Debit = Record<'accountHolder' | 'iban', string> & Record<'amount' | 'position', number>

/** With the caller's rights. */
const find = async (
  req: PayloadRequest,
  collection: string,
  where: Where,
  sort: string,
  limit: number,
): Promise<Row[]> =>
  (await req.payload.find({ collection, depth: 1, limit, overrideAccess: false, req, sort, where }))
    .docs as unknown as Row[]

/** The ways in which people fill in a transfer. */
const habits: ((member: Row['member'], open: number) => Partial<Line>)[] = [
  ({ paymentReference }) => ({ text: paymentReference }),
  ({ paymentReference }) => ({
    text: `Beitrag ${paymentReference.toLowerCase().replace(/.{4}/g, '$& ')}`,
  }),
  ({ firstName, lastName }) => ({
    name: `${lastName}, ${firstName}`.toUpperCase(),
    text: 'Mitgliedsbeitrag',
  }),
  ({ firstName, lastName }) => ({ name: `Sabine ${lastName}`, text: `Beitrag für ${firstName}` }),
  ({ memberNumber }, open) => ({
    name: 'H. und G. Albers',
    text: `Mitgl.-Nr. ${memberNumber}, 1. Rate`,
    amount: Math.ceil(open / 2),
  }),
]

const linesOfBatch = async (req: PayloadRequest): Promise<Line[]> => {
  const [batch] = await find(
    req,
    'debit-batches',
    { status: { not_equals: 'cancelled' }, count: { greater_than: 0 } },
    '-createdAt',
    1,
  )
  if (!batch) return []
  const { collectionDate: on, reference, total } = batch
  const { config } = req.payload
  const request = new Request(`${config.serverURL}/api/debit-batches/${batch.id}/debits?limit=2`, {
    headers: req.headers,
  })
  const { docs = [] } = (await (await handleEndpoints({ config, request })).json()) as {
    docs?: Debit[]
  }
  return [
    { on, amount: total, batch: reference, text: 'SEPA-Sammeleinzug' },
    ...docs.map(({ accountHolder, amount, iban, position }, at) => ({
      on,
      amount: -amount - 300,
      name: accountHolder,
      iban,
      text: 'Rücklastschrift',
      endToEndId: `${reference}-${position}`,
      returnCode: at === 0 ? 'AC04' : 'AM04',
    })),
  ]
}

/**
 * A statement to try, made from the demo as it is now: transfers for some unpaid fees, rent and a donation, and
 * the newest batch with two returns.
 */
export const demoStatement: Endpoint = {
  method: 'get',
  path: '/demo/statement',
  handler: async (req) => {
    const unpaid = {
      status: { equals: 'unpaid' },
      kind: { equals: 'fee' },
      'member.paymentReference': { exists: true },
    }
    const transfers = (await find(req, 'fee-cycles', unpaid, 'id', 10)).map(
      ({ amount, member, paidAmount }, at) => ({
        on: daysAgo(12 - at),
        amount: amount - paidAmount,
        name: member.displayName,
        iban: inventIban(8_150_000 + Number(member.memberNumber)),
        ...habits[at % habits.length]?.(member, amount - paidAmount),
      }),
    )
    const lines = [
      {
        on: daysAgo(14),
        amount: -45_000,
        name: 'Stadt Lindenau',
        iban: inventIban(1),
        text: 'Hallenmiete',
      },
      {
        on: daysAgo(13),
        amount: 5000,
        name: 'Bäckerei Korn',
        iban: inventIban(2),
        text: 'Spende Sommerfest',
      },
      ...transfers,
      ...(req.query.batch === 'false' ? [] : await linesOfBatch(req)),
    ]
    return new Response(camtOf(lines, { account: sepa.iban, opening: 1_234_500 }), {
      headers: {
        'Content-Type': 'application/xml',
        'Content-Disposition': 'attachment; filename="demo-statement.xml"',
      },
    })
  },
}
