import fs from "node:fs"
import path from "node:path"
import { matchRoute, type Route } from "../../access/routes"
import { CONFIG_FILE, FOLDERS } from "../project/find"
import { type Extension, scriptsIn } from "./extension"

const SERVER_FOLDERS = [...FOLDERS.filter((name) => name !== "admin"), "setup"]

/**
 * Warns about a plugin that loads nothing, such as a package that is not a plugin, is for Medusa
 * v2, or has not been built.
 */
export function warnIfEmpty(plugin: Extension): void {
  const hasScripts = (name: string): boolean =>
    scriptsIn(plugin, name, { recursive: true }).length > 0
  if (SERVER_FOLDERS.some(hasScripts) || plugin.options?.enableUI) return
  const cause = fs.existsSync(path.join(plugin.folder, "admin", "_virtual_entry.js"))
    ? "It has only pages and widgets, which need enableUI in its options."
    : `There are no scripts in the folders of a Medusa v1 plugin, such as api or services, in ${plugin.folder}.`
  console.warn(`Warning: The plugin ${plugin.name} loads nothing. ${cause}`)
}

/**
 * Returns the path parameters that name a customer: `/customers/:id`, or `:customer_id` anywhere.
 */
function customerIdsIn(routePath: string): string[] {
  const segments = routePath.split("/")
  return segments.filter(
    (segment, index) =>
      segment.startsWith(":") &&
      (/^:customer(_?id)?$/i.test(segment) || /^customers?$/i.test(segments[index - 1])),
  )
}

/**
 * Warns about `/store` routes that take a customer's id with no rule. A store sees its customers'
 * ids in its orders, so knowing an id proves nothing.
 */
export function warnAboutUncheckedCustomerIds(extension: Extension, routes: Route[]): void {
  const lines = routes.flatMap(({ method, path }) => {
    if (!/^\/store\//i.test(path)) return []
    const { policy, params } = matchRoute(method, path)
    // A declaration may have another name for the parameter.
    const ruled = Object.keys(policy.ids ?? {}).map((place) => params[place])
    const open = customerIdsIn(path).filter((parameter) => !ruled.includes(parameter))
    const rules = open.map((name) => `"${name}": { table: "customer", where: "id = $3" }`)
    return open.length
      ? `  "${method} ${path}": { access: "customer", ids: { ${rules.join(", ")} } },`
      : []
  })
  if (!lines.length) return
  console.warn(
    [
      `Warning: These routes of ${extension.name} take a customer's id with no rule, and stores know their customers' ids. To let in only that customer, add to routes in ${CONFIG_FILE}:`,
      ...new Set(lines),
    ].join("\n"),
  )
}
