import fs from 'node:fs'

import { en } from '@payloadcms/translations/languages/en'

import { tasksIn } from '../../domain/guide/tasks.ts'
import { guideTexts } from '../../translations/guide.ts'

const payloads = (key: string) => {
  const text = (en.translations.general as any)[key]
  if (!text) throw new Error(`The guide names "${key}", which is no page and no button.`)
  return text
}

test('docs/board.md says what the panel’s guide says. With PICTURES=1, it is written anew', () => {
  const sections = tasksIn('en', payloads).flatMap(({ name, steps, title }) => [
    `## ${title}`,
    steps.map((parts, at) => `${at + 1}. ${parts.join('**')}`).join('\n'),
    ...(fs.existsSync(`docs/images/guide/${name}-en.png`)
      ? [`![${title}](images/guide/${name}-en.png)`]
      : []),
  ])
  const intro = `${guideTexts.intro.en} The panel has this guide under **${guideTexts.link.en}**, also in German.`
  const page = `${[`# ${guideTexts.title.en}`, intro, ...sections].join('\n\n')}\n`
  if (process.env.PICTURES === '1') fs.writeFileSync('docs/board.md', page)
  expect(fs.readFileSync('docs/board.md', 'utf8')).toBe(page)
})
