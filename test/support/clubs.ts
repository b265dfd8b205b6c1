import type { App } from './app.ts'
import type { Login } from './cast.ts'

let clubs = 0

export const inClub = (club: any, as: Login) => ({ as, headers: { 'X-Club': String(club) } })

export const newClub = async (app: App, data: object = {}): Promise<any> =>
  (await app.create('clubs', { name: `Further Club ${++clubs}`, ...data })).id

export const giveRole = async (app: App, login: Login, key: string, club: any) =>
  app.create('role-assignments', { club, user: login.id, role: await app.role(key, club) })

const asRows = (limits: Record<string, number | null>) =>
  Object.entries(limits).map(([feature, limit]) => ({ feature, limit }))

/** Puts a club on a new plan with these limits. */
export const subscribe = async (
  app: App,
  club: any,
  limits: Record<string, number | null>,
  more: any = {},
) => {
  const plan = await app.create('plans', {
    name: `Plan for ${String(club)}`,
    limits: asRows(limits),
  })
  return app.create('subscriptions', {
    club,
    plan: plan.id,
    ...more,
    limits: asRows(more.limits ?? {}),
  })
}
