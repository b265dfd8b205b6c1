import { type App, type Call, cast } from './app.ts'
import type { Login } from './cast.ts'

const graphqlNames: Record<string, [string, string]> = {
  users: ['User', 'Users'],
  clubs: ['Club', 'Clubs'],
  roles: ['Role', 'Roles'],
  'role-assignments': ['RoleAssignment', 'RoleAssignments'],
  'platform-staff': ['PlatformStaff', 'PlatformStaffs'],
  members: ['Member', 'Members'],
  'custom-fields': ['CustomField', 'CustomFields'],
  groups: ['Group', 'Groups'],
  'member-groups': ['MemberGroup', 'MemberGroups'],
  'join-requests': ['JoinRequest', 'JoinRequests'],
  invitations: ['Invitation', 'Invitations'],
  'audit-log': ['AuditLog', 'AuditLogs'],
  'permission-sets': ['PermissionSet', 'PermissionSets'],
  'member-budgets': ['MemberBudget', 'MemberBudgets'],
  'club-requests': ['ClubRequest', 'ClubRequests'],
  'fee-types': ['FeeType', 'FeeTypes'],
  'fee-cycles': ['FeeCycle', 'FeeCycles'],
  'fee-payments': ['FeePayment', 'FeePayments'],
  'fee-invoices': ['FeeInvoice', 'FeeInvoices'],
  mandates: ['Mandate', 'Mandates'],
  'debit-batches': ['DebitBatch', 'DebitBatches'],
  'bank-statements': ['BankStatement', 'BankStatements'],
  'bank-entries': ['BankEntry', 'BankEntries'],
  'member-imports': ['MemberImport', 'MemberImports'],
  'club-mailings': ['ClubMailing', 'ClubMailings'],
  'mail-deliveries': ['MailDelivery', 'MailDeliveries'],
  plans: ['Plan', 'Plans'],
  subscriptions: ['Subscription', 'Subscriptions'],
  exercises: ['Exercise', 'Exercises'],
}

export interface Outcome {
  ok: boolean
  code?: string
  ids?: any[]
}

/** The five operations of a collection, the same over REST and GraphQL. */
export const apis = {
  REST: (app: App, slug: string, call: Call) => {
    const outcome = async (answer: ReturnType<App['get']>): Promise<Outcome> => {
      const { body, code, status } = await answer
      return { ok: status < 300, code, ids: body.docs?.map(({ id }: any) => id) }
    }
    return {
      list: () => outcome(app.get(`/${slug}?limit=0&depth=0&select[id]=true`, call)),
      read: (id: any) => outcome(app.get(`/${slug}/${id}`, call)),
      create: (body: object) => outcome(app.post(`/${slug}`, { ...call, body })),
      update: (id: any, body: object) => outcome(app.patch(`/${slug}/${id}`, { ...call, body })),
      delete: (id: any) => outcome(app.delete(`/${slug}/${id}`, call)),
    }
  },
  GraphQL: (app: App, slug: string, call: Call) => {
    const [one, many] = graphqlNames[slug]!
    const outcome = async (query: string, data?: object): Promise<Outcome> => {
      const answer = await app.graphql(query, { ...call, variables: { data } })
      const result = answer.data?.result
      return {
        ok: !answer.errors && Boolean(result),
        code: answer.code ?? answer.errors?.[0].message,
        ids: result?.docs?.map(({ id }: any) => id),
      }
    }
    const id = JSON.stringify
    return {
      list: () => outcome(`{ result: ${many}(limit: 0) { docs { id } } }`),
      read: (row: any) => outcome(`{ result: ${one}(id: ${id(row)}) { id } }`),
      create: (data: object) =>
        outcome(
          `mutation($data: mutation${one}Input!) { result: create${one}(data: $data) { id } }`,
          data,
        ),
      update: (row: any, data: object) =>
        outcome(
          `mutation($data: mutation${one}UpdateInput!) { result: update${one}(id: ${id(row)}, data: $data) { id } }`,
          data,
        ),
      delete: (row: any) => outcome(`mutation { result: delete${one}(id: ${id(row)}) { id } }`),
    }
  },
}

export const apiNames = ['REST', 'GraphQL'] as const

/** The code for someone of the cast who lacks a right: it names the first step that fails. */
export const refusalFor = (login: Login | null | undefined) =>
  login ? (login === cast.noRole ? 'account_pending' : 'forbidden') : 'login_required'
