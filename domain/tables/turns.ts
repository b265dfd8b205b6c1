import { setImmediate } from 'node:timers/promises'

/** For long work with no I/O: lets other requests have their turn every few hundred items. */
export const forEachInTurns = async <Item>(
  items: readonly Item[],
  work: (item: Item, at: number) => Promise<void> | void,
): Promise<void> => {
  for (const [at, item] of items.entries()) {
    const running = work(item, at)
    if (running) await running
    if (at % 200 === 0) await setImmediate()
  }
}

export const inParts = function* <Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let from = 0; from < items.length; from += size) yield items.slice(from, from + size)
}

/** Unlike `Promise.all`, it waits for all before it fails, so that nothing writes after a rollback. */
export const allEnded = async <Running extends readonly unknown[] | []>(
  running: Running,
): Promise<{ -readonly [At in keyof Running]: Awaited<Running[At]> }> => {
  await Promise.allSettled(running)
  return Promise.all(running)
}
