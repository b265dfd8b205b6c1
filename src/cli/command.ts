import { createLocalReq, getPayload, type PayloadRequest, type SanitizedConfig } from 'payload'

export type Script = (config: SanitizedConfig) => Promise<void>

/** The process exits next, which would cut off what a pipe has not taken yet. */
export const print = (stream: NodeJS.WriteStream, text: string): Promise<unknown> =>
  new Promise((resolve) => stream.write(`${text}\n`, resolve))

/** Payload logs a script's error and then exits 0. A failure here exits 1. */
export const command =
  (
    run: (req: PayloadRequest, args: string[]) => Promise<string>,
    { disableOnInit = false } = {},
  ): Script =>
  async (config) => {
    try {
      const payload = await getPayload({ config, disableOnInit })
      await print(
        process.stdout,
        await run(await createLocalReq({}, payload), process.argv.slice(3)),
      )
    } catch (error) {
      await print(process.stderr, error instanceof Error ? error.message : String(error))
      process.exit(1)
    }
  }
