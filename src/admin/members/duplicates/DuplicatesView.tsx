import { Button, Link } from '@payloadcms/ui'
import type { AdminViewServerProps, PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import { isClubAdmin } from '../../../../access/actor.ts'
import { canAccessPage, views } from '../../../../access/pages.ts'
import { todayOf } from '../../../../domain/actor/findClub.ts'
import { loadActor } from '../../../../domain/actor/loadActor.ts'
import { describeChanges, labelerFor } from '../../../../domain/audit/describeChanges.ts'
import { panelPath, viewPath } from '../../../../domain/links.ts'
import { readCustomFields } from '../../../../domain/members/customFields.ts'
import {
  fieldsOfDuplicates,
  findDuplicates,
} from '../../../../domain/members/duplicates/findDuplicates.ts'
import {
  chosenFields,
  mergedMemberships,
} from '../../../../domain/members/duplicates/mergedValues.ts'
import { fieldsReadIn } from '../../../../domain/members/memberRules.ts'
import type { Member } from '../../../../domain/members/rows.ts'
import { configOf } from '../../../../domain/settings.ts'
import { asOurs } from '../../../../domain/store/laterFields.ts'
import { asCaller } from '../../../../domain/store/records.ts'
import { formatCalendarDate } from '../../../../domain/values/calendarDate.ts'
import { customPath } from '../../../../domain/values/customValues.ts'
import type { Sent } from '../../../../domain/values/json.ts'
import { spaced } from '../../../../domain/values/text.ts'
import { fieldLabels } from '../../../../translations/labels.ts'
import { duplicateTexts } from '../../../../translations/members.ts'
import { say, speaker, textIn } from '../../../../translations/say.ts'
import { paging } from '../../../api/shared/schemas.ts'
import { Grid } from '../../Grid.tsx'
import { GuardedView, Refusable } from '../../pages/GuardedView.tsx'
import type { SlotProps } from '../../Slot.tsx'
import { PageLinks } from '../../Tabs.tsx'
import { MemberMark } from '../MemberMark.tsx'
import { periodInWords } from '../Membership.tsx'
import { MergeForm, OtherPair, PairActions } from './MergeForm.tsx'

const nameOf = ({ displayName, memberNumber }: Member): string =>
  `${displayName} (${memberNumber ?? ''})`

const Merge = async ({
  from,
  into,
  req,
}: {
  from: Member
  into: Member
  req: PayloadRequest
}): Promise<ReactNode> => {
  const {
    i18n: { language },
    payload,
  } = req
  const fields = chosenFields(configOf(payload, 'members').flattenedFields)
  const custom = await readCustomFields(req, [into.club])
  const labelOfPath = (path: string): string =>
    custom.find(({ slug }) => customPath(slug) === path)?.name ??
    textIn(language, fields.find(({ name }) => name === path)?.label, path)
  const [own, other] = [
    await describeChanges(labelerFor(req), fields, null, into),
    await describeChanges(labelerFor(req), fields, null, from),
  ]
  const differing = await describeChanges(labelerFor(req), fields, into, from)
  const hasLogin = (into.user ?? from.user) !== null
  const rows = Object.keys({ ...own, ...other }).map((path) => ({
    path,
    label: labelOfPath(path),
    values: [own, other].map((side) => side[path]?.toLabel ?? side[path]?.to ?? null),
    // A login keeps its address.
    isChosen:
      differing[path]?.from != null &&
      differing[path].to != null &&
      path !== 'user' &&
      !(path === 'email' && hasLogin),
  }))
  const inWords = (member: Parameters<typeof mergedMemberships>[0][0]): string =>
    [...(member.earlierMemberships ?? []), member]
      .map((period) => periodInWords(period, language))
      .join(', ')
  const both = [asOurs(payload, 'members', into), asOurs(payload, 'members', from)] as const
  const after = mergedMemberships(both, await todayOf(req, into.club))
  return (
    <MergeForm
      from={{ id: from.id, name: nameOf(from) }}
      into={{ id: into.id, name: nameOf(into) }}
      rows={[
        ...rows,
        {
          path: '',
          label: say(language, duplicateTexts.membership),
          values: both.map(inWords),
          isChosen: false,
        },
      ]}
    >
      <p>{say(language, duplicateTexts.afterwards, { periods: inWords(after) })}</p>
    </MergeForm>
  )
}

const Pairs = async ({
  mayMerge,
  page,
  req,
}: {
  mayMerge: boolean
  page: number
  req: PayloadRequest
}): Promise<ReactNode> => {
  const { language } = req.i18n
  const speak = speaker(language)
  const { docs, totalPages } = await findDuplicates(req, { page })
  const found = await asCaller(req, 'members').all({
    id: { in: docs.flatMap(({ members }) => members) },
  })
  const person = (member: Member): ReactNode => (
    <td key={member.id}>
      <Link href={panelPath(req.payload, 'members', member.id)} prefetch={false}>
        {nameOf(member)}
      </Link>
      <MemberMark id={member.id} />
      <div className="club-soft">
        {[
          member.birthDate && formatCalendarDate(member.birthDate, language),
          spaced(member.street, member.houseNumber),
          member.city,
        ]
          .filter(Boolean)
          .join(' · ')}
      </div>
    </td>
  )
  return (
    <>
      <p>{speak(docs.length > 0 ? duplicateTexts.intro : duplicateTexts.none)}</p>
      {docs.length > 0 && (
        <Grid
          headings={[
            fieldLabels.reason,
            fieldLabels.member,
            fieldLabels.member,
            fieldLabels.action,
          ].map((label) => speak(label))}
          label={speak(duplicateTexts.title)}
        >
          {docs.map(({ members, reason }) => {
            // The older record stays, unless the admin swaps them.
            const [one, other] = found
              .filter(({ id }) => members.includes(id))
              .sort((a, b) => a.createdAt.localeCompare(b.createdAt))
            return (
              one &&
              other && (
                <tr key={members.join()}>
                  <th scope="row">{speak(duplicateTexts[reason])}</th>
                  {[one, other].map(person)}
                  <td>
                    <PairActions
                      mayMerge={mayMerge}
                      one={{ id: one.id, name: nameOf(one) }}
                      other={{ id: other.id, name: nameOf(other) }}
                    />
                  </td>
                </tr>
              )
            )
          })}
        </Grid>
      )}
      <PageLinks
        hrefOf={(to) => `?page=${to}`}
        language={language}
        page={page}
        pages={totalPages}
      />
      {mayMerge && <OtherPair />}
    </>
  )
}

const Duplicates = async ({
  asked,
  req,
}: {
  asked: Sent
  req: PayloadRequest
}): Promise<ReactNode> => {
  const actor = await loadActor(req)
  const mayMerge = actor.club !== null && isClubAdmin(actor, actor.club)
  const [into, from] = [
    await asCaller(req, 'members').byId(asked.into),
    await asCaller(req, 'members').byId(asked.from),
  ]
  if (mayMerge && into && from && into.id !== from.id) return Merge({ from, into, req })
  return Pairs({ mayMerge, page: paging.safeParse({ page: asked.page }).data?.page ?? 1, req })
}

export const DuplicatesView = (view: AdminViewServerProps): ReactNode => (
  <GuardedView
    path={views.duplicates}
    render={(req) => (
      <>
        <h1>{say(req.i18n.language, duplicateTexts.title)}</h1>
        <Refusable render={() => Duplicates({ asked: view.searchParams ?? {}, req })} />
      </>
    )}
    title={duplicateTexts.title}
    view={view}
  />
)

export const DuplicatesLink = async ({
  club,
  req,
}: SlotProps<'memberActions'>): Promise<ReactNode> =>
  club &&
  canAccessPage(await loadActor(req), views.duplicates) &&
  fieldsOfDuplicates.every(await fieldsReadIn(req, club.id)) && (
    <Button
      buttonStyle="secondary"
      el="link"
      margin={false}
      to={viewPath(req.payload, views.duplicates)}
    >
      {say(req.i18n.language, duplicateTexts.title)}
    </Button>
  )
