// Holds the rules of docs/architecture.md that imports do not show: `node scripts/lint-modules.mjs [src]`.
import { serviceFaults } from "./lint/services.mjs"
import { readSources } from "./lint/sources.mjs"
import { tableFaults } from "./lint/tables.mjs"

const sources = readSources(process.argv[2] ?? "src")
const faults = [...tableFaults(sources), ...serviceFaults(sources)]
for (const fault of faults) console.error(fault)
if (faults.length) process.exit(1)
