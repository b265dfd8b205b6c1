import fs from 'node:fs'

import { examplesOf } from './examples.ts'
import { readPages } from './pages.ts'

/* The tsconfig.json beside this adds the examples to the dev app's program, so one run of tsc checks both. */

const folder = '.doc-examples'
const examples = readPages().flatMap(examplesOf)

fs.rmSync(folder, { force: true, recursive: true })
fs.mkdirSync(folder)
for (const [name, source] of examples) fs.writeFileSync(`${folder}/${name}`, source)
fs.writeFileSync(`${folder}/index.ts`, examples.map(([name]) => `import './${name}'\n`).join(''))
// For an example that imports the reader's config.
fs.writeFileSync(`${folder}/payload.config.ts`, `export { default } from '@payload-config'\n`)
