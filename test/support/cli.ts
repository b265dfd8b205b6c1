import { execFile } from 'node:child_process'

import { hostFlags } from './hostProcess.js'

const hooks = JSON.stringify(new URL('host.hooks.js', import.meta.url))
const register = `import { register } from 'node:module'; register(${hooks})`

/** Our hooks load the source in half of the time of Payload's tsx, which the package test goes through. */
const payloadBin = [
  ...hostFlags,
  `--import=data:text/javascript,${encodeURIComponent(register)}`,
  'node_modules/payload/bin.js',
  '--disable-transpile',
]

/** Runs Payload's own command line against a test database. */
export const runCli = (options: object, ...args: string[]) =>
  new Promise<{ exitCode: unknown; output: string }>((resolve) => {
    const env = {
      ...process.env,
      HOST_OPTIONS: JSON.stringify(options),
      PAYLOAD_CONFIG_PATH: 'test/support/cliConfig.ts',
    }
    execFile(process.execPath, [...payloadBin, ...args], { env }, (error, out, err) => {
      resolve({ exitCode: error?.code ?? 0, output: out + err })
    })
  })
