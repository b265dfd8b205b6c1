const origin = 'http://local.invalid'

/** The path as a browser would resolve it, or null when it would lead to another site. */
export const localPath = (target: string | null): string | null => {
  if (!target?.startsWith('/') || target.length > 1000 || !URL.canParse(target, origin)) return null
  const url = new URL(target, origin)
  // "/.//evil.example" resolves here, to a path that a browser then reads as a host.
  return url.origin === origin && !url.pathname.startsWith('//')
    ? url.pathname + url.search + url.hash
    : null
}
