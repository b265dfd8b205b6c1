import { periodName } from '../../domain/values/periodWords.ts'

test.each([
  ['2026', '2026', '2026'],
  ['2026/27', '2026/27', '2026/27'],
  ['2026-H2', 'Jul–Dec 2026', 'Juli–Dez. 2026'],
  ['2026-Q1', 'Jan–Mar 2026', 'Jan.–März 2026'],
  ['2026-03', 'March 2026', 'März 2026'],
  ['2026-08/12', 'Aug–Dec 2026', 'Aug.–Dez. 2026'],
  ['2026-11/2027-01', 'Nov 2026 – Jan 2027', 'Nov. 2026 – Jan. 2027'],
  ['2026-03-05', '5 Mar 2026', '05.03.2026'],
])('%s is “%s” and “%s”', (name, ...words) => {
  expect([periodName(name, 'en'), periodName(name, 'de')]).toEqual(words)
})
