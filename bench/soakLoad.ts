import { setTimeout as sleep } from 'node:timers/promises'

import { inventPerson, seededDice } from '../dev/seed/people.ts'
import { collectionDate, iban } from '../test/support/samples.ts'

/** What the servers have said that they stored. */
export interface Acknowledged {
  /** By id, with the number of the last change that was answered. */
  members: Map<string, number>
  payments: Map<string, number>
  charges: string[]
  applications: string[]
  runs: string[]
}

/** Null for no answer, or a refusal. */
export type Send = (method: string, path: string, body?: object) => Promise<any>

/** A client that pauses after each step, and changes only the members that it made. */
export const keepBusy = async (
  client: number,
  send: Send,
  { feeType, signal, written }: { feeType: string; signal: AbortSignal; written: Acknowledged },
) => {
  const dice = seededDice(100 + client)
  const own: string[] = []
  const addMember = async () => {
    const { firstName, lastName }: any = inventPerson(dice).data
    const id = (
      await send('POST', '/members', { firstName, lastName, feeType, joinDate: '2020-01-01' })
    )?.doc.id
    if (!id) return
    own.push(id)
    written.members.set(id, 0)
    if (dice.roll(0, 1)) await send('POST', '/mandates', { member: id, iban })
  }
  const startRun = async (kind: string, body: object) => {
    const run = await send('POST', `/club/runs/${kind}`, body)
    if (run) written.runs.push(run.id)
  }
  const steps: [share: number, step: (turn: number, member: string) => Promise<unknown>][] = [
    [20, () => send('GET', `/members?depth=0&limit=25&page=${dice.roll(1, 20)}`)],
    [
      20,
      () => send('GET', `/members/search?q=${dice.pick(['Müller', 'Anna', 'Schmid', 'Lindenau'])}`),
    ],
    [10, (_, member) => send('GET', `/members/${member}/account`)],
    [10, addMember],
    [
      15,
      async (turn, member) =>
        (await send('PATCH', `/members/${member}`, { notes: String(turn) })) &&
        written.members.set(member, turn),
    ],
    [
      10,
      async (turn, member) => {
        const [amount, note] = [dice.roll(100, 15_000), `${client}-${turn}`]
        if (await send('POST', '/fee-payments', { member, amount, note }))
          written.payments.set(note, amount)
      },
    ],
    [
      6,
      async (turn, member) => {
        const label = `Drinks ${client}-${turn}`
        if (await send('POST', '/club/fees/charge', { label, amount: 500, members: [member] }))
          written.charges.push(label)
      },
    ],
    [
      5,
      async (turn) => {
        const email = `applicant-${client}-${turn}@example.org`
        if (await send('POST', '/club/join', { email, firstName: 'New', lastName: 'Comer' }))
          written.applications.push(email)
      },
    ],
    [1, () => startRun('fees', {})],
    [1, () => startRun('invoices', { where: {}, mail: false })],
    [1, () => startRun('batch', { collectionDate, combine: true })],
    [
      1,
      async () => {
        const batch = (
          await send('GET', '/debit-batches?depth=0&limit=1&where[status][equals]=open')
        )?.docs[0]?.id
        if (batch) await startRun('settlement', { batch })
      },
    ],
  ]
  const weighted = steps.flatMap(([share, step]) => Array<typeof step>(share).fill(step))
  for (let turn = 1; !signal.aborted; turn++) {
    await (own.length === 0 ? addMember() : dice.pick(weighted)(turn, dice.pick(own)))
    await sleep(200)
  }
}
