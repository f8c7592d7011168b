import type { Region } from "@medusajs/medusa"
import type { UseQueryResult } from "@tanstack/react-query"
import { useGet } from "../shared/api"

export const useMarkets = (): UseQueryResult<{ regions: Region[] }> =>
  useGet("/regions", { limit: 1000, order: "name" })
