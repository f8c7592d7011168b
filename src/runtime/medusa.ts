// Imports Medusa. Whatever else does so comes after this file, because Medusa acts as it is imported.
import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { chainValidators } from "./core-patches/chained-validators"
import { allowEarlyRepositories } from "./core-patches/early-repositories"
import { disableTelemetry } from "./core-patches/telemetry"

disableTelemetry()
const load = createRequire(__filename)
// Its models choose their columns by the flags.
load("./feature-flags").featureFlags()

// Its upload routes, which ours replace, would make a folder wherever the process is.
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
