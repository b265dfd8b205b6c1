import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import { runtime, shared, testSequencer } from '../../jest.config.js'

// Where the workers of this run share the seeded demo.
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'payload-club-seeded-'))
process.env.SEEDED_DEMO = folder
process.on('exit', () => {
  fs.rmSync(folder, { force: true, recursive: true })
})

export default {
  ...shared,
  rootDir: '../..',
  runtime,
  testSequencer,
  testMatch: ['<rootDir>/test/browser/**/*.test.ts'],
  // The first start builds the app.
  testTimeout: 420_000,
  // A test often waits for the network to fall silent, which would leave a core idle.
  maxWorkers: 3,
}
