import type { Endpoint } from 'payload'
import { z } from 'zod'

import { eraseMember } from '../../domain/privacy/eraseMember.ts'
import { personalData } from '../../domain/privacy/personalData.ts'
import { aStatus } from './answers.ts'
import { download } from './respond.ts'
import { route } from './route.ts'

export const erasure: z.ZodType<{ login?: boolean }> = z.object({ login: z.boolean().optional() })

export const privacyEndpoints = (): Endpoint[] => [
  route(
    'get',
    '/:id/personal-data',
    { summary: 'Download everything held on a member', answer: z.looseObject({}) },
    async (req, { id }) =>
      download(
        JSON.stringify(await personalData(req, id), null, 2),
        'personal-data.json',
        'application/json',
      ),
  ),
  route(
    'post',
    '/:id/erase',
    { summary: 'Erase a member’s personal data', body: erasure, answer: aStatus('erased') },
    (req, { body, id }) => eraseMember(req, id, body),
  ),
]
