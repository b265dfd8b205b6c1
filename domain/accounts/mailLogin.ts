import type { PayloadRequest } from 'payload'

import { type Id, sameId } from '../../access/actor.ts'
import { type Language, toLanguage } from '../../translations/say.ts'
import { onlyClub } from '../actor/findClub.ts'
import { userIdOf } from '../actor/loadActor.ts'
import { loginLink } from '../links.ts'
import { type Letter, sendLetter } from '../outbox/sendLetter.ts'
import { asSystem, type User } from '../store/records.ts'
import { added } from '../subjects.ts'

export interface LoginOrder<Kind = string> {
  kind: Kind
  user: Id
  language: Language
}

/** Mail from the platform to a login. `partsFor` gives null when its reason has gone. */
export const mailLogin = async (
  req: PayloadRequest,
  { kind, language, user }: LoginOrder,
  partsFor: (login: User) => Promise<Partial<Letter> | null> | Partial<Letter>,
): Promise<void> => {
  const login = await asSystem(req, 'users').byId(user)
  if (!login?.email || login.deletedAt) return
  const parts = await partsFor(login)
  const letter = {
    kind,
    to: login.email,
    language,
    club: await onlyClub(req),
    link: loginLink(req.payload),
  }
  if (parts) await sendLetter(req.payload, { ...letter, ...parts })
}

declare module '../subjects.ts' {
  interface Additions {
    languageOfLogin: (req: PayloadRequest, user: Id) => Promise<Language | null>
  }
}

/** The request's language is theirs only if they made the change themselves. */
export const languageOfLogin = async (req: PayloadRequest, user: Id): Promise<Language> => {
  const chosen = await added(req, 'languageOfLogin')[0]?.(req, user)
  const assignment = sameId(user, userIdOf(req))
    ? null
    : await asSystem(req, 'role-assignments').first({ user }, 'createdAt')
  const club = await asSystem(req, 'clubs').byId(assignment?.club)
  return chosen ?? club?.locale ?? toLanguage(req.i18n.language)
}
