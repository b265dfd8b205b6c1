import fs from 'node:fs'

import { refuseLostData } from './backups.ts'
import { runNode } from './children.ts'
import { readEnvironment } from './environment.ts'
import { joinServices } from './services.ts'
import { runCommand } from './stopping.ts'

// Payload's command line for the dev app, whether the app is running or not.

/** Payload imports two types as values, and this repository's compiler options keep such an import. */
const mendMigrations = (): void => {
  for (const name of fs.readdirSync('dev/migrations').filter((each) => each.endsWith('.ts'))) {
    const text = fs.readFileSync(`dev/migrations/${name}`, 'utf8')
    const mended = text.replace(
      '{ MigrateUpArgs, MigrateDownArgs,',
      '{ type MigrateDownArgs, type MigrateUpArgs,',
    )
    if (mended !== text) fs.writeFileSync(`dev/migrations/${name}`, mended)
  }
}

const run = async (): Promise<void> => {
  const environment = readEnvironment()
  refuseLostData(environment)
  await joinServices(environment)
  const env = { PAYLOAD_CONFIG_PATH: 'dev/payload.config.ts' }
  await runNode(
    ['--conditions=production', 'node_modules/payload/bin.js', ...process.argv.slice(2)],
    { env },
  )
  mendMigrations()
}

await runCommand(run)
