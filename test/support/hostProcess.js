import { fork } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** @param {string} name */
const here = (name) => fileURLToPath(new URL(name, import.meta.url))

/** For Node, in any process that runs the test host. */
export const hostFlags = ['--conditions=production', '--require', here('quickHashes.cjs')]

/**
 * Runs a file of this folder in a process of its own.
 * @param {string} name
 * @param {string[]} args
 * @param {import('node:child_process').ForkOptions} options
 */
export const forkHost = (name, args = [], { execArgv = [], ...options } = {}) =>
  fork(here('../../scripts/bundled.js'), [here(name), ...args], {
    ...options,
    execArgv: [...hostFlags, ...execArgv],
  })
