import { runtime, shared } from '../../jest.config.js'

export default {
  ...shared,
  rootDir: '../..',
  runtime,
  testMatch: ['<rootDir>/test/package/**/*.test.ts'],
  // Installing and building an app.
  testTimeout: 600_000,
}
