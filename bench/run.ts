import os from 'node:os'

import { benchChecks } from './checks.ts'
import { benchRegister } from './register.ts'
import { printReport } from './report.ts'

const rows = [...benchChecks(), ...(await benchRegister())]
console.log(`\n${os.cpus().length} × ${os.cpus()[0]?.model}, Node ${process.version}\n`)
process.exit(printReport(rows) ? 0 : 1)
