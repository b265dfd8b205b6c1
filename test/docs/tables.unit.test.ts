import { spawnSync } from 'node:child_process'

// In a process of its own: the declarations load Payload, which is slow inside Jest.
test('the tables of routes, options and codes are those of the declarations', () => {
  const { stderr, stdout } = spawnSync('npm', ['run', '--silent', 'docs', '--', '--check'], {
    encoding: 'utf8',
  })
  expect(stdout || stderr).toBe(
    ['api', 'options', 'routes'].map((name) => `docs/${name}.md is up to date.\n`).join(''),
  )
})
