import type { UIFieldServerProps } from 'payload'
import type { ReactNode } from 'react'

import { can, clubOfRecord, scopeOf } from '../../../access/can.ts'
import { groupRolesWith } from '../../../access/groupRoles.ts'
import { groupsWrittenTo } from '../../../access/writers.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { writesToAll } from '../../../domain/mailings/audience.ts'
import { settingsOf } from '../../../domain/settings.ts'
import { asCaller } from '../../../domain/store/records.ts'
import { mailingTexts } from '../../../translations/mailings.ts'
import { say, speaker } from '../../../translations/say.ts'
import { Notice } from '../parts.tsx'
import type { SlotProps } from '../Slot.tsx'
import { AudiencePicker } from './AudiencePicker.tsx'
import { MailingRecord } from './MailingRecord.tsx'
import { StartMailing, WriteToList } from './StartMailing.tsx'

/** Above the form. For all but a draft's writer it is the whole page. */
export const MailingPage = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const [mailing, actor] = [await asCaller(req, 'club-mailings').byId(id), await loadActor(req)]
  if (!mailing) return null
  const say = speaker(req.i18n.language)
  const { problem, status } = mailing
  const write = can(actor, 'update', 'club-mailings', mailing)
  if (status === 'draft' && write)
    return problem && <Notice tone="bad">{say(mailingTexts.notStarted, { problem })}</Notice>
  const { bulkMail } = settingsOf(req)
  const rates = (['perMinute', 'perHour'] as const).flatMap((span) =>
    bulkMail[span] ? say(mailingTexts[span], { count: bulkMail[span] }) : [],
  )
  const readDeliveries = can(actor, 'read', 'mail-deliveries', { club: mailing.club })
  return <MailingRecord id={mailing.id} may={{ readDeliveries, write }} rates={rates} />
}

export const AudienceField = async ({ data, req }: UIFieldServerProps): Promise<ReactNode> => {
  const actor = await loadActor(req)
  const club = clubOfRecord(actor, 'club-mailings', data)
  if (club === null) return null
  const toAll = writesToAll(actor, club)
  const groups = await asCaller(req, 'groups').all({
    club,
    ...(!toAll && { id: { in: groupsWrittenTo(actor, club) } }),
  })
  return (
    <AudiencePicker
      findsMembers={
        scopeOf(actor, 'read', 'members', club) === 'all' ||
        groupRolesWith(actor, 'read', 'members', club).length > 0
      }
      groups={groups.map(({ id, name }) => ({
        id,
        name,
        hasSubgroups: groups.some(({ parent }) => parent === id),
      }))}
      writesToAll={toAll}
    />
  )
}

export const WriteToMembers = async ({
  club,
  req,
}: SlotProps<'memberActions'>): Promise<ReactNode> =>
  club && can(await loadActor(req), 'create', 'club-mailings') && <WriteToList club={club.id} />

export const WriteToGroup = async ({ id, req }: UIFieldServerProps): Promise<ReactNode> => {
  const [group, actor] = [await asCaller(req, 'groups').byId(id), await loadActor(req)]
  if (
    !group ||
    !(writesToAll(actor, group.club) || groupsWrittenTo(actor, group.club).includes(group.id))
  )
    return null
  return (
    <div className="field-type club-actions">
      <StartMailing
        audience={{ groups: [group.id], subgroups: true }}
        club={group.club}
        title={say(req.i18n.language, mailingTexts.writeToGroup)}
      />
    </div>
  )
}

export const WriteToMember = async ({
  club,
  isIn,
  member,
  req,
}: SlotProps<'memberTasks'>): Promise<ReactNode> =>
  isIn &&
  writesToAll(await loadActor(req), club.id) && (
    <StartMailing
      audience={{ members: [member.id] }}
      club={club.id}
      kind="official"
      title={say(req.i18n.language, mailingTexts.writeToMember)}
    />
  )
