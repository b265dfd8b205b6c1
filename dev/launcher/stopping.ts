import { setTimeout as sleep } from 'node:timers/promises'

const steps: (() => unknown)[] = []
let isStopping = false

/** Steps run in reverse: what started last stops first. */
export const whenStopping = (step: () => unknown): void => {
  steps.unshift(step)
}

export const explain = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

export const stop = async (exitCode: number, message?: string): Promise<void> => {
  if (isStopping) return
  isStopping = true
  if (message) console.error(message)
  // Stopping Postgres ends the connections of an app that is about to exit anyway.
  process.removeAllListeners('uncaughtException').on('uncaughtException', () => undefined)
  for (const step of [...steps]) {
    await Promise.race([
      Promise.resolve()
        .then(step)
        .catch(() => undefined),
      sleep(15_000),
    ])
  }
  process.exit(exitCode)
}

export const stopOnSignals = (): void => {
  const shutDown = (): void => void stop(0, '\nStopping …')
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, shutDown)
  // Writing to a terminal that has gone must not keep Postgres from being stopped.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined)

  // An npm that is killed passes no signal on, and would leave us holding the port.
  const parent = process.ppid
  setInterval(() => {
    if (process.env.npm_lifecycle_event && process.ppid !== parent) shutDown()
  }, 250).unref()
}

export const runCommand = (work: () => Promise<void>): Promise<void> => {
  stopOnSignals()
  return work().then(
    () => stop(0),
    (error: unknown) => stop(1, explain(error)),
  )
}
