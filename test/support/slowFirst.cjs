const { default: Sequencer } = require('@jest/test-sequencer')

/** A fresh clone has no times from an earlier run, and one of these would end alone while a core is idle. */
const slow =
  /access.matrix|isolation|badInput|lanes|jobs.jobs|importFiles|store.(load|faults|paging)|browser.(screens|register|fees|area|clubs|server|membership|joining)/

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => slow.test(b.path) - slow.test(a.path))
  }
}
