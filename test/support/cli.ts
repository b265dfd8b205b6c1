import { execFile } from 'node:child_process'

/** Runs Payload's own command line against a test database. */
export const runCli = (options: object, ...args: string[]) =>
  new Promise<{ exitCode: unknown; output: string }>((resolve) => {
    const env = {
      ...process.env,
      HOST_OPTIONS: JSON.stringify(options),
      PAYLOAD_CONFIG_PATH: 'test/support/cliConfig.ts',
    }
    execFile(
      process.execPath,
      ['--conditions=production', 'node_modules/payload/bin.js', ...args],
      { env },
      (error, out, err) => {
        resolve({ exitCode: error?.code ?? 0, output: out + err })
      },
    )
  })
