const { register } = require('node:module')
const { pathToFileURL } = require('node:url')

const { expect } = require('expect')
const { default: Runtime } = require('jest-runtime')

require('./optimizeLater.cjs')
require('./quickHashes.cjs')

/**
 * Jest keeps the running test in an AsyncLocalStorage, which makes Node call a hook for each of
 * Payload's promises. A file's tests run one after the other, so a variable does as well.
 */
class RunningTest {
  getStore() {
    return this.store
  }

  async run(store, work) {
    const outer = this.store
    this.store = store
    try {
      return await work()
    } finally {
      this.store = outer
    }
  }
}

let files = 0

/**
 * Has Node import each test file, and not Jest's sandbox, which loads all of Payload anew for every
 * file. A worker then loads the dependencies and the plugin once. The tests' own modules are new for each file.
 */
module.exports = class extends Runtime {
  constructor(config, ...rest) {
    super(config, ...rest)
    this.configuredGlobals = config.globals
    // Only Jest itself is in the sandbox.
    const requireCore = this.coreModule.require.bind(this.coreModule)
    this.coreModule.require = (name) =>
      name === 'node:async_hooks' ? { AsyncLocalStorage: RunningTest } : requireCore(name)
  }

  setGlobalsForRuntime(globals) {
    super.setGlobalsForRuntime(globals)
    // The sandbox's `expect` would not know a Date or a String from out here.
    Object.assign(globalThis, this.configuredGlobals, globals, { expect })
    globals.afterEach(() => {
      for (const { error } of expect.extractExpectedAssertionsErrors()) throw error
    })
  }

  async unstable_importModule(file) {
    if (files === 0) {
      register('./host.hooks.js', pathToFileURL(__filename))
      process.setSourceMapsEnabled(true)
    }
    // Jest's formatter has no source maps for what Node loads.
    Error.prepareStackTrace = undefined
    await import(`${pathToFileURL(file).href}?file=${++files}`)
  }
}
