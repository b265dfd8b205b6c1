import type { Endpoint } from 'payload'

import { firstClub } from '../../domain/clubs/findClub.ts'
import { startClub } from '../host/startClub.ts'
import { aStatus } from './answers.ts'
import { json } from './respond.ts'
import { route } from './route.ts'

export const healthEndpoint = (): Endpoint =>
  route(
    'get',
    '/club/health',
    { summary: 'Whether the app is ready: 503 if not', isPublic: true, answer: aStatus('ok') },
    async (req) => {
      try {
        await startClub(req.payload)
        await firstClub(req)
        return { status: 'ok' as const }
      } catch {
        return json({ status: 'unavailable' }, 503)
      }
    },
  )
