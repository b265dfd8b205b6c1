/* The host's import map resolves these paths to the package's exports. */

export const clientComponent = (name: string): string => `payload-club/client#${name}`

export const serverComponent = (name: string): string => `payload-club/rsc#${name}`
