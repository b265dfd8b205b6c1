import type { PayloadRequest } from 'payload'

/* Long work says how far it is. Outside a run nobody listens. */

export const progressKey = 'clubProgress'

type Listener = (share: number) => void

const listenerOf = (req: PayloadRequest): Listener | undefined =>
  req.context[progressKey] as Listener | undefined

export const isRun = (req: PayloadRequest): boolean => listenerOf(req) !== undefined

/** From 0 to 1. It throws when the process is stopping, and the run then starts again elsewhere. */
export const reportProgress = (req: PayloadRequest, share: number): void => listenerOf(req)?.(share)

/** For work on so many items, which begins at the share `from`. Call the result with those just done. */
export const progressOver = async (
  req: PayloadRequest,
  countAll: () => number | Promise<number>,
  from = 0,
): Promise<(count: number) => void> => {
  const all = listenerOf(req) ? await countAll() : 0
  let done = 0
  return (count) => {
    done += count
    reportProgress(req, from + (1 - from) * Math.min(done / Math.max(all, 1), 1))
  }
}
