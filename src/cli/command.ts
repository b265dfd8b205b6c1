import { createLocalReq, getPayload, type PayloadRequest, type SanitizedConfig } from 'payload'

export type Script = (config: SanitizedConfig) => Promise<void>

/** Payload logs a script's error and then exits 0. A failure here exits 1. */
export const command =
  (run: (req: PayloadRequest, args: string[]) => Promise<string>): Script =>
  async (config) => {
    try {
      const payload = await getPayload({ config })
      const args = process.argv.slice(2).filter((arg) => !arg.startsWith('--'))
      console.log(await run(await createLocalReq({}, payload), args.slice(1)))
    } catch (error) {
      console.error(error instanceof Error ? error.message : error)
      process.exit(1)
    }
  }
