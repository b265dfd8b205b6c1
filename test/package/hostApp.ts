import { exec, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'

const { devDependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'))

const pinned = (names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [name, devDependencies[name]]))

const config = `import { postgresAdapter } from '@payloadcms/db-postgres'
import { nodemailerAdapter } from '@payloadcms/email-nodemailer'
import { lexicalEditor } from '@payloadcms/richtext-lexical'
import nodemailer from 'nodemailer'
import { buildConfig } from 'payload'

export default buildConfig({
  serverURL: \`http://127.0.0.1:\${process.env.PORT}\`,
  secret: 'a secret for tests',
  db: postgresAdapter({ pool: { connectionString: process.env.DATABASE_URL } }),
  email: nodemailerAdapter({
    defaultFromAddress: 'site@example.org',
    defaultFromName: 'Site',
    transport: nodemailer.createTransport(process.env.SMTP_URL),
  }),
  editor: lexicalEditor(),
  admin: { avatar: 'default' },
  telemetry: false,
  // Or each command starts another process for it. The test generates the types itself.
  typescript: { autoGenerate: false },
  collections: [
    { slug: 'users', auth: true, fields: [] },
    { slug: 'posts', fields: [{ name: 'title', type: 'text' }] },
  ],
})
`

const files = {
  'package.json': JSON.stringify({
    name: 'host',
    private: true,
    type: 'module',
    dependencies: pinned(
      'payload express next react react-dom graphql nodemailer @payloadcms/db-postgres @payloadcms/email-nodemailer @payloadcms/next @payloadcms/richtext-lexical @payloadcms/ui',
    ),
    devDependencies: pinned(
      'tsx typescript @types/node @types/nodemailer @types/react @types/react-dom',
    ),
  }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'ES2022',
      module: 'esnext',
      moduleResolution: 'bundler',
      jsx: 'react-jsx',
      strict: true,
      skipLibCheck: true,
      allowJs: true,
      noEmit: true,
      paths: { '@payload-config': ['./src/payload.config.ts'] },
    },
    include: ['src'],
  }),
  'next.config.js': `import { withPayload } from '@payloadcms/next/withPayload'
    // Caches and source maps only cost time here. The browser tests have a minified build.
    const experimental = {
      turbopackFileSystemCacheForBuild: false,
      turbopackFileSystemCacheForDev: false,
      turbopackInputSourceMaps: false,
      turbopackMinify: false,
      turbopackSourceMaps: false,
    }
    export default withPayload({ agentRules: false, experimental })`,
  'src/payload.config.ts': config,
  'api.js': `import express from 'express'
    import { createClubApi } from 'payload-club/express'
    import config from './src/payload.config.ts'
    const api = await createClubApi({ config })
    express().use(api.middleware).listen(process.env.PORT, '127.0.0.1', () => console.log('Ready'))`,
}

/** Nothing of this checkout's npm or Jest reaches the app. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache|userconfig))|NODE_(ENV|OPTIONS)|INIT_CWD|JEST_)/.test(name),
  ),
)

export const run = async (folder: string, script: string, env: object = {}) => {
  const quiet = {
    NEXT_TELEMETRY_DISABLED: '1',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
  }
  const options = {
    cwd: folder,
    env: { ...inherited, ...quiet, ...env } as never,
    maxBuffer: 2 ** 26,
  }
  const { stdout } = await promisify(exec)(`set -e\n${script}`, options).catch((error: unknown) => {
    throw new Error(`${(error as Error).message}\n${(error as any).stdout}`)
  })
  return stdout
}

/** With hard links where the file system has them. npm replaces files, and never writes into one. */
export const copyPackages = (from: string, to: string) =>
  run(
    '.',
    `cp -RPl '${from}' '${to}' 2>/dev/null || { rm -rf '${to}'; cp -RP '${from}' '${to}'; }
    rm -rf '${to}/.package-lock.json' '${to}/.cache'`,
  )

/** A Payload and Next app that knows nothing of the plugin. */
export const writeHostApp = (folder: string) => {
  fs.cpSync('dev/app', path.join(folder, 'src/app'), { recursive: true })
  fs.writeFileSync(
    path.join(folder, 'src/app/(payload)/admin/importMap.js'),
    'export const importMap = {}\n',
  )
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text)
  // npm keeps the versions that it finds here, so a new release of something else fails no test.
  fs.copyFileSync('package-lock.json', path.join(folder, 'package-lock.json'))
}

export const createHostApp = async (folder: string) => {
  writeHostApp(folder)
  // Quicker than unpacking them again. npm removes those that the app does not ask for.
  await copyPackages('node_modules', path.join(folder, 'node_modules'))
  await run(folder, 'npm install')
}

const next = ['node_modules/next/dist/bin/next']
const servers = {
  start: [...next, 'start', '-H', '127.0.0.1'],
  dev: [...next, 'dev', '-H', '127.0.0.1'],
  express: ['--conditions=production', '--import', 'tsx', 'api.js'],
}

/** Runs a server until the plugin is ready. */
export const serve = async (
  folder: string,
  command: keyof typeof servers,
  env: Record<string, string>,
) => {
  const child = spawn(process.execPath, servers[command], {
    cwd: folder,
    detached: true,
    env: { ...inherited, NEXT_TELEMETRY_DISABLED: '1', ...env } as never,
  })
  const closed = once(child, 'close')
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (part) => (output += String(part)))
  const stop = async () => {
    if (child.exitCode === null) process.kill(-child.pid!, 'SIGKILL')
    await closed
  }
  const url = `http://127.0.0.1:${env.PORT}`
  try {
    const health = () => fetch(`${url}/api/club/health`, { signal: AbortSignal.timeout(240_000) })
    while (!output.includes('Ready') && child.exitCode === null) await sleep(100)
    expect((await health()).status).toBe(200)
  } catch (cause) {
    await stop()
    throw new Error(`The app did not start.\n${output}`, { cause })
  }
  return { url, output: () => output, stop }
}
