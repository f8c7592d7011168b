import { sumOf } from "../../../platform/amounts/allocate"
import { LOW_STOCK } from "../../../selling/stock"
import type { Popularity, Signal } from "../../../types/search"
import { t } from "../messages"

export const DAY_MS = 86_400_000
export const SALES_DAYS = 30
const NEW_DAYS = 30

export interface PopularityFacts {
  /** When the product was first listed, which for a relisting is before it was created. */
  created_at: string
  rating: number | null
  review_count: number
  /** The recent buyers, as `SALES` counts them. */
  sales: number
  /** The available stock of each variant, or null for a variant that sells whatever its stock. */
  stocks: (number | null)[]
}

/** Pairs of an age in days and the points that a product gets until it reaches that age. */
const NEWNESS = [
  [7, 15],
  [NEW_DAYS, 10],
  [90, 5],
]

const ageOf = ({ created_at }: PopularityFacts, now: number): number =>
  (now - Date.parse(created_at)) / DAY_MS

const unitsLeft = ({ stocks }: PopularityFacts): number =>
  sumOf(stocks, (stock) => stock ?? Infinity)

export const isInStock = (facts: PopularityFacts): boolean => unitsLeft(facts) > 0

export function popularityOf(facts: PopularityFacts, now: number): Popularity {
  const { sales, rating, review_count } = facts
  const age = ageOf(facts, now)
  // A Bayesian average with three extra reviews of 3 stars, so that one review decides little.
  const stars = ((rating ?? 0) * review_count + 3 * 3) / (review_count + 3)
  const parts: Popularity["parts"] = [
    {
      name: "sales",
      points: 40 * Math.min(1, Math.log(1 + sales) / Math.log(101)),
      most: 40,
      reason: t("popularity.reason.sales", { days: SALES_DAYS, sales }),
    },
    {
      name: "rating",
      points: (20 * (stars - 1)) / 4,
      most: 20,
      reason: review_count
        ? t("popularity.reason.rating", { rating, count: review_count })
        : t("popularity.reason.noReviews"),
    },
    {
      name: "newness",
      points: NEWNESS.find(([days]) => age < days)?.[1] ?? 0,
      most: 15,
      reason: t("popularity.reason.age", { days: Math.max(0, Math.floor(age)) }),
    },
    {
      name: "stock",
      points: isInStock(facts) ? 25 : 0,
      most: 25,
      reason: isInStock(facts) ? t("popularity.reason.inStock") : t("popularity.reason.soldOut"),
    },
  ]
  const roundToTenths = (points: number): number => Math.round(points * 10) / 10
  for (const part of parts) part.points = roundToTenths(part.points)
  return { score: roundToTenths(sumOf(parts, ({ points }) => points)), parts }
}

/** The next time at which the product's age changes its score. */
export function nextAgeStep(facts: PopularityFacts, now: number): number {
  const [days = Infinity] = NEWNESS.find(([days]) => ageOf(facts, now) < days) ?? []
  return Date.parse(facts.created_at) + days * DAY_MS
}

export function signalsOf(
  facts: PopularityFacts,
  { now, isOnSale, isBestSeller }: { now: number; isOnSale: boolean; isBestSeller: boolean },
): Signal[] {
  const applies: Record<Signal, boolean> = {
    sale: isOnSale,
    new: ageOf(facts, now) < NEW_DAYS,
    low_stock: isInStock(facts) && unitsLeft(facts) <= LOW_STOCK,
    best_seller: isBestSeller,
  }
  return (Object.keys(applies) as Signal[]).filter((signal) => applies[signal])
}
