'use client'

import { useField } from '@payloadcms/ui'
import type { Where } from 'payload'
import type { ReactNode } from 'react'

import { type Id, sameId } from '../../../access/actor.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { mailingTexts } from '../../../translations/mailings.ts'
import { auditTexts } from '../../../translations/panel.ts'
import { ValueInput } from '../fields/ValueInput.tsx'
import { MemberPicker } from '../members/MemberPicker.tsx'
import { useApi, useRead } from '../useApi.ts'
import { type Chip, Chips } from './Chips.tsx'

export interface AudienceOffer {
  groups: { id: Id; name: string; hasSubgroups: boolean }[]
  writesToAll: boolean
  /** A leader sees their roster, and cannot search the register. */
  findsMembers: boolean
}

/** In brackets, as the list takes its filter. */
const asQuery = (key: string, value: unknown): string[][] =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([name, each]) => asQuery(`${key}[${name}]`, each))
    : [[key, String(value)]]

export const AudiencePicker = ({
  findsMembers,
  groups: offered,
  writesToAll,
}: AudienceOffer): ReactNode => {
  const { pageOf, say } = useApi()
  const everyone = useField<boolean | null>({ path: 'audience.everyone' })
  const subgroups = useField<boolean | null>({ path: 'audience.subgroups' })
  const groups = useField<Id[] | null>({ path: 'audience.groups' })
  const members = useField<Id[] | null>({ path: 'audience.members' })
  const where = useField<Where | null>({ path: 'audience.where' })
  const [groupIds, memberIds] = [groups.value ?? [], members.value ?? []]
  // The first few are enough to know the list by, and more would not fit into a URL.
  const shownIds = memberIds.slice(0, 60)
  const named = useRead(
    'GET /members',
    shownIds.length > 0
      ? { query: { where: { id: { in: shownIds } }, select: { displayName: true }, limit: 60 } }
      : null,
  )
  const chipsOf = (
    kind: typeof groups,
    ids: Id[],
    nameOf: (id: Id) => string | undefined,
  ): Chip[] =>
    ids.map((id) => ({
      key: `${kind.path}${id}`,
      name: nameOf(id) ?? '…',
      onRemove: () => kind.setValue(kind.value?.filter((each) => each !== id)),
    }))
  const more = memberIds.length - shownIds.length
  const chips: Chip[] = [
    ...chipsOf(groups, groupIds, (id) => offered.find((each) => sameId(each.id, id))?.name),
    ...chipsOf(
      members,
      shownIds,
      (id) => named.body?.docs.find((each) => sameId(each.id, id))?.displayName,
    ),
  ]
  if (more > 0)
    chips.push({
      key: 'more',
      name: say(auditTexts.more, { count: more }),
      onRemove: () => members.setValue(shownIds),
    })
  if (where.value && Object.keys(where.value).length > 0) {
    const name = say(mailingTexts.byFilter)
    const href = `${pageOf('members')}?${new URLSearchParams(asQuery('where', where.value)).toString()}`
    chips.push({
      key: 'where',
      name,
      shown: (
        <a href={href} rel="noreferrer" target="_blank">
          {name}
        </a>
      ),
      onRemove: () => where.setValue(null),
    })
  }
  const unpicked = offered.filter(({ id }) => !groupIds.some((each) => sameId(each, id)))
  const hasSections = offered.some((group) => group.hasSubgroups && !unpicked.includes(group))
  /** A section often has no members but those of its subgroups. */
  const addGroup = (value: unknown): void => {
    const group = unpicked.find(({ id }) => String(id) === value)
    if (group) groups.setValue([...groupIds, group.id])
    if (group?.hasSubgroups && !hasSections) subgroups.setValue(true)
  }

  return (
    <fieldset className="field-type club-audience">
      <legend className="field-label">{say(fieldLabels.audience)}</legend>
      <ValueInput
        label={say(writesToAll ? fieldLabels.everyone : mailingTexts.everyoneOfMine)}
        onChange={everyone.setValue}
        type="tick"
        value={everyone.value}
      />
      {!everyone.value && (
        <>
          <div className="club-inputs">
            {offered.length > 0 && (
              <ValueInput
                choices={unpicked.map(({ id, name }) => ({ value: String(id), label: name }))}
                label={say(mailingTexts.addGroup)}
                onChange={addGroup}
                type="select"
                value={null}
              />
            )}
            {findsMembers && (
              <MemberPicker
                label={say(mailingTexts.addMember)}
                onPick={(member) =>
                  member && members.setValue([...new Set([member.id, ...memberIds])])
                }
              />
            )}
          </div>
          <Chips chips={chips} />
          {hasSections && (
            <ValueInput
              label={say(fieldLabels.subgroups)}
              onChange={subgroups.setValue}
              type="tick"
              value={subgroups.value}
            />
          )}
        </>
      )}
    </fieldset>
  )
}
