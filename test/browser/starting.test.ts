import fs from 'node:fs'
import path from 'node:path'

import { apiAs, callApi, type DevApp, newDataDir, npmStart, removeDataDir } from './devApp.ts'

const DATA_DIR = newDataDir()
const env = { DATA_DIR, DEMO: '0', ADMIN_EMAIL: 'first@example.org', ADMIN_PASSWORD: 'a password' }
const isPostgresRunning = () =>
  fs.existsSync(path.join(DATA_DIR, 'postgres/cluster/postmaster.pid'))
let app: DevApp

const asAdmin = () => apiAs(app, env.ADMIN_EMAIL, env.ADMIN_PASSWORD)
const restart = async () => {
  app = await npmStart({ ...env, PORT: app.port })
  expect((await (await asAdmin())('GET', '/members')).docs).toMatchObject([{ lastName: 'Kept' }])
}

afterAll(async () => {
  await app.signal('SIGINT')
  removeDataDir(DATA_DIR)
})

test('npm start with DEMO=0 makes an empty club and its first admin', async () => {
  app = await npmStart(env)
  const admin = await asAdmin()
  expect(app.output()).toMatch(
    /Starting Postgres[^]*\/admin[^]*\/join[^]*\/inbox[^]*first@example\.org/,
  )
  expect(await admin('GET', '/club/me')).toMatchObject({
    role: { name: 'Admin' },
    actor: { level: 'superadmin' },
  })
  expect((await admin('GET', '/members')).totalDocs).toBe(0)
  await admin('POST', '/members', { lastName: 'Kept' })
})

test('a forged X-Forwarded-For does not get round the limit, and errors keep their code under Next', async () => {
  const admin = await asAdmin()
  await admin('PATCH', `/clubs/${(await admin('GET', '/club/me')).club.id}`, {
    joinForm: { enabled: true },
  })
  const codes = []
  for (let n = 1; n <= 31; n++) {
    const { body } = await callApi(
      app,
      'POST',
      '/club/join',
      {},
      { 'X-Forwarded-For': `198.51.100.${n}` },
    )
    codes.push(body.errors[0].data.code)
  }
  expect(codes).toEqual([...Array(30).fill('invalid_input'), 'rate_limited'])
})

test('a second copy on the same data or port says so and harms nothing', async () => {
  const sameData = await npmStart(env)
  expect([await sameData.exitCode(), sameData.output()]).toEqual([
    1,
    expect.stringContaining('set another DATA_DIR'),
  ])
  const otherDir = newDataDir()
  const samePort = await npmStart({ DATA_DIR: otherDir, PORT: app.port })
  expect([await samePort.exitCode(), samePort.output()]).toEqual([
    1,
    expect.stringContaining('Cannot listen on port'),
  ])
  removeDataDir(otherDir)
  expect((await callApi(app, 'GET', '/club/health')).status).toBe(200)
})

test('Ctrl-C stops Postgres too, and the data is there after a restart', async () => {
  await app.signal('SIGINT')
  expect(isPostgresRunning()).toBe(false)
  await restart()
})

test('it recovers after kill -9', async () => {
  await app.signal('SIGKILL')
  expect(isPostgresRunning()).toBe(true)
  await restart()
})

test('when npm alone is killed, the app stops by itself', async () => {
  await app.signal('SIGKILL', 'npm')
  expect(isPostgresRunning()).toBe(false)
})
