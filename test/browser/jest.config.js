import { shared } from '../../jest.config.js'

export default {
  ...shared,
  rootDir: '../..',
  testMatch: ['<rootDir>/test/browser/**/*.test.ts'],
  // The first start builds the app.
  testTimeout: 420_000,
  maxWorkers: 2,
}
