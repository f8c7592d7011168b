import type { Module } from "../module"

/** Ratings by shoppers who have bought, with replies and moderation. */
const reviews: Module = {
  folder: __dirname,
  uses: [],
}

export default reviews
