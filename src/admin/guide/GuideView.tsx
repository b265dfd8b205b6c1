import type { AdminViewServerProps, PayloadRequest } from 'payload'
import type { ReactNode } from 'react'

import { views } from '../../../access/pages.ts'
import { tasksIn } from '../../../domain/guide/tasks.ts'
import { guideTexts } from '../../../translations/guide.ts'
import { say } from '../../../translations/say.ts'
import { GuardedView } from '../pages/GuardedView.tsx'

import './guide.css'

const guide = ({ i18n: { language }, t }: PayloadRequest): ReactNode => {
  const tasks = tasksIn(language, (key) => t(`general:${key as 'save'}`))
  return (
    <div className="club-guide">
      <h1>{say(language, guideTexts.title)}</h1>
      <p>{say(language, guideTexts.intro)}</p>
      <ul>
        {tasks.map(({ name, title }) => (
          <li key={name}>
            <a href={`#${name}`}>{title}</a>
          </li>
        ))}
      </ul>
      {tasks.map(({ name, steps, title }) => (
        <section id={name} key={name}>
          <h2>{title}</h2>
          <ol>
            {steps.map((parts, step) => (
              <li key={step}>
                {parts.map((part, at) => (at % 2 ? <strong key={at}>{part}</strong> : part))}
              </li>
            ))}
          </ol>
        </section>
      ))}
    </div>
  )
}

export const GuideView = (view: AdminViewServerProps): ReactNode => (
  <GuardedView path={views.guide} render={guide} title={guideTexts.link} view={view} />
)
