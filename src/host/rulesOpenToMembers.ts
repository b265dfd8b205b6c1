import { type Access, createLocalReq, type Payload } from 'payload'

import { resourceOfSlug, settingsOf } from '../../domain/settings.ts'
import { isId } from '../../domain/store/postgres.ts'

const nilUuid = '00000000-0000-0000-0000-000000000000'

/**
 * Tries the host's write rules with an invented login. To a rule that looks at `req.user`, that is
 * all a Mitglied is: no rights are stored on the user row.
 */
export const rulesOpenToMembers = async (payload: Payload): Promise<string[]> => {
  const { users } = settingsOf(payload).slugs
  const id = isId(payload, 'users', 0) ? 0 : nilUuid
  const user = { id, collection: users, email: 'mitglied@example.invalid' }

  const { collections, globals } = payload.config
  const rules = [
    ...collections.flatMap(({ access, slug }) => {
      if (slug !== users && resourceOfSlug(payload, slug)) return []
      const actions =
        slug === users ? (['create'] as const) : (['create', 'update', 'delete'] as const)
      return actions.map((action): [string, Access] => [`${slug}.${action}`, access[action]])
    }),
    ...globals.map(({ access, slug }): [string, Access] => [`${slug}.update`, access.update]),
  ].filter(([name]) => !name.startsWith('payload-'))

  const req = await createLocalReq({ user }, payload)
  const open: string[] = []
  for (const [name, rule] of rules) {
    // A rule that throws for this user does not let them write.
    const verdict = await Promise.resolve({ req })
      .then(rule)
      .catch(() => false)
    if (verdict) open.push(name)
  }
  return open
}
