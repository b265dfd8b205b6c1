import path from 'node:path'
import { fileURLToPath } from 'node:url'

import { postgresAdapter } from '@payloadcms/db-postgres'
import { nodemailerAdapter } from '@payloadcms/email-nodemailer'
import { lexicalEditor } from '@payloadcms/richtext-lexical'
import { de } from '@payloadcms/translations/languages/de'
import { en } from '@payloadcms/translations/languages/en'
import nodemailer from 'nodemailer'
import { buildConfig } from 'payload'
import { clubPlugin } from 'payload-club'
import { stripeProvider } from 'payload-club/stripe'

import { exercises } from './exercises/collection.ts'
import { exerciseOptions } from './exercises/declarations.ts'
import { isLoopback } from './launcher/unsafeSettings.ts'
import { demoStatement } from './seed/statement.ts'

const here = path.dirname(fileURLToPath(import.meta.url))

// The launcher sets all of these. The build reads the config too, and needs none of them.
const {
  CONFIRM_LOGINS,
  DATABASE_URL,
  DEMO,
  IMAP_URL,
  MAIL_FROM = 'payload-club <club@example.org>',
  MAIL_PER_HOUR,
  MAIL_PER_MINUTE,
  MULTI_CLUB,
  PAYLOAD_SECRET = '',
  PORT = '3000',
  SERVER_URL,
  SMTP_URL = 'smtp://127.0.0.1',
} = process.env

const { OIDC_CLIENT_ID = '', OIDC_CLIENT_SECRET = '', OIDC_ISSUER, OIDC_TRUST } = process.env
const provider = {
  id: 'sso',
  label: 'SSO',
  clientId: OIDC_CLIENT_ID,
  clientSecret: OIDC_CLIENT_SECRET,
}

const { STRIPE_API_URL, STRIPE_SECRET_KEY, STRIPE_WEBHOOK_SECRET = '' } = process.env

// Over a few connections that stay open, unless the URL says otherwise.
const smtpUrl = new URL(SMTP_URL)
if (!smtpUrl.searchParams.has('pool')) smtpUrl.searchParams.set('pool', 'true')
// Else whoever is on the way could have the password and the mails sent in the clear.
if (SERVER_URL && !isLoopback(smtpUrl.hostname)) smtpUrl.searchParams.set('requireTLS', 'true')

const [, senderName, senderAddress = MAIL_FROM] = /^"?(.*?)"?\s*<(.+)>$/.exec(MAIL_FROM) ?? []

// Unset, as for Payload's command line, it has them: the migrations and the import map serve both demos.
const hasExercises = MULTI_CLUB !== '0' && !SERVER_URL

export default buildConfig({
  serverURL: SERVER_URL ?? `http://127.0.0.1:${PORT}`,
  csrf: SERVER_URL ? [] : [`http://localhost:${PORT}`],
  secret: PAYLOAD_SECRET,
  db: postgresAdapter({
    pool: { connectionString: DATABASE_URL },
    idType: 'uuidv7',
    migrationDir: path.join(here, 'migrations'),
    push: false,
  }),
  email: nodemailerAdapter({
    defaultFromAddress: senderAddress,
    // The adapter joins the two as they are, and a comma would part them.
    defaultFromName: JSON.stringify(senderName ?? senderAddress.split('@')[1]),
    skipVerify: true,
    transport: nodemailer.createTransport(smtpUrl.href),
  }),
  editor: lexicalEditor({
    features: ({ defaultFeatures }) =>
      defaultFeatures.filter(({ key }) => !['relationship', 'upload'].includes(key)),
  }),
  i18n: { supportedLanguages: { en, de } },
  admin: {
    avatar: 'default',
    dateFormat: 'd MMM yyyy, HH:mm',
    importMap: {
      baseDir: here,
      importMapFile: path.join(here, 'app/(payload)/admin/importMap.js'),
    },
    meta: { titleSuffix: '– payload-club' },
  },
  collections: hasExercises ? [exercises] : [],
  endpoints: DEMO === '0' ? [] : [demoStatement],
  telemetry: false,
  typescript: { autoGenerate: false },
  plugins: [
    clubPlugin({
      ...(hasExercises && exerciseOptions),
      firstClub: { locale: DEMO === '1' ? 'de' : undefined },
      memberAccess: [],
      multiClub: MULTI_CLUB === '1',
      customPermissionSets: MULTI_CLUB === '1',
      confirmLogins: CONFIRM_LOGINS === '1',
      oidc: OIDC_ISSUER ? [{ ...provider, issuer: OIDC_ISSUER, trust: OIDC_TRUST === '1' }] : [],
      bulkMail: {
        perHour: Number(MAIL_PER_HOUR) || undefined,
        perMinute: Number(MAIL_PER_MINUTE) || undefined,
      },
      bounces: IMAP_URL ? { url: IMAP_URL } : undefined,
      payments: STRIPE_SECRET_KEY
        ? {
            provider: stripeProvider({
              secretKey: STRIPE_SECRET_KEY,
              webhookSecret: STRIPE_WEBHOOK_SECRET.split(','),
              apiUrl: STRIPE_API_URL,
            }),
          }
        : undefined,
      loginLinks: true,
      links: { area: '/me', join: '/join', confirm: '/confirm_join/:token' },
      // Express works out the client's address, and hands on that one alone.
      trustedProxies: 1,
    }),
  ],
})
