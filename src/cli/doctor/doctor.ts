import { parseArgs } from 'node:util'

import { sendTestMail } from '../../../domain/doctor/testMail.ts'
import { checkLabels, verdictLabels } from '../../../translations/doctor.ts'
import { speaker } from '../../../translations/say.ts'
import { examine } from '../../api/doctor/examine.ts'
import { command, type Script } from '../command.ts'

export const script: Script = command(
  async (req, args) => {
    const { mail } = parseArgs({ args, options: { mail: { type: 'string' } } }).values
    const say = speaker(req.i18n.language)
    const refused = mail
      ? await sendTestMail(req, mail).then(
          () => [],
          (error: unknown) => [(error as Error).message],
        )
      : []
    const findings = await examine(req)
    const lines = findings.flatMap(({ advice, check, text, verdict }) => [
      `[${say(verdictLabels[verdict])}] ${say(checkLabels[check])}: ${text}`,
      ...(advice ? [`    ${advice}`] : []),
    ])
    const report = [...refused, ...lines].join('\n')
    if (refused.length > 0 || findings.some(({ verdict }) => verdict === 'fault'))
      throw new Error(report)
    return report
  },
  // The start would refuse a database that is behind, and the doctor changes nothing.
  { disableOnInit: true },
)
