import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

import { generateImportMap, getPayload } from 'payload'

import { root } from '../dev/launcher/environment.ts'
import { freePort } from '../dev/launcher/postgres.ts'
import { system } from '../test/support/cast.ts'
import { closePayload, migrate } from '../test/support/host.ts'
import { admin } from './overHttp.ts'

/** Within the checkout, where it finds the dependencies. */
const folder = path.join(root, '.data-bare-app')

/** An app with no plugin, built as the dev app is, with these members. It gives the way to start it. */
export const buildBareApp = async (url: string, members: object[]) => {
  fs.rmSync(folder, { force: true, recursive: true })
  for (const name of ['app', 'next.config.js'])
    fs.cpSync(path.join(root, 'dev', name), path.join(folder, name), { recursive: true })
  fs.cpSync(path.join(root, 'bench/bareConfig.ts'), path.join(folder, 'payload.config.ts'))
  const json = {
    'package.json': { type: 'module', scripts: { start: 'next start -H 127.0.0.1' } },
    'tsconfig.json': { compilerOptions: { paths: { '@payload-config': ['./payload.config.ts'] } } },
  }
  for (const [name, content] of Object.entries(json))
    fs.writeFileSync(path.join(folder, name), JSON.stringify(content))
  Object.assign(process.env, {
    BARE_DATABASE_URL: url,
    BARE_IMPORT_MAP: path.join(folder, 'app/(payload)/admin/importMap.js'),
    BARE_MIGRATIONS: path.join(folder, 'migrations'),
    NEXT_TELEMETRY_DISABLED: '1',
  })
  const config = await (await import('./bareConfig.ts')).default
  await generateImportMap(config, { force: true, log: false })
  const payload = await getPayload({ config, key: 'bare' })
  await migrate(payload)
  await payload.create({ ...system, collection: 'users', data: admin })
  const { drizzle, pool, tables } = payload.db as any
  for (let from = 0; from < members.length; from += 1000)
    await drizzle.insert(tables.members).values(members.slice(from, from + 1000))
  await pool.query('vacuum analyze')
  await closePayload(payload)
  execFileSync(process.execPath, [path.join(root, 'node_modules/next/dist/bin/next'), 'build'], {
    cwd: folder,
  })

  return {
    start: async () => {
      const port = String(await freePort())
      const child = spawn('npm', ['start'], {
        cwd: folder,
        detached: true,
        env: { ...process.env, PORT: port },
        stdio: 'ignore',
      })
      const [address, closed] = [`http://127.0.0.1:${port}`, once(child, 'close')]
      while (!(await fetch(`${address}/api/members?limit=1`).catch(() => null))?.ok) {
        if (child.exitCode !== null) throw new Error('The bare app did not start.')
        await sleep(20)
      }
      const stop = async () => {
        process.kill(-child.pid!, 'SIGKILL')
        await closed
      }
      return { url: address, stop }
    },
    remove: () => fs.rmSync(folder, { force: true, recursive: true }),
  }
}
