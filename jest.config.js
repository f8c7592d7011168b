const { leftOut } = require("./test/support/programs")

/** These run with `npm run test:all`. With them, CI would not stay under 25 minutes on two cores. */
const LONG = [
  "admin/roles",
  "api/bounded-cost",
  "modules/money/model/model",
  "runtime/cli/migrate",
  "runtime/cli/start",
  "runtime/cluster/crashes",
  "runtime/hosts/backup",
  "runtime/project/commands",
]

module.exports = {
  roots: ["<rootDir>/test"],
  testPathIgnorePatterns: [
    ...leftOut.map(({ folder }) => `<rootDir>/${folder}`),
    ...(process.env.TESTS === "all" ? [] : LONG.map((name) => `<rootDir>/test/${name}.test`)),
  ],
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
