import type { AdminViewServerProps, PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import { canAccessPage, views } from '../../../access/pages.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import type { Check, Verdict } from '../../../domain/doctor/findings.ts'
import { viewPath } from '../../../domain/links.ts'
import { checkLabels, doctorTexts, verdictLabels } from '../../../translations/doctor.ts'
import { speaker } from '../../../translations/say.ts'
import { examine } from '../../api/doctor/examine.ts'
import { GuardedView } from '../pages/GuardedView.tsx'
import { Badge, Card, Notice, type Tone } from '../parts.tsx'
import type { SlotProps } from '../Slot.tsx'
import { TestMail } from './TestMail.tsx'

const tones: Record<Verdict, Tone> = { fault: 'bad', warning: 'open', ok: 'good' }
const worstFirst = Object.keys(tones) as Verdict[]

const Report = async ({ req }: { req: PayloadRequest }): Promise<ReactNode> => {
  const [say, findings] = [speaker(req.i18n.language), await examine(req)]
  const card = (check: Check): ReactNode => {
    const own = findings.filter((each) => each.check === check)
    const worst = worstFirst.find((each) => own.some(({ verdict }) => verdict === each)) ?? 'ok'
    return (
      <Card
        action={<Badge tone={tones[worst]}>{say(verdictLabels[worst])}</Badge>}
        key={check}
        title={say(checkLabels[check])}
      >
        <div className="club-findings">
          {own.map(({ advice, text }) => (
            <p key={text}>
              {text} {advice && <strong>{advice}</strong>}
            </p>
          ))}
          {check === 'mail' && <TestMail />}
        </div>
      </Card>
    )
  }
  return (
    <>
      <h1>{say(doctorTexts.title)}</h1>
      <div className="club-columns">
        {[...new Set(findings.map(({ check }) => check))].map(card)}
      </div>
    </>
  )
}

export const DoctorView = (view: AdminViewServerProps): ReactNode => (
  <GuardedView
    path={views.doctor}
    render={(req) => <Report req={req} />}
    title={doctorTexts.title}
    view={view}
  />
)

/** Nobody opens the system check while all seems well. These are what breaks unnoticed. */
export const DoctorNotice = async ({ req }: SlotProps<'waiting'>): Promise<ReactNode> => {
  if (!canAccessPage(await loadActor(req), views.doctor)) return null
  const [say, findings] = [speaker(req.i18n.language), await examine(req, ['jobs', 'backup'])]
  return (
    findings.some(({ verdict }) => verdict === 'fault') && (
      <Notice tone="bad">
        <a href={viewPath(req.payload, views.doctor)}>{say(doctorTexts.needsAttention)}</a>
      </Notice>
    )
  )
}
