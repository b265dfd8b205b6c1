import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'

import { root } from './environment.ts'

const running = new Set<ChildProcess>()

/** They run a TypeScript file. Importing Lexical without the condition ends a plain Node process at random. */
export const nodeFlags: readonly string[] = ['--conditions=production', 'scripts/bundled.js']

/** Runs Node from the root of the checkout. With `quiet`, its output is shown only on failure. */
export const runNode = async (
  args: readonly string[],
  { env = {}, quiet = false }: { env?: Record<string, string>; quiet?: boolean } = {},
): Promise<void> => {
  const child = spawn(process.execPath, args, {
    cwd: root,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', ...env },
    stdio: quiet ? 'pipe' : 'inherit',
  })
  const output: Buffer[] = []
  for (const stream of [child.stdout, child.stderr])
    stream?.on('data', (part: Buffer) => output.push(part))
  running.add(child)
  const [code] = (await once(child, 'close')) as [number | null]
  running.delete(child)
  if (code !== 0) {
    const script = args.filter((arg) => !nodeFlags.includes(arg)).join(' ')
    throw new Error(`${Buffer.concat(output).toString()}"${script}" failed.`)
  }
}

export const stopChildren = (): void => {
  for (const child of running) child.kill()
}
