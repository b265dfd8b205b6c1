import os from 'node:os'

import { benchArea } from './area.ts'
import { benchBank } from './bank.ts'
import { benchChecks } from './checks.ts'
import { benchClubs } from './clubs.ts'
import { benchDuplicates } from './duplicates.ts'
import { benchFees } from './fees.ts'
import { benchInvoices } from './invoices.ts'
import { benchMailings } from './mailings.ts'
import { benchRegister } from './register.ts'
import { printReport } from './report.ts'
import { benchServers } from './servers.ts'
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
  area: benchArea,
  servers: benchServers,
}
const named = process.argv.slice(2)
const rows = []
for (const [name, part] of Object.entries(parts)) {
  if (named.length === 0 || named.includes(name)) rows.push(...(await part()))
}
console.log(`\n${os.cpus().length} × ${os.cpus()[0]?.model}, Node ${process.version}\n`)
process.exit(printReport(rows) ? 0 : 1)
