import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "popularity.hint":
    "Shoppers who sort by popular see higher scores first. Each buyer who has paid counts once. Your own team does not count.",
  "popularity.hintWithScore":
    "{score} of 100. Shoppers who sort by popular see higher scores first. Each buyer who has paid counts once. Your own team does not count.",
  "popularity.part.heading": "Part",
  "popularity.part.newness": "Newness",
  "popularity.part.rating": "Rating",
  "popularity.part.sales": "Sales",
  "popularity.part.stock": "Stock",
  "popularity.points.heading": "Points",
  "popularity.points.outOf": "{points} of {most}",
  "popularity.title": "Popularity",
})
