import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { SetupError } from "../../../platform/errors"
import { PACKAGE_ROOT } from "../../../platform/settings/paths"
import { COMPILER_OPTIONS } from "../../project/compile"
import { CONFIG_FILE, FOLDERS } from "../../project/find"

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`

const CONFIG = `// What is not declared here is for super-admins: see node_modules/markethall/docs/extending.md.
module.exports = require("markethall").defineConfig({
  plugins: [],
  routes: {},
  tables: {},
  pages: {},
})
`

const IGNORED = ["node_modules/", "dist/", "build/", ".cache/", ".markethall/", ".env", ""]

const TSCONFIG = {
  compilerOptions: {
    ...COMPILER_OPTIONS,
    strict: true,
    strictPropertyInitialization: false,
    skipLibCheck: true,
    resolveJsonModule: true,
    noEmit: true,
  },
  include: ["src"],
}

/**
 * Returns the project's package.json, keeping whatever an existing one has. Without a dependency on
 * Markethall, the running version is added.
 */
function manifestIn(root: string): object {
  const read = (folder: string): Record<string, object | string | undefined> => {
    const file = path.join(folder, "package.json")
    return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : {}
  }
  const given = read(root)
  const isPublished = PACKAGE_ROOT.split(path.sep).includes("node_modules")
  const markethall = isPublished ? read(PACKAGE_ROOT).version : `file:${PACKAGE_ROOT}`
  const scripts = {
    start: "markethall start",
    watch: "markethall start --watch",
    build: "markethall build",
    typecheck: "tsc",
  }
  return {
    private: true,
    ...given,
    scripts: { ...scripts, ...Object(given.scripts) },
    dependencies: { markethall, ...Object(given.dependencies) },
  }
}

/** Turns the working folder into a project, without replacing any existing file or setting. */
export function initCommand(): void {
  const root = process.cwd()
  if (root === PACKAGE_ROOT)
    throw new SetupError("This is Markethall itself: run init in an empty folder.")
  const files = {
    [CONFIG_FILE]: CONFIG,
    "tsconfig.json": json(TSCONFIG),
    ".gitignore": IGNORED.join("\n"),
  }
  for (const [name, text] of Object.entries(files)) {
    if (fs.existsSync(name)) console.log(`Kept your ${name}.`)
    else fs.writeFileSync(name, text)
  }
  fs.writeFileSync("package.json", json(manifestIn(root)))
  for (const name of FOLDERS) fs.mkdirSync(path.join("src", name), { recursive: true })
  // The postinstall script runs again here, in case npm was told to skip scripts.
  createRequire(__filename)(path.join(PACKAGE_ROOT, "bin", "link-medusa.js"))
  const install = fs.existsSync("node_modules/markethall") ? "" : "`npm install`, then "
  console.log(
    `This folder is a Markethall project. Run ${install}\`npx markethall start --watch\`.`,
  )
}
