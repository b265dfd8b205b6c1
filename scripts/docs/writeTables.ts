import fs from 'node:fs'

import { format, resolveConfig } from 'prettier'

import { type Page, readPages } from './pages.ts'
import { tables } from './tables.ts'

/* `npm run docs` fills the generated parts of the pages. With `--check`, it only names those that are stale. */

const generated = /^(<!-- generated:(\w+) -->)$[^]*?^(<!-- \/generated -->)$/gm

const filled = async ({ file, text }: Page): Promise<string> => {
  const draft = text.replace(generated, (_all, start: string, name: string, end: string) => {
    const make = tables[name]
    if (!make) throw new Error(`${file} asks for the table "${name}", which does not exist.`)
    return [start, make(), end].join('\n\n')
  })
  return format(draft, { ...(await resolveConfig(file)), filepath: file })
}

const onlyChecks = process.argv.includes('--check')

for (const page of readPages().filter(({ text }) => text.match(generated))) {
  const text = await filled(page)
  if (text === page.text) {
    console.log(`${page.file} is up to date.`)
  } else if (onlyChecks) {
    console.log(`${page.file} is stale. Run "npm run docs".`)
    process.exitCode = 1
  } else {
    fs.writeFileSync(page.file, text)
    console.log(`${page.file} is written.`)
  }
}
