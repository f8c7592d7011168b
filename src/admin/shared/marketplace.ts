import { useQuery } from "@tanstack/react-query"
import { useMedusa } from "medusa-react"
import type { Marketplace } from "../../types/marketplace"

/** The marketplace's public settings, which need no sign-in. Undefined while they load. */
export function useMarketplace(): Marketplace | undefined {
  const { client } = useMedusa().client
  return useQuery(["marketplace"], (): Promise<{ marketplace: Marketplace }> =>
    client.request("GET", "/store/marketplace"),
  ).data?.marketplace
}
