import fs from "node:fs"
import path from "node:path"
import { SetupError } from "../../platform/errors"
import { filesIn } from "../../platform/files/folders"
import { OWN_ZONES } from "../../types/dashboard"

/** A widget, a page or a settings page. */
export interface Part {
  type: "widget" | "route" | "setting"
  file: string
  /** A page's, below `/a` or `/a/settings`. */
  path?: string
}

export const STOCK_UI = path.join(path.dirname(require.resolve("@medusajs/admin-ui")), "..", "ui")

/** The texts in one of the lists that Medusa's dashboard keeps. */
const stockList = (name: string): string[] =>
  textsIn(fs.readFileSync(path.join(STOCK_UI, "src", "constants", `${name}.ts`), "utf8"))

const textsIn = (source: string): string[] =>
  [...source.matchAll(/["'`]([^"'`\n]+)["'`]/g)].map(([, text]) => text)

function pagesIn(folder: string, type: Part["type"]): Part[] {
  return filesIn(folder)
    .filter((file) => /^page\.[jt]sx?$/.test(path.basename(file)))
    .map((file) => {
      const segments = path.relative(folder, path.dirname(file)).split(path.sep)
      return { type, file, path: `/${segments.join("/").replace(/\[(\w+)\]/g, ":$1")}` }
    })
}

const isWidget = (file: string): boolean =>
  /\.[jt]sx?$/.test(file) &&
  /export\s+(const\s+config\b|\{[^}]*\bconfig\b)/.test(fs.readFileSync(file, "utf8"))

/** What an `admin` folder adds to the dashboard, found as Medusa finds it. */
export const partsIn = (folder: string): Part[] => [
  ...filesIn(path.join(folder, "widgets"))
    .filter(isWidget)
    .map((file): Part => ({ type: "widget", file })),
  ...pagesIn(path.join(folder, "routes"), "route"),
  ...pagesIn(path.join(folder, "settings"), "setting"),
]

/** Refuses a part that would never be shown. */
export function assertShown({ type, file, path: address = "" }: Part): void {
  const source = fs.readFileSync(file, "utf8")
  const refuse = (why: string): never => {
    throw new SetupError(
      `Cannot add ${path.relative(process.cwd(), file)} to the dashboard: ${why}.`,
    )
  }
  if (!/export\s+default\b|\bas default\b/.test(source)) refuse("it has no default export")
  if (type === "route" && stockList("forbidden-routes").includes(address))
    refuse(`/a${address} is one of Medusa's pages`)
  if (type === "setting" && !isWidget(file)) refuse("it must export a `config` with a `card`")
  if (type !== "widget") return
  const zones = [...stockList("injection-zones"), ...OWN_ZONES]
  const unknown = textsIn(/\bzone:\s*(\[[^\]]*\]|["'`].*?["'`])/.exec(source)?.[1] ?? "").find(
    (zone) => !zones.includes(zone),
  )
  if (unknown) refuse(`there is no zone ${unknown}`)
}
