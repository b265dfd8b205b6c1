import type { App, Call } from './app.ts'
import { feeClub } from './fees.ts'

/** A club of its own for a test, into which the cast's Kassenwart imports. */
export const importClub = async (app: App, settings: object = {}) => {
  const own = await feeClub(app, settings)
  const send = (file: Buffer | string, query = '', call: Call = own.treasurer) =>
    app.post(`/members/import?${query}`, { ...call, body: Buffer.from(file) })
  return {
    ...own,
    send,
    /** Imports, and returns the row with the outcome. */
    load: async (file: Buffer | string, query = '', call: Call = own.treasurer) => {
      const { body } = await send(file, query, call)
      expect(body.errors).toBeUndefined()
      return (await app.get(`/member-imports/${body.id}?depth=0`, call)).body
    },
    members: async () =>
      (await app.all('members', { club: { equals: own.club } })).sort((a, b) =>
        a.memberNumber.localeCompare(b.memberNumber, 'en', { numeric: true }),
      ),
    field: (data: object) => app.create('custom-fields', { club: own.club, ...data }),
  }
}

export type ImportClub = Awaited<ReturnType<typeof importClub>>

export const problemsOf = (outcome: any) =>
  outcome.problems.map(({ code, column, row }: any) => `${row} ${column} ${code}`)
