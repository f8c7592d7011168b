// Imports Medusa with the patches that have to come first. Medusa has side effects on import, so
// import this file before any other file that imports Medusa.
import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { chainValidators } from "./core-patches/chained-validators"
import { allowEarlyRepositories } from "./core-patches/early-repositories"
import { disableTelemetry } from "./core-patches/telemetry"

disableTelemetry()
const load = createRequire(__filename)
// Medusa's models choose their columns by the feature flags.
load("./feature-flags").featureFlags()

// Medusa's upload routes, which ours replace, would create an `uploads` folder in the working
// folder.
const { mkdirSync } = fs
fs.mkdirSync = (folder, options) =>
  path.basename(String(folder)) === "uploads" ? undefined : mkdirSync(folder, options)
try {
  load("@medusajs/medusa")
} finally {
  fs.mkdirSync = mkdirSync
}
chainValidators()
allowEarlyRepositories()
load("./core-patches/answer-fields").addStoreToAnswers()
