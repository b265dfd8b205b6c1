import { createLocalReq, type Payload, type PayloadRequest } from 'payload'

import { resources } from '../../access/permissionSets.ts'
import { detectPooler } from '../../domain/store/internals/adapter.ts'
import { surviveLostConnections } from '../../domain/store/internals/lostConnections.ts'
import { type Missing, missingSchema } from '../../domain/store/internals/missingSchema.ts'
import { tableNameOf } from '../../domain/store/postgres.ts'
import { onlyOnce } from '../../domain/store/transaction.ts'
import { added, addedByName } from '../../domain/subjects.ts'
import { mistakenTexts } from '../../translations/say.ts'
import { knowsClients } from '../api/shared/visit.ts'
import { memberAccessLine, rulesOpenToMembers } from './rulesOpenToMembers.ts'

const shown = 5

const nameOf = ({ column, index, table }: Missing): string => {
  if (column) return `the column ${table}.${column}`
  return index ? `the index ${index}` : `the table ${table}`
}

/** A package script can overwrite NODE_OPTIONS, so the advice names npx. */
const advice =
  'Run "NODE_OPTIONS=--conditions=production npx payload migrate", and before it, if you have no migration for this yet, "NODE_OPTIONS=--conditions=production npx payload migrate:create". Without that variable, they can end having done nothing.'

/** Refuses to start where the plugin's own statements would fail, and warns of the rest. */
const checkSchema = async (req: PayloadRequest): Promise<void> => {
  const missing = await missingSchema(req)
  if (missing.length === 0) return
  const more = missing.length > shown ? ` and ${missing.length - shown} more` : ''
  const names = missing.slice(0, shown).map(nameOf).join(', ')
  const message = `payload-club: the database is behind the config. It lacks ${names}${more}. ${advice}`
  const own = resources.map((resource) => tableNameOf(req.payload, resource))
  const isFatal = ({ index, table }: Missing): boolean =>
    !index && (own.includes(table) || table.startsWith('club_'))
  if (missing.some(isFatal)) throw new Error(message)
  req.payload.logger.warn(message)
}

const requireTransactions = async ({ db }: Payload): Promise<void> => {
  const id = await db.beginTransaction()
  if (!id) {
    throw new Error(
      'payload-club needs transactions. Remove transactionOptions: false from the adapter.',
    )
  }
  await db.rollbackTransaction(id)
}

const warningsFor = async (req: PayloadRequest): Promise<string[]> => {
  const { payload } = req
  const openRules = await rulesOpenToMembers(payload)
  const ofSubjects = added(payload, 'warnings').map((warnings) => warnings(req))
  return [
    ...(await Promise.all(ofSubjects)).flat(),
    openRules.length > 0 &&
      `members can log in, and your access rules let them do more than a visitor: ${openRules.join(', ')}. To close all that, set ${memberAccessLine}, and list there what is meant for members.`,
    mistakenTexts().length > 0 &&
      `these texts have a key or a placeholder that does not exist: ${mistakenTexts().join(', ')}. "payload club:texts" lists ours.`,
    payload.email.name === 'console' &&
      'there is no e-mail adapter, so applicants get no link. Set email in the config.',
    !knowsClients(payload) &&
      'client addresses are unknown, so all visitors share one rate limit. Set trustedProxies or clientAddress.',
  ].filter((warning) => typeof warning === 'string')
}

export const moveData = async (req: PayloadRequest): Promise<void> => {
  for (const [name, move] of Object.entries(addedByName(req, 'moves')))
    await onlyOnce(req, name, () => move(req))
}

const start = async (payload: Payload): Promise<void> => {
  surviveLostConnections(payload)
  await requireTransactions(payload)
  await detectPooler(payload)
  const req = await createLocalReq({}, payload)
  await checkSchema(req)
  for (const step of added(payload, 'onStart')) await step(req)
  await moveData(req)
  for (const warning of await warningsFor(req)) payload.logger.warn(`payload-club: ${warning}`)
}

const starts = new WeakMap<Payload, Promise<void>>()

/**
 * Sets up once a process. Payload skips `onInit` when it starts a second time after a failure, so
 * the health route and the job runner call this too.
 */
export const startClub = (payload: Payload): Promise<void> => {
  const starting =
    starts.get(payload) ??
    start(payload).catch((error: unknown) => {
      starts.delete(payload)
      throw error
    })
  starts.set(payload, starting)
  return starting
}
