import fs from 'node:fs'

/** The code under a heading of a Markdown file, so that a test runs what a reader copies. */
export const codeBlocksOf = (file: string, heading: string) => {
  const section = fs
    .readFileSync(file, 'utf8')
    .split(/^#{2,} /m)
    .find((text) => text.startsWith(`${heading}\n`))!
  return [...section.matchAll(/^( *)```\w+\n([^]*?)^\1```/gm)].map(([, indent, code]) =>
    code!.replace(new RegExp(`^${indent}`, 'gm'), ''),
  )
}
