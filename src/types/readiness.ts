export interface ReadinessProblem {
  code:
    | "not_published"
    | "store_not_selling"
    | "no_variant"
    | "no_price"
    | "no_stock"
    | "no_shipping"
    | "no_sales_channel"
  message: string
  /** Null for one that holds everywhere. */
  region_id: string | null
}

export interface Readiness {
  /** In at least one region. */
  buyable: boolean
  problems: ReadinessProblem[]
}

export interface ReadyProduct extends Readiness {
  id: string
  title: string
}

/** What has to be set up before the first sale, and whether it is. */
export type Checklist = Partial<
  Record<
    "profile" | "legal" | "shipping" | "payouts" | "region" | "commission" | "mail" | "payment",
    boolean
  >
>
