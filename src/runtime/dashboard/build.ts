// Builds the dashboard. This runs as a separate process, because webpack holds on to a gigabyte of
// memory: `node build.js <output> [<additions as JSON>]`.
import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import type { Stats } from "webpack"
import { SetupError } from "../../platform/errors"
import { shareOwnPackages } from "../project/own-packages"
import { partsIn } from "./parts"
import { assertShowable, isShown, type MedusaLists } from "./check-parts"
import { type Additions, stage } from "./stage"

interface Builder extends MedusaLists {
  build(options: object): Promise<{ stats: Stats }>
}

async function main(output: string, additions: Additions): Promise<number> {
  const appDir = path.resolve(".cache", "dashboard")
  shareOwnPackages()
  const builder: Builder = createRequire(__filename)("@medusajs/admin-ui")
  const projectParts = additions.admin ? partsIn(additions.admin) : []
  for (const part of projectParts.filter(isShown)) assertShowable(part, builder)
  fs.rmSync(appDir, { recursive: true, force: true })
  stage(appDir, additions)
  const { stats } = await builder.build({
    appDir,
    buildDir: path.resolve(output),
    plugins: [],
    options: { path: "/app", backend: "/" },
    reporting: "minimal",
  })
  if (!stats.hasErrors()) return 0
  // The errors are sent to the parent process, because Medusa only logs them as one line of JSON
  // and continues.
  process.send?.(stats.toString("errors-only").replace(/\S*\/extensions\/project/g, "src/admin"))
  return 1
}

// eslint-disable-next-line no-restricted-properties -- Medusa's builder would lay the sources out itself.
process.env.PLUGIN_ADMIN_UI_SKIP_CACHE = "true"
const [output, additions = '{ "plugins": [] }'] = process.argv.slice(2)
void main(output, JSON.parse(additions)).then(
  (code) => process.exit(code),
  (error) => {
    console.error(error instanceof SetupError ? error.message : error)
    process.exit(1)
  },
)
