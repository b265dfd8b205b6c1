import { postgresAdapter } from '@payloadcms/db-postgres'
import { lexicalEditor } from '@payloadcms/richtext-lexical'
import { buildConfig } from 'payload'

const columns =
  'memberNumber firstName lastName email phone birthDate street houseNumber postalCode city country joinDate exitDate notes'

/** Payload's blank app, with one collection that has no rules. */
export default buildConfig({
  secret: 'a secret for the benchmark',
  db: postgresAdapter({
    pool: { connectionString: process.env.BARE_DATABASE_URL },
    push: false,
    migrationDir: process.env.BARE_MIGRATIONS,
  }),
  editor: lexicalEditor(),
  admin: { avatar: 'default', importMap: { importMapFile: process.env.BARE_IMPORT_MAP } },
  collections: [
    { slug: 'users', auth: true, fields: [] },
    {
      slug: 'members',
      access: { read: () => true },
      fields: columns
        .split(' ')
        .map((name) => ({ name, type: 'text', index: name === 'lastName' })),
    },
  ],
  logger: { options: { level: 'error' } },
  telemetry: false,
  typescript: { autoGenerate: false },
})
