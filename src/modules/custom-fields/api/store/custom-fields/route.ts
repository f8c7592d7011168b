import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { customFields } from "../../../current"
import { onlyPublic } from "../../../values"

/** Gives the public custom fields of products and stores, with their labels and types. */
export async function GET(_req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { product, store } = customFields()
  res.json({ declarations: { product: onlyPublic(product), store: onlyPublic(store) } })
}
