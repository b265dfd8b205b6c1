import fs from 'node:fs'

export interface Page {
  /** From the root of the checkout. */
  file: string
  text: string
}

export const readPages = (): Page[] =>
  ['README.md', ...fs.readdirSync('docs').map((name) => `docs/${name}`)]
    .filter((file) => file.endsWith('.md'))
    .map((file) => ({ file, text: fs.readFileSync(file, 'utf8') }))

/** A block of code: its indent, its language and its lines. */
export const fence = /^( *)```(\w*).*\n([^]*?)^\1```/gm
