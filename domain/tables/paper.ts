import { buffer } from 'node:stream/consumers'

import anyAscii from 'any-ascii'

import { type Language, toLanguage } from '../../translations/say.ts'

/* A PDF on A4. pdfkit is loaded when the first one is made. */

export type Paper = PDFKit.PDFDocument

export const mm = (millimetres: number): number => (millimetres * 72) / 25.4

/** Arimo is Liberation Sans under another name, which a Swiss QR-bill asks for. */
export const fonts = { plain: 'Liberation Sans', bold: 'Liberation Sans-Bold' } as const

let files: Record<keyof typeof fonts, Buffer> | undefined

/** Through `process`, so that no bundler tries to make a module of a font. */
const readFont = (weight: string): Buffer => {
  const { resolve } = process.getBuiltinModule('node:module').createRequire(import.meta.url)
  return process
    .getBuiltinModule('node:fs')
    .readFileSync(resolve(`@expo-google-fonts/arimo/${weight}/Arimo_${weight}.ttf`))
}

/** It has no page yet. */
export const newPaper = async (title: string, language: Language): Promise<Paper> => {
  const { default: Document } = await import('pdfkit')
  files ??= { plain: readFont('400Regular'), bold: readFont('700Bold') }
  // With no font to start with, pdfkit reads none from its folder, which a bundle lacks.
  return new Document({
    autoFirstPage: false,
    font: '',
    info: { Title: title },
    lang: toLanguage(language),
    size: 'A4',
  })
    .registerFont(fonts.plain, files.plain)
    .registerFont(fonts.bold, files.bold)
}

/** pdfkit lays a word out once and keeps it, which would grow with every name. */
const forgetWords = (paper: Paper): void => {
  const { _fontFamilies = {} } = paper as { _fontFamilies?: Record<string, object> }
  for (const font of Object.values(_fontFamilies))
    Object.assign(font, { layoutCache: Object.create(null) as object })
}

/** With no margins. pdfkit would keep all of a written page, though it needs only its number. */
export const addPage = (paper: Paper): Paper => {
  const written = paper.page as Paper['page'] | null
  paper.addPage({ margin: 0, size: 'A4' })
  if (written) Object.assign(written.dictionary, { data: {} })
  if (paper.bufferedPageRange().start % 100 === 99) forgetWords(paper)
  return paper
}

/** Ends it, and gives what has not been read yet. */
export const bytesOf = (paper: Paper): Promise<Buffer> => {
  paper.end()
  return buffer(paper)
}

/** The font has Latin, Greek and Cyrillic. Other scripts are spelled out in Latin letters, and not left as boxes. */
export const printable = (text: string): string =>
  text
    .normalize('NFC')
    .replaceAll('\u202f', '\u00a0')
    .replace(
      /[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\n -\u02ff\u2010-\u2026\u20a0-\u20bf\u2212]+/gu,
      anyAscii,
    )
