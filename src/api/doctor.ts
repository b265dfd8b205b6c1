import type { PayloadRequest } from 'payload'
import { z } from 'zod'

import { runsInstallation } from '../../access/can.ts'
import { loadActor } from '../../domain/actor/loadActor.ts'
import { forbidden } from '../../domain/audit/refusals.ts'
import type { Check, Verdict } from '../../domain/doctor/findings.ts'
import { sendTestMail } from '../../domain/doctor/testMail.ts'
import { checkLabels, verdictLabels } from '../../translations/doctor.ts'
import { examine } from './doctor/examine.ts'
import { named } from './shared/graphQLTypes.ts'
import { operation, type Operations } from './shared/route.ts'
import { aText } from './shared/schemas.ts'

const requireOperator = async (req: PayloadRequest): Promise<void> => {
  const actor = await loadActor(req)
  if (!runsInstallation(actor)) throw forbidden(req, actor, { action: 'update', resource: 'clubs' })
}

export const doctorOperations = {
  'GET /club/doctor': operation({
    summary: 'Check the installation',
    answer: named('ClubFindings', {
      findings: z.array(
        named('ClubFinding', {
          check: z.enum(Object.keys(checkLabels) as Check[]),
          verdict: z.enum(Object.keys(verdictLabels) as Verdict[]),
          text: aText,
          advice: z.string().optional(),
        }),
      ),
    }),
    graphQL: 'clubDoctor',
    cost: 200,
    run: async (req) => {
      await requireOperator(req)
      return { findings: await examine(req) }
    },
  }),
  'POST /club/doctor/mail': operation({
    summary: 'Send a test mail to the caller',
    answer: named('ClubTestMail', { email: aText }),
    refuses: ['mail_refused'],
    graphQL: 'sendClubTestMail',
    cost: 200,
    run: async (req) => {
      await requireOperator(req)
      const email = req.user?.email ?? ''
      await sendTestMail(req, email)
      return { email }
    },
  }),
} satisfies Operations
