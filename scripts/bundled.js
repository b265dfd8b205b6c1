import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

import { build, stop } from 'esbuild'

// `node scripts/bundled.js FILE.ts …` does what `node --import tsx FILE.ts …` does, in a third of the time:
// tsx looks at each of Payload's thousands of modules, and here Node loads them by itself.

process.argv.splice(1, 1)
const entry = path.resolve(process.argv[1] ?? '')

/** @type {import('esbuild').Plugin} */
const keepOwnUrls = {
  name: 'keep-own-urls',
  setup: (bundler) => {
    bundler.onLoad({ filter: /\.[jt]s$/ }, ({ path: file }) => {
      const url = JSON.stringify(pathToFileURL(file))
      return {
        contents: readFileSync(file, 'utf8').replaceAll('import.meta.url', url),
        loader: 'ts',
      }
    })
  },
}

const { outputFiles } = await build({
  entryPoints: [entry],
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  ignoreAnnotations: true,
  keepNames: true,
  plugins: [keepOwnUrls],
  write: false,
})
await stop()
const code = outputFiles[0]?.text ?? ''
// For what Payload imports later, such as migrations.
const banner = code.includes(' from "payload"') ? `import 'tsx'\n` : ''

// Here it finds the dependencies. Several processes may write it at once.
const folder = fileURLToPath(new URL('../node_modules/.cache/payload-club', import.meta.url))
const bundle = path.join(folder, `${path.basename(entry, '.ts')}.mjs`)
mkdirSync(folder, { recursive: true })
writeFileSync(`${bundle}.${process.pid}`, banner + code)
renameSync(`${bundle}.${process.pid}`, bundle)
await import(pathToFileURL(bundle).href)
