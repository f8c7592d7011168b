import type { MedusaContainer } from "@medusajs/medusa"
import { asValue } from "awilix"
import type SearchIndexService from "../services/search-index"

export default function prepareSearch(container: MedusaContainer): Promise<void> {
  // This is the default. A request for a product list registers its own `shopper` over it.
  container.register({ shopper: asValue({}) })
  return container.resolve<SearchIndexService>("searchIndexService").prepare()
}
