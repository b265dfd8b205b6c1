const originOf = (site: string): string | null => {
  const url = site.includes('://') ? site : `https://${site}`
  const { origin } = URL.canParse(url) ? new URL(url) : { origin: '' }
  // It goes into a header as it is.
  return /^https?:\/\/[\da-z.-]+(:\d+)?$/.test(origin) ? origin : null
}

const sitesIn = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean)

/** From websites as people type them. What is none stays, for the check to find. */
export const asOrigins = (text: string): string =>
  [...new Set(sitesIn(text).map((site) => originOf(site) ?? site))].join(' ')

export const areOrigins = (text: string): boolean =>
  sitesIn(text).every((site) => originOf(site) === site)
