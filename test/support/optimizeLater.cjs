// Test runs and checks are short, and most code that V8 would optimise is not run often enough to pay for it.
// Later versions of V8 have no such flag.
if (process.versions.v8.startsWith('11.'))
  require('node:v8').setFlagsFromString('--interrupt-budget=1500000')
