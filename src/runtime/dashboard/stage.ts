import fs from "node:fs"
import path from "node:path"
import { PACKAGE_ROOT } from "../../platform/settings/paths"
import { type Part, partsIn, MEDUSA_UI } from "./parts"
import { isShown } from "./check-parts"

/** What a dashboard has in addition to Medusa's and Markethall's own pages. */
export interface Additions {
  /** The project's `admin` folder. */
  admin?: string
  /** Each plugin's built entry. */
  plugins: string[]
}

const SOURCE = path.join(PACKAGE_ROOT, "src")

/** The folders and files of `src` that the pages import from, in addition to their own. */
const SHARED_WITH_SERVER = [
  "modules/orders/summary",
  "platform/amounts",
  "platform/database/json-sql.ts",
  "platform/language",
  "selling/tax.ts",
  "types",
]

function ownFolders(): string[] {
  const modules = fs
    .readdirSync(path.join(SOURCE, "modules"))
    .map((name) => `modules/${name}/admin`)
  return ["admin", ...modules].filter((folder) => fs.existsSync(path.join(SOURCE, folder)))
}

function copy(from: string, to: string): string {
  const filter = (file: string): boolean => !/\.(test|spec)\.\w+$|__tests__$/.test(file)
  fs.cpSync(from, to, { recursive: true, dereference: true, filter })
  return to
}

/**
 * Generates the entry module that imports every part. Of two pages with the same path, the later
 * wins.
 */
function entryOf(parts: Part[], plugins: string[]): string {
  const kept = [
    ...new Map(parts.map((part) => [part.type + (part.path ?? part.file), part])).values(),
  ]
  const listed = kept.map(
    ({ type, path }, index) => `describe(part${index}, ${JSON.stringify({ type, path })})`,
  )
  return [
    ...kept.map(({ file }, index) => `import * as part${index} from ${JSON.stringify(file)}`),
    ...plugins.map((file, index) => `import plugin${index} from ${JSON.stringify(file)}`),
    "const describe = (part, more) => ({ Component: part.default, config: { ...part.config, ...more } })",
    `export default [{ identifier: "local", extensions: [${listed}] }, ${plugins.map((_, index) => `plugin${index}`)}]`,
  ].join("\n")
}

/**
 * Copies the sources into `folder`, in the layout that Medusa's builder would create. The builder
 * accepts only one `admin` folder, but here each module and the project have their own.
 */
export function stage(folder: string, { admin, plugins }: Additions): void {
  const ui = copy(MEDUSA_UI, path.join(folder, ".cache", "admin"))
  const extensions = path.join(ui, "src", "extensions")
  const copyOwn = (name: string): string =>
    copy(path.join(SOURCE, name), path.join(extensions, "markethall", name))
  SHARED_WITH_SERVER.forEach(copyOwn)
  const nameOf = (part: Part): string => part.path ?? path.basename(part.file)
  const builtInParts = ownFolders()
    .map(copyOwn)
    .flatMap(partsIn)
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b)))
  const projectParts = admin ? partsIn(copy(admin, path.join(extensions, "project"))) : []
  fs.writeFileSync(
    path.join(extensions, "_main-entry.ts"),
    entryOf([...builtInParts, ...projectParts].filter(isShown), plugins),
  )

  const content = plugins.map((file) => `${path.relative(ui, path.dirname(file))}/**/*.js`)
  fs.writeFileSync(
    path.join(ui, "tailwind.content.js"),
    `module.exports = ${JSON.stringify({ content })}`,
  )

  const configs = [path.join(SOURCE, "admin"), admin ?? []]
    .flat()
    .map((each) => path.join(each, "webpack.config.js"))
    .filter(fs.existsSync)
  fs.mkdirSync(path.join(folder, "src", "admin"), { recursive: true })
  fs.writeFileSync(
    path.join(folder, "src", "admin", "webpack.config.js"),
    `module.exports = (first, webpack) => ${JSON.stringify(configs)}.reduce((config, file) => require(file)(config, webpack), first)`,
  )
}
