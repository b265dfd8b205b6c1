import { stepTexts } from '../../translations/clubs.ts'
import { type FirstSteps, settingsPath } from '../clubs/firstSteps.ts'
import { panelPath } from '../links.ts'
import { asSystem } from '../store/records.ts'

export const feeSteps: FirstSteps = async (req, club) => {
  const { payload } = req
  const has = async (
    resource: 'fee-cycles' | 'fee-types' | 'members',
    more = {},
  ): Promise<boolean> => (await asSystem(req, resource).first({ club: club.id, ...more })) !== null
  const isDone = await has('fee-cycles')
  // Three things in turn, of which an import may have done the first two.
  const next = !(await has('fee-types'))
    ? { words: stepTexts.feeType, path: panelPath(payload, 'fee-types', 'create') }
    : isDone || (await has('members', { feeType: { exists: true } }))
      ? { words: stepTexts.charge, path: panelPath(payload, 'fee-cycles') }
      : { words: stepTexts.giveFeeType, path: panelPath(payload, 'members') }
  return {
    3: { ...next, isDone },
    4: {
      words: stepTexts.bank,
      path: settingsPath(req, club, 'sepa'),
      isDone: Boolean(club.sepa.iban),
    },
  }
}
