import { once } from 'node:events'

export default async () => {
  const exited = once(globalThis.testDatabase, 'exit')
  globalThis.testDatabase.disconnect()
  await exited
}
