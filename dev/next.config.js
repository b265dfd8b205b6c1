import { fileURLToPath } from 'node:url'

import { withPayload } from '@payloadcms/next/withPayload'

export default withPayload({
  agentRules: false,
  // The app listens on loopback, where compressing only costs time.
  compress: false,
  devIndicators: false,
  experimental: {
    // The API and the member area then answer before the panel is loaded.
    preloadEntriesOnStart: false,
    // Without these, a build takes half the time.
    turbopackFileSystemCacheForBuild: false,
    turbopackInputSourceMaps: false,
    turbopackSourceMaps: false,
  },
  turbopack: { root: fileURLToPath(new URL('..', import.meta.url)) },
  // `npm run typecheck` does this, and a start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  // The path of a confirmation page holds its token.
  logging: { incomingRequests: false },
  rewrites: () =>
    Promise.resolve([
      { source: '/me', destination: '/api/club/area' },
      { source: '/join', destination: '/api/club/join' },
      { source: '/confirm_join/:token', destination: '/api/club/confirm/:token' },
    ]),
})
