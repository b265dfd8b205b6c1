import { register } from 'node:module'
import { isMainThread } from 'node:worker_threads'

// For `--import`: the process fails if anything in it imports Next.

/** @type {import('node:module').ResolveHook} */
export const resolve = (specifier, context, nextResolve) => {
  if (/^(next|@payloadcms\/next)(\/|$)/.test(specifier))
    throw new Error(`${specifier} was imported.`)
  return nextResolve(specifier, context)
}

if (isMainThread) register(import.meta.url)
