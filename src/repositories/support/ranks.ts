import type { ProductVariant } from "@medusajs/medusa"

type Ranked = Pick<ProductVariant, "id" | "variant_rank">

const rankOf = ({ variant_rank }: Ranked): number => variant_rank ?? Number.MAX_SAFE_INTEGER

export const byRank = (a: Ranked, b: Ranked): number =>
  rankOf(a) - rankOf(b) || (a.id < b.id ? -1 : 1)
