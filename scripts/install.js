import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

import { oneAtATime } from './lock.js'

// Installs the dependencies unless those of this lockfile are there already.

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const stamp = 'node_modules/.lockfile-hash'
/** npm writes this last, at the end of every install that succeeds. */
const npmRecord = 'node_modules/.package-lock.json'
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex')

const isCurrent = () =>
  existsSync(npmRecord) &&
  ((existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) ||
    statSync(npmRecord).mtimeMs >= statSync('package-lock.json').mtimeMs)

await oneAtATime('install', () => {
  if (!isCurrent()) {
    console.log('Installing the dependencies. The first time, this takes a few minutes …')
    const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
      shell: true,
      stdio: 'inherit',
    })
    if (status !== 0) process.exit(status ?? 1)
  }
  writeFileSync(stamp, wanted)
})
