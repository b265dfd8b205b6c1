import { isStorable } from './text.ts'

/** An object from outside, not checked yet. */
export type Sent = Readonly<Record<string, unknown>>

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

/** Whether Postgres takes it. */
export const isStorableJson = (value: unknown): boolean =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).every(([key, each]) => isStorable(key) && isStorableJson(each))
    : typeof value !== 'string' || isStorable(value)

/** A club may well name a field "constructor", which every plain object seems to have. */
export const ownValue = <Value>(
  values: Readonly<Partial<Record<string, Value>>> | null | undefined,
  key: string,
): Value | undefined => (values && Object.hasOwn(values, key) ? values[key] : undefined)

/** A dot reaches into an object. */
export const valueAt = (from: unknown, path: string): unknown =>
  path.split('.').reduce((at, key) => (isObject(at) ? at[key] : undefined), from)

export const pick = <Row, Key extends keyof Row>(row: Row, keys: readonly Key[]): Pick<Row, Key> =>
  Object.fromEntries(keys.map((key) => [key, row[key]])) as Pick<Row, Key>

export const addTo = <Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void => {
  const values = map.get(key)
  if (values) values.push(value)
  else map.set(key, [value])
}
