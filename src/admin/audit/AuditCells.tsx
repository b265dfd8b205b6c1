'use client'

import { useConfig } from '@payloadcms/ui'
import type { ReactNode } from 'react'

import type { AuditEntry } from '../../../domain/audit/rows.ts'
import { formatInstant } from '../../../domain/values/calendarDate.ts'
import type { CustomValue } from '../../../domain/values/customValues.ts'
import { ownValue } from '../../../domain/values/json.ts'
import { formatMoney } from '../../../domain/values/money.ts'
import {
  collectionLabels,
  fieldLabels,
  labelOfField,
  optionLabels,
} from '../../../translations/labels.ts'
import { auditTexts, countLabels } from '../../../translations/panel.ts'
import { refusalMessages } from '../../../translations/refusals.ts'
import { isLanguage, nameOfLanguage, type Phrase, say, textIn } from '../../../translations/say.ts'
import { formatValue } from '../fields/formatValue.ts'
import { Badge } from '../parts.tsx'
import { useLanguage, useSpeaker } from '../useApi.ts'
import { useClubStyle } from '../useClubStyle.ts'

interface Props {
  rowData: AuditEntry
}

export const AuditActorCell = ({ rowData }: Props): ReactNode => {
  const speak = useSpeaker()
  return (
    <span>
      {rowData.actorDisplay ?? speak(auditTexts.system)}{' '}
      {rowData.staffLevel && <Badge tone="open">{speak(auditTexts.asStaff)}</Badge>}
    </span>
  )
}

export const AuditTitleCell = ({ rowData: { resource, title } }: Props): ReactNode => {
  const language = useLanguage()
  const own = new Map(
    Object.entries({ ...collectionLabels, users: { singular: fieldLabels.user } }),
  ).get(resource)
  const hosts = useConfig().config.collections.find(({ slug }) => slug === resource)?.labels
  // A batch's reference begins with its day.
  const day =
    resource === 'debit-batches' &&
    /^(\d{4})(\d\d)(\d\d)-/
      .exec(title ?? '')
      ?.slice(1)
      .join('-')
  const kind = textIn(language, (own ?? hosts)?.singular, resource)
  return (
    <span>
      <span className="club-soft">{kind}</span>{' '}
      {formatValue(typeof day === 'string' ? day : (title ?? ''), language)}
    </span>
  )
}

export const AuditOutcomeCell = ({ rowData: { action, outcome } }: Props): ReactNode => {
  const speak = useSpeaker()
  const tones = { create: 'good', read: 'plain', update: 'info', delete: 'open' } as const
  const label = speak(optionLabels.action[action])
  return outcome === 'done' ? (
    <Badge tone={tones[action]}>{label}</Badge>
  ) : (
    <Badge tone="bad">{`${speak(optionLabels.outcome.refused)}: ${label}`}</Badge>
  )
}

const amounts = [
  'amount',
  'credit',
  'credits',
  'debits',
  'feeAmount',
  'joiningFee',
  'paidAmount',
  'returnFee',
  'total',
]

/** Without `club`, an amount has no currency and a time is in UTC. */
export const inWords = (
  value: unknown,
  field: string,
  language: string,
  club?: ReturnType<typeof useClubStyle>,
): string => {
  if (value == null) return say(language, auditTexts.empty)
  if (Array.isArray(value))
    return value.map((each) => inWords(each, field, language, club)).join(', ')
  if (typeof value === 'object') {
    const { name, required } = value as { name?: unknown; required?: unknown }
    if (typeof name === 'string') return nameOf(name, language) + (required ? ' *' : '')
    const isCounts = field === 'counts'
    const pairs = Object.entries(value)
      .filter(([, each]) => !isCounts || each)
      .map(([key, each]) => {
        const counted = isCounts && ownValue(countLabels, key)
        return counted
          ? `${String(each)} ${say(language, counted)}`
          : `${nameOf(key, language)} ${inWords(each, key, language, club)}`
      })
    return pairs.join(', ') || say(language, auditTexts.empty)
  }
  if (typeof value === 'number' && amounts.includes(field.split('.').at(-1) ?? ''))
    return club ? formatMoney(value, club) : say(language, auditTexts.cents, { amount: value })
  if (typeof value === 'string' && /^[\d-]{10}T[\d:.]+Z$/.test(value))
    return formatInstant(value, language, club?.timeZone ?? 'UTC')
  if (field === 'locale' && isLanguage(value)) return nameOfLanguage(value, language)
  const sets = {
    status: {
      ...optionLabels.entryStatus,
      ...optionLabels.mailingStatus,
      ...optionLabels.status,
      ...optionLabels.invitationStatus,
      ...optionLabels.subscriptionStatus,
      ...optionLabels.cycleStatus,
      ...optionLabels.batchStatus,
      ...optionLabels.importStatus,
    },
    kind: { ...optionLabels.entryKind, ...optionLabels.mailingKind, ...optionLabels.kind },
    basedOn: optionLabels.permissionSet,
    readableBy: optionLabels.permissionSet,
    writableBy: optionLabels.permissionSet,
  }
  const options = new Map(Object.entries({ ...optionLabels, ...sets })).get(field) ?? {}
  const label = new Map<unknown, Phrase>(Object.entries(options)).get(value)
  return label ? say(language, label) : formatValue(value as CustomValue, language)
}

const nameOf = (path: string, language: string): string =>
  /^(?:customFields|capabilities|rights)\.(.+)/.exec(path)?.[1] ??
  say(language, labelOfField(path.split('.').at(-1) ?? path))

/** The log has only the code, and not what filled the gaps in its message. */
const reasonInWords = (code: string, language: string): string => {
  const message = new Map<string, Phrase>(
    Object.entries({ ...refusalMessages, page_denied: auditTexts.pageDenied }),
  ).get(code)
  return message ? say(language, message).replace(/\{\w+\}/g, '…') : code
}

/** In a list, only the first few. */
export const AuditChangesCell = ({
  labels,
  limit = 3,
  rowData: { action, changes, club, reason },
}: {
  /** By path, for those that the club has named. */
  labels?: ReadonlyMap<string, string>
  limit?: number
  rowData: Pick<AuditEntry, 'action' | 'changes' | 'reason'> & { club?: unknown }
}): ReactNode => {
  const language = useLanguage()
  const [all, style] = [Object.entries(changes ?? {}), useClubStyle(club)]
  return (
    <ul className="club-changes">
      {reason && <li className="club-soft">{reasonInWords(reason, language)}</li>}
      {all.slice(0, limit).map(([path, { from, fromLabel, to, toLabel }]) => {
        const [was, is] = [
          fromLabel ?? inWords(from, path, language, style),
          toLabel ?? inWords(to, path, language, style),
        ]
        return (
          <li key={path}>
            <span className="club-soft">{labels?.get(path) ?? nameOf(path, language)}:</span>{' '}
            {{ create: is, read: is, update: `${was} → ${is}`, delete: was }[action]}
          </li>
        )
      })}
      {all.length > limit && (
        <li className="club-soft">
          {say(language, auditTexts.more, { count: all.length - limit })}
        </li>
      )}
    </ul>
  )
}
