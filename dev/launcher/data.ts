import path from 'node:path'
import { parseArgs } from 'node:util'

import { makeBackup, refuseLostData } from './backups.ts'
import { readEnvironment } from './environment.ts'
import { majorOfData } from './postgresFiles.ts'
import { movePostgres, restore } from './restore.ts'
import { joinServices } from './services.ts'
import { runCommand } from './stopping.ts'

// `npm run backup`, `npm run restore` and `npm run move-postgres`.

await runCommand(async () => {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { replace: { type: 'boolean', default: false } },
  })
  const [command, given] = positionals
  // npm has changed to the root of the checkout.
  const named = given && path.resolve(process.env.INIT_CWD ?? '', given)
  const environment = readEnvironment()
  if (command === 'restore') return restore(environment, named, values.replace)
  if (command === 'move-postgres') return movePostgres(environment)

  refuseLostData(environment)
  if (!environment.DATABASE_URL && majorOfData(environment.DATA_DIR) === null)
    throw new Error(`${environment.DATA_DIR} has no database to back up.`)
  const into = { ...environment, BACKUP_DIR: named ?? environment.BACKUP_DIR }
  console.log(await makeBackup(into, await joinServices(environment), 'manual'))
})
