import brand from "../brand"
import type { Module } from "../module"

/** Whether a product can be bought, and what a store or the marketplace has yet to set up. */
const readiness: Module = {
  folder: __dirname,
  uses: [brand],
  routes: {
    "GET /admin/products/:id/readiness": { access: "staff", entity: "Product" },
    "GET /admin/readiness": "staff",
    "GET /admin/checklist": "staff",
  },
}

export default readiness
