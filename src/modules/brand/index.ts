import type { Module } from "../module"
import "./audit-sentences"

/** The operator's name, logo, colour and legal pages, for the shop, the dashboard and the mail. */
const brand: Module = {
  folder: __dirname,
  uses: [],
  routes: { "GET /store/marketplace": "anyone", "GET POST /admin/marketplace": "super-admin" },
  tables: { brand: "super-admin" },
}

export default brand
