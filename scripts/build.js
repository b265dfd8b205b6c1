import { execFileSync } from 'node:child_process'
import { cpSync, rmSync, statSync } from 'node:fs'

// Compiles the package into dist/. The dev app and the tests run from the source instead.
// Checking the types is `npm run typecheck`'s job.

// npm runs `prepare` to pack it or install it from git, but also after installing in a checkout.
const { INIT_CWD, npm_command: command = '' } = process.env
const isInstalling = INIT_CWD === process.cwd() && ['ci', 'install'].includes(command)
if (isInstalling && process.argv.includes('--unless-installing')) process.exit()

rmSync('dist', { force: true, recursive: true })
execFileSync(
  process.execPath,
  ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--noCheck'],
  {
    stdio: 'inherit',
  },
)
cpSync('src', 'dist/src', {
  recursive: true,
  filter: (file) => file.endsWith('.css') || statSync(file).isDirectory(),
})
// The panel's guide shows them.
cpSync('docs/images/guide', 'dist/docs/images/guide', { recursive: true })
