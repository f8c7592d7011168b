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
  maxWorkers: 2,
  testTimeout: 180_000,
}
