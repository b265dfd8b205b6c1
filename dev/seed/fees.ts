import { composeIBAN } from 'ibantools'

import { daysAgo } from './people.ts'
import type { Id, Seeder } from './seeder.ts'

/* No bank has this sort code, and the creditor id is the one that the Bundesbank keeps for tests. */

export const inventIban = (account: number): string =>
  composeIBAN({ countryCode: 'DE', bban: `99999999${String(account).padStart(10, '0')}` }) ?? ''

export const sepa: Record<string, string> = {
  creditorName: 'TSV Lindenau 1912 e. V.',
  creditorId: 'DE98ZZZ09999999999',
  iban: inventIban(1912),
}

export const clubAddress: object = {
  street: 'Am Sportplatz',
  houseNumber: '1',
  postalCode: '04177',
  city: 'Lindenau',
  country: 'DE',
}

/** As for a club that began to use the plugin this year. */
export const billFrom = `${new Date().getFullYear()}-01-01`

export const inventMandate = (count: number): object => ({
  iban: inventIban(4_711_000 + count * 37),
  signedOn: daysAgo(400),
})

/** Returns the adults' and the children's. */
export const seedFeeTypes = async ({ create }: Seeder): Promise<Id[]> => {
  const offered = { onJoinForm: true, firstCycle: 'prorated', joiningFee: 2500 }
  const adult = await create('fee-types', { ...offered, name: 'Erwachsene', amount: 14_400 })
  const youth = await create('fee-types', {
    name: 'Kinder und Jugend',
    amount: 3600,
    interval: 'half_yearly',
    firstCycle: 'skip',
    maxAge: 17,
    nextType: adult,
    siblingDiscounts: [0, 25, 100],
    onJoinForm: true,
  })
  await create('fee-types', { ...offered, name: 'Familie', amount: 26_000, coversHousehold: true })
  return [adult, youth]
}

/** Each is a payer with their fee type, and the children with their ages. */
const families: {
  lastName: string
  payer: string
  type: string
  children: Record<string, number>
}[] = [
  {
    lastName: 'Sommerfeld',
    payer: 'Regine',
    type: 'Erwachsene',
    children: { Malte: 15, Frieda: 12, Joris: 7 },
  },
  { lastName: 'Wiśniewska', payer: 'Łucja', type: 'Familie', children: { Zofia: 13, Hanna: 9 } },
]

/** Some of the register's last members become families, and a section gets a fee of its own. */
export const seedHouseholds = async (
  { create, find, groupIds, update }: Seeder,
  [, youth]: Id[],
): Promise<void> => {
  let number = 280
  const become = async (age: number, data: object): Promise<Id | undefined> => {
    const where = { memberNumber: { equals: String(++number) } }
    const life = {
      birthDate: daysAgo(365 * age + 100),
      joinDate: daysAgo(800),
      exitDate: null,
      exitReason: null,
    }
    const home = { street: 'Gartenweg', houseNumber: '4', postalCode: '04177', city: 'Lindenau' }
    await update('members', where, { ...life, ...home, email: null, gender: null, ...data })
    return find('members', where)
  }
  for (const { children, lastName, payer: firstName, type } of families) {
    const feeType = await find('fee-types', { name: { equals: type } })
    const payer = await become(42, {
      firstName,
      lastName,
      feeType,
      email: `familie${number}@example.org`,
    })
    for (const [name, age] of Object.entries(children))
      await become(age, { firstName: name, lastName, feeType: youth, payer })
  }
  const feeType = await create('fee-types', { name: 'Notengeld', amount: 2400 })
  await update('groups', { id: { equals: groupIds.get('Chor') } }, { feeType })
}
