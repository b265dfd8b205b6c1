import os from 'node:os'

import { benchBank } from './bank.ts'
import { benchChecks } from './checks.ts'
import { benchClubs } from './clubs.ts'
import { benchDuplicates } from './duplicates.ts'
import { benchFees } from './fees.ts'
import { benchInvoices } from './invoices.ts'
import { benchMailings } from './mailings.ts'
import { benchMillion } from './million.ts'
import { benchRegister } from './register.ts'
import { printReport, secondsOf } from './report.ts'
import { benchServers } from './servers.ts'
import { soak } from './soak.ts'
import { benchTransfer } from './transfer.ts'

// The import comes first: memory that an earlier part has left to the process would hide its own.
const parts = {
  transfer: benchTransfer,
  checks: benchChecks,
  register: benchRegister,
  clubs: benchClubs,
  duplicates: benchDuplicates,
  fees: benchFees,
  invoices: benchInvoices,
  bank: benchBank,
  mailings: benchMailings,
  servers: benchServers,
}
const onlyByName = { million: benchMillion, soak }
const all = Object.entries({ ...parts, ...onlyByName })
const named = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)
const unknown = named.find((name) => !all.some(([each]) => each === name))
if (unknown)
  throw new Error(
    `There is no part "${unknown}". Pick from ${all.map(([name]) => name).join(', ')}.`,
  )

const outcomes: boolean[] = []
console.log(`${os.cpus().length} × ${os.cpus()[0]?.model}, Node ${process.version}`)
for (const [name, part] of all.filter(([each]) => named.includes(each))) {
  console.log(`\n## ${name}\n`)
  const seconds = await secondsOf(async () => outcomes.push(printReport(await part())))
  console.log(`\nThis part took ${seconds.toFixed(0)} s.`)
}
process.exit(outcomes.includes(false) ? 1 : 0)
