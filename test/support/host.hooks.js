import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'

import { transformSync } from '@swc/core'

// Node's module hooks for host.runtime.cjs.

const source = new URL('../../src/', import.meta.url)
const isOurs = (url) => /^file:.*\.tsx?(\?|$)/.test(url) && !url.includes('/node_modules/')

const aliasOf = (specifier) => {
  const [name, entry] = specifier.split('/')
  if (name === 'payload-club')
    return new URL(entry ? `exports/${entry}.ts` : 'index.ts', source).href
}

const layers = ['src', 'collections', 'hooks', 'domain', 'access', 'translations']
const isPlugin = (url) =>
  layers.some((layer) => url.startsWith(new URL(`../${layer}/`, source).href))

/** A test file hands its query on to what it imports, which makes new copies of all but the plugin. */
export const resolve = async (specifier, context, next) => {
  // Importing Lexical without this condition ends the process at random.
  const conditions = [...context.conditions, 'production']
  const resolved = await next(aliasOf(specifier) ?? specifier, { ...context, conditions })
  if (!isOurs(resolved.url) || isPlugin(resolved.url) || !isOurs(context.parentURL ?? ''))
    return resolved
  return { ...resolved, url: `${resolved.url}${new URL(context.parentURL).search}` }
}

const compiled = new Map()

export const load = async (url, context, next) => {
  if (!isOurs(url)) return next(url, context)
  const filename = fileURLToPath(url)
  const text = await readFile(filename, 'utf8')
  if (compiled.get(filename)?.text !== text) {
    const jsc = { target: 'es2022', transform: { react: { runtime: 'automatic' } } }
    const { code } = transformSync(text, { filename, jsc, sourceMaps: 'inline' })
    compiled.set(filename, { text, code })
  }
  return { format: 'module', source: compiled.get(filename).code, shortCircuit: true }
}
