import type { Config } from 'payload'

/** Or a browser would not let a website that the host's `cors` admits pick its club. */
export const allowClubHeader = (cors: Config['cors']): Config['cors'] => {
  if (!cors) return cors
  const { headers = [], origins } = cors === '*' || Array.isArray(cors) ? { origins: cors } : cors
  return { origins, headers: [...headers, 'X-Club'] }
}
