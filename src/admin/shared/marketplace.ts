import { useQuery } from "@tanstack/react-query"
import { useMedusa } from "medusa-react"
import type { Marketplace } from "../../types/marketplace"

/** What the operator has set. Undefined until it has loaded. It needs no sign-in. */
export function useMarketplace(): Marketplace | undefined {
  const { client } = useMedusa().client
  return useQuery(["marketplace"], (): Promise<{ marketplace: Marketplace }> =>
    client.request("GET", "/store/marketplace"),
  ).data?.marketplace
}
