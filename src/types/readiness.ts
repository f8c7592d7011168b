export interface ReadinessProblem {
  code:
    | "not_published"
    | "store_not_selling"
    | "no_variant"
    | "no_price"
    | "variant_without_price"
    | "no_stock"
    | "no_shipping"
    | "no_sales_channel"
  message: string
  /** Null for a problem that applies in every region. */
  region_id: string | null
}

export interface Readiness {
  /** Whether the product can be bought in at least one region. */
  buyable: boolean
  problems: ReadinessProblem[]
}

export interface ReadyProduct extends Readiness {
  id: string
  title: string
}

/** The things to set up before the first sale, and whether each is done. */
export type Checklist = Partial<
  Record<
    "profile" | "legal" | "shipping" | "payouts" | "region" | "commission" | "mail" | "payment",
    boolean
  >
>
