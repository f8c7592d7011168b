import { countOf, defineDependents } from "../../services/support/dependents"

defineDependents("product", {
  reviews: {
    sentence:
      "{count, plural, one {Shoppers can no longer read its # review.} other {Shoppers can no longer read its # reviews.}}",
    sql: countOf("review WHERE product_id = $1 AND status = 'published'"),
  },
})
