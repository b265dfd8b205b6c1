import type { Line } from '../dev/seed/camt.ts'
import { inventIban } from '../dev/seed/fees.ts'
import type { Dice } from '../dev/seed/people.ts'
import { addDays } from '../domain/values/calendarDate.ts'
import { inventMembers } from './seed.ts'

/* A club's year at the bank. docs/performance.md says in words what this does. */

export interface Household {
  /** In a family the first is the payer. Siblings have none. */
  members: any[]
  kind: 'adult' | 'child' | 'family' | 'siblings'
  interval: 'monthly' | 'quarterly' | 'yearly'
  /** Who holds the account. */
  holder: { firstName: string; lastName: string }
  iban: string
  habit: 'invoice' | 'name' | 'nothing' | 'number' | 'reference'
  isDebited: boolean
  hasOldMandate: boolean
}

export const yearly = 12_000

/** By their shares in percent. */
const draw = <Kind extends string>({ roll }: Dice, shares: Record<Kind, number>) => {
  let left = roll(1, 100)
  return Object.entries<number>(shares).find(([, share]) => (left -= share) <= 0)![0] as Kind
}

const chance = (dice: Dice, percent: number) => dice.roll(1, 100) <= percent

export const inventHouseholds = (dice: Dice, club: unknown, count: number): Household[] => {
  let number = 0
  const person = (from = 0) =>
    inventMembers(dice, { from, count: 1, rareEvery: 1, clubOf: () => club })[0]
  const member = (more: object = {}) => ({
    ...person(number++),
    joinDate: '2020-01-01',
    exitDate: null,
    ...more,
  })
  const households: Household[] = []
  for (let at = 0; at < count; at++) {
    const kind = draw(dice, { adult: 55, child: 25, family: 12, siblings: 8 })
    // One in fifty has the very name of the one before, on top of those whom chance gives it.
    const before = at > 0 && chance(dice, 2) ? households[at - 1]!.members[0] : undefined
    const first = member(before && { firstName: before.firstName, lastName: before.lastName })
    const members = [first]
    while (members.length < { adult: 1, child: 1, family: 3, siblings: 2 }[kind]) {
      const next = member({ lastName: first.lastName })
      if (members.some(({ firstName }) => firstName === next.firstName)) number--
      else members.push(next)
    }
    const isOwn = kind === 'adult' || kind === 'family'
    const isDebited = isOwn && chance(dice, 45)
    const habit = draw(dice, { reference: 30, invoice: 10, name: 30, number: 10, nothing: 20 })
    households.push({
      members,
      kind,
      interval:
        isDebited || habit === 'invoice'
          ? 'yearly'
          : draw(dice, { yearly: 60, quarterly: 25, monthly: 15 }),
      holder: isOwn
        ? first
        : { ...person(), ...(chance(dice, 80) && { lastName: first.lastName }) },
      iban: inventIban(1_000_000 + at),
      habit: habit === 'nothing' && !isOwn ? 'name' : habit,
      isDebited,
      hasOldMandate: isOwn && !isDebited && chance(dice, 20),
    })
  }
  return households
}

/** One sign left out, doubled, swapped or wrong. */
const mistyped = (dice: Dice, text: string) => {
  const at = dice.roll(1, text.length - 2)
  const [one, two] = [text[at]!, text[at + 1]!]
  const wrong = /\d/.test(one) ? String((Number(one) + 1) % 10) : 'x'
  return (
    text.slice(0, at) +
    dice.pick([two, one + one + two, two + one, wrong + two]) +
    text.slice(at + 2)
  )
}

const senderOf = (dice: Dice, { firstName, lastName }: Household['holder']) =>
  dice.pick([
    `${firstName} ${lastName}`,
    `${firstName} ${lastName}`,
    `${lastName}, ${firstName}`,
    `${lastName} ${firstName}`
      .replace(/[äöü]/gi, (letter) => `${letter.normalize('NFD')[0]}e`)
      .toUpperCase(),
    `${firstName} und Kim ${lastName}`,
    `${firstName[0]}. ${lastName}`,
  ])

const textOf = (dice: Dice, { habit, holder }: Household, member: any, year: number) => {
  const typed = (text: string) => (chance(dice, 6) ? mistyped(dice, text) : text)
  const { firstName, invoice, lastName, memberNumber, paymentReference } = member
  const isParents = holder !== member
  const name =
    isParents && holder.lastName === lastName && chance(dice, 50)
      ? firstName
      : `${firstName} ${lastName}`
  const words = dice.pick(['Beitrag', 'Mitgliedsbeitrag', `Jahresbeitrag ${year}`, 'Beitrag TSV'])
  if (habit === 'name') return `${words} ${typed(name)}`
  if (habit === 'number')
    return `${words} ${dice.pick(['Mitgl.-Nr. ', 'Mitgliedsnummer ', 'Nr.'])}${typed(` ${memberNumber} `).trim()}`
  if (habit === 'invoice') return `${dice.pick(['Rechnung', 'RE', 'Rg.Nr.'])} ${typed(invoice)}`
  if (habit === 'nothing') return words
  const reference = typed(paymentReference)
  return dice.pick([
    reference,
    `${words} ${reference.replace(/.{4}/g, '$& ')}`,
    reference.toLowerCase(),
  ])
}

/** `owed` has the members for whom it may be booked, and none for what is no fee. */
export type TrueLine = Line & { owed: unknown[]; isFee: boolean }

export const transfersOf = (dice: Dice, household: Household, year: number): TrueLine[] => {
  const { holder, iban, interval, kind, members } = household
  const times = { yearly: 1, quarterly: 4, monthly: 12 }[interval]
  const name = senderOf(dice, holder)
  return (kind === 'family' ? members.slice(0, 1) : members).flatMap((member) => {
    const owed = (kind === 'family' ? members : [member]).map(({ id }) => id)
    const whole = (owed.length * yearly) / times
    // A standing order repeats its text, typo and all.
    const standing = times === 12 ? textOf(dice, household, member, year) : undefined
    return Array.from({ length: times }).flatMap((_, at) => {
      const due = `${year}-${String(1 + (12 * at) / times).padStart(2, '0')}-01`
      const parts = !standing && chance(dice, 8) ? [whole / 2 + 500, whole / 2 - 500] : [whole]
      return parts.map((amount, part) => ({
        on: addDays(due, standing ? 1 : dice.roll(0, 45) + 30 * part),
        amount,
        name,
        iban,
        text: standing ?? textOf(dice, household, member, year),
        owed,
        isFee: true,
      }))
    })
  })
}

/** Rent and the like, members' donations, and expenses that are paid back to members. */
export const otherLine = (dice: Dice, households: Household[], year: number): TrueLine => {
  const { holder, iban } = dice.pick(households)
  const ofMember = { name: senderOf(dice, holder), iban }
  const line = dice.pick([
    {
      name: 'Stadtwerke Lindenau',
      iban: inventIban(1),
      amount: -dice.roll(20, 900) * 100,
      text: `Abschlag ${year}-${dice.roll(1000, 9999)}`,
    },
    {
      name: 'Autohaus Sommer GmbH',
      iban: inventIban(2),
      amount: dice.roll(1, 20) * 5000,
      text: `Bandenwerbung ${dice.roll(1, 99)}`,
    },
    { ...ofMember, amount: dice.pick([1000, 2000, 5000, 12_000]), text: 'Spende Sommerfest' },
    { ...ofMember, amount: -dice.roll(500, 9000), text: 'Auslagen' },
  ])
  return { ...line, on: addDays(`${year}-01-01`, dice.roll(0, 364)), owed: [], isFee: false }
}
