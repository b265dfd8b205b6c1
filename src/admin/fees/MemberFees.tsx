import { Link } from '@payloadcms/ui'
import type { PayloadRequest, UIFieldServerProps } from 'payload'
import { Fragment, type ReactNode } from 'react'

import type { Id } from '../../../access/actor.ts'
import { can, scopeOf } from '../../../access/can.ts'
import { clubById, todayIn } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { readArrears } from '../../../domain/fees/feeSums.ts'
import { panelPath } from '../../../domain/links.ts'
import type { Member } from '../../../domain/members/rows.ts'
import { asOurs, type WholeRow } from '../../../domain/store/laterFields.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { wholeRecords } from '../../../domain/store/wholeRecords.ts'
import { shortIban } from '../../../domain/values/bank.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { feeTexts } from '../../../translations/fees.ts'
import { collectionLabels, fieldLabels } from '../../../translations/labels.ts'
import { memberTexts } from '../../../translations/members.ts'
import { speaker } from '../../../translations/say.ts'
import { styleFor } from '../panelRequest.ts'
import { Badge, Card } from '../parts.tsx'
import type { SlotProps } from '../Slot.tsx'
import { ChargeSelection } from './ChargeOnce.tsx'
import { AccountLink, CycleRows } from './CycleRows.tsx'

const shownCycles = 6

/** Who pays for a member, or whom they pay for. A payer's login is told those names. */
export const Household = async ({
  member,
  req,
}: {
  member: WholeRow<'members'>
  req: PayloadRequest
}): Promise<ReactNode> => {
  const say = speaker(req.i18n.language)
  const opensPages = scopeOf(await loadActor(req), 'read', 'members', member.club) === 'all'
  const named = ({ displayName, id }: Member): ReactNode =>
    opensPages ? (
      <Link href={panelPath(req.payload, 'members', id)} prefetch={false}>
        {displayName}
      </Link>
    ) : (
      displayName
    )
  if (member.payer != null) {
    const payer = await asCaller(req, 'members').byId(member.payer)
    return (
      <p>
        {payer ? (
          <>
            {say(fieldLabels.payer)}: {named(payer)}
          </>
        ) : (
          say(ledgerTexts.hasPayer)
        )}
      </p>
    )
  }
  const others = await wholeRecords(req, 'members').all(
    { payer: member.id },
    { limit: 50, sort: 'birthDate' },
  )
  return (
    others.length > 0 && (
      <p>
        {say(ledgerTexts.paysFor)}:{' '}
        {others.map((each, at) => (
          <Fragment key={each.id}>
            {at > 0 && ', '}
            {named(each)}
          </Fragment>
        ))}
      </p>
    )
  )
}

/** What a member owes, their latest fees and their mandates, as far as the caller reads them. */
const FeesOfMember = async ({ member, req }: SlotProps<'ownMember'>): Promise<ReactNode> => {
  const say = speaker(req.i18n.language)
  const actor = await loadActor(req)
  const club = await clubById(req, member.club)
  const [own, record] = [{ member: { equals: member.id } }, { club: club.id, member: member.id }]
  const cycles = await wholeRecords(req, 'fee-cycles', { overrideAccess: false }).all(own, {
    sort: '-periodStart',
  })
  const mandates = await asCaller(req, 'mandates').all(own, { sort: ['-signedOn', '-createdAt'] })
  const { total } = await readArrears(req, { ...record, today: todayIn(club), page: 1, limit: 1 })
  // Whatever is unpaid stays in sight, however old.
  const shown = cycles.filter(({ status }, at) => at < shownCycles || status === 'unpaid')
  return (
    <>
      {cycles.length === 0 && total === 0 && <p className="club-soft">{say(feeTexts.noFees)}</p>}
      {total > 0 && can(actor, 'read', 'fee-cycles', record) && (
        <strong>{say(feeTexts.owes, { total: formatMoney(total, styleFor(req, club)) })}</strong>
      )}
      <Household member={asOurs(req.payload, 'members', member)} req={req} />
      <CycleRows club={club} cycles={shown} req={req}>
        {shown.length < cycles.length && (
          <li className="club-soft">
            {say(memberTexts.andMore, { count: cycles.length - shown.length })}
          </li>
        )}
        {mandates.map(({ iban, id, reference, revokedOn }, at) => (
          <li key={id}>
            <Link href={panelPath(req.payload, 'mandates', id)} prefetch={false}>
              {say(collectionLabels.mandates.singular)} {reference}
            </Link>
            {(revokedOn !== null || at > 0) && (
              <Badge tone="plain">
                {say(feeTexts[revokedOn ? 'revokedMandate' : 'replacedMandate'])}
              </Badge>
            )}
            <span className="club-soft">{shortIban(iban)}</span>
          </li>
        ))}
      </CycleRows>
      {mandates.length === 0 &&
        asOurs(req.payload, 'members', member).payer == null &&
        can(actor, 'read', 'mandates', record) && (
          <span className="club-soft">{say(feeTexts.noMandate)}</span>
        )}
    </>
  )
}

export const chargesFees = async (req: PayloadRequest, club: Id): Promise<boolean> =>
  (await asCaller(req, 'fee-types').first({ club })) !== null

export const MemberFees = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const member = await asCaller(req, 'members').byId(id)
  const actor = await loadActor(req)
  const record = member && { club: member.club, member: member.id }
  if (
    !member ||
    !record ||
    !can(actor, 'read', 'fee-cycles', record) ||
    !(await chargesFees(req, member.club))
  )
    return null
  const say = speaker(req.i18n.language)
  const add = can(actor, 'create', 'mandates', record) && (
    <Link
      href={`${panelPath(req.payload, 'mandates', 'create')}?member=${member.id}`}
      prefetch={false}
    >
      {say(feeTexts.addMandate)}
    </Link>
  )
  return (
    <div className="field-type">
      <Card action={add} title={say(collectionLabels['fee-cycles'].plural)}>
        <FeesOfMember member={member} req={req} />
      </Card>
    </div>
  )
}

export const MemberBalance = async ({
  club,
  member,
  req,
}: SlotProps<'memberFacts'>): Promise<ReactNode> => {
  const record = { club: club.id, member: member.id }
  if (
    !can(await loadActor(req), 'read', 'fee-cycles', record) ||
    !(await chargesFees(req, club.id))
  )
    return null
  const say = speaker(req.i18n.language)
  const { total } = await readArrears(req, { ...record, today: todayIn(club), page: 1, limit: 1 })
  return (
    <li>
      <Badge tone={total > 0 ? 'open' : 'plain'}>
        {say(total > 0 ? feeTexts.dueBadge : feeTexts.nothingOwed, {
          total: formatMoney(total, styleFor(req, club)),
        })}
      </Badge>
    </li>
  )
}

export const OwnFees = async ({ member, req }: SlotProps<'ownMember'>): Promise<ReactNode> => {
  const isCharged =
    member.feeType !== null ||
    (await loadActor(req)).paysFor !== undefined ||
    (await asCaller(req, 'fee-cycles').first({ member: member.id })) !== null
  return (
    isCharged && (
      <>
        <h3>{speaker(req.i18n.language)(fieldLabels.cycles)}</h3>
        <FeesOfMember member={member} req={req} />
        <p>
          <AccountLink member={member.id} req={req} />
        </p>
      </>
    )
  )
}

export const FeeMemberActions = async ({
  club,
  req,
}: SlotProps<'memberActions'>): Promise<ReactNode> =>
  club &&
  scopeOf(await loadActor(req), 'create', 'fee-cycles') === 'all' &&
  (await chargesFees(req, club.id)) && <ChargeSelection style={styleFor(req, club)} />
