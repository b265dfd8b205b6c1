import { createLocalReq } from 'payload'

import { moveData } from '../../src/host/startClub.ts'
import { cast, useApp } from '../support/app.ts'

const app = useApp()
const as = cast.vorstand

const names = (docs: any[]) => docs.map(({ displayName }) => displayName)
const search = async (q: string, caller = as, more = '') =>
  names(
    (await app.get(`/members/search?limit=50&q=${encodeURIComponent(q)}${more}`, { as: caller }))
      .body.docs,
  )
const add = (name: string, more: object = {}) => {
  const [firstName, lastName] = name.split(' ')
  return app.create('members', { firstName, lastName, ...more })
}

beforeAll(async () => {
  await app.create('custom-fields', { name: 'Instrument', type: 'text' })
  for (const name of [
    'Anna Müller',
    'Bert Mueller',
    'Carl Muller',
    'Dora Möller',
    "Eve O'Neill",
    'Finn O’Neill',
    'Gerd Schmidt',
    'Hans Groß',
    'Anna-Lena Zeh',
  ])
    await add(name)
  await add('Ida Ort', {
    email: 'ida_1@post.test',
    memberNumber: 'K-4711',
    street: 'Mühlenweg',
    postalCode: '01067',
    city: 'Gießen',
    notes: 'unsearchable',
    customFields: { instrument: '100% Flöte' },
  })
})

test.each(['Müller', 'MÜLLER', 'Mueller', 'Muller', 'Mu\u0308ller'])(
  '%s finds every spelling, and no other name',
  async (q) => {
    expect((await search(q)).sort()).toEqual(['Anna Müller', 'Bert Mueller', 'Carl Muller'])
  },
)

test.each([
  ["O'Neill", ["Eve O'Neill", 'Finn O’Neill']],
  ['o’neill', ["Eve O'Neill", 'Finn O’Neill']],
  ['anna müller', ['Anna Müller']],
  ['Müller,  Anna', ['Anna Müller']],
  ['lena anna', ['Anna-Lena Zeh']],
  ['gross', ['Hans Groß']],
  ['schm', ['Gerd Schmidt']],
  ...['Schmitd', 'Shcmidt', 'Schmit', 'Schmiidt', 'gerd Schnidt'].map((typo) => [
    typo,
    ['Gerd Schmidt'],
  ]),
  ...['ida_1@post', 'K-4711', 'muehlenweg', '01067 giessen', 'floete', '%', '_', '100%'].map(
    (q) => [q, ['Ida Ort']],
  ),
  ...['unsearchable', 'M_ller', 'M%r', '\\', "'", '\u0000', 'anna schmidt', 'Xyzzy'].map((q) => [
    q,
    [],
  ]),
] as [string, string[]][])('%j finds %j', async (q, found) => {
  expect(await search(q)).toEqual(found)
})

test('the list’s filter, the route and GraphQL are one search', async () => {
  const expected = await search('Schmitd')
  const list = await app.get('/members?where[or][0][search][like]=Schmitd', { as })
  const { data } = await app.graphql(
    '{ searchMembers(q: "Schmitd") { totalDocs docs { displayName } } Members(where: { search: { like: "Schmitd" } }) { docs { displayName } } }',
    { as },
  )
  expect([names(list.body.docs), names(data.searchMembers.docs), names(data.Members.docs)]).toEqual(
    [expected, expected, expected],
  )
  expect((await app.get('/members/count?where[search][like]=Schmitd', { as })).body.totalDocs).toBe(
    1,
  )
  expect((await app.get('/members?where[search][contains]=Schmitd', { as })).body.totalDocs).toBe(0)
})

test('it finds only what the caller may read', async () => {
  expect([await search('Müller', cast.mitglied), await search('cast', cast.mitglied)]).toEqual([
    [],
    ['mitglied Cast'],
  ])
  for (const caller of [null, cast.noRole, cast.customer])
    expect((await app.get('/members/search?q=a', { as: caller })).status).toBe(403)
})

test('a name ranks above an address, and an address above a group', async () => {
  const group = await app.create('groups', { name: 'Bergsteigen' })
  await app.create('member-groups', { group: group.id, member: (await add('Al Aal')).id })
  await add('Al Abel', { street: 'Am Berg' })
  for (const name of ['Al Amberg', 'Al Bergmann', 'Zed Berg']) await add(name)
  expect(await search('berg')).toEqual([
    'Zed Berg',
    'Al Bergmann',
    'Al Amberg',
    'Al Abel',
    'Al Aal',
  ])
  expect(await search('berg', as, '&sort=lastName')).toEqual([
    'Al Aal',
    'Al Abel',
    'Al Amberg',
    'Zed Berg',
    'Al Bergmann',
  ])
  expect(await search('aal bergsteigen')).toEqual(['Al Aal'])
})

test('it follows joining, renaming, leaving and deleting a group at once', async () => {
  const [group, member] = [await app.create('groups', { name: 'Tänzer' }), await add('Jo Folger')]
  const join = () => app.create('member-groups', { group: group.id, member: member.id })
  const membership = await join()
  expect(await search('taenzer')).toEqual(['Jo Folger'])
  await app.update('groups', group.id, { name: 'Ballett' })
  expect([await search('taenzer'), await search('ballett')]).toEqual([[], ['Jo Folger']])
  await app.delete(`/member-groups/${membership.id}`, { as: cast.admin })
  expect(await search('ballett')).toEqual([])
  await join()
  await app.delete(`/groups/${group.id}`, { as: cast.admin })
  expect(await search('ballett')).toEqual([])
})

test('it follows a member’s changes, and a field’s readers', async () => {
  const { id } = await add('Kai Vorher')
  await app.patch(`/members/${id}?select[id]=true`, {
    as: cast.admin,
    body: { lastName: 'Nachher', customFields: { instrument: 'Tuba' } },
  })
  expect([await search('vorher'), await search('kai nachher tuba')]).toEqual([[], ['Kai Nachher']])
  const [field] = await app.all('custom-fields')
  await app.update('custom-fields', field.id, { readableBy: ['read_only', 'normal_user'] })
  expect([
    await search('tuba', cast.admin),
    await search('nachher'),
    await search('giessen'),
  ]).toEqual([[], ['Kai Nachher'], ['Ida Ort']])
})

describe('a phone number', () => {
  beforeAll(async () => {
    await add('Pia Eins', { phone: '0171 123 45' })
    await add('Pia Zwei', { phone: '(0171) 1-23/45' })
    await add('Pia Drei', { phone: '+49 30 987.654', houseNumber: '017112345' })
  })
  const spellings = ['0171/12345', '(0171) 123-45', '0171.123.45', 'pia 0171/123']

  test.each(spellings)('is found as %j', async (q) => {
    expect(await search(q)).toEqual(['Pia Eins', 'Pia Zwei'])
  })

  test.each([
    ['+4930987654', ['Pia Drei']],
    ['\u202a+49 (30) 98 76 54\u202c', ['Pia Drei']],
    ['pia 0171 / 123 45', ['Pia Drei', 'Pia Eins', 'Pia Zwei']],
    ['017112345', ['Pia Drei', 'Pia Eins', 'Pia Zwei']],
    ['0171/12346', []],
    ['0171%45', []],
    ['/', []],
  ])('%j finds %j', async (q, found) => {
    expect(await search(q)).toEqual(found)
  })

  test('is found after a change and after an import, and the old one is not', async () => {
    const { id } = await add('Ole Ruf', { phone: '040 555 1' })
    await app.patch(`/members/${id}`, { as: cast.admin, body: { phone: '040 555 2' } })
    expect([await search('040/5551'), await search('040/5552')]).toEqual([[], ['Ole Ruf']])
    const { memberNumber } = await app.stored('members', id)
    const body = `memberNumber,firstName,lastName,phone\n${memberNumber},Ole,Ruf,040 555 3\n,Ute,Ruf,040-555-4\n`
    await app.post('/members/import', { as: cast.admin, body })
    expect(await Promise.all(['040/5552', '040/5553', '040/5554'].map((q) => search(q)))).toEqual([
      [],
      ['Ole Ruf'],
      ['Ute Ruf'],
    ])
  })

  test('that the first release stored is found after the next start', async () => {
    const parts = () => app.sql('select member_id, parts from club_member_search order by 1')
    const written = await parts()
    await app.sql(
      `update club_member_search set parts = parts - 'phone',
        text = (select string_agg(value, ' ') from jsonb_each_text(parts - 'phone'));
      delete from club_counters where key = 'once:search-by-phone'`,
    )
    expect(await search('0171/12345')).toEqual([])
    await moveData(await createLocalReq({}, app.payload))
    expect(await search('0171/12345')).toEqual(['Pia Eins', 'Pia Zwei'])
    expect(await parts()).toEqual(written)
  })
})

test('it follows an exit and a return, also for entries that the first release stored', async () => {
  const as = cast.kassenwart
  const current = async () =>
    (await app.get('/members/search?q=Quist&former=false', { as })).body.docs.map(
      ({ firstName }: any) => firstName,
    )
  const { id } = await app.create('members', { firstName: 'Bo', lastName: 'Quist' })
  await app.create('members', { firstName: 'Al', lastName: 'Quist' })
  await app.post('/members/import', {
    as,
    body: 'First name;Last name;Exit date\nCy;Quist;2020-01-31',
  })
  expect([await current(), await search('Quist')]).toEqual([
    ['Al', 'Bo'],
    ['Al Quist', 'Bo Quist', 'Cy Quist'],
  ])
  await app.update('members', id, { exitDate: '2020-01-31' })
  expect(await current()).toEqual(['Al'])
  await app.post(`/members/${id}/rejoin`, { as, body: {} })
  await app.sql(`update club_member_search set sort_name = null, join_date = null, exit_date = null;
    delete from club_counters where key = 'once:search-by-dates'`)
  await moveData(await createLocalReq({}, app.payload))
  expect(await current()).toEqual(['Al', 'Bo'])
})

test('it pages, and refuses bad parameters', async () => {
  const { body } = await app.get('/members/search?q=muller&limit=2&page=2', { as })
  expect(body).toMatchObject({
    totalDocs: 3,
    totalPages: 2,
    page: 2,
    hasNextPage: false,
    hasPrevPage: true,
    docs: [{ displayName: 'Carl Muller' }],
  })
  for (const query of ['q[a]=b', 'limit=0', 'page=x', `q=${'a'.repeat(201)}`, 'where=5']) {
    expect([query, (await app.get(`/members/search?${query}`, { as })).code]).toEqual([
      query,
      'invalid_input',
    ])
  }
})
