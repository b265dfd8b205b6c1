import { can } from '../../access/can.ts'
import { holdsNewAddress } from '../../domain/accounts/provedAddresses.ts'
import { deny, refuseUnverifiedSession } from '../../domain/actor/gate.ts'
import { invalidField, refusal } from '../../domain/refusal.ts'
import { asSystem, records } from '../../domain/store/records.ts'
import { normalizeEmail } from '../../domain/values/email.ts'
import { memberTexts } from '../../translations/members.ts'
import {
  type AfterChange,
  type BeforeChange,
  type BeforeDelete,
  checkRemoval,
  completeChange,
  followChange,
} from '../write/rule.ts'

/* A linked member's e-mail equals the login's. Each side passes a change on only when the other
   differs, which is what ends the exchange. */

export const takeEmailFromLogin: BeforeChange = completeChange<'members'>(
  async ({ caller, changed, req, row, stored }) => {
    // An address can be claimed, also a child's.
    if (caller && changed('email')) await refuseUnverifiedSession(req)
    if (row.user == null) return null
    if (!changed('user')) {
      if (changed('email') && !row.email)
        throw invalidField(req, 'email', memberTexts.linkedEmailRequired)
      const isHeld = changed('email') && (await holdsNewAddress(req, caller, row.user, row.email))
      return isHeld ? { email: stored?.email } : null
    }
    if (stored?.user != null) throw refusal(req, 'already_linked')
    const login = await asSystem(req, 'users').byId(row.user)
    return login?.email ? { email: normalizeEmail(login.email) } : null
  },
)

/** With the caller's own rights, so the rules for a login's credentials decide. */
export const passEmailToLogin: AfterChange = followChange<'members'>(
  async ({ caller, changed, overrideAccess, req, row }) => {
    if (row.user == null || changed('user') || !changed('email')) return
    const login = await asSystem(req, 'users').byId(row.user)
    if (!login || normalizeEmail(login.email ?? '') === row.email) return
    if (caller && !can(caller, 'update', 'users', login))
      throw deny(req, { action: 'update', resource: 'users', reason: 'credentials_forbidden' })
    await records(req, 'users', { overrideAccess }).update(login.id, { email: row.email })
  },
)

export const passEmailToMembers: AfterChange = followChange<'users'>(
  async ({ changed, req, row, stored }) => {
    const email = normalizeEmail(row.email ?? '')
    if (!stored || !email || !changed('email')) return
    const members = asSystem(req, 'members')
    for (const member of await members.all({ user: row.id })) {
      if (member.email !== email) await members.update(member.id, { email })
    }
  },
)

/** The database would do this by itself, but then the audit log would not have it. */
export const unlinkMembers: BeforeDelete = checkRemoval<'users'>(
  async ({ req, stored: { id: user } }) => {
    const members = asSystem(req, 'members')
    for (const member of await members.all({
      or: [{ user: { equals: user } }, { guardians: { in: [user] } }],
    })) {
      const guardians = member.guardians.filter((guardian) => guardian !== user)
      await members.update(member.id, {
        guardians,
        user: member.user === user ? null : member.user,
      })
    }
  },
)
