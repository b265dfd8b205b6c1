import { Link } from '@payloadcms/ui'
import type { PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import { can } from '../../../access/can.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import type { FirstStep } from '../../../domain/clubs/firstSteps.ts'
import type { Club } from '../../../domain/store/records.ts'
import { added } from '../../../domain/subjects.ts'
import { stepTexts } from '../../../translations/clubs.ts'
import { speaker } from '../../../translations/say.ts'
import { preferenceOf } from '../panelRequest.ts'
import { Card } from '../parts.tsx'
import { HideChecklist } from './HideChecklist.tsx'

/** A club that has gone without a step for this long does not want it. */
const newForDays = 90

const isNew = ({ createdAt }: Club): boolean =>
  Date.now() - Date.parse(createdAt) < newForDays * 86_400_000

/** For the admin of a new club, until all is done. */
export const Checklist = async ({
  club,
  req,
}: {
  club: Club
  req: PayloadRequest
}): Promise<ReactNode> => {
  const key = `club-checklist-${club.id}`
  if (
    !isNew(club) ||
    !can(await loadActor(req), 'update', 'clubs') ||
    (await preferenceOf(req, key))
  )
    return null
  const byPlace: Record<number, FirstStep> = {}
  for (const stepsOf of added(req, 'firstSteps')) Object.assign(byPlace, await stepsOf(req, club))
  const [say, steps] = [speaker(req.i18n.language), Object.values(byPlace)]
  const done = steps.filter(({ isDone }) => isDone).length
  return (
    done < steps.length && (
      <div className="club-columns">
        <Card
          action={
            <span className="club-soft">
              {say(stepTexts.progress, { done, all: steps.length })}
            </span>
          }
          title={say(stepTexts.title)}
        >
          <ol className="club-checklist">
            {steps.map(({ isDone, path, words }, at) => (
              <li data-done={isDone} key={at}>
                <span aria-hidden={!isDone} aria-label={say(stepTexts.done)} role="img">
                  {isDone ? '✓' : at + 1}
                </span>
                <div>
                  <Link href={path} prefetch={false}>
                    {say(words.title)}
                  </Link>
                  {!isDone && <p className="club-soft">{say(words.hint)}</p>}
                </div>
              </li>
            ))}
          </ol>
          <HideChecklist preference={key} />
        </Card>
      </div>
    )
  )
}
