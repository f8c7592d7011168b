// The text of docs/contributors/access.md, from the route policy table.
import { createRequire } from "node:module"

const require = createRequire(import.meta.url)
await require("../dist/runtime/extensions").assemble()
const ADMIN_ROUTES = require("../dist/access/routes")
  .routePolicies()
  .filter(({ path }) => path.startsWith("/admin"))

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

Generated from the route policies by \`npm run docs\`.

Super-admins may call every route. Staff reach only their own store's records through the routes
that are open to them: another store's answers 404, and a route above their role answers 403. A route
that is not listed is for super-admins. The staff of a suspended store keep every GET, and the writes
marked "also suspended".

| Route | Methods | Open to | |
| - | - | - | - |
${[...rows]
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(([row, methods]) => `| ${row.replace("METHODS", methods.join(", "))} |`)
  .join("\n")}
`
