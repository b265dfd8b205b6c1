import type { Letter } from './model.ts'

/** The rows of one club that a probe aims at, by slug. */
type Rows = Record<string, any>

/** Further keys of those, each a row with a change. */
export const inAState: Partial<Record<string, [slug: string, change?: object]>> = {
  former: ['members', { exitDate: '2020-01-01' }],
  ended: ['mandates', { signedOn: '2020-01-01', revokedOn: '2020-02-01' }],
  toSend: ['club-mailings', { audience: { everyone: true } }],
  scheduled: ['club-mailings', { status: 'scheduled', sendAt: '2999-01-01T00:00:00Z' }],
  ignored: ['bank-entries', { status: 'ignored' }],
}

interface Probe {
  path: string
  body?: object | string
  /** What the route does to which kind of row. With none, it is for everyone and changes nothing of a club. */
  needs?: [Letter, string]
}

const token = 'A'.repeat(43)
const open = (path: string, body?: object) => (): Probe => ({ path, body })

/** A request for each route of the plugin, by its method and pattern. */
export const probes: Record<string, (rows: Rows) => Probe> = {
  'get /access': open('/access'),
  'get /club/health': open('/club/health'),
  'get /club/openapi.json': open('/club/openapi.json'),
  'get /club/me': open('/club/me'),
  'get /club/address': open('/club/address'),
  'post /club/address/confirm': open('/club/address/confirm'),
  'get /me/entitlements': open('/me/entitlements'),
  'get /club/directory': open('/club/directory'),
  'get /club/onboarding': open('/club/onboarding'),
  'get /club/register': open('/club/register'),
  'post /club/register': open('/club/register', {}),
  'get /club/join-form': open('/club/join-form'),
  'get /club/join': open('/club/join'),
  'post /club/join': open('/club/join', {
    email: 'probe@example.test',
    firstName: 'P',
    lastName: 'P',
  }),
  'post /club/join/resend': open('/club/join/resend', { email: 'probe@example.test' }),
  ...Object.fromEntries(
    ['confirm', 'invitation', 'login-link', 'password', 'pay', 'unsubscribe', 'verify'].flatMap(
      (page) =>
        ['get', 'post'].map((method) => [
          `${method} /club/${page}/:token`,
          open(`/club/${page}/${token}`),
        ]),
    ),
  ),
  ...Object.fromEntries(
    [
      'get /club/area',
      'post /club/area',
      'post /club/login-link',
      'get /club/sessions',
      // These are the installation's. test/doctor tries who may call them.
      'get /club/doctor',
      'post /club/doctor/mail',
      // With no provider, these are off. test/payments tries them across clubs.
      'get /club/plans',
      'post /club/checkout',
      'get /club/payments/account',
      ...['account', 'account/disconnect', 'portal', ':provider/webhook'].map(
        (step) => `post /club/payments/${step}`,
      ),
      'get /club/second-factor',
      ...['', '/confirm', '/verify', '/reset'].map((step) => `post /club/second-factor${step}`),
    ].map((route) => [route, open(route.replace(/\w+ /, ''))]),
  ),
  'post /club/sessions/end': open('/club/sessions/end', { session: 'none' }),
  'get /club/card/:token': open(`/club/card/${token}`),
  'get /club/claims': (rows) => ({
    path: `/club/claims?club=${rows.clubs}`,
    needs: ['D', 'members'],
  }),
  // test/area/claims.test.ts tries these two on a claim of another club.
  'post /club/claims/:id/approve': open('/club/claims/none/approve'),
  'post /club/claims/:id/decline': open('/club/claims/none/decline'),
  'get /members/:id/card': (rows) => ({
    path: `/members/${rows.members}/card`,
    needs: ['U', 'members'],
  }),
  'get /members/:id/mandate': (rows) => ({ path: `/members/${rows.members}/mandate` }),
  'post /members/:id/mandate': (rows) => ({
    path: `/members/${rows.members}/mandate`,
    body: { iban: 'DE89370400440532013000', consent: true },
  }),
  'get /club/oidc/:provider': open('/club/oidc/none'),
  'delete /club/oidc/:provider': open('/club/oidc/none'),
  'get /club/oidc/:provider/callback': open('/club/oidc/none/callback'),
  'post /club/oidc/:provider/complete': open('/club/oidc/none/complete'),
  'get /join-requests/self': open('/join-requests/self'),
  'post /join-requests/self': (rows) => ({
    path: '/join-requests/self',
    body: { club: rows.clubs, firstName: 'P', lastName: 'P' },
  }),
  'get /members/search': open('/members/search?q=secret&depth=2&limit=100'),
  'get /members/walk': open('/members/walk?depth=2'),
  'post /members/self': (rows) => ({
    path: '/members/self',
    body: { club: rows.clubs, lastName: 'P' },
  }),
  'get /groups/:id/members': (rows) => ({
    path: `/groups/${rows.groups}/members`,
    needs: ['R', 'member-groups'],
  }),
  'post /groups/:id/members': (rows) => ({
    path: `/groups/${rows.groups}/members`,
    body: { members: [rows.members] },
    needs: ['C', 'member-groups'],
  }),
  'post /join-requests/:id/approve': (rows) => ({
    path: `/join-requests/${rows['join-requests']}/approve`,
    needs: ['U', 'join-requests'],
  }),
  'post /join-requests/approve': (rows) => ({
    path: `/join-requests/approve?club=${rows.clubs}`,
    body: { requests: [rows['join-requests']] },
    needs: ['U', 'join-requests'],
  }),
  'post /join-requests/:id/guardian': (rows) => ({
    path: `/join-requests/${rows['join-requests']}/guardian`,
  }),
  'post /join-requests/:id/reject': (rows) => ({
    path: `/join-requests/${rows['join-requests']}/reject`,
    needs: ['U', 'join-requests'],
  }),
  'post /invitations/members': (rows) => ({
    path: '/invitations/members',
    body: { members: [rows.members] },
    needs: ['C', 'role-assignments'],
  }),
  'post /invitations/:id/resend': (rows) => ({
    path: `/invitations/${rows.invitations}/resend`,
    needs: ['U', 'invitations'],
  }),
  'post /invitations/:id/revoke': (rows) => ({
    path: `/invitations/${rows.invitations}/revoke`,
    needs: ['U', 'invitations'],
  }),
  'post /club-requests/:id/approve': (rows) => ({
    path: `/club-requests/${rows['club-requests']}/approve`,
    needs: ['U', 'club-requests'],
  }),
  'post /club-requests/:id/reject': (rows) => ({
    path: `/club-requests/${rows['club-requests']}/reject`,
    needs: ['U', 'club-requests'],
  }),
  'post /club/fees/run': (rows) => ({
    path: `/club/fees/run?club=${rows.clubs}`,
    needs: ['C', 'fee-cycles'],
  }),
  'get /club/runs': (rows) => ({ path: `/club/runs?club=${rows.clubs}` }),
  // test/runs tries it on a run of another club.
  'get /club/runs/:id': open('/club/runs/none'),
  'post /club/runs/fees': (rows) => ({
    path: `/club/runs/fees?club=${rows.clubs}`,
    needs: ['C', 'fee-cycles'],
  }),
  'post /club/runs/invoices': (rows) => ({
    path: `/club/runs/invoices?club=${rows.clubs}`,
    body: { cycles: [rows['fee-cycles']] },
    needs: ['C', 'fee-invoices'],
  }),
  'post /club/runs/batch': (rows) => ({
    // The club gets its account with its first batch.
    path: `/club/runs/batch?club=${rows.clubs}&after=${rows['debit-batches']}`,
    body: { collectionDate: '2099-03-02' },
    needs: ['U', 'debit-batches'],
  }),
  'post /club/runs/settlement': (rows) => ({
    path: '/club/runs/settlement',
    body: { batch: rows['debit-batches'] },
    needs: ['U', 'debit-batches'],
  }),
  'get /club/fees/summary': (rows) => ({
    path: `/club/fees/summary?club=${rows.clubs}`,
    needs: ['R', 'fee-cycles'],
  }),
  'post /club/fees/remind': (rows) => ({
    path: `/club/fees/remind?club=${rows.clubs}`,
    body: { cycles: [rows['fee-cycles']] },
    needs: ['U', 'fee-cycles'],
  }),
  'post /club/fees/charge': (rows) => ({
    path: `/club/fees/charge?club=${rows.clubs}`,
    body: { label: 'Probe', amount: 1, members: [rows.members] },
    needs: ['C', 'fee-cycles'],
  }),
  'get /club/fees/moves': (rows) => ({
    path: `/club/fees/moves?club=${rows.clubs}`,
    needs: ['R', 'fee-cycles'],
  }),
  'get /club/fees/export': (rows) => ({
    path: `/club/fees/export?club=${rows.clubs}`,
    needs: ['R', 'fee-cycles'],
  }),
  'get /club/fees/report': (rows) => ({
    path: `/club/fees/report?club=${rows.clubs}`,
    needs: ['R', 'fee-payments'],
  }),
  'post /club/fees/invoice': (rows) => ({
    path: `/club/fees/invoice?club=${rows.clubs}`,
    body: { cycles: [rows['fee-cycles']] },
    needs: ['C', 'fee-invoices'],
  }),
  'get /members/:id/account': (rows) => ({
    path: `/members/${rows.members}/account`,
    needs: ['R', 'fee-payments'],
  }),
  'post /fee-payments/:id/reverse': (rows) => ({
    path: `/fee-payments/${rows['fee-payments']}/reverse`,
    needs: ['U', 'fee-payments'],
  }),
  'get /fee-invoices/print': (rows) => ({
    path: `/fee-invoices/print?club=${rows.clubs}`,
    needs: ['R', 'fee-invoices'],
  }),
  'get /fee-invoices/:id/pdf': (rows) => ({
    path: `/fee-invoices/${rows['fee-invoices']}/pdf`,
    needs: ['R', 'fee-invoices'],
  }),
  'post /fee-invoices/:id/cancel': (rows) => ({
    path: `/fee-invoices/${rows['fee-invoices']}/cancel`,
    needs: ['U', 'fee-invoices'],
  }),
  'get /club/logo/:token': open('/club/logo/none'),
  'post /debit-batches/:id/return': (rows) => ({
    path: `/debit-batches/${rows['debit-batches']}/return`,
    body: { position: 1, returnReason: 'Probe' },
    needs: ['U', 'debit-batches'],
  }),
  'get /debit-batches/:id/file': (rows) => ({
    path: `/debit-batches/${rows['debit-batches']}/file`,
    needs: ['R', 'debit-batches'],
  }),
  'get /debit-batches/:id/debits': (rows) => ({
    path: `/debit-batches/${rows['debit-batches']}/debits`,
    needs: ['R', 'debit-batches'],
  }),
  'post /debit-batches/:id/announce': (rows) => ({
    path: `/debit-batches/${rows['debit-batches']}/announce`,
    needs: ['U', 'debit-batches'],
  }),
  'post /mandates/:id/ask': (rows) => ({
    path: `/mandates/${rows.ended}/ask`,
    needs: ['U', 'mandates'],
  }),
  'post /bank-statements/import': (rows) => ({
    path: `/bank-statements/import?club=${rows.clubs}`,
    body: 'Datum;Betrag\n01.02.2025;1,00',
    needs: ['U', 'bank-statements'],
  }),
  'post /bank-statements/inspect': (rows) => ({
    path: `/bank-statements/inspect?club=${rows.clubs}`,
    body: 'Datum;Betrag\n01.02.2025;1,00',
    needs: ['U', 'bank-statements'],
  }),
  'get /bank-entries/unclear': (rows) => ({
    path: `/bank-entries/unclear?club=${rows.clubs}`,
    needs: ['R', 'bank-entries'],
  }),
  'post /bank-entries/:id/match': (rows) => ({
    path: `/bank-entries/${rows['bank-entries']}/match`,
    body: { member: rows.members },
    needs: ['U', 'bank-entries'],
  }),
  'post /bank-entries/:id/unmatch': (rows) => ({
    path: `/bank-entries/${rows.ignored}/unmatch`,
    needs: ['U', 'bank-entries'],
  }),
  'post /bank-entries/:id/ignore': (rows) => ({
    path: `/bank-entries/${rows['bank-entries']}/ignore`,
    needs: ['U', 'bank-entries'],
  }),
  'get /club-mailings/placeholders': (rows) => ({
    path: `/club-mailings/placeholders?club=${rows.clubs}`,
    needs: ['C', 'club-mailings'],
  }),
  'post /club-mailings/attachments': (rows) => ({
    path: `/club-mailings/attachments?club=${rows.clubs}&fileName=probe.txt`,
    body: 'Probe',
    needs: ['C', 'club-mailings'],
  }),
  'get /club-mailings/:id/attachments/:token': (rows) => ({
    path: `/club-mailings/${rows.toSend}/attachments/${token}`,
  }),
  ...Object.fromEntries(
    [
      'get audience',
      'get recipients',
      'get letters',
      'get preview',
      'post test',
      'post send',
      'post cancel',
    ].map((route) => [
      route.replace(' ', ' /club-mailings/:id/'),
      (rows: Rows): Probe => ({
        path: `/club-mailings/${route.endsWith('cancel') ? rows.scheduled : rows.toSend}/${route.split(' ')[1]}`,
        needs: [route.endsWith('preview') ? 'R' : 'U', 'club-mailings'],
      }),
    ]),
  ),
  'post /members/:id/clear-bounce': (rows) => ({
    path: `/members/${rows.members}/clear-bounce`,
    needs: ['U', 'members'],
  }),
  'post /members/import': (rows) => ({
    path: `/members/import?club=${rows.clubs}`,
    body: 'Name\nProbe',
    needs: ['C', 'members'],
  }),
  'post /members/import/inspect': (rows) => ({
    path: `/members/import/inspect?club=${rows.clubs}`,
    body: 'Name\nProbe',
    needs: ['C', 'members'],
  }),
  'get /member-imports/:id/rows': (rows) => ({
    path: `/member-imports/${rows['member-imports']}/rows`,
    needs: ['R', 'member-imports'],
  }),
  'get /club/archive': (rows) => ({
    path: `/club/archive?club=${rows.clubs}`,
    needs: ['R', 'audit-log'],
  }),
  'get /members/export': (rows) => ({ path: `/members/export?where[club][equals]=${rows.clubs}` }),
  'get /members/:id/personal-data': (rows) => ({
    path: `/members/${rows.members}/personal-data`,
    needs: ['D', 'members'],
  }),
  'post /members/:id/erase': (rows) => ({
    path: `/members/${rows.members}/erase`,
    needs: ['D', 'members'],
  }),
  'post /members/:id/resign': (rows) => ({
    path: `/members/${rows.members}/resign`,
  }),
  'post /members/:id/rejoin': (rows) => ({
    path: `/members/${rows.former}/rejoin`,
    needs: ['U', 'members'],
  }),
  'post /members/:id/merge': (rows) => ({
    path: `/members/${rows.members}/merge`,
    body: { from: rows.former },
    needs: ['D', 'members'],
  }),
  'get /members/:id/fees-outside': (rows) => ({
    path: `/members/${rows.members}/fees-outside`,
    needs: ['R', 'fee-cycles'],
  }),
  'get /members/duplicates': (rows) => ({
    path: `/members/duplicates?club=${rows.clubs}`,
    needs: ['R', 'members'],
  }),
  'post /members/duplicates/dismiss': (rows) => ({
    path: `/members/duplicates/dismiss?club=${rows.clubs}`,
    body: { members: [rows.members, rows.former] },
    needs: ['U', 'members'],
  }),
  'get /club/statistics': (rows) => ({
    path: `/club/statistics?club=${rows.clubs}`,
    needs: ['R', 'members'],
  }),
  'get /club/occasions': (rows) => ({
    path: `/club/occasions?club=${rows.clubs}&kind=birthdays`,
    needs: ['R', 'members'],
  }),
  'post /exercises/draw': (rows) => ({
    path: `/exercises/draw?club=${rows.clubs}`,
    needs: ['R', 'clubs'],
  }),
}
