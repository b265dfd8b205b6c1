import { readLogo } from '../../domain/clubs/logos.ts'
import { refusal } from '../../domain/refusal.ts'
import { operation, type Operations } from './shared/route.ts'

export const clubOperations = {
  'GET /club/logo/:token': operation({
    summary: 'A club’s logo, by the key that its `logo` holds',
    isPublic: true,
    types: ['image/png', 'image/jpeg'],
    run: async (req, { token }) => {
      const bytes = await readLogo(req, token)
      if (!bytes) throw refusal(req, 'not_found')
      return new Response(new Uint8Array(bytes), {
        headers: {
          'Content-Type': `image/${token.slice(token.indexOf('.') + 1)}`,
          'Cache-Control': 'public, max-age=31536000, immutable',
          'X-Content-Type-Options': 'nosniff',
        },
      })
    },
  }),
} satisfies Operations
