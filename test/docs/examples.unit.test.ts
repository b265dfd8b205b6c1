import { examplesOf } from '../../scripts/docs/examples.ts'
import { readPages } from '../../scripts/docs/pages.ts'

/* `npm run typecheck` compiles the examples. These hold that it sees them all, and sees them as they are. */

test('each TypeScript block is a module, with the line numbers of its page', () => {
  const text = [
    ...['# Boats', '```sh', 'ls', '```'],
    ...['1. A step', '   ```ts', '   row()', '   ```'],
    ...['```ts', 'moor()', '```'],
  ].join('\n')
  const [first, second, ...more] = examplesOf({ file: 'docs/boats.md', text })
  expect([first![0], first![1].split('\n')[6]]).toEqual(['boats-1.ts', '   row()'])
  expect([second![0], second![1].split('\n')[9]]).toEqual(['boats-2.ts', 'moor()'])
  expect(more).toEqual([])
})

test('no example turns the compiler off', () => {
  const examples = readPages().flatMap(examplesOf)
  expect(examples.length).toBeGreaterThan(20)
  const silenced = examples.filter(([, source]) => /@ts-|(:|<|\bas) ?(any|never)\b/.test(source))
  expect(silenced.map(([name]) => name)).toEqual([])
})
