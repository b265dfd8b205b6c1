import os from 'node:os'

import { benchChecks } from './checks.ts'
import { printReport } from './report.ts'

console.log(`${os.cpus().length} × ${os.cpus()[0]?.model}, Node ${process.version}\n`)
process.exitCode = printReport(benchChecks()) ? 0 : 1
