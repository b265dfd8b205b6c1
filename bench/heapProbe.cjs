const { writeFileSync } = require('node:fs')
const { setFlagsFromString } = require('node:v8')
const { runInNewContext } = require('node:vm')

// Loaded into a server. On a signal, it notes what is left after a garbage collection.

setFlagsFromString('--expose-gc')
process.on('SIGUSR2', () => {
  runInNewContext('gc')()
  writeFileSync(`${process.env.DATA_DIR}/memory.json`, JSON.stringify(process.memoryUsage()))
})
