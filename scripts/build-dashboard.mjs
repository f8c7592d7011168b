// Builds Medusa's dashboard with the extensions in src/admin into build/.
import { createRequire } from "node:module"

const { build, clean } = createRequire(import.meta.url)("@medusajs/admin-ui")

const appDir = process.cwd()
await clean({ appDir, outDir: "build" })
const { stats } = await build({
  appDir,
  buildDir: "build",
  plugins: [],
  options: { path: "/app", backend: "/" },
  reporting: "minimal",
})

// Medusa logs webpack's errors and carries on.
process.exit(stats.hasErrors() ? 1 : 0)
