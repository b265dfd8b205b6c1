export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Room for rich text with lists in lists, and far from where recursive code runs out of stack. */
const maxDepth = 100

const isTooDeep = (value: unknown, depth = 0): boolean =>
  typeof value === 'object' &&
  value !== null &&
  !ArrayBuffer.isView(value) &&
  (depth === maxDepth || Object.values(value).some((each) => isTooDeep(each, depth + 1)))

/** What a request's body must be. */
export const isBody = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !isTooDeep(value)
