import type { Logger } from "@medusajs/medusa"
import { existing, resource } from "../../access/routes/policy"
import { settings } from "../../platform/settings/settings"
import brand from "../brand"
import BrandService from "../brand/services/brand"
import browsing from "../browsing"
import customFields from "../custom-fields"
import type { Module, ModuleConfig } from "../module"
import orders from "../orders"
import translations from "../translations"
import { customize, SHOP_CONFIG } from "./config"
import { showCatalogueEarly } from "./screens/catalogue"
import { loadAssets } from "./web/assets"
import "./dependents"
import "./audit-sentences"
import "./translated-features"

/** The storefront at `/`. It writes only through `/store`, as any storefront does. */
const shop: Module = {
  folder: __dirname,
  uses: [brand, browsing, customFields, orders, translations],
  configKeys: { shop: SHOP_CONFIG },
  routes: [
    resource(
      "/admin/features",
      {
        entity: "Feature",
        ids: { product_id: existing("product"), featured_store_id: existing("store") },
      },
      { superAdmin: ["GET POST /", "POST DELETE /:id", "GET POST /:id/translations/:locale"] },
    ),
    resource("/store/features", {}, { anyone: ["GET /"] }),
  ].flat(),
  tables: { feature: "super-admin" },
  earlyHandler: showCatalogueEarly,
  loaded({ use }) {
    loadAssets()
    customize(use<ModuleConfig[]>("declarations").at(-1)?.shop ?? {})
    const { shop, stripe } = settings()
    if (shop && stripe && !stripe.publishableKey) {
      use<Logger>("logger").warn("The shop takes no cards until STRIPE_PUBLISHABLE_KEY is set.")
    }
  },
  async starting(_start, { use }) {
    const locale = use<ModuleConfig[]>("declarations").at(-1)?.shop?.locale
    await use(BrandService).setProjectLocale(locale ? new Intl.Locale(locale).baseName : null)
    const { shop, publicUrl } = settings()
    if (shop) return { links: { Shop: `${publicUrl}/` } }
  },
}

export default shop
