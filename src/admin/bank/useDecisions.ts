'use client'

import { toast } from '@payloadcms/ui'
import { useCallback, useEffect, useRef, useState } from 'react'

import type { Id } from '../../../access/actor.ts'
import type { UnclearEntry } from '../../../domain/bank/entries/unclearEntries.ts'
import { formatMoney, type MoneyStyle } from '../../../domain/values/money.ts'
import { spaced } from '../../../domain/values/text.ts'
import { bankTexts } from '../../../translations/bank.ts'
import type { Phrase } from '../../../translations/say.ts'
import type { AnswerOf, InputOf } from '../../sdk/routes.ts'
import { useApi } from '../useApi.ts'

export interface Decisions {
  entries: UnclearEntry[]
  current: UnclearEntry | undefined
  total: number | undefined
  page: number
  pages: number
  /** What was done last. */
  said: string
  canUndo: boolean
  isSaving: boolean
  select: (id: Id) => void
  move: (by: number) => void
  turn: (page: number) => void
  /** These act on the current entry, and return a message on failure. */
  match: (
    wish: InputOf<'POST /bank-entries/:id/match'>['body'] & object,
    to: string,
  ) => Promise<string | undefined>
  ignore: (always: boolean) => Promise<string | undefined>
  undo: () => Promise<string | undefined>
}

type Page = AnswerOf<'GET /bank-entries/unclear'>

const perPage = 25

/** The list is read again after each decision, which may have settled others or taught an IBAN. Until then no key acts. */
export const useDecisions = (style: MoneyStyle, only?: Id): Decisions => {
  const { call, router, say } = useApi()
  const [{ at, list }, setShown] = useState<{ list?: Page; at: number }>({ at: 0 })
  const [done, setDone] = useState<UnclearEntry[]>([])
  const [said, setSaid] = useState('')
  const [isSaving, setSaving] = useState(false)
  const isBusy = useRef(false)
  const [entries, page, pages] = [list?.docs ?? [], list?.page ?? 1, list?.totalPages ?? 1]
  const current = entries[at]

  /** `place` says which of the page's entries becomes the current one. */
  const load = useCallback(
    async (wished: number, place: (docs: UnclearEntry[]) => number = () => 0): Promise<void> => {
      const read = (number: number): ReturnType<typeof call<'GET /bank-entries/unclear'>> =>
        call('GET /bank-entries/unclear', { query: { page: number, limit: perPage, entry: only } })
      let answer = await read(wished)
      if (answer.body && wished > answer.body.totalPages)
        answer = await read(answer.body.totalPages)
      const { body, error } = answer
      if (body)
        setShown({ list: body, at: Math.max(Math.min(place(body.docs), body.docs.length - 1), 0) })
      else toast.error(error)
    },
    [call, only],
  )
  // eslint-disable-next-line react-hooks/set-state-in-effect -- only once the answer has come
  useEffect(() => void load(1), [load])

  const decide = async (
    entry: UnclearEntry | undefined,
    send: (id: Id) => Promise<{ error?: string }>,
    outcome: Phrase,
    to = '',
  ): Promise<string | undefined> => {
    if (!entry || isBusy.current) return undefined
    isBusy.current = true
    setSaving(true)
    const { error } = await send(entry.id)
    const isUndo = outcome === bankTexts.didUndo
    if (!error) {
      const name = spaced(
        entry.name,
        formatMoney(entry.amount, { ...style, currency: entry.currency }),
      )
      setSaid(say(outcome, { entry: name, to }))
      if (only !== undefined) router.refresh()
    }
    if (isUndo || !error) setDone(isUndo ? done.slice(0, -1) : [...done, entry])
    const wanted = [...(isUndo || error ? [entry] : []), ...entries.slice(at)].map(({ id }) => id)
    await load(
      page,
      (docs) =>
        wanted.map((id) => docs.findIndex((each) => each.id === id)).find((place) => place >= 0) ??
        at,
    )
    isBusy.current = false
    setSaving(false)
    return error
  }
  const toasted = async (deciding: Promise<string | undefined>): Promise<string | undefined> => {
    const error = await deciding
    if (error) toast.error(error)
    return error
  }

  return {
    entries,
    current,
    total: list?.totalDocs,
    page,
    pages,
    said,
    isSaving,
    canUndo: done.length > 0,
    select: (id) => setShown({ list, at: entries.findIndex((each) => each.id === id) }),
    move: (by) => {
      if (entries[at + by]) setShown({ list, at: at + by })
      else if (page + by >= 1 && page + by <= pages)
        void load(page + by, () => (by > 0 ? 0 : perPage))
    },
    turn: (to) => void load(to),
    match: (body, to) =>
      toasted(
        decide(
          current,
          (id) => call('POST /bank-entries/:id/match', { id, body }),
          bankTexts.didMatch,
          to,
        ),
      ),
    ignore: (always) =>
      toasted(
        decide(
          current,
          (id) => call('POST /bank-entries/:id/ignore', { id, body: { always } }),
          always ? bankTexts.didIgnoreAlways : bankTexts.didIgnore,
        ),
      ),
    undo: () =>
      toasted(
        decide(
          done.at(-1),
          (id) => call('POST /bank-entries/:id/unmatch', { id }),
          bankTexts.didUndo,
        ),
      ),
  }
}
