import { sumOf } from "./allocate"
import { marketplaceShareOf, type Sale } from "./earnings"

export interface BookedSale extends Sale {
  id: string
  /** The default store's earnings are the marketplace's. */
  isOwn: boolean
  /** The sum of its ledger entries. */
  booked: number
}

/** The payment's side is from Medusa's own tables, and the stores' side from the ledger. */
export interface BookedPurchase {
  id: string
  currency_code: string
  isCaptured: boolean
  captured: number
  refunded: number
  sales: BookedSale[]
}

export interface Totals {
  captured: number
  refunded: number
  stores: number
  marketplace: number
}

export function totalsOf({ isCaptured, captured, refunded, sales }: BookedPurchase): Totals {
  const kept = isCaptured ? sumOf(sales, marketplaceShareOf) : 0
  const own = sumOf(sales, (sale) => (sale.isOwn ? sale.booked : 0))
  const stores = sumOf(sales, (sale) => sale.booked) - own
  return { captured, refunded, stores, marketplace: kept + own }
}

export function faultsOf(purchase: BookedPurchase): string[] {
  const { captured, refunded, stores, marketplace } = totalsOf(purchase)
  const ofSales = purchase.sales.flatMap((sale) => {
    const due = purchase.isCaptured ? sale.paid - sale.refunded - marketplaceShareOf(sale) : 0
    return sale.booked === due
      ? []
      : [`Store order ${sale.id} earned ${due}, but the ledger has ${sale.booked}.`]
  })
  if (captured - refunded === stores + marketplace) return ofSales
  const shares = stores + marketplace
  return [
    `Purchase ${purchase.id} holds ${captured - refunded}, but its shares add up to ${shares}.`,
    ...ofSales,
  ]
}
