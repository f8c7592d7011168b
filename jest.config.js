const { leftOut } = require("./test/support/programs")

module.exports = {
  roots: ["<rootDir>/test"],
  testPathIgnorePatterns: leftOut.map(({ folder }) => `<rootDir>/${folder}`),
  transform: {
    "\\.ts$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, target: "es2022" } }],
  },
  globalSetup: "<rootDir>/test/support/global-setup.ts",
  globalTeardown: "<rootDir>/test/support/global-teardown.ts",
  reporters: ["default", "<rootDir>/test/support/closing-lines.js"],
  // One more than two cores can run, since each often waits for a queue or a browser.
  maxWorkers: 3,
  testTimeout: 180_000,
}
