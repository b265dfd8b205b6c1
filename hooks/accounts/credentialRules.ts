import type {
  CollectionAfterOperationHook,
  CollectionBeforeOperationHook,
  PayloadRequest,
} from 'payload'

import { sameId } from '../../access/actor.ts'
import { loginWithEmail } from '../../domain/accounts/logins.ts'
import { languageOfLogin } from '../../domain/accounts/mailLogin.ts'
import { deleteLoginLink, lockLoginOfResetToken } from '../../domain/accounts/passwordLink.ts'
import {
  forgetWantedAddress,
  holdsNewAddress,
  proveAddress,
} from '../../domain/accounts/provedAddresses.ts'
import { queueMailToAddress } from '../../domain/outbox/heldAddresses.ts'
import { invalidField, invalidFields } from '../../domain/refusal.ts'
import type { User } from '../../domain/store/records.ts'
import { normalizeEmail, spellingsOf } from '../../domain/values/email.ts'
import { problemWithPassword } from '../../domain/values/password.ts'
import {
  type AfterChange,
  type BeforeChange,
  checkChange,
  completeChange,
  followChange,
} from '../write/rule.ts'

/** A new address is stored in its ASCII spelling. Respelling the stored one is no change. */
export const spellAddress: BeforeChange = completeChange<'users'>(
  async ({ collection, req, row, stored }) => {
    if (typeof row.email !== 'string') return null
    const email = normalizeEmail(row.email)
    if (stored?.email && normalizeEmail(stored.email) === email) return { email: stored.email }
    // The unique index does not know that an older row has this address in Unicode.
    const isUnique = collection.flattenedFields.some(
      (field) => field.name === 'email' && 'unique' in field && field.unique,
    )
    const holder = isUnique && spellingsOf(email).length > 1 && (await loginWithEmail(req, email))
    if (holder && !sameId(holder.id, stored?.id))
      throw invalidFields(req, [
        { path: 'email', message: req.t('error:userEmailAlreadyRegistered') },
      ])
    return { email }
  },
)

export const tellOldAddress: AfterChange = followChange<'users'>(
  async ({ changed, req, stored }) => {
    if (!stored?.email || !changed('email')) return
    await queueMailToAddress(req, 'addressChanged', await languageOfLogin(req, stored.id), {
      email: stored.email,
      user: stored.id,
    })
  },
)

const check = (req: PayloadRequest, password: unknown): void => {
  const problem = problemWithPassword(password)
  if (problem) throw invalidField(req, 'password', problem.phrase)
}

export const refuseShortPassword: BeforeChange = checkChange<'users'>(
  ({ overrideAccess, req, sent }) => {
    // A host's seed may set what it likes. Registering the first user overrides access too.
    const isScript = overrideAccess && req.payloadAPI === 'local'
    if (sent.password && !isScript) check(req, sent.password)
  },
)

/** A reset writes the row past the hooks of an update. */
export const refuseShortPasswordOnReset: CollectionBeforeOperationHook = ({
  args,
  operation,
  req,
}) => {
  if (operation === 'resetPassword') check(req, args.data.password)
  return args
}

/** A link vouches for the mailbox that it went to, and only until the login is in other hands. */
export const endMailedLinks: BeforeChange = completeChange<'users'>(
  async ({ changed, req, row, stored }) => {
    if (!stored || !(row.password || changed('email'))) return null
    await deleteLoginLink(req, stored.id)
    await forgetWantedAddress(req, stored.id)
    return { resetPasswordToken: null, resetPasswordExpiration: null } as object
  },
)

/** A reset reads the row and writes all of it back, which would undo a change made in between. */
export const lockLoginOnReset: CollectionBeforeOperationHook = async ({ args, operation, req }) => {
  if (operation === 'resetPassword')
    await lockLoginOfResetToken(req, String((args.data as { token: unknown }).token))
  return args
}

/** It follows `endMailedLinks`, which would end this link too. */
export const holdNewAddress: BeforeChange = completeChange<'users'>(
  async ({ caller, changed, req, row, stored }) =>
    stored && changed('email') && (await holdsNewAddress(req, caller, stored.id, row.email))
      ? { email: stored.email }
      : null,
)

/** The token came by mail. Whoever had the login before may have asked for another address. */
export const proveAddressOnReset: CollectionAfterOperationHook = async ({
  operation,
  req,
  result,
}) => {
  if (operation !== 'resetPassword') return result
  const { id } = result.user as unknown as User
  await forgetWantedAddress(req, id)
  await proveAddress(req, id)
  return result
}
