const { leftOut } = require("./programs")

/** Says what was left out, and ends with a count that any CI can read. */
module.exports = class ClosingLines {
  onRunComplete(_contexts, results) {
    for (const { folder, program } of leftOut) {
      console.log(`\n${program} is not on PATH, so the tests in ${folder} were left out.`)
    }
    const failed = results.numFailedTests + results.numRuntimeErrorTestSuites
    console.log(`\n${results.numPassedTests} passed, ${failed} failed`)
  }
}
