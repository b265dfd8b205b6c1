import ipaddr from 'ipaddr.js'
import type { PayloadRequest } from 'payload'

import { firstClub } from '../../../domain/actor/findClub.ts'
import {
  checkBackup,
  checkDatabase,
  checkJobs,
  checkMail,
  checkMigrations,
} from '../../../domain/doctor/checks.ts'
import type { Check, Finding, Found } from '../../../domain/doctor/findings.ts'
import { configOf, settingsOf } from '../../../domain/settings.ts'
import { formatInstant } from '../../../domain/values/calendarDate.ts'
import { findingTexts as words } from '../../../translations/doctor.ts'
import { say } from '../../../translations/say.ts'
import { rulesOpenToMembers } from '../../host/rulesOpenToMembers.ts'
import { addressOf, knowsClients } from '../shared/visit.ts'

const checkProxy = (req: PayloadRequest): Found[] => {
  const { hostname, origin: url, protocol } = new URL(req.payload.config.serverURL)
  const isLocal = /^(127\.0\.0\.1|\[::1\]|(.+\.)?localhost)$/.test(hostname)
  const address = addressOf(req)
  const isInner = ipaddr.isValid(address) && ipaddr.process(address).range() !== 'unicast'
  const found: Found[] = []
  if (protocol === 'http:' && !isLocal) found.push(['fault', words.notEncrypted, { url }])
  if (protocol === 'https:' && !configOf(req.payload, 'users').auth.cookies.secure)
    found.push(['warning', words.openCookie])
  // A command has no visitor. A request that has one shows what the setting does.
  if (!knowsClients(req.payload) || (req.user && !address)) found.push(['warning', words.oneClient])
  else if (isInner && !isLocal) found.push(['warning', words.innerClient, { address }])
  return found.length > 0 ? found : [['ok', address ? words.seenAs : words.proxy, { address, url }]]
}

const checkAccess = async ({ payload }: PayloadRequest): Promise<Found[]> => {
  const open = (await rulesOpenToMembers(payload)).join(', ')
  const names = settingsOf(payload).memberAccess?.join(', ') ?? ''
  return [
    open
      ? ['fault', words.open, { names: open }]
      : ['ok', names ? words.listed : words.closed, { names }],
  ]
}

const checks: Record<Check, (req: PayloadRequest) => Found[] | Promise<Found[]>> = {
  database: checkDatabase,
  migrations: checkMigrations,
  mail: checkMail,
  jobs: checkJobs,
  proxy: checkProxy,
  access: checkAccess,
  backup: checkBackup,
}

export const examine = async (
  req: PayloadRequest,
  names = Object.keys(checks) as Check[],
): Promise<Finding[]> => {
  const { language } = req.i18n
  const findings: Finding[] = []
  for (const check of names) {
    for (const [verdict, phrases, { at, ...given } = {}] of await checks[check](req)) {
      const zone = at && ((await firstClub(req))?.timeZone ?? 'UTC')
      const values = { ...given, ...(zone && { at: formatInstant(String(at), language, zone) }) }
      findings.push({
        check,
        verdict,
        text: say(language, phrases.text, values).trim(),
        ...('advice' in phrases && { advice: say(language, phrases.advice, values) }),
      })
    }
    // The other checks read tables that may be missing.
    if (check === 'migrations' && findings.at(-1)?.verdict === 'fault') break
  }
  return findings
}
