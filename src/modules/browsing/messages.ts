import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "popularity.reason.sales": "Buyers that count from the last {days} days: {sales}",
  "popularity.reason.rating": "Stars: {rating}. Reviews: {count}",
  "popularity.reason.noReviews": "No reviews yet",
  "popularity.reason.age": "Days since it was first listed: {days}",
  "popularity.reason.inStock": "In stock",
  "popularity.reason.soldOut": "Sold out",
})
