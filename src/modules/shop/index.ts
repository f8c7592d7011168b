import type { Logger } from "@medusajs/medusa"
import { existing, resource } from "../../access/routes/policy"
import { settings } from "../../platform/settings/settings"
import type { Module } from "../module"
import { customize, type ShopConfig } from "./config"
import { loadAssets } from "./web/assets"

/** The storefront at `/`. It knows the rest of Markethall only as any storefront does: through `/store`. */
const shop: Module = {
  folder: __dirname,
  uses: [],
  routes: [
    resource(
      "/admin/features",
      {
        entity: "Feature",
        ids: { product_id: existing("product"), featured_store_id: existing("store") },
      },
      { superAdmin: ["GET POST /", "POST DELETE /:id"] },
    ),
    resource("/store/features", {}, { anyone: ["GET /"] }),
  ].flat(),
  tables: { feature: "super-admin" },
  loaded({ use }) {
    loadAssets()
    customize(use<{ shop?: ShopConfig }[]>("declarations").at(-1)?.shop ?? {})
    const { shop, stripe } = settings()
    if (shop && stripe && !stripe.publishableKey) {
      use<Logger>("logger").warn("The shop takes no cards until STRIPE_PUBLISHABLE_KEY is set.")
    }
  },
}

export default shop
