import { sumOf } from "../../../platform/amounts/allocate"
import type { Popularity, Signal } from "../../../types/search"

export const DAY_MS = 86_400_000
export const SALES_DAYS = 30
export const UNITS_PER_SHOPPER = 5
const NEW_DAYS = 30
const LOW_STOCK = 5

export interface PopularityFacts {
  created_at: string
  rating: number | null
  review_count: number
  /** The units that count: see `SALES`. */
  sales: number
  /** Of each variant. Null for one that can be sold whatever its stock. */
  stocks: (number | null)[]
}

/** Up to this age in days, these points. */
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
  // As if it also had three reviews of 3 stars, so that a single one decides little.
  const stars = ((rating ?? 0) * review_count + 3 * 3) / (review_count + 3)
  const parts: Popularity["parts"] = [
    {
      name: "sales",
      points: 40 * Math.min(1, Math.log(1 + sales) / Math.log(101)),
      most: 40,
      reason: `Units that count from the last ${SALES_DAYS} days: ${sales}`,
    },
    {
      name: "rating",
      points: (20 * (stars - 1)) / 4,
      most: 20,
      reason: review_count ? `Stars: ${rating}. Reviews: ${review_count}` : "No reviews yet",
    },
    {
      name: "newness",
      points: NEWNESS.find(([days]) => age < days)?.[1] ?? 0,
      most: 15,
      reason: `Days since it was added: ${Math.max(0, Math.floor(age))}`,
    },
    {
      name: "stock",
      points: isInStock(facts) ? 25 : 0,
      most: 25,
      reason: isInStock(facts) ? "In stock" : "Sold out",
    },
  ]
  const tenths = (points: number): number => Math.round(points * 10) / 10
  for (const part of parts) part.points = tenths(part.points)
  return { score: tenths(sumOf(parts, ({ points }) => points)), parts }
}

/** When its age next changes its score. */
export function nextAgeStep(facts: PopularityFacts, now: number): number {
  const [days = Infinity] = NEWNESS.find(([days]) => ageOf(facts, now) < days) ?? []
  return Date.parse(facts.created_at) + days * DAY_MS
}

export function signalsOf(
  facts: PopularityFacts,
  { now, isOnSale, isBestSeller }: { now: number; isOnSale: boolean; isBestSeller: boolean },
): Signal[] {
  const holds: Record<Signal, boolean> = {
    sale: isOnSale,
    new: ageOf(facts, now) < NEW_DAYS,
    low_stock: isInStock(facts) && unitsLeft(facts) <= LOW_STOCK,
    best_seller: isBestSeller,
  }
  return (Object.keys(holds) as Signal[]).filter((signal) => holds[signal])
}
