import { richText } from '../../dev/seed/mailings.ts'
import type { App, Call } from './app.ts'
import { feeClub } from './fees.ts'

let count = 0

/** A club of its own for a test, whose Kassenwart writes. */
export const mailClub = async (app: App, settings: object = {}) => {
  const fees = await feeClub(app, settings)
  const { club, treasurer } = fees
  const address = (name: string) => `${name.toLowerCase()}${++count}@example.test`
  const draft = async (data: object = {}, call: Call = treasurer) => {
    const body = {
      subject: 'Hello',
      body: richText('Dear {{firstName}}'),
      audience: { everyone: true },
      ...data,
    }
    const answer = await app.post('/club-mailings?depth=0', { ...call, body })
    expect(answer.body.errors).toBeUndefined()
    return answer.body.doc.id
  }
  const act = (id: any, step: string, call: Call = treasurer) =>
    app.post(`/club-mailings/${id}/${step}`, call)
  return {
    ...fees,
    address,
    draft,
    act,
    look: (id: any, part: string, call: Call = treasurer) =>
      app.get(`/club-mailings/${id}/${part}`, call),
    person: (firstName: string, data: object = {}) =>
      fees.member({ firstName, lastName: 'Kern', email: address(firstName), ...data }),
    /** Past Payload. Gives their addresses. */
    crowd: async (size: number): Promise<string[]> => {
      const id = typeof club === 'string' ? 'gen_random_uuid()' : `nextval('members_id_seq')`
      const rows = await app.sql(
        `insert into members (id, club_id, first_name, display_name, sort_name, email)
        select ${id}, $1, 'N' || n, 'N' || n, 'n' || n, n || $2 from generate_series(1, ${size}) n returning email`,
        [club, address('-crowd')],
      )
      return rows.map(({ email }: any) => email)
    },
    /** Written and started. The jobs have not run. */
    start: async (data: object = {}, call: Call = treasurer) => {
      const id = await draft(data, call)
      expect((await act(id, 'send', call)).body.errors).toBeUndefined()
      return id
    },
    /** As `status reason`, by address. */
    outcomes: async (mailing: any) =>
      Object.fromEntries(
        (
          await app.all('mail-deliveries', {
            mailing: { equals: mailing },
            email: { exists: true },
          })
        ).map(({ email, reason, status }) => [email, [status, reason].filter(Boolean).join(' ')]),
      ),
  }
}

export type MailClub = Awaited<ReturnType<typeof mailClub>>

export const unsubscribePathIn = ({ source }: { source: string }) =>
  /^List-Unsubscribe:\s+<http:\/\/club\.test\/api([^>]+)>/m.exec(source)?.[1]
