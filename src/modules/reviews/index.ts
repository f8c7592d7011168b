import { PRODUCT_FOR_SALE, resource } from "../../access/routes/policy"
import { owned } from "../../access/table-rules"
import { PUBLIC_REVIEW_FIELDS } from "../../types/review"
import type { Module } from "../module"
import orders from "../orders"
import { REVIEW_MAIL } from "./mail"

/** Ratings by shoppers who have bought, with replies and moderation. */
const reviews: Module = {
  folder: __dirname,
  uses: [orders],
  routes: [
    resource(
      "/store/orders/:id/reviews",
      { ids: { ":id": { exemption: "proven order" } } },
      { anyone: ["GET /"] },
    ),
    resource(
      "/admin/reviews",
      { entity: "Review" },
      {
        staff: ["GET /", "GET /:id", "POST /:id/reply"],
        superAdmin: ["POST /:id/hide", "POST /:id/publish"],
      },
    ),
    resource(
      "/store/reviews",
      {
        entity: "Review",
        publicFields: PUBLIC_REVIEW_FIELDS,
        ids: {
          product_id: PRODUCT_FOR_SALE,
          order_id: { exemption: "proven order" },
          "?product_id": { exemption: "public" },
          "?store_id": { exemption: "public" },
        },
      },
      { anyone: ["GET POST /"] },
    ),
  ].flat(),
  mail: REVIEW_MAIL,
  tables: { review: owned() },
  pages: { "/a/reviews": "staff" },
}

export default reviews
