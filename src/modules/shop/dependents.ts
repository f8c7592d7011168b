import { defineDependents } from "../../services/support/dependents"

const featureOf = (column: string): string =>
  `SELECT 1 AS count FROM feature WHERE ${column} = $1 AND coalesce(ends_at > now(), true) LIMIT 1`

defineDependents("store", {
  feature: {
    sentence: "This store is featured on the home page, and leaves that page.",
    sql: featureOf("featured_store_id"),
  },
})

defineDependents("product", {
  feature: {
    sentence: "This product is featured on the home page, and leaves that page.",
    sql: featureOf("product_id"),
  },
})
