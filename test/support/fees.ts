import { type App, cast } from './app.ts'
import { giveRole, inClub, newClub } from './clubs.ts'
import { collectionDate, iban, sepa } from './samples.ts'

let types = 0

/** A club of its own for a test, with the cast's Kassenwart and Admin in it. */
export const feeClub = async (app: App, settings: object = {}) => {
  const club = await newClub(app, { sepa, ...settings })
  await giveRole(app, cast.kassenwart, 'kassenwart', club)
  await giveRole(app, cast.admin, 'admin', club)
  const [treasurer, admin] = [inClub(club, cast.kassenwart), inClub(club, cast.admin)]
  const member = (data: object = {}) =>
    app.create('members', { club, lastName: 'Payer', joinDate: '2024-01-01', ...data })
  const cycles = async (of?: any): Promise<any[]> =>
    (
      await app.all('fee-cycles', of ? { member: { equals: of.id } } : { club: { equals: club } })
    ).sort((a, b) => a.periodStart.localeCompare(b.periodStart))
  return {
    club,
    treasurer,
    admin,
    member,
    cycles,
    type: async (data: object = {}): Promise<any> =>
      (await app.create('fee-types', { club, name: `Type ${++types}`, amount: 12_000, ...data }))
        .id,
    run: async (through: string) =>
      (await app.post('/club/fees/run', { ...treasurer, body: { through } })).body.created,
    /** As `period amount`. */
    charged: async (of: any) =>
      (await cycles(of)).map(({ amount, period }) => `${period} ${amount}`),
    mandate: (of: any, data: object = {}) =>
      app.create('mandates', { club, member: of.id, iban, ...data }),
    batch: (day = collectionDate, more: object = {}) =>
      app.post('/debit-batches?depth=0', { ...treasurer, body: { collectionDate: day, ...more } }),
    post: (path: string, body?: object) => app.post(path, { ...treasurer, body }),
    patch: (path: string, body: object) => app.patch(path, { ...treasurer, body }),
    pay: (of: any, amount: unknown, more: object = {}) =>
      app.post('/fee-payments?depth=0', { ...treasurer, body: { member: of.id, amount, ...more } }),
    account: async (of: any) => (await app.get(`/members/${of.id}/account`, treasurer)).body,
    /** As `status paidAmount`. */
    paid: async (of: any) =>
      (await cycles(of)).map(({ paidAmount, status }) => `${status} ${paidAmount}`),
  }
}

export type FeeClub = Awaited<ReturnType<typeof feeClub>>
