import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import { useMedusa } from "medusa-react"
import type { Market, ProductOffer } from "../../types/offers"
import type { Query } from "../shared/api"

export interface Offers {
  products: ProductOffer[]
  markets: Market[]
  count: number
}

/** Products with their prices and stock. A figure does not change under the user when the tab gets the focus again. */
export function useOffers(query: Query): UseQueryResult<Offers> {
  const { custom } = useMedusa().client.admin
  return useQuery(["offers", query], () => custom.get<Query, Offers>("/product-offers", query), {
    cacheTime: 0,
    staleTime: 0,
    keepPreviousData: true,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  })
}
