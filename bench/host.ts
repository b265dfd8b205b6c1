import path from 'node:path'

import { type CollectionConfig, getPayload, handleEndpoints } from 'payload'
import type { ClubPluginOptions } from 'payload-club'

import { addLogin, roleId, system } from '../test/support/cast.ts'
import { closePayload, hostConfig, migrate, serverURL } from '../test/support/host.ts'
import { memberColumns } from '../test/support/samples.ts'
import { startPostgres18 } from '../test/support/scratchPostgres.ts'

const open = { access: { read: () => true }, lockDocuments: false } as const

/** What a developer would write without the plugin: the same rows, and no access rules. */
const bareCollections = (): CollectionConfig[] => [
  {
    ...open,
    slug: 'bare-members',
    defaultSort: 'lastName',
    fields: [
      ...memberColumns.map((name) => ({ name, type: 'text' as const, index: name === 'lastName' })),
      { name: 'customFields', type: 'json' },
    ],
  },
  {
    ...open,
    slug: 'bare-groups',
    defaultSort: 'name',
    fields: [
      { name: 'name', type: 'text' },
      { name: 'memberships', type: 'join', collection: 'bare-memberships', on: 'group' },
    ],
  },
  // The usual way to a many-to-many: members name their groups, and a group joins its members.
  {
    ...open,
    slug: 'bare-people',
    fields: [
      { name: 'lastName', type: 'text' },
      { name: 'teams', type: 'relationship', relationTo: 'bare-teams', hasMany: true },
    ],
  },
  {
    ...open,
    slug: 'bare-teams',
    defaultSort: 'name',
    fields: [
      { name: 'name', type: 'text' },
      { name: 'members', type: 'join', collection: 'bare-people', on: 'teams' },
    ],
  },
  {
    ...open,
    slug: 'bare-memberships',
    fields: [
      { name: 'member', type: 'relationship', relationTo: 'bare-members' },
      { name: 'group', type: 'relationship', relationTo: 'bare-groups' },
    ],
  },
]

/** One app with the plugin's collections and the bare ones, and a Kassenwart who asks both. */
export const startBenchHost = async (
  key = 'default',
  plugin: ClubPluginOptions = {},
  smtpUrl?: string,
) => {
  const postgres = await startPostgres18()
  const config = await hostConfig({
    url: postgres.url,
    idType: 'uuidv7',
    smtpUrl,
    migrationDir: path.join(postgres.folder, 'migrations'),
    plugin: { runJobs: false, ...plugin },
    change: (host) => ({ ...host, collections: [...host.collections!, ...bareCollections()] }),
  })
  const payload = await getPayload({ config, disableOnInit: true, key })
  await migrate(payload)
  await config.onInit(payload)

  await addLogin(payload, 'root')
  const club = (await payload.find({ ...system, collection: 'clubs' })).docs[0]!.id
  const kassenwart = await addLogin(payload, 'kassenwart')
  const data = { user: kassenwart.id, role: await roleId(payload, club, 'kassenwart') }
  await payload.create({ ...system, collection: 'role-assignments', data })

  const send = async (route: string, init: RequestInit = {}, as = kassenwart) => {
    const request = new Request(`${serverURL}/api${route}`, {
      ...init,
      headers: { Authorization: `JWT ${as.token}`, 'Content-Type': 'application/json' },
    })
    const response = await handleEndpoints({ config, payloadInstanceCacheKey: key, request })
    if (!response.ok) throw new Error(`${route} answered ${response.status}.`)
    return response
  }
  const get = async (route: string) => (await send(route)).json()
  const post = async (route: string, body: object) =>
    (await send(route, { method: 'POST', body: JSON.stringify(body) })).json()
  const stop = async () => {
    await closePayload(payload)
    await postgres.stop()
  }
  return { club, folder: postgres.folder, get, payload, post, send, stop }
}

export type BenchHost = Awaited<ReturnType<typeof startBenchHost>>
