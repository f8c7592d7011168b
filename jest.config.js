const { findChromium } = require("./test/support/chromium")

module.exports = {
  roots: ["<rootDir>/test"],
  // In CI, a missing browser fails these tests.
  testPathIgnorePatterns: findChromium() || process.env.CI ? [] : ["<rootDir>/test/browser"],
  transform: {
    "\\.ts$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, target: "es2022" } }],
  },
  globalSetup: "<rootDir>/test/support/global-setup.ts",
  globalTeardown: "<rootDir>/test/support/global-teardown.ts",
  reporters: ["default", "<rootDir>/test/support/closing-lines.js"],
  maxWorkers: 2,
  testTimeout: 180_000,
}
