import type { MedusaContainer } from "@medusajs/medusa"
import { asValue } from "awilix"
import type SearchIndexService from "../services/search-index"

export default function prepareSearch(container: MedusaContainer): Promise<void> {
  // A request for a list of products has its own.
  container.register({ shopper: asValue({}) })
  return container.resolve<SearchIndexService>("searchIndexService").prepare()
}
