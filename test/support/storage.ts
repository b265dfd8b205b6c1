import { createHash } from 'node:crypto'

import { callApi, type DevApp } from '../browser/devApp.ts'
import { samples } from './samples.ts'

export const founder = { email: 'founder@example.org', password: 'a stored password' }

/** It seals the second factors. */
export const PAYLOAD_SECRET = 'a stored secret'

/** What these say depends on the day, or on the last login. */
const passing = [
  'membershipStatus',
  'memberCount',
  'totalCount',
  'clubLapsed',
  'sessions',
  'updatedAt',
]

/** What the first user reads from a dev app, by route. With `routes`, those again. */
export const answersOf = async (app: Pick<DevApp, 'url'>, routes?: string[]) => {
  const { token } = (await callApi(app, 'POST', '/users/login', founder)).body
  const answers: Record<string, any> = {}
  const read = async (route: string) => {
    const response = await fetch(`${app.url}/api${route}`, {
      headers: { Authorization: `JWT ${token}` },
    })
    const text = await response.text()
    if (!response.ok) throw new Error(`${route}: ${text}`)
    answers[route] = route.endsWith('/pdf')
      ? createHash('sha256').update(text).digest('hex')
      : route.endsWith('/file')
        ? text
        : JSON.parse(text, (key, value) => (passing.includes(key) ? undefined : value)).docs
    return answers[route]
  }
  if (routes) {
    for (const route of routes) await read(route)
    return answers
  }
  for (const slug of [...Object.keys(samples), 'exercises']) {
    // Reading as platform staff adds to the log.
    const docs = await read(
      `/${slug}?depth=0&limit=0&sort=id${slug === 'audit-log' ? '&where[action][not_equals]=read' : ''}`,
    )
    for (const page of {
      'debit-batches': ['file', 'debits'],
      'fee-invoices': ['pdf'],
      'member-imports': ['rows'],
    }[slug] ?? [])
      await read(`/${slug}/${docs[0].id}/${page}`)
  }
  await read('/club/runs')
  for (const q of ['mueller', 'mülelr', 'jugend']) await read(`/members/search?q=${q}`)
  return answers
}
