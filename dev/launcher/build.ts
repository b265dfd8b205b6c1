import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'

import { oneAtATime } from '../../scripts/lock.js'
import { runNode } from './children.ts'
import { root } from './environment.ts'

export const sourceFolders: readonly string[] = [
  'src',
  'collections',
  'hooks',
  'domain',
  'access',
  'translations',
  'dev/app',
  'dev/exercises',
]
const files = [
  'package-lock.json',
  'tsconfig.json',
  'dev/next.config.js',
  'dev/payload.config.ts',
  'dev/launcher/unsafeSettings.ts',
]
const stamp = path.join(root, 'dev/.next/source-hash')

const filesIn = (folder: string): string[] =>
  readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
  )

const sourceHash = (): string => {
  const hash = createHash('sha256')
  for (const file of [
    ...[...sourceFolders, 'docs/images/guide'].flatMap(filesIn),
    ...files,
  ].sort()) {
    hash.update(file).update(readFileSync(path.join(root, file)))
  }
  return hash.digest('hex')
}

/** The build depends on no environment variable, so every copy of the app shares it. */
export const buildIfStale = (): Promise<void> =>
  oneAtATime('build', async () => {
    const hash = sourceHash()
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return
    console.log('Building the admin panel. This takes about a minute …')
    rmSync(stamp, { force: true })
    const env = { NODE_ENV: 'production' }
    await runNode(['node_modules/next/dist/bin/next', 'build', 'dev'], { env, quiet: true })
    writeFileSync(stamp, hash)
  })
