import { memberTexts } from '../../../translations/members.ts'
import { importProblems } from '../../../translations/transfer.ts'
import { addressOfClub } from '../../fees/sepa/noticeDays.ts'
import { readDate } from '../../tables/dates.ts'
import { addDays, type CalendarDate } from '../../values/calendarDate.ts'
import { countryCodeOf } from '../../values/country.ts'
import { speaksOfDeath } from '../cells/words.ts'
import type { Entry } from './entry.ts'
import type { Planner } from './planner.ts'

/* What follows from a row's cells together. Pure. */

const aCenturyEarlier = (date: CalendarDate): CalendarDate =>
  `${Number(date.slice(0, 4)) - 100}${date.slice(4)}`

const oldestAge = 120

/** Someone is born, joins, leaves and dies in this order. A year of two digits takes the century that allows it. */
const makeLifePossible = ({ reader, scene }: Planner, entry: Entry): void => {
  const { extras, shortYears = [], values } = entry
  const isLate = (field: string, ...later: (string | undefined)[]): boolean =>
    shortYears.includes(field) &&
    later.some((day) => day !== undefined && day < (values[field] ?? ''))
  // An exit a few years before the joining is a slip, and no membership of ninety years.
  if (
    values.joinDate &&
    isLate('joinDate', values.exitDate, extras.deathDate) &&
    (values.joinDate > scene.today ||
      isLate('joinDate', addDays(values.exitDate ?? extras.deathDate ?? scene.today, 10 * 365)))
  )
    values.joinDate = aCenturyEarlier(values.joinDate)
  if (
    values.birthDate &&
    isLate('birthDate', values.joinDate, values.exitDate, extras.deathDate, entry.mandate.signedOn)
  )
    values.birthDate = aCenturyEarlier(values.birthDate)
  // Few join more than a year ahead, and many have been members since their childhood.
  const longAgo = aCenturyEarlier(values.joinDate ?? '')
  if (
    values.birthDate &&
    values.birthDate <= longAgo &&
    isLate('joinDate', addDays(scene.today, 366))
  )
    values.joinDate = longAgo
  const { birthDate, exitDate = extras.deathDate, joinDate = exitDate } = values
  if (!birthDate || birthDate > scene.today) return
  // A year alone has become its first day.
  if (
    joinDate &&
    joinDate < birthDate &&
    !(joinDate.endsWith('-01') && birthDate.startsWith(joinDate.slice(0, 4)))
  )
    reader.report(entry, 'birthDate', 'invalid_date', { phrase: importProblems.bornAfter })
  else if (
    Number((exitDate ?? scene.today).slice(0, 4)) - Number(birthDate.slice(0, 4)) >
    oldestAge
  )
    reader.report(entry, 'birthDate', 'invalid_date', {
      phrase: importProblems.tooOld,
      values: { years: oldestAge },
    })
}

const joinBirthDate = ({ reader }: Planner, entry: Entry): void => {
  const { birthDayOfMonth: day, birthMonth: month, birthYear: year } = entry.extras
  if (!day || !month || !year) return
  const date = readDate(`${year}-${month}-${day}`, 'dmy', '')
  if (date) entry.values.birthDate ??= date
  else reader.report(entry, 'birthDate', 'invalid_date', { phrase: importProblems.date })
}

/** Someone who has left or died needs a last day. Where the file has none, `planRow` finds one. */
const endMembership = ({ reader, scene, statuses }: Planner, entry: Entry): void => {
  const { extras, values } = entry
  const meaning = statuses.get(extras.status ?? '')
  if (meaning === 'group' && extras.status)
    entry.groups.push({ name: extras.status, position: null })
  if (extras.deathDate && extras.deathDate > scene.today) {
    reader.report(entry, 'deathDate', 'invalid_date', { phrase: memberTexts.deathInFuture })
    return
  }
  if (extras.deathDate && (!values.exitDate || extras.deathDate < values.exitDate)) {
    values.exitDate = extras.deathDate
    ;(entry.added ??= []).push('exitDate')
  }
  if (extras.deathDate ?? meaning === 'deceased') values.exitReason = 'deceased'
  if (values.exitReason === 'deceased' && (values.exitDate ?? '') > scene.today)
    values.exitDate = undefined
  entry.hasLeft = meaning === 'former' || values.exitReason !== undefined
}

const isInGermany = ({ scene: { club, req } }: Planner, country: string | undefined): boolean => {
  if (country) return country === 'D' || countryCodeOf(country) === 'DE'
  const own = addressOfClub(req.payload).of(club)?.country
  return own ? own === 'DE' : club.timeZone === 'Europe/Berlin'
}

export const completeEntry = (planner: Planner, entry: Entry): void => {
  const { extras, groups, values } = entry
  joinBirthDate(planner, entry)
  if (!planner.isVerbatim) makeLifePossible(planner, entry)
  if (extras.position && groups[0]) groups[0].position ??= extras.position
  else if (extras.position) planner.reader.note(entry, 'position_without_group')
  endMembership(planner, entry)
  if (values.notes && !values.exitDate && !entry.hasLeft && speaksOfDeath(values.notes))
    planner.reader.note(entry, 'may_have_died')
  if (
    values.postalCode?.length === 4 &&
    /^\d+$/.test(values.postalCode) &&
    isInGermany(planner, values.country)
  )
    planner.reader.note(entry, 'short_postal_code')
}
