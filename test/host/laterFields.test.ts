import { createLocalReq } from 'payload'

import { noticeDaysOfBatch } from '../../domain/fees/sepa/noticeDays.ts'
import { takeLanguagesFromApplications } from '../../domain/joining/memberLanguages.ts'
import type { App } from '../support/app.ts'
import { day } from '../support/days.ts'
import { adding, startOnOwnSchema } from '../support/hostsSchema.ts'
import { applyAndConfirm, newApplicant, openForm } from '../support/joining.ts'
import { address, collectionDate, iban, sepa, swissAccount } from '../support/samples.ts'

const withHostsFields = async (collections: object, use: (app: App) => Promise<void>) => {
  const app = await startOnOwnSchema({ plugin: { collections } })
  try {
    await use(app)
  } finally {
    await app.close()
  }
}

test('a host’s field under one of our later names keeps its column and values, and ours works beside it', () =>
  withHostsFields(
    {
      members: adding({ name: 'locale', type: 'text', defaultValue: 'fr-CH' }),
      clubs: adding({ type: 'row', fields: [{ name: 'address', type: 'textarea' }] }),
      mandates: adding({ name: 'debitNoticeDays', type: 'text', defaultValue: 'a week' }),
    },
    async (app) => {
      const as = await app.login('first')
      const [{ id: club }] = await app.all('clubs')
      const type = await app.create('fee-types', { club, name: 'All', amount: 100 })
      const body = { address: 'By the lake', clubAddress: address, sepa, debitNoticeDays: 5 }
      expect((await app.patch(`/clubs/${club}`, { as, body })).body.doc).toMatchObject(body)
      await app.update('clubs', club, { defaultFeeType: type.id })
      await openForm(app, [], club)

      const { email, id } = await applyAndConfirm(app, newApplicant(), { 'Accept-Language': 'de' })
      const { member } = (await app.post(`/join-requests/${id}/approve`, { as })).body.doc
      const languages = () => app.sql('select locale, club_locale from members')
      expect(await languages()).toEqual([{ locale: 'fr-CH', club_locale: 'de' }])
      const req = await createLocalReq({}, app.payload)
      await app.sql('update members set club_locale = null')
      await takeLanguagesFromApplications(req)
      expect(await languages()).toEqual([{ locale: 'fr-CH', club_locale: 'de' }])

      const mandate = { club, member: member.id ?? member, ...swissAccount, ...address }
      expect((await app.create('mandates', mandate)).debitNoticeDays).toBe('a week')
      await app.post('/club/fees/run', { as, body: {} })
      const batch = (await app.post('/debit-batches', { as, body: { collectionDate } })).body.doc
      expect(batch).toMatchObject({ count: 1, skipped: [] })
      expect(await noticeDaysOfBatch(req, await app.stored('clubs', club), batch.id)).toBe(5)
      await app.post(`/debit-batches/${batch.id}/announce`, { as })
      await app.runJobs()
      expect(app.mailbox.to(email).map(({ subject }) => subject)).toContainEqual(
        expect.stringContaining('von Ihrem Konto ab'),
      )
      expect(
        (await app.graphql('{ Members { docs { locale clubLocale } } }', { as })).data,
      ).toEqual({ Members: { docs: [{ locale: 'fr-CH', clubLocale: 'de' }] } })
    },
  ))

test('so does one that only shares a column with ours', () =>
  withHostsFields({ clubs: adding({ name: 'addressCity', type: 'text' }) }, async (app) => {
    const [{ id }] = await app.all('clubs')
    await app.update('clubs', id, { addressCity: 'Theirs', clubAddress: { city: 'Ours' } })
    expect(await app.sql('select address_city, club_address_city from clubs')).toEqual([
      { address_city: 'Theirs', club_address_city: 'Ours' },
    ])
  }))

test('so do a host’s title, gender, organization and mobile, in the form, the import, the search and a merge', () => {
  const theirs = {
    title: 1,
    gender: 2,
    organization: 3,
    mobile: 4,
    exitReason: 5,
    earlierMemberships: 6,
  }
  const fields = Object.entries(theirs).map(([name, defaultValue]) => ({
    name,
    type: 'number',
    defaultValue,
  }))
  return withHostsFields({ members: adding(...fields) }, async (app) => {
    const as = await app.login('first')
    const [{ id: club }] = await app.all('clubs')
    await openForm(app, [{ name: 'gender' }], club)
    const { id } = await applyAndConfirm(app, newApplicant({ gender: 'male' }))
    const { member } = (await app.post(`/join-requests/${id}/approve?depth=0`, { as })).body.doc
    await app.post('/members/import', {
      as,
      body: 'Company,Mobile,Joined,Left\nMill,0171/77,2001-01-01,2002-01-01',
    })
    const [mill] = (await app.get('/members/search?q=mill+017177', { as })).body.docs
    expect(mill).toMatchObject({ ...theirs, displayName: 'Mill', clubMobile: '0171/77' })

    expect(
      (await app.post(`/members/${member}/merge`, { as, body: { from: mill.id } })).body.doc,
    ).toMatchObject({
      ...theirs,
      clubGender: 'male',
      clubOrganization: 'Mill',
      clubEarlierMemberships: [{ exitDate: '2002-01-01' }],
    })
    expect((await app.get('/club/statistics?on=2001-06-01', { as })).body.rows).toEqual([
      { birthYear: null, gender: 'male', count: 1 },
    ])
    expect((await app.get('/members/export', { as })).text).toContain(',Male,Mill,0171/77')
  })
})

test('so do a host’s role, fields, totalCount, entry, guardian and consents', () => {
  const text = (...names: string[]) =>
    adding(...names.map((name) => ({ name, type: 'text', defaultValue: 'theirs' })))
  const collections = {
    'member-groups': text('role'),
    'permission-sets': text('fields'),
    groups: text('totalCount'),
    clubs: text('entry'),
    'join-requests': text('guardian', 'consents'),
    members: text('consents'),
  }
  return withHostsFields(collections, async (app) => {
    const as = await app.login('first')
    const [{ id: club }] = await app.all('clubs')
    const { id: group } = await app.create('groups', { name: 'Youth' })
    await app.update('clubs', club, { clubEntry: { groups: [group] } })
    await openForm(
      app,
      ['guardian', 'statutes', 'wishedGroups'].map((name) => ({ name })),
      club,
    )
    const child = newApplicant({
      birthDate: day(-4000),
      statutes: true,
      wishedGroups: [group],
      guardianName: 'Pat',
    })
    const { id } = await applyAndConfirm(app, { ...child, guardianEmail: child.email } as never)
    const { member } = (await app.post(`/join-requests/${id}/approve?depth=0`, { as })).body.doc
    expect(await app.stored('members', member)).toMatchObject({
      consents: 'theirs',
      clubConsents: [{ by: 'guardian' }],
    })

    const head = await app.login('head', 'mitglied', club)
    const own = await app.create('members', { lastName: 'Head', user: head.id })
    await app.create('member-groups', {
      group,
      member: own.id,
      clubRole: await app.role('vorstand', club),
    })
    expect((await app.get('/members', { as: head })).body.totalDocs).toBe(2)
    expect((await app.get('/groups', { as })).body.docs).toMatchObject([
      { totalCount: 'theirs', clubTotalCount: 2 },
    ])
  })
})

test('so do a host’s fields and collections under the names of the ledger’s', async () => {
  const theirs = (names: string) =>
    adding(...names.split(' ').map((name) => ({ name, type: 'text', defaultValue: 'theirs' })))
  const collections = {
    members: theirs('payer feeAmount paymentReference'),
    clubs: theirs('fees logo email color'),
    groups: theirs('feeType'),
    'fee-types': theirs('maxAge siblingDiscounts joiningFee'),
    'fee-cycles': theirs('kind label group dueOn paidAmount invoice method reminderLevel'),
    'debit-batches': theirs('combine'),
  }
  const own = { slug: 'fee-payments', fields: [{ name: 'memo', type: 'text' as const }] }
  const app = await startOnOwnSchema({
    plugin: { collections },
    change: (host) => ({ ...host, collections: [...host.collections!, own] }),
  })
  try {
    const as = await app.login('first')
    const [{ id: club }] = await app.all('clubs')
    await app.update('clubs', club, { sepa, clubFees: { yearStart: 7 } })
    const { id: feeType } = await app.create('fee-types', {
      club,
      name: 'Youth',
      amount: 6000,
      clubSiblingDiscounts: [0, 50],
    })
    const dates = { club, feeType, joinDate: '2024-07-01', exitDate: '2025-06-30' }
    const payer = await app.create('members', {
      ...dates,
      lastName: 'Elder',
      birthDate: '2010-01-01',
      email: 'elder@example.test',
    })
    await app.create('members', {
      ...dates,
      lastName: 'Younger',
      clubPayer: payer.id,
      clubFeeAmount: 1000,
    })
    const post = async (path: string, body: object = {}) =>
      (await app.post(path, { as, body })).body
    await post('/club/fees/run')
    await post('/club-fee-payments', { member: payer.id, amount: 100 })
    expect([
      await post('/club/fees/invoice', { where: {} }),
      await post('/club/fees/remind', { where: {} }),
    ]).toMatchObject([{ created: 1 }, { mailed: 1 }])
    await app.runJobs()
    await app.create('mandates', { club, member: payer.id, iban })
    const { doc } = await post('/debit-batches', { collectionDate, clubCombine: true })
    await app.patch(`/debit-batches/${doc.id}`, { as, body: { status: 'settled' } })
    expect([
      doc,
      (await app.get(`/members/${payer.id}/account`, { as })).body.balance,
      app.mailbox.to(payer.email).length,
    ]).toMatchObject([{ count: 1, total: 6400, combine: 'theirs' }, 0, 2])
    const [cycle] = await app.all('fee-cycles')
    expect(
      (await app.patch(`/fee-cycles/${cycle.id}`, { as, body: { kind: 'changed' } })).body.doc,
    ).toMatchObject({ kind: 'changed', label: 'theirs', period: '2024/25', clubKind: 'fee' })
    expect((await app.create('fee-payments', { memo: 'Theirs' })).memo).toBe('Theirs')
  } finally {
    await app.close()
  }
})
