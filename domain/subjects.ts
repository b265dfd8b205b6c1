import type { Payload, PayloadRequest } from 'payload'

import type { Id } from '../access/actor.ts'
import { type ClubSettings, settingsOf } from './settings.ts'

/** Nightly work that becomes one job for each club, so that processes share it and a club fails alone. */
export interface ByClub {
  clubs: (req: PayloadRequest, now: Date) => Promise<Id[]>
  each: (req: PayloadRequest, club: Id, now: Date) => Promise<unknown>
}

/**
 * The places at which a subject can add something. Whoever offers one declares its key here, from
 * their own file, and reads it with `added`. So an earlier subject serves later ones unknown to it.
 */
export interface Additions {
  /** Runs at every start, in the order of the subjects. */
  onStart: (req: PayloadRequest) => Promise<unknown>
  /** Data of an earlier release, brought up to date once. A database remembers these names. */
  moves: Record<string, (req: PayloadRequest) => Promise<void>>
  /** Lines for the log at start, on what is amiss. */
  warnings: (req: PayloadRequest) => Promise<(string | false)[]>
  /** What has to end before the process does. */
  onStop: (payload: Payload) => Promise<void>
  /** Runs whenever the jobs are looked for, in every process. It must be quick while there is nothing to do. */
  upkeep: (req: PayloadRequest) => Promise<void>
  /** Jobs, by their slug. */
  nightly: Record<string, ByClub | ((req: PayloadRequest, now: Date) => Promise<unknown>)>
}

/** What the subjects have added at one place, in their order. */
export const added = <Place extends keyof Additions>(
  from: ClubSettings | Payload | PayloadRequest,
  place: Place,
): Additions[Place][] =>
  ('subjects' in from ? from : settingsOf(from)).subjects
    .map((subject) => subject[place])
    .filter((addition) => addition !== undefined)

/** For a place that takes things by name. */
export const addedByName = <Place extends keyof Additions>(
  from: ClubSettings | Payload | PayloadRequest,
  place: Place,
): Additions[Place] => Object.assign({}, ...added(from, place)) as Additions[Place]

declare module './settings.ts' {
  interface ClubSettings {
    subjects: readonly Partial<Additions>[]
  }
}
