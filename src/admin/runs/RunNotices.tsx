import type { PayloadRequest, ServerProps } from 'payload'
import type { ReactNode } from 'react'

import { runsOfClub } from '../../../domain/runs/askForRun.ts'
import type { Run } from '../../../domain/runs/rows.ts'
import { panelRequest } from '../panelRequest.ts'
import { RunNotice } from './RunNotice.tsx'

/** Whoever started a quick run has seen it fail. A slow one's failure shows until its kind is run again. */
const hasFailedUnseen = (run: Run, all: readonly Run[]): boolean =>
  run.status === 'failed' &&
  all.find(({ kind }) => kind === run.kind) === run &&
  Date.parse(run.finishedAt ?? '') - Date.parse(run.createdAt) > 3000

/** For whoever comes back while a run goes on, and for the rest of the board. */
export const RunNotices = async (
  props: ServerProps | { req: PayloadRequest },
): Promise<ReactNode> => {
  const all = await runsOfClub('req' in props ? props.req : await panelRequest(props))
  return all
    .filter((run) => run.finishedAt === null || hasFailedUnseen(run, all))
    .map((run) => <RunNotice found={run} key={run.id} />)
}
