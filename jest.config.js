const { leftOut } = require("./test/support/programs")

module.exports = {
  roots: ["<rootDir>/test"],
  testPathIgnorePatterns: leftOut.map(({ folder }) => `<rootDir>/${folder}`),
  modulePathIgnorePatterns: ["/fixtures/"],
  transform: {
    "\\.ts$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, target: "es2022" } }],
  },
  globalSetup: "<rootDir>/test/support/global-setup.ts",
  globalTeardown: "<rootDir>/test/support/global-teardown.ts",
  reporters: ["default", "<rootDir>/test/support/closing-lines.js"],
  testSequencer: "<rootDir>/test/support/slowest-first.js",
  // A worker often waits for a server or a timer, so two would leave the two cores partly idle.
  maxWorkers: 3,
  testTimeout: 180_000,
}
