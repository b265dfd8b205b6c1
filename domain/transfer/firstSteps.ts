import { views } from '../../access/pages.ts'
import { stepTexts } from '../../translations/clubs.ts'
import type { FirstSteps } from '../clubs/firstSteps.ts'
import { viewPath } from '../links.ts'
import { asSystem } from '../store/records.ts'

export const memberStep: FirstSteps = async (req, club) => ({
  2: {
    words: stepTexts.members,
    path: viewPath(req.payload, views.import),
    // The admin's own profile is not the register.
    isDone: (await asSystem(req, 'members').all({ club: club.id }, { limit: 2 })).length > 1,
  },
})
