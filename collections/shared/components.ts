import type { CustomComponent } from 'payload'

import type { ClubSettings } from '../../domain/settings.ts'

/* The host's import map resolves these paths to the package's exports. */

export const clientComponent = (name: string): string => `payload-club/client#${name}`

export const serverComponent = (name: string): string => `payload-club/rsc#${name}`

/** Above a list, while the club's plan limits it. */
export const usageBadge = ({ multiClub }: ClubSettings, feature: string): CustomComponent[] =>
  multiClub ? [{ path: clientComponent('UsageBadge'), clientProps: { feature } }] : []
