import fs from 'node:fs'
import path from 'node:path'

import { fence, type Page, readPages } from '../../scripts/docs/pages.ts'

const { files } = JSON.parse(fs.readFileSync('package.json', 'utf8')) as { files: string[] }

/** npm packs the first three unasked. An entry of `files` is a file, a folder or a pattern. */
const isShipped = (file: string) =>
  ['README.md', 'LICENSE', 'package.json', ...files].some((entry) =>
    new RegExp(`^${entry.replaceAll('.', '\\.').replaceAll('*', '[^/]*')}(/|$)`).test(file),
  )

/** As GitHub makes them, with a number on a heading that comes again. */
const anchorsOf = (text: string) =>
  [...text.replace(fence, '').matchAll(/^#+ (.*)/gm)]
    .map(([, heading]) =>
      heading!
        .toLowerCase()
        .replace(/\]\(.*?\)|[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    )
    .map((anchor, at, all) => {
      const earlier = all.slice(0, at).filter((each) => each === anchor).length
      return earlier > 0 ? `${anchor}-${earlier}` : anchor
    })

const linksOf = (text: string) =>
  [
    ...text
      .replace(fence, '')
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/(?:\]\(|^\[.+\]: |(?:href|src)=")([^\s)"]+)/gm),
  ]
    .map(([, link]) => link!)
    .filter((link) => !/^[a-z]+:/.test(link))

const faultsOf = ({ file, text }: Page) =>
  linksOf(text).flatMap((link) => {
    const [to, anchor] = decodeURI(link).split('#')
    const target = to ? path.join(path.dirname(file), to) : file
    if (!fs.existsSync(target)) return `${link}: no such file`
    if (isShipped(file) && !isShipped(target)) return `${link}: not shipped`
    if (anchor && !anchorsOf(to ? fs.readFileSync(target, 'utf8') : text).includes(anchor))
      return `${link}: no such heading`
    return []
  })

test.each(readPages())('each link in $file leads to a shipped file and its heading', (page) => {
  expect(faultsOf(page)).toEqual([])
})

test('a missing file, a missing heading and a file that is not shipped are each found', () => {
  const text = [
    '# It’s `here`',
    '[a](#its-here) [b](../README.md#limits) [c](https://example.org) `[d](code.md)`',
    '![e](images/none.png) [f](#there) [g](fees.md#none) [h](../dev/next.config.js)',
  ].join('\n')
  expect(faultsOf({ file: 'docs/api.md', text })).toEqual([
    'images/none.png: no such file',
    '#there: no such heading',
    'fees.md#none: no such heading',
    '../dev/next.config.js: not shipped',
  ])
})

test('the README lists every page', () => {
  const [readme, ...pages] = readPages()
  const linked = linksOf(readme!.text)
  expect(pages.map(({ file }) => file).filter((file) => !linked.includes(file))).toEqual([])
})
