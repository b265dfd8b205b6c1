import path from 'node:path'

import { sourceFolders } from './build.ts'
import { root } from './environment.ts'
import { watchFolders } from './watchFolders.ts'

interface Cached {
  reload: boolean | Promise<void>
  payload?: { destroy: () => Promise<void>; db: { pool?: NodeJS.EventEmitter } }
}

/** Next loads Payload, which keeps its instances in a global. */
const cached = (): Cached | undefined =>
  (globalThis as { _payload?: Map<string, Cached> })._payload?.get('default')

/** Lets the running jobs finish. Its connections go with Postgres, which is no news then. */
export const stopPayload = async (): Promise<void> => {
  const { payload } = cached() ?? {}
  payload?.db.pool?.removeAllListeners('error').on('error', () => undefined)
  await payload?.destroy()
}

/** Payload reloads its config when Next tells it to, and Next does so only once a page is open. */
export const reloadPayloadOnChange = (): void => {
  const askForReload = (): void => {
    const instance = cached()
    if (instance?.reload === false) instance.reload = true
  }
  const folders = sourceFolders
    .filter((name) => !name.startsWith('dev'))
    .map((name) => path.join(root, name))
  watchFolders(folders, () => {
    // Twice, because a request can come before Next has seen the change.
    for (const delay of [200, 2000]) setTimeout(askForReload, delay)
  })
}
