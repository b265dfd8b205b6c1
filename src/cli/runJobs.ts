import { runClubJobs } from '../jobs/runClubJobs.ts'
import { command, type Script } from './command.ts'

export const script: Script = command(async ({ payload }) => {
  await runClubJobs(payload)
  return 'The due jobs have run, or another process is running them.'
})
