const { findChromium } = require("./chromium")

/** Says what was left out, and ends with a count that any CI can read. */
module.exports = class ClosingLines {
  onRunComplete(_contexts, results) {
    if (!findChromium() && !process.env.CI) {
      console.log("\nChromium is not on PATH, so the tests in test/browser were left out.")
    }
    const failed = results.numFailedTests + results.numRuntimeErrorTestSuites
    console.log(`\n${results.numPassedTests} passed, ${failed} failed`)
  }
}
