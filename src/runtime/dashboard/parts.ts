import path from "node:path"
import { filesIn } from "../../platform/files/folders"

/** A widget, a page or a settings page. */
export interface Part {
  type: "widget" | "route" | "setting"
  file: string
  /** The path of a page, below `/a` or `/a/settings`. */
  path?: string
}

export const MEDUSA_UI = path.join(path.dirname(require.resolve("@medusajs/admin-ui")), "..", "ui")

function pagesIn(folder: string, type: Part["type"]): Part[] {
  return filesIn(folder)
    .filter((file) => /^page\.[jt]sx?$/.test(path.basename(file)))
    .map((file) => {
      const segments = path.relative(folder, path.dirname(file)).split(path.sep)
      return { type, file, path: `/${segments.join("/").replace(/\[(\w+)\]/g, ":$1")}` }
    })
}

/**
 * Lists what an `admin` folder may add to the dashboard. A script in `widgets` may be only a
 * helper: see `isShown`.
 */
export const partsIn = (folder: string): Part[] => [
  ...filesIn(path.join(folder, "widgets"))
    .filter((file) => /\.[jt]sx?$/.test(file))
    .map((file): Part => ({ type: "widget", file })),
  ...pagesIn(path.join(folder, "routes"), "route"),
  ...pagesIn(path.join(folder, "settings"), "setting"),
]
