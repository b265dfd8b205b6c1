import { richText } from '../../dev/seed/mailings.ts'
import { targetDayFrom } from '../../domain/fees/sepa/deadlines.ts'
import { addDays, dateIn } from '../../domain/values/calendarDate.ts'
import type { App } from './app.ts'
import { password } from './cast.ts'

export const iban = 'DE89370400440532013000'
export const sepa = {
  creditorName: 'Test Club e. V.',
  creditorId: 'DE98ZZZ09999999999',
  iban: 'DE02120300000000202051',
}
export const swissAccount = { iban: 'CH9300762011623852957', bic: 'UBSWCHZH80A' }
export const address = {
  street: 'Seeweg',
  houseNumber: '7',
  postalCode: '3011',
  city: 'Bern',
  country: 'CH',
}
export const collectionDate = targetDayFrom(addDays(dateIn('UTC', new Date()), 5))

let serial = 0
const unique = (prefix: string) => `${prefix}${++serial}`

/** A login that nobody logs in with, so that it needs no slow password hash. */
export const bareUser = async (app: App): Promise<any> =>
  (
    await app.payload.db.create({
      collection: 'users',
      data: { email: `${unique('bare')}@club.test` },
    })
  ).id

interface Sample {
  /** Valid data for a new row in the club. */
  data: (app: App, club: any) => Promise<object> | object
  /** A valid change. */
  change: (app: App, club: any) => Promise<object> | object
}

export const samples: Record<string, Sample> = {
  users: {
    data: () => ({ email: `${unique('new')}@club.test`, password }),
    change: () => ({ nickname: unique('nick') }),
  },
  clubs: { data: () => ({ name: unique('Club ') }), change: () => ({ name: unique('Renamed ') }) },
  roles: {
    data: (_, club) => ({ club, name: unique('Role '), permissionSet: 'read_only' }),
    change: () => ({ description: unique('Text ') }),
  },
  'role-assignments': {
    data: async (app, club) => ({
      club,
      user: await bareUser(app),
      role: await app.role('mitglied', club),
    }),
    change: async (app, club) => ({
      role: (await app.create('roles', { club, name: unique('Twin '), permissionSet: 'admin' })).id,
    }),
  },
  'platform-staff': {
    data: async (app) => ({ user: await bareUser(app), level: 'editor' }),
    change: () => ({ level: 'admin' }),
  },
  members: {
    data: (_, club) => ({ club, lastName: unique('Name') }),
    change: () => ({ city: unique('City') }),
  },
  'custom-fields': {
    data: (_, club) => ({ club, name: unique('Field '), type: 'text' }),
    change: () => ({ description: unique('Text ') }),
  },
  groups: {
    data: (_, club) => ({ club, name: unique('Group ') }),
    change: () => ({ description: unique('Text ') }),
  },
  'member-groups': {
    data: async (app, club) => ({
      club,
      member: await newRow(app, 'members', club),
      group: await newRow(app, 'groups', club),
    }),
    change: () => ({ position: unique('Position ') }),
  },
  'join-requests': {
    data: (_, club) => ({
      club,
      email: `${unique('applicant')}@example.test`,
      status: 'submitted',
    }),
    change: () => ({ status: 'rejected' }),
  },
  invitations: {
    data: (_, club) => ({ club, email: `${unique('invitee')}@example.test` }),
    change: () => ({ status: 'revoked' }),
  },
  'fee-types': {
    data: (_, club) => ({ club, name: unique('Type '), amount: 1200 }),
    change: () => ({ amount: ++serial }),
  },
  'fee-cycles': {
    data: async (app, club) => ({
      club,
      member: await newRow(app, 'members', club),
      feeType: await newRow(app, 'fee-types', club),
      periodStart: '2020-01-01',
    }),
    change: () => ({ amount: ++serial }),
  },
  'fee-payments': {
    data: async (app, club) => ({ club, member: await newRow(app, 'members', club), amount: 500 }),
    change: () => ({ reversedOn: '2025-01-01' }),
  },
  'fee-invoices': {
    data: async (app, club) => ({
      club,
      cycles: [await newRow(app, 'fee-cycles', club)],
      byPost: true,
    }),
    change: () => ({ cancelledOn: '2025-01-01' }),
  },
  mandates: {
    data: async (app, club) => ({ club, member: await newRow(app, 'members', club), iban }),
    change: () => ({ accountHolder: unique('Holder ') }),
  },
  'debit-batches': {
    data: async (app, club) => {
      await app.update('clubs', club, { sepa })
      const { member } = await app.stored('fee-cycles', await newRow(app, 'fee-cycles', club))
      await app.create('mandates', { club, member, iban })
      return { club, collectionDate }
    },
    // Only a cancelled batch can be deleted.
    change: () => ({ status: 'cancelled' }),
  },
  'bank-statements': {
    data: (_, club) => ({ club, fileName: unique('file'), status: 'done' }),
    change: () => ({ status: 'undone' }),
  },
  'bank-entries': {
    data: async (app, club) => ({
      club,
      statement: await newRow(app, 'bank-statements', club),
      bookedOn: '2025-01-02',
      amount: 500,
      currency: 'EUR',
    }),
    change: () => ({ status: 'ignored' }),
  },
  'club-mailings': {
    data: (_, club) => ({ club, subject: unique('Subject '), body: richText('Text') }),
    change: () => ({ subject: unique('Renamed ') }),
  },
  'mail-deliveries': {
    data: async (app, club) => ({
      club,
      mailing: await newRow(app, 'club-mailings', club),
      email: `${unique('reader')}@example.test`,
      status: 'sent',
    }),
    change: () => ({ status: 'failed' }),
  },
  'member-imports': {
    data: (_, club) => ({
      club,
      fileName: unique('file'),
      status: 'done',
      finishedAt: new Date().toISOString(),
    }),
    change: () => ({ status: 'undone' }),
  },
  'member-budgets': {
    data: async (app, club) => ({
      club,
      user: await newRow(app, 'users', club),
      feature: 'draws',
      limit: 3,
    }),
    change: () => ({ limit: ++serial }),
  },
  'permission-sets': {
    data: (_, club) => ({ club, name: unique('Set '), basedOn: 'own_data' }),
    change: () => ({ description: unique('Text ') }),
  },
  'club-requests': {
    data: async (app) => ({ name: unique('Wish '), user: await bareUser(app) }),
    change: () => ({ status: 'rejected' }),
  },
  plans: { data: () => ({ name: unique('Plan ') }), change: () => ({ name: unique('Renamed ') }) },
  subscriptions: {
    data: async (app, club) => ({ club, plan: await newRow(app, 'plans', club) }),
    change: () => ({ status: 'cancelled' }),
  },
  'audit-log': {
    data: (_, club) => ({
      club,
      at: new Date().toISOString(),
      action: 'create',
      resource: 'groups',
      outcome: 'done',
    }),
    change: () => ({ title: unique('Title ') }),
  },
}

/** A new row in the club that is nobody's own. For `clubs` it is the club itself. */
export const newRow = async (app: App, slug: string, club: any): Promise<any> => {
  if (slug === 'clubs') return club
  if (slug === 'audit-log') {
    const document = { equals: String(await newRow(app, 'groups', club)) }
    return (await app.all(slug, { resource: { equals: 'groups' }, document }))[0].id
  }
  if (slug === 'users')
    return (
      await app.create('role-assignments', await samples['role-assignments']!.data(app, club))
    ).user
  return (await app.create(slug, await samples[slug]!.data(app, club))).id
}

export const memberColumns = [
  'memberNumber',
  'firstName',
  'lastName',
  'email',
  'phone',
  'birthDate',
  'street',
  'houseNumber',
  'postalCode',
  'city',
  'country',
  'joinDate',
  'exitDate',
  'notes',
]
