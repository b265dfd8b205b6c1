import assert from 'node:assert/strict'

import { getPayload } from 'payload'

import {
  callApi,
  type DevApp,
  newDataDir,
  npmStart,
  removeDataDir,
} from '../test/browser/devApp.ts'
import { system } from '../test/support/cast.ts'
import { closePayload, hostConfig } from '../test/support/host.ts'

export const admin = { email: 'admin@club.test', password: 'a long password' }

/** The dev app with no demo, as a process of its own. */
export const startServer = async (
  url: string,
  env: Record<string, string> = {},
  script = 'start',
) => {
  const dataDir = newDataDir()
  const app = await npmStart(
    {
      DATABASE_URL: url,
      DATA_DIR: dataDir,
      DEMO: '0',
      ADMIN_EMAIL: admin.email,
      ADMIN_PASSWORD: admin.password,
      // The benchmark's own would make the app load the built package.
      TSX_TSCONFIG_PATH: 'tsconfig.json',
      ...env,
    },
    script,
  )
  assert.match(app.output(), /payload-club is running/)
  const stop = async (signal: NodeJS.Signals = 'SIGINT') => {
    await app.signal(signal)
    removeDataDir(dataDir)
  }
  return { ...app, dataDir, stop }
}

/** Reads as a login, from the API or the panel. */
export const clientOf = async (app: Pick<DevApp, 'url'>, login: object | null = admin) => {
  const token = login && (await callApi(app, 'POST', '/users/login', login)).body.token
  const headers = {
    'Content-Type': 'application/json',
    ...(token && { Authorization: `JWT ${token}` }),
  }
  const text = async (path: string, body?: object) => {
    const init = body && { method: 'POST', body: JSON.stringify(body) }
    const response = await fetch(app.url + path, { headers, ...init })
    assert.ok(response.ok, `${path} answered ${response.status}.`)
    return response.text()
  }
  return {
    text,
    json: async (path: string, body?: object) => JSON.parse(await text(`/api${path}`, body)),
  }
}

/** Opens a server's database in this process too, to seed it. */
export const seeding = async (
  url: string,
  work: (host: { club: any; payload: any }) => Promise<unknown>,
) => {
  const config = hostConfig({ url, idType: 'uuidv7', plugin: { runJobs: false } })
  const payload = await getPayload({ config, disableOnInit: true, key: url })
  try {
    await work({
      club: (await payload.find({ ...system, collection: 'clubs' })).docs[0]!.id,
      payload,
    })
  } finally {
    await closePayload(payload)
  }
}
