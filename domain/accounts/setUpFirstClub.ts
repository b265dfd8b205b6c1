import type { PayloadRequest } from 'payload'

import type { Id } from '../../access/actor.ts'
import { accountTexts } from '../../translations/accounts.ts'
import { say, toLanguage } from '../../translations/say.ts'
import { firstClub } from '../actor/findClub.ts'
import { settingsOf } from '../settings.ts'
import { asSystem, type Club } from '../store/records.ts'
import { inTransaction, lockPlatform } from '../store/transaction.ts'
import { defaultRoleOf } from './roles.ts'

/** The host's users could edit its content before the plugin came, and still can. */
const adoptExistingUsers = async (req: PayloadRequest, club: Id): Promise<void> => {
  const role = await defaultRoleOf(req, club)
  for (const user of await asSystem(req, 'users').all({})) {
    await asSystem(req, 'platform-staff').create({ user: user.id, level: 'editor' })
    await asSystem(req, 'role-assignments').create({ club, user: user.id, role: role.id })
  }
}

/** Makes the first club with its roles, exactly once, however many processes start together. */
export const setUpFirstClub = async (req: PayloadRequest): Promise<Club> =>
  (await firstClub(req)) ??
  inTransaction(req, async () => {
    await lockPlatform(req)
    const madeMeanwhile = await firstClub(req)
    if (madeMeanwhile) return madeMeanwhile
    const wanted = settingsOf(req).firstClub
    const locale = wanted.locale ?? toLanguage(req.payload.config.i18n.fallbackLanguage)
    const club = await asSystem(req, 'clubs').create({
      name: wanted.name ?? say(locale, accountTexts.firstClub),
      locale,
      timeZone: wanted.timeZone,
    })
    await adoptExistingUsers(req, club.id)
    return club
  })
