import type { PayloadRequest } from 'payload'

import type { Id } from '../../../access/actor.ts'
import { can } from '../../../access/can.ts'
import { clubById } from '../../actor/findClub.ts'
import { forgetActors, loadActor } from '../../actor/loadActor.ts'
import { clubWithRight } from '../../audit/clubWithRight.ts'
import { lockFees } from '../../fees/feeSettings.ts'
import { refusal } from '../../refusal.ts'
import { asSystem } from '../../store/records.ts'
import { inTransaction, lockName } from '../../store/transaction.ts'
import { wholeRecords } from '../../store/wholeRecords.ts'
import { storeRowDetails } from '../importRows.ts'
import { applyPlan } from './applyPlan.ts'
import { requireRoomInQueue, type StartedImport, startRun } from './importQueue.ts'
import { planImport } from './planImport.ts'
import { type ImportOptions, type ImportScene, sceneOf } from './scene.ts'
import { refuseUnusable, type Survey, surveyFile } from './surveyFile.ts'

const nothing = { created: 0, updated: 0, unchanged: 0, failed: 0 }

/** All of it in one transaction, the new status included, so that a killed process leaves nothing. */
const carryOut = (
  scene: ImportScene,
  survey: Survey,
  options: ImportOptions,
  id: Id,
  advance: (percent: number) => void,
): Promise<void> =>
  inTransaction(scene.req, async () => {
    const { club, req } = scene
    const isDry = options.dryRun === true
    if (!isDry) await lockName(req, `import:${club.id}`)
    if (!isDry && survey.columns.some(({ target }) => target === 'balance' || target === 'credit'))
      await lockFees(req, club.id)
    // It may have waited, so the rights and the club's fields are read again.
    forgetActors(req)
    const caller = scene.caller && (await loadActor(req))
    if (caller && !can(caller, 'create', 'member-imports', { club: club.id }))
      throw refusal(req, 'forbidden')
    const fresh = await sceneOf(req, await clubById(req, club.id), caller, { lock: !isDry })
    const plan = await planImport(fresh, survey, options, (share) => {
      advance(30 * share)
    })
    const { counts, notes } = plan
    const isStopped = !isDry && counts.failed > 0 && !options.skipBadRows
    const applied = isStopped
      ? {}
      : await applyPlan(fresh, plan, {
          id,
          isDry,
          advance: (share) => {
            advance(30 + 69 * share)
          },
        })
    await storeRowDetails(req, id, club.id, plan.details)
    await asSystem(req, 'member-imports').update(id, {
      ...applied,
      status: isStopped ? 'failed' : isDry ? 'previewed' : 'done',
      progress: 100,
      counts: isStopped ? { ...nothing, failed: counts.failed } : counts,
      problems: plan.problems,
      notes,
      finishedAt: new Date().toISOString(),
    })
  })

/** Refuses at once what is wrong with the file as a whole. The rest goes on in this process. The file is stored nowhere. */
export const startImport = async (
  given: ImportScene,
  bytes: Buffer,
  options: ImportOptions,
): Promise<StartedImport> => {
  requireRoomInQueue(given.req)
  const survey = await surveyFile(given, bytes, options)
  refuseUnusable(given.req, survey)
  const { encoding, format, headerRow, separator, sheet } = survey
  const mapping = survey.columns.map(({ header, number, target }) => ({ number, header, target }))
  const { id } = await wholeRecords(given.req, 'member-imports').create({
    startedBy: given.caller?.user ?? null,
    club: given.club.id,
    status: 'running',
    fileName: options.fileName ?? `import.${format}`,
    dryRun: options.dryRun === true,
    counts: nothing,
    file: { format, encoding, separator, sheet, headerRow, columns: mapping },
  })
  return startRun(given.req, id, (req, advance) =>
    carryOut({ ...given, req }, survey, options, id, advance),
  )
}

export const callersScene = async (req: PayloadRequest): Promise<ImportScene> =>
  sceneOf(req, await clubWithRight(req, 'create', 'member-imports'), await loadActor(req))
