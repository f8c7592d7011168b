// The text of docs/contributors/access.md, from the route policy table.
import { createRequire } from "node:module"

const require = createRequire(import.meta.url)
await require("../dist/runtime/extensions").assemble()

/** Medusa mounts these routes, so they need a policy. Its analytics are switched off, so they only answer 404. */
const isSwitchedOff = ({ path }) => path.startsWith("/admin/analytics-configs")

const ADMIN_ROUTES = require("../dist/access/routes")
  .routePolicies()
  .filter((route) => route.path.startsWith("/admin") && !isSwitchedOff(route))

const WHO = {
  anyone: "anyone",
  staff: "all staff",
  "store-admin": "store admins",
  "super-admin": "super-admins",
}

const rows = new Map()
for (const { method, path, access, whileSuspended } of ADMIN_ROUTES) {
  const note =
    whileSuspended && method !== "GET" && access !== "super-admin" ? "also suspended" : ""
  const key = `\`${path}\` | METHODS | ${WHO[access]} | ${note}`
  rows.set(key, [...(rows.get(key) ?? []), method])
}

export const ACCESS_TABLE = `# Who may call which admin route

Look up a route here to see who may call it. \`npm run docs\` generates this page from the route policies.

- Super-admins may call every route. A route that is not listed is for super-admins only.
- Through the routes that are open to them, staff reach only their own store's records. Another store's
  record answers 404, and a route above the caller's role answers 403.
- The staff of a suspended store can still call every GET that is open to them, and the writes that are
  marked "also suspended".
- The routes of inventory items, reservations and stock locations do not work, because Medusa's inventory
  and stock-location modules are not loaded.

| Route | Methods | Open to | |
| - | - | - | - |
${[...rows]
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(([row, methods]) => `| ${row.replace("METHODS", methods.join(", "))} |`)
  .join("\n")}
`
