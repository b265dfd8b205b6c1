import { APIError } from 'payload'
import {
  type ClubPluginOptions,
  clubScoped,
  consumeFeature,
  inTransaction,
  requireCapability,
} from 'payload-club'

/* A feature of the test host's own, built on the package's exports. */

export const declarations = {
  features: {
    exercises: { label: 'Exercises', counts: 'exercises' },
    draws: { label: { en: 'Draws', de: 'Ziehungen' }, resets: 'daily' },
    edits: { label: 'Edits', resets: 'never' },
  },
  capabilities: {
    'exercises.create': { label: 'Add exercises', sets: ['normal_user'], consumes: 'exercises' },
    'exercises.update': { label: 'Edit exercises', sets: ['normal_user'], consumes: 'edits' },
    'exercises.delete': { label: 'Delete exercises' },
    'exercises.draw': {
      label: 'Draw',
      sets: ['own_data', 'read_only', 'normal_user'],
      consumes: 'draws',
    },
    premium: { label: 'Premium', sets: [] },
  },
} satisfies ClubPluginOptions

export const exercises = (members = 'members') =>
  clubScoped(
    {
      slug: 'exercises',
      fields: [
        { name: 'title', type: 'text', required: true },
        { name: 'coach', type: 'relationship', relationTo: members },
        { name: 'follows', type: 'relationship', relationTo: 'exercises' },
        {
          name: 'steps',
          type: 'array',
          fields: [{ name: 'about', type: 'relationship', relationTo: ['exercises', members] }],
        },
      ],
      endpoints: [
        {
          method: 'post',
          path: '/draw',
          handler: async (req) => {
            const amount = Number(req.searchParams.get('amount') ?? 1)
            await requireCapability(req, 'exercises.draw', { amount })
            return inTransaction(req, async () => {
              const usage = await consumeFeature(req, 'draws', { amount })
              if (req.searchParams.has('fail')) throw new APIError('The work failed.', 422)
              return Response.json(usage)
            })
          },
        },
      ],
    },
    {
      capabilities: {
        create: 'exercises.create',
        update: 'exercises.update',
        delete: 'exercises.delete',
      },
    },
  )
