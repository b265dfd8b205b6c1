import iconv from 'iconv-lite'

import { evidenceIn, readDate } from '../../domain/tables/dates.ts'
import { detectEncoding } from '../../domain/tables/detectEncoding.ts'
import { readGroupsCell, writeGroupsCell } from '../../domain/transfer/cells/groupsCell.ts'
import { splitName } from '../../domain/transfer/cells/names.ts'

test.each([
  ['1990-03-04', '1990-03-04'],
  ['1990-03-04T00:00:00.000Z', '1990-03-04'],
  ['1990/3/4', '1990-03-04'],
  ['19900304', '1990-03-04'],
  ['4.3.1990 00:00', '1990-03-04'],
  ['04. 03. 90', '1990-03-04'],
  ['3/4/1990 12:00:00 AM', '1990-03-04'],
  ['Sunday, March 4th, 1990', '1990-03-04'],
  ['4. März 1990', '1990-03-04'],
  ['04-Mrz-90', '1990-03-04'],
  ['mardi 1er août 1990', '1990-08-01'],
  ['20.12.26', '2026-12-20'],
  ['21.12.26', '1926-12-21'],
  ['31.04.1990', null],
  ['4 jui 1990', null],
  ['32936', null],
  ['1990', null],
  ['4.3.990', null],
  ['1990-03-03T23:00:00+01:00', null],
])('on 20 December 2026, in a month-first column, the birthday "%s" is %s', (cell, date) => {
  expect(readDate(cell, 'mdy', '2026-12-20')).toBe(date)
})

test('a slashed date shows its order only by a number over twelve', () => {
  expect(
    ['13/4/90', '4/13/90', '3/4/90', '4-4-1990', '3.4.1990', '1990/3/4'].map(evidenceIn),
  ).toEqual(['dmy', 'mdy', 'needed', null, null, null])
})

test.each([
  ['Anna Maria Berg', false, 'Anna Maria', 'Berg'],
  ['Ursula von der Heide', false, 'Ursula', 'von der Heide'],
  ['Berg, Anna Maria', false, 'Anna Maria', 'Berg'],
  ['LE GOFF Éloïse', false, 'Éloïse', 'LE GOFF'],
  ['de Villiers Jean Marc', true, 'Jean Marc', 'de Villiers'],
  ['AJ Miller', false, 'AJ', 'Miller'],
  ['Hans Meier II', false, 'Hans', 'Meier II'],
  ['John Smith, Jr.', false, 'John', 'Smith Jr.'],
  ['Cher', false, '', 'Cher'],
])('"%s" is split', (cell, isLastFirst, firstName, lastName) => {
  expect(splitName(cell, isLastFirst)).toEqual({ firstName, lastName })
})

test('a cell of groups is parted outside quotes and brackets, and what is written reads back', () => {
  const read = (cell: string, hasPositions = false) =>
    readGroupsCell(cell, (name) => name === 'Chor', hasPositions).map(Object.values)
  expect(read('Ehrenmitglieder (Läufer(in)), Vorstand', true)).toEqual([
    ['Ehrenmitglieder', 'Läufer(in)'],
    ['Vorstand', null],
  ])
  expect(read('Chor (Alt); U12 (m, w)\nTennis')).toEqual([
    ['Chor', 'Alt'],
    ['U12 (m, w)', null],
    ['Tennis', null],
  ])
  const names = ['Ski, Rad; Lauf', 'Chor (Alt)', 'Die "Alten"', 'Plain']
  expect(read(writeGroupsCell(names.map((name) => ({ name, position: null }))))).toEqual(
    names.map((name) => [name, null]),
  )
})

test.each([
  'Jürgen Groß',
  'Köhler',
  'Schäfer',
  'Éloïse',
  'René',
  'Françoise',
  'Özlem',
  'Zoë',
  'Seán',
  'Muñoz',
  'O’Neill',
  'Bjørn',
  'Ärzberger',
  'Hélène',
  'Straße',
])('the name %s alone tells Windows-1252 from MacRoman', (name) => {
  const eightBit = ['windows-1252', 'macroman']
  expect(
    eightBit.map((encoding) => detectEncoding(iconv.encode(`Name;Ort\n${name};Bonn\n`, encoding))),
  ).toEqual(eightBit)
})
