import fs from 'node:fs'

import { de as payloads } from '@payloadcms/translations/languages/de'

import { formalGerman } from '../../translations/formalGerman.ts'
import { refusalMessages } from '../../translations/refusals.ts'

const placeholders = (text: string) => [...text.matchAll(/\{\w+\}/g)].map(String).sort()

const formal = /\b(Sie|Ihr\w*|Ihnen)\b/

const phrasesIn = (value: any): any[] => {
  if (typeof value !== 'object' || value === null) return []
  return typeof value.en === 'string' ? [value] : Object.values(value).flatMap(phrasesIn)
}

test.each(
  fs
    .readdirSync('translations', { encoding: 'utf8', recursive: true })
    .filter((file) => file.endsWith('.ts') && !['formalGerman.ts', 'say.ts'].includes(file)),
)(
  'each text in %s has the same placeholders in German, and says "Sie" unless it is for "du"',
  async (file) => {
    const phrases = phrasesIn({ ...(await import(`../../translations/${file}`)) })
    expect(phrases.length).toBeGreaterThan(0)
    for (const { de, du, en } of phrases) {
      expect([en, placeholders(de)]).toEqual([en, placeholders(en)])
      expect(de).not.toMatch(/(?<!„)\b(du|dich|dir|dein\w*)\b/i)
      if (!du) continue
      expect([en, placeholders(du)]).toEqual([en, placeholders(en)])
      expect(du).not.toMatch(formal)
    }
  },
)

test('each text that stands in for Payload’s has its key, placeholders and tags', () => {
  const marks = (text?: string) => text && [...new Set(text.match(/\{\{\w+\}\}|<\d>/g))].sort()
  for (const [group, texts] of Object.entries(formalGerman))
    for (const [key, text] of Object.entries(texts))
      expect([key, marks(text)]).toEqual([key, marks((payloads.translations as any)[group][key])])
})

test('no refusal has a comma after a colon, which the panel would show as a list of fields', () => {
  const texts = phrasesIn(refusalMessages).flatMap(({ de, en }) => [de, en])
  expect(texts.length).toBeGreaterThan(100)
  expect(texts.filter((text) => /:.*,/.test(text))).toEqual([])
})

test.each(['accounts', 'fees/mails', 'invitations', 'joining', 'oidc'])(
  'each mail of %s that says "Sie" can say "du"',
  async (file) => {
    const groups = Object.entries({ ...(await import(`../../translations/${file}.ts`)) })
    const phrases = phrasesIn(groups.filter(([name]) => name.endsWith('Mails')))
    expect(phrases.length).toBeGreaterThan(2)
    expect(phrases.filter(({ de, du }) => formal.test(de) && !du)).toEqual([])
  },
)
