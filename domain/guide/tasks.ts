import { bankTexts } from '../../translations/bank.ts'
import { ledgerTexts } from '../../translations/fees/ledger.ts'
import { feeTexts } from '../../translations/fees.ts'
import { groupTexts } from '../../translations/groups.ts'
import { guideTasks, guideTexts } from '../../translations/guide.ts'
import { joiningTexts } from '../../translations/joining.ts'
import { collectionLabels, optionLabels } from '../../translations/labels.ts'
import { mailingTexts } from '../../translations/mailings.ts'
import { memberTexts } from '../../translations/members.ts'
import { reportTexts } from '../../translations/reports.ts'
import { type Language, type Phrase, say } from '../../translations/say.ts'
import { transferTexts } from '../../translations/transfer.ts'
import { ownValue } from '../values/json.ts'

/** The panel's own words, so that the guide follows when one is changed. */
const names: Record<string, Phrase> = {
  account: ledgerTexts.account,
  addMandate: feeTexts.addMandate,
  addToGroup: groupTexts.addToGroup,
  announce: feeTexts.announce,
  applications: collectionLabels['join-requests'].plural,
  approve: joiningTexts.approve,
  batches: collectionLabels['debit-batches'].plural,
  book: bankTexts.book,
  decide: bankTexts.decide,
  download: feeTexts.download,
  export: transferTexts.export,
  fees: collectionLabels['fee-cycles'].plural,
  invitations: collectionLabels.invitations.plural,
  mailings: collectionLabels['club-mailings'].plural,
  members: collectionLabels.members.plural,
  official: optionLabels.mailingKind.official,
  readStatement: bankTexts.read,
  recordExit: memberTexts.recordExit,
  recordPayment: ledgerTexts.record,
  rejoin: memberTexts.rejoin,
  remind: feeTexts.remind,
  reports: reportTexts.title,
  reverse: ledgerTexts.reverse,
  run: feeTexts.run,
  saveAndCheck: mailingTexts.saveAndCheck,
  selectAll: guideTexts.selectAll,
  sendNow: mailingTexts.sendNow,
  settle: feeTexts.settle,
  unpaid: optionLabels.cycleStatus.unpaid,
}

export type TaskName = keyof typeof guideTasks

export interface Task {
  name: TaskName
  title: string
  /** In each, every second part is the name of a page or a button. */
  steps: string[][]
}

/** `payloads` gives Payload's words for `createNew`, `save` and `users`. */
export const tasksIn = (language: Language, payloads: (key: string) => string): Task[] =>
  (Object.keys(guideTasks) as TaskName[]).map((name) => ({
    name,
    title: say(language, guideTasks[name].title),
    steps: guideTasks[name].steps.map((step) =>
      say(language, step)
        .split(/\{(\w+)\}/)
        .map((part, at) => {
          const own = ownValue(names, part)
          return at % 2 === 0 ? part : own ? say(language, own) : payloads(part)
        }),
    ),
  }))
