export const shared = {
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: { '\\.tsx?$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  moduleNameMapper: {
    '^payload-club$': '<rootDir>/src/index.ts',
    '^payload-club/(.*)$': '<rootDir>/src/exports/$1.ts',
  },
  modulePathIgnorePatterns: ['<rootDir>/(dist|dev/.next|.data)/'],
}

export const runtime = '<rootDir>/test/support/host.runtime.cjs'

export const testSequencer = '<rootDir>/test/support/slowFirst.cjs'

/** These run with serial ids too: one file or more of each subject in which ids are compared or go through our SQL. */
const withBothIds = [
  'access/{actor,matrix}',
  'api/client',
  'area/claims',
  'audit/auditLog',
  'bank/{debits,transfers}',
  'fees/{cycles,households,ledger}',
  'groups/*',
  'joining/{asMember,confirming}',
  'mailings/{audience,sending}',
  'members/{lists,members,merging,search}',
  'payments/plans',
  'plans/scoped',
  'reports/reports',
  'transfer/importing',
]

/** Sweeps over every role, route or input, and trials under load and faults. They take half of the time. */
const sweeps = ['access/matrix', 'api/badInput', 'clubs/isolation', 'store/(faults|load|paging)']

/** `npm test` alone leaves out those and the serial ids. Named files and `ALL_TESTS=1` have them. */
const isWhole =
  process.env.ALL_TESTS === '1' || process.argv.slice(2).some((arg) => !arg.startsWith('-'))

/** @type {(idType: string, files: string[]) => object} */
const withDatabase = (idType, files) => ({
  ...shared,
  displayName: idType,
  runtime,
  globals: { idType },
  testMatch: files.map((name) => `<rootDir>/test/${name}.test.ts`),
  testPathIgnorePatterns: [
    '/test/(browser|package|production)/',
    '\\.unit\\.',
    ...(isWhole ? [] : sweeps),
  ],
})

export default {
  globalSetup: '<rootDir>/test/support/globalSetup.js',
  globalTeardown: '<rootDir>/test/support/globalTeardown.js',
  testTimeout: 180_000,
  testSequencer,
  // A test waits for Postgres or for mail about half of the time.
  maxWorkers: 4,
  workerIdleMemoryLimit: '1500MB',
  // A worker with Payload loaded can need more than the default half second to end.
  workerGracefulExitTimeout: 5000,
  projects: [
    { ...shared, displayName: 'unit', testMatch: ['<rootDir>/test/**/*.unit.test.ts'] },
    withDatabase('uuidv7', ['**/*']),
    ...(isWhole ? [withDatabase('serial', withBothIds)] : []),
  ],
}
