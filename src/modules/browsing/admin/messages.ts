import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "popularity.hint":
    "Shoppers who sort by popular see higher scores first. One shopper counts for up to 5 units, and an unpaid order half.",
  "popularity.hintWithScore":
    "{score} of 100. Shoppers who sort by popular see higher scores first. One shopper counts for up to 5 units, and an unpaid order half.",
  "popularity.part.heading": "Part",
  "popularity.part.newness": "Newness",
  "popularity.part.rating": "Rating",
  "popularity.part.sales": "Sales",
  "popularity.part.stock": "Stock",
  "popularity.points.heading": "Points",
  "popularity.points.outOf": "{points} of {most}",
  "popularity.title": "Popularity",
})
