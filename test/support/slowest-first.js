const { default: Sequencer } = require("@jest/test-sequencer")

const SLOWEST = ["examples/", "model.test", "every-route", "admin/whole-life", "hosts/backup"]

/** On a new machine Jest knows no durations, and could start a long file when the other worker is done. */
module.exports = class extends Sequencer {
  async sort(tests) {
    const placeOf = ({ path }) => SLOWEST.findIndex((name) => path.includes(name)) + 1 || 99
    return (await super.sort(tests)).sort((a, b) => placeOf(a) - placeOf(b))
  }
}
