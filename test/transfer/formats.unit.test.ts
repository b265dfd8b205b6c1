import iconv from 'iconv-lite'

import { guessEncoding } from '../../domain/tables/detectEncoding.ts'
import { readTable } from '../../domain/tables/readTable.ts'
import { zipOf } from '../support/bank.ts'
import { namesByLanguage } from '../support/namesByLanguage.ts'

const read = async (file: Buffer | string) =>
  (await readTable('en', Buffer.from(file), { knownHeaders: () => 0 })).rows.map(
    ({ cells }) => cells,
  )

test.each(
  Object.entries(namesByLanguage).flatMap(([language, [pages, names]]) =>
    pages.map((page) => [language, page, `Name\n${names.replaceAll(' ', '\n')}`]),
  ),
)('a list in %s is read from %s', (_, page, text) => {
  const bytes = iconv.encode(text, page)
  expect(iconv.decode(bytes, guessEncoding(bytes).encoding)).toBe(text)
})

test('a euro sign alone is Windows-1252, and a toss-up names its rival', () => {
  expect(guessEncoding(iconv.encode('Beitrag\n5 €', 'windows-1252')).encoding).toBe('windows-1252')
  const { encoding, rival } = guessEncoding(iconv.encode('Name\nNěmec', 'windows-1250'))
  expect([encoding, rival]).toContain('windows-1250')
  expect(guessEncoding(iconv.encode('Name\nGergő', 'windows-1250')).rival).not.toBeNull()
})

test('ODS gives values by their type, repeats cells, and leaves comments out', async () => {
  const cell = (text: string, more = '') =>
    `<table:table-cell ${more}><text:p>${text}</text:p></table:table-cell>`
  const row = (...cells: string[]) => `<table:table-row>${cells.join('')}</table:table-row>`
  const rows = [
    row(cell('Name'), cell('Ort'), cell('Geboren'), cell('PLZ')),
    row(
      cell(
        'Bad<text:s/>Ems<office:annotation><text:p>Ask</text:p></office:annotation>',
        'table:number-columns-repeated="2"',
      ),
      cell('02/01/80', 'office:value-type="date" office:date-value="1980-02-01"'),
      cell('04177', 'office:value-type="float" office:value="4177"'),
    ),
    '<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>',
  ]
  const file = await zipOf({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:document-content xmlns:office="o" xmlns:table="t" xmlns:text="x"><office:body><office:spreadsheet><table:table table:name="List">${rows.join('')}</table:table></office:spreadsheet></office:body></office:document-content>`,
  })
  expect(await read(file)).toEqual([
    ['Name', 'Ort', 'Geboren', 'PLZ'],
    ['Bad Ems', 'Bad Ems', '1980-02-01', '04177'],
  ])
})

test('vCards are read folded and quoted-printable, and one that is cut off is refused', async () => {
  const card =
    'BEGIN:VCARD\r\nVERSION:2.1\r\nN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:M=C3=BCller;J=C3=B6rg\r\nitem1.EMAIL:jm@exam\r\n ple.org\r\nEND:VCARD\r\n'
  expect((await read(card))[1]).toEqual(
    expect.arrayContaining(['Müller', 'Jörg', 'jm@example.org']),
  )
  await expect(read(`${card}BEGIN:VCARD\r\nN:Cut;Off`)).rejects.toMatchObject({
    data: { code: 'damaged_vcard' },
  })
})
