import { execFileSync } from 'node:child_process'
import { cpSync, rmSync, statSync } from 'node:fs'

// Compiles the package into dist/. The dev app and the tests run from the source instead.

rmSync('dist', { force: true, recursive: true })
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
})
cpSync('src', 'dist/src', {
  recursive: true,
  filter: (file) => file.endsWith('.css') || statSync(file).isDirectory(),
})
