import { isReadByAll } from '../../../access/fieldRules.ts'
import { problems } from '../../../translations/problems.ts'
import { standardNoticeDays } from '../../fees/sepa/deadlines.ts'
import { lastUsableDay, problemWithMandateDates } from '../../fees/sepa/mandates.ts'
import { noticeDaysOfMandate } from '../../fees/sepa/noticeDays.ts'
import { holdersAddress } from '../../fees/sepa/outsideEea.ts'
import { namesOfMember } from '../../members/memberRules.ts'
import type { Member } from '../../members/rows.ts'
import { settingsOf } from '../../settings.ts'
import { isDebited } from '../cells/words.ts'
import type { StoredMember } from '../memberRows.ts'
import type { Entry } from './entry.ts'
import type { Planner, Step } from './planner.ts'

/** A mandate needs the day of its signature, which is not ours to make up. */
export const mandateOf = (
  planner: Planner,
  entry: Entry,
  row: Member,
  stored: StoredMember | null,
): Step['mandate'] => {
  const { options, reader, references, scene } = planner
  const {
    accountHolder,
    bic,
    earlierDebitOn = options.mandateLastDebitOn,
    iban,
    reference,
    revokedOn,
    signedOn = options.mandateSignedOn,
  } = entry.mandate
  if (
    !iban ||
    stored?.mandates.some(
      (held) => held.iban === iban && (!reference || held.reference === reference),
    )
  )
    return null
  const { paymentMethod } = entry.extras
  const reason =
    entry.values.exitReason === 'deceased'
      ? 'mandate_of_deceased'
      : paymentMethod && isDebited(paymentMethod) === false
        ? 'not_debited'
        : null
  if (reason && !revokedOn) {
    reader.note(entry, reason)
    return null
  }
  if (!signedOn) {
    planner.ibansWithoutDate++
    return null
  }
  if (paymentMethod && isDebited(paymentMethod) === null)
    reader.note(entry, 'unknown_way_of_paying')
  const problem = problemWithMandateDates({ earlierDebitOn, revokedOn, signedOn }, scene.today)
  if (problem) reader.report(entry, `mandate.${problem.field}`, 'invalid_date', problem)
  if (reference && references.has(reference.toUpperCase()))
    reader.report(entry, 'mandate.reference', 'invalid_value', { phrase: problems.taken })
  if (reference) references.add(reference.toUpperCase())
  else reader.note(entry, 'mandate_reference_missing')
  if (!revokedOn && lastUsableDay({ lastDebitOn: earlierDebitOn ?? null, signedOn }) < scene.today)
    reader.note(entry, 'mandate_lapsed')
  const { payload } = scene.req
  const displayName = namesOfMember(
    payload,
    row,
    isReadByAll(settingsOf(payload).fieldRules.members?.email),
  )?.displayName
  const account = { accountHolder: accountHolder ?? displayName, bic, iban }
  return {
    ...account,
    ...holdersAddress(scene.club, { ...row, displayName }, account),
    // It was not given under our text, whatever the club's setting says.
    ...noticeDaysOfMandate(payload).set(standardNoticeDays),
    earlierDebitOn,
    reference,
    revokedOn,
    signedOn,
  }
}
