import type { Config, PayloadRequest } from 'payload'

import { isPlatformAdmin } from '../../access/actor.ts'
import { loadActor } from '../../domain/accounts/loadActor.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import { isStaff } from '../host/narrowHostAccess.ts'
import { startJobRunner } from './startJobRunner.ts'
import { clubTasks } from './tasks.ts'

const mayRun = async ({ req }: { req: PayloadRequest }): Promise<boolean> =>
  isPlatformAdmin(await loadActor(req))

export const withClubJobs = (
  jobs: Config['jobs'],
  { disabled, runJobs }: ClubSettings,
): Config['jobs'] => ({
  ...jobs,
  tasks: [...(jobs?.tasks ?? []), ...clubTasks()],
  access: { cancel: isStaff, queue: isStaff, run: mayRun, ...jobs?.access },
  // Payload calls this in a process that serves requests, and not in a script or during a build.
  autoRun: async (payload) => {
    if (runJobs && !disabled) startJobRunner(payload)
    return typeof jobs?.autoRun === 'function' ? jobs.autoRun(payload) : (jobs?.autoRun ?? [])
  },
})
