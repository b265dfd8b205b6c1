import './club.css'

import { Fragment, type ReactNode } from 'react'

/* Plain markup with no state, for server and client components alike. None is a live region. */

export type Tone = 'bad' | 'good' | 'info' | 'open' | 'plain'

interface Toned {
  tone: Tone
  children: ReactNode
}

export const Badge = ({ children, tone }: Toned): ReactNode => (
  <span className={`club-badge club-badge--${tone}`}>{children}</span>
)

export const Notice = ({ children, tone }: Toned): ReactNode => (
  <div className={`club-notice club-notice--${tone}`}>{children}</div>
)

export const Card = ({ children, title }: { title: string; children: ReactNode }): ReactNode => (
  <section className="club-card">
    <h2>{title}</h2>
    {children}
  </section>
)

export type Fact = readonly [label: string, value: ReactNode]

/** A fact with no value is left out. */
export const Facts = ({ facts }: { facts: readonly Fact[] }): ReactNode => (
  <dl className="club-facts">
    {facts
      .filter(([, value]) => Boolean(value))
      .map(([label, value]) => (
        <Fragment key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
  </dl>
)
