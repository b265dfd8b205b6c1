import fs from 'node:fs'
import path from 'node:path'

import { postgresAdapter } from '@payloadcms/db-postgres'
import { nodemailerAdapter } from '@payloadcms/email-nodemailer'
import { lexicalEditor } from '@payloadcms/richtext-lexical'
import { de } from '@payloadcms/translations/languages/de'
import { en } from '@payloadcms/translations/languages/en'
import nodemailer from 'nodemailer'
import { buildConfig, type Config, type Payload } from 'payload'
import { clubPlugin, type ClubPluginOptions } from 'payload-club'
import { type StripeOptions, stripeProvider } from 'payload-club/stripe'

import { closePool } from '../../domain/store/internals/lostConnections.ts'
import { declarations, exercises } from './exercises.ts'

export const serverURL = 'http://club.test'

export interface HostOptions {
  url: string
  idType?: 'serial' | 'uuidv7'
  smtpUrl?: string
  migrationDir?: string
  schemaName?: string
  plugin?: ClubPluginOptions
  /** Of a stand-in. Without its address the provider would call Stripe itself, so that is refused. */
  stripe?: Required<StripeOptions>
  log?: (line: string) => void
  onStatement?: (sql: string) => void
  /** Changes the host's config before the plugin sees it. */
  change?: (config: Config) => Config
}

/** A host with content of its own and a second auth collection. */
export const hostConfig = (options: HostOptions) => {
  const { change = (config) => config, idType, log, onStatement, plugin, smtpUrl, url } = options
  const { stripe } = options
  const payments = stripe && {
    provider: stripeProvider({ ...stripe, apiUrl: new URL(stripe.apiUrl).href }),
  }
  return buildConfig(
    change({
      serverURL,
      secret: 'a secret for tests',
      db: postgresAdapter({
        pool: { connectionString: url },
        idType,
        push: false,
        migrationDir: options.migrationDir,
        schemaName: options.schemaName,
        logger: onStatement && { logQuery: onStatement },
      }),
      email: smtpUrl
        ? nodemailerAdapter({
            defaultFromAddress: 'club@club.test',
            defaultFromName: 'Club',
            skipVerify: true,
            transport: nodemailer.createTransport(smtpUrl),
          })
        : undefined,
      editor: lexicalEditor(),
      i18n: { supportedLanguages: { en, de } },
      logger: {
        options: { level: log ? 'debug' : 'silent' },
        destination: { write: log ?? (() => undefined) },
      },
      telemetry: false,
      typescript: { autoGenerate: false },
      collections: [
        { slug: 'users', auth: true, fields: [{ name: 'nickname', type: 'text' }] },
        { slug: 'customers', auth: true, fields: [] },
        {
          slug: 'posts',
          fields: [
            { name: 'title', type: 'text' },
            {
              name: 'author',
              type: 'relationship',
              relationTo: plugin?.slugs?.members ?? 'members',
            },
          ],
        },
        {
          slug: 'comments',
          access: { read: () => true, create: ({ req }) => Boolean(req.user) },
          fields: [
            { name: 'text', type: 'text' },
            {
              name: 'about',
              type: 'relationship',
              relationTo: plugin?.slugs?.members ?? 'members',
            },
          ],
        },
        exercises(plugin?.slugs?.members),
      ],
      globals: [{ slug: 'footer', fields: [{ name: 'text', type: 'text' }] }],
      plugins: [clubPlugin({ trustedProxies: 1, ...declarations, payments, ...plugin })],
    }),
  )
}

/** As a host does it: writes a migration from the config, and runs it. */
export const migrate = async (payload: Payload) => {
  await payload.db.createMigration({ payload, migrationName: 'initial', forceAcceptWarning: true })
  const folder = payload.db.migrationDir
  const file = fs.readdirSync(folder).find((name) => name.endsWith('_initial.ts'))!
  // The folder is outside the checkout, where the file's imports would not resolve.
  const [, statements] = /sql`([^`]*)`/.exec(fs.readFileSync(path.join(folder, file), 'utf8'))!
  const db = payload.db as any
  if (db.schemaName) await db.pool.query(`create schema ${db.schemaName}`)
  await db.pool.query(statements)
}

export const closePayload = async (payload: Payload) => {
  await payload.destroy()
  await closePool(payload)
}
