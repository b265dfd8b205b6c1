import { describeCharge } from '../../domain/fees/charging/describeCharge.ts'
import { chargesDue } from '../../domain/fees/charging/schedule.ts'
import { newPaymentReference, referenceFor } from '../../domain/fees/paymentReference.ts'
import { nameOfPeriod } from '../../domain/fees/periods.ts'
import { textOfDebit } from '../../domain/fees/sepa/debitText.ts'

const adult = { name: 'Adult', amount: 12_000 }
const youth = { name: 'Youth', amount: 6000, maxAge: 17, nextType: 'Adult' }

/** As `member period amount`, or with `words` as the labels. The first of the fees is the payer's. */
const charged = (
  types: any[],
  fees: any[],
  through: string,
  { words = false, yearStart = 1 } = {},
) => {
  const whole = types.map((type) => [
    type.name,
    { id: type.name, interval: 'yearly', firstCycle: 'full', yearStart, ...type },
  ])
  const none = {
    group: null,
    ownAmount: null,
    billFrom: null,
    exitDate: null,
    birthDate: null,
    cycles: [],
  }
  const running = fees.map((fee, at) => ({
    ...none,
    member: at,
    hasPayer: at > 0,
    joinDate: '2020-01-01',
    ...fee,
  }))
  return chargesDue(running, { types: new Map(whole as any), yearStart }, through).map((charge) =>
    words
      ? describeCharge(charge, { currency: 'EUR', locale: 'en' })
      : `${charge.fee.member} ${nameOfPeriod(charge)} ${charge.amount}`,
  )
}

const cycle = (feeType: string, periodStart: string, periodEnd: string) => ({
  feeType,
  periodStart,
  periodEnd,
})

test.each([
  ['yearly', ['2020/21', '2021/22']],
  ['half_yearly', ['2020-11/2021-04', '2021-05/10', '2021-11/2022-04']],
  ['quarterly', ['2020-11/2021-01', '2021-02/04', '2021-05/07', '2021-08/10', '2021-11/2022-01']],
])('%s periods follow a year that starts in November', (interval, periods) => {
  const fee = { feeType: 'Adult', joinDate: '2021-01-15' }
  expect(charged([{ ...adult, interval }], [fee], '2021-11-01', { yearStart: 11 })).toEqual(
    periods.map((period) => `0 ${period} 12000`),
  )
})

test.each([
  ['2002-01-01', ['0 2020 12000', '0 2021 12000']],
  ['2002-01-02', ['0 2020 6000', '0 2021 12000']],
  ['2003-01-02', ['0 2020 6000', '0 2021 6000']],
  [null, ['0 2020 6000', '0 2021 6000']],
])('born %s, the age on a period’s first day decides', (birthDate, expected) => {
  expect(charged([youth, adult], [{ feeType: 'Youth', birthDate }], '2021-01-01')).toEqual(expected)
})

test('a move within the next type’s period charges the rest of it, and limits can follow one another', () => {
  const types = [
    { name: 'Child', amount: 100, interval: 'quarterly', maxAge: 5, nextType: 'Youth' },
    { ...youth, maxAge: 6 },
    adult,
  ]
  expect(charged(types, [{ feeType: 'Child', birthDate: '2014-02-28' }], '2022-01-01')).toEqual([
    '0 2020-Q1 100',
    '0 2020-04/12 4500',
    '0 2021 6000',
    '0 2022 12000',
  ])
})

test('siblings rank by age among those who have the type in that period, and the last figure holds for the rest', () => {
  const children = ['2010-05-01', '2002-06-01', null, '2008-05-01'].map((birthDate) => ({
    feeType: 'Youth',
    birthDate,
  }))
  const types = [{ ...youth, siblingDiscounts: [0, 25, 50] }, adult]
  expect(charged(types, [{ feeType: null }, ...children], '2021-01-01')).toEqual([
    ...['1 2020 3000', '1 2021 4500'],
    ...['2 2020 6000', '2 2021 12000'],
    ...['3 2020 3000', '3 2021 3000'],
    ...['4 2020 4500', '4 2021 6000'],
  ])
})

test('an eldest child who pays for the others is the first, and one who has left does not count', () => {
  const fees = [
    { birthDate: '2008-01-01', exitDate: '2020-12-31' },
    { birthDate: '2010-01-01' },
  ].map((fee) => ({ ...fee, feeType: 'Youth' }))
  expect(charged([{ ...youth, siblingDiscounts: [0, 25] }], fees, '2021-01-01')).toEqual([
    '0 2020 6000',
    '1 2020 4500',
    '1 2021 6000',
  ])
})

test('a family fee covers the months that it is or will be charged for, and no group’s fee', () => {
  const types = [
    { name: 'Family', amount: 2000, interval: 'monthly', coversHousehold: true },
    adult,
  ]
  const fees = [
    { feeType: 'Family', exitDate: '2020-09-30' },
    { feeType: 'Adult' },
    { member: 1, feeType: 'Adult', group: 7 },
  ]
  expect(charged(types, fees, '2020-01-01')).toEqual([
    '0 2020-01 2000',
    '1 2020 3000',
    '1 2020 12000',
  ])
  expect(charged(types, fees, '2020-01-01', { words: true })[1]).toBe(
    'Adult 120.00, 3 of 12 months, the rest covered by Family',
  )
  const wasFamily = [
    { feeType: 'Adult', cycles: [cycle('Family', '2020-01-01', '2020-12-31')] },
    { feeType: 'Adult' },
  ]
  expect(charged(types, wasFamily, '2021-01-01')).toEqual([
    '0 2021 12000',
    '1 2020 0',
    '1 2021 12000',
  ])
})

test.each([
  ['2021-03-31', ['0 2021-H1 600', '0 2021-H2 600']],
  ['2021-04-01', ['0 2021-H1 0', '0 2021-H2 600']],
  ['2021-07-01', ['0 2021-H2 600']],
])('with a year from July that is free from April, someone joins on %s', (joinDate, expected) => {
  const type = { ...adult, amount: 600, interval: 'half_yearly', freeFromMonth: 4 }
  expect(charged([type], [{ feeType: 'Adult', joinDate }], '2021-12-31', { yearStart: 7 })).toEqual(
    expected,
  )
})

test('an own amount, a share of months and a discount are rounded once', () => {
  const types = [{ ...youth, firstCycle: 'prorated', siblingDiscounts: [12.5] }]
  const fees = [{ feeType: 'Youth', ownAmount: 1001, joinDate: '2020-06-10' }]
  expect([
    charged(types, fees, '2020-12-31'),
    charged(types, fees, '2020-12-31', { words: true }),
  ]).toEqual([['0 2020 511'], ['Youth, own amount 10.01, 7 of 12 months, first child −12.5 %']])
})

test('a payment reference passes ISO 11649’s check, and gives a Swiss QR reference where the IBAN needs one', async () => {
  const { isQRReferenceValid } = await import('swissqrbill/utils')
  for (const reference of Array.from({ length: 200 }, newPaymentReference)) {
    const digits = (reference.slice(4) + reference.slice(0, 4)).replace(/[A-Z]/g, (letter) =>
      String(letter.charCodeAt(0) - 55),
    )
    expect([reference, BigInt(digits) % 97n]).toEqual([
      expect.stringMatching(/^RF\d\d[\dA-Z]{12}$/),
      1n,
    ])
    expect([
      referenceFor('CH9300762011623852957', reference),
      isQRReferenceValid(referenceFor('CH4431999123000889012', reference)),
    ]).toEqual([reference, true])
  }
})

test('a debit’s text names what it covers, more briefly when it is much', () => {
  const due = (name: string, period: string, purpose = 'Youth'): any => ({
    member: name,
    displayName: `${name} Berg`,
    memberNumber: '7',
    period,
    purpose,
  })
  expect(
    textOfDebit([due('Jörg', '2026'), due('Jörg', '2026', 'Tennis'), due('Ida', '2026')]),
  ).toBe('2026 Youth + 2026 Tennis, Joerg Berg (7) / 2026 Youth, Ida Berg (7)')
  const year = ['Ben', 'Ida'].flatMap((name) =>
    ['01', '02', '03', '04', '05', '06'].map((month) => due(name, `2026-${month}`)),
  )
  expect(textOfDebit(year)).toBe('2026-01..2026-06: Ben Berg Youth / Ida Berg Youth')
})
