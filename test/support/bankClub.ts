import type { App } from './app.ts'
import { camt, type Line } from './bank.ts'
import { feeClub } from './fees.ts'

/** A club of its own for a test, with a yearly fee of 120.00 and a Kassenwart who reads statements. */
export const bankClub = async (app: App, settings: object = {}) => {
  const own = await feeClub(app, settings)
  const feeType = await own.type()
  const send = (file: Buffer | Line[] | string, query = '') =>
    app.post(`/bank-statements/import?${query}`, {
      ...own.treasurer,
      body: Buffer.from(Array.isArray(file) ? camt(file) : file),
    })
  const entries = async (): Promise<any[]> =>
    (await app.all('bank-entries', { club: { equals: own.club } })).sort((a, b) =>
      a.bookedOn.localeCompare(b.bookedOn),
    )
  return {
    ...own,
    send,
    entries,
    /** With the fee for 2024 charged, and a further year for each of `years` above 1. */
    debtor: async (name: string, data: object = {}, years = 1) => {
      const [firstName, ...rest] = name.split(' ')
      const member = await own.member({ firstName, lastName: rest.join(' '), ...data })
      for (let year = 2024; year < 2024 + years; year++)
        await app.create('fee-cycles', {
          club: own.club,
          member: member.id,
          feeType,
          periodStart: `${year}-01-01`,
        })
      return member
    },
    /** Imports, and returns the statement. */
    load: async (file: Buffer | Line[] | string, query = '') => {
      const { body } = await send(file, query)
      expect(body.errors).toBeUndefined()
      const statement = (await app.get(`/bank-statements/${body.id}?depth=0`, own.treasurer)).body
      expect([statement.status, statement.problems]).toEqual([
        query.includes('dryRun') ? 'previewed' : 'done',
        expect.anything(),
      ])
      return statement
    },
    /** As `status reason`. A suggestion has the reason of its first. */
    outcomes: async () =>
      (await entries()).map(({ reason, status, suggestions }) =>
        [status, status === 'suggested' ? suggestions[0].reason : reason].filter(Boolean).join(' '),
      ),
    act: (entry: any, action: string, body?: object) =>
      own.post(`/bank-entries/${entry.id}/${action}`, body),
    payments: async (): Promise<number[]> =>
      (await app.all('fee-payments', { club: { equals: own.club } })).map(({ amount }) => amount),
    undo: (statement: any) => own.patch(`/bank-statements/${statement.id}`, { status: 'undone' }),
  }
}
