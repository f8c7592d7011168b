import { resource } from "../../access/routes/policy"
import brand from "../brand"
import type { Module } from "../module"
import "./audit-sentences"

const READ_AND_WRITE = ["GET POST /translations/:locale"]

/** The texts of products, stores and the marketplace in other languages than their original. */
const translations: Module = {
  folder: __dirname,
  uses: [brand],
  routes: [
    resource(
      "/admin/products/:id",
      { entity: "Product", ids: { "options.id": { exemption: "within" } } },
      { staff: READ_AND_WRITE },
    ),
    resource(
      "/admin/shipping-options/:id",
      { entity: "ShippingOption" },
      { staff: READ_AND_WRITE },
    ),
    resource(
      "/admin/stores/:id",
      { entity: "Store" },
      { staff: ["GET /translations/:locale"], storeAdmin: ["POST /translations/:locale"] },
    ),
    resource(
      "/admin/product-categories/:id",
      { entity: "ProductCategory" },
      { superAdmin: READ_AND_WRITE },
    ),
    resource("/admin/marketplace", {}, { superAdmin: READ_AND_WRITE }),
  ].flat(),
  tables: { markethall_translation: "owned" },
}

export default translations
