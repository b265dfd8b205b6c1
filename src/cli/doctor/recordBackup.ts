import { leaveSign } from '../../../domain/store/signs.ts'
import { command, type Script } from '../command.ts'

export const script: Script = command(async (req) => {
  await leaveSign(req, 'backup')
  return 'The system check now knows of this backup.'
})
