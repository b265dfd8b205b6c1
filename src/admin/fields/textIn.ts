/** A Payload label in a language. One that is a function, or missing, gives the fallback. */
export const textIn = (language: string, label: unknown, fallback: string): string => {
  const byLanguage = typeof label === 'object' ? (label as Record<string, unknown> | null) : null
  const text = byLanguage ? (byLanguage[language] ?? byLanguage.en) : label
  return typeof text === 'string' ? text : fallback
}
