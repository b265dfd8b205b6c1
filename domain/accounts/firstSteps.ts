import { accountTexts } from '../../translations/accounts.ts'
import { stepTexts } from '../../translations/clubs.ts'
import { type FirstSteps, settingsPath } from '../clubs/firstSteps.ts'
import { asOurs } from '../store/laterFields.ts'

export const nameStep: FirstSteps = (req, club) => {
  const isNamed = !Object.values(accountTexts.firstClub).includes(club.name)
  const isDone = isNamed && Boolean(asOurs(req.payload, 'clubs', club).logo)
  return Promise.resolve({
    1: { words: stepTexts.name, path: settingsPath(req, club, 'name'), isDone },
  })
}
