import { resource } from "../../access/routes/policy"
import { owned } from "../../access/table-rules"
import { PUBLIC_REVIEW_FIELDS } from "../../types/review"
import type { Module } from "../module"
import orders from "../orders"
import type { orderHooks } from "../orders/hooks"
import { REVIEW_MAIL } from "./mail"
import { recountReviews } from "./outbox"
import RatingService from "./services/rating"
import ReviewService from "./services/review"
import "./dependents"
import "./audit-sentences"

/** Ratings by shoppers who have bought, with replies and moderation. */
const reviews: Module<typeof orderHooks> = {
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
          product_id: { exemption: "within" },
          order_id: { exemption: "proven order" },
          "?product_id": { exemption: "public" },
          "?store_id": { exemption: "public" },
        },
      },
      { anyone: ["GET POST /"] },
    ),
    resource(
      "/store/orders/:id/reviewable-products",
      { ids: { ":id": { exemption: "proven order" } } },
      { anyone: ["GET /"] },
    ),
  ].flat(),
  mail: REVIEW_MAIL,
  tables: { review: owned(), markethall_store_cancellation: "super-admin" },
  hooks: {
    storeOrderCanceled: ({ id }, { use }) => use(ReviewService).noteCancellation(id),
    async settlementChanged({ order }, { manager }) {
      const hasGivenBack =
        order.refunds.length ||
        order.settlements.some(({ paid_back, units_back }) => paid_back || units_back)
      if (hasGivenBack) await recountReviews.enqueue(manager, { order_id: order.id })
    },
  },
  outbox: [
    recountReviews.handledBy(({ order_id }, { use }) => use(RatingService).recountOrder(order_id)),
  ],
  queues: [
    { workNext: ({ use }) => use(RatingService).followRelistings(), restMs: 10_000 },
    { workNext: ({ use }) => use(RatingService).recheckNext(), restMs: 10_000 },
  ],
  pages: { "/a/reviews": "staff" },
}

export default reviews
