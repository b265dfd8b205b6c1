import { stepTexts } from '../../translations/clubs.ts'
import { type FirstSteps, settingsPath } from '../clubs/firstSteps.ts'

export const joinFormStep: FirstSteps = (req, club) => {
  const [path, isDone] = [settingsPath(req, club, 'joinForm'), club.joinForm.enabled === true]
  return Promise.resolve({ 5: { words: stepTexts.joinForm, path, isDone } })
}
