import { stepTexts } from '../../translations/clubs.ts'
import type { FirstSteps } from '../clubs/firstSteps.ts'
import { panelPath } from '../links.ts'
import { asSystem } from '../store/records.ts'

export const boardStep: FirstSteps = async (req, { id: club }) => {
  const roles = await asSystem(req, 'roles').all({
    club,
    permissionSet: { not_equals: 'own_data' },
  })
  const ofBoard = { club, role: { in: roles.map(({ id }) => id) } }
  const count =
    (await asSystem(req, 'role-assignments').count(ofBoard)) +
    (await asSystem(req, 'invitations').count({ ...ofBoard, status: 'pending' }))
  return {
    6: {
      words: stepTexts.board,
      path: panelPath(req.payload, 'invitations', 'create'),
      isDone: count > 1,
    },
  }
}
