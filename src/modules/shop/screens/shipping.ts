import type { PublicProduct } from "../../../types/storefront-catalogue"
import type { ShippingOption } from "../client/records"
import type { Shop } from "../web/shop"

/** The options that ship a product to the shopper's country, cheapest first. */
export async function readShipping(
  { api, region, country }: Shop,
  { profile_id }: PublicProduct,
): Promise<ShippingOption[]> {
  if (!region || !profile_id) return []
  const { shipping_options } = await api.get<{ shipping_options: ShippingOption[] }>(
    "/shipping-options",
    { profile_id, region_id: region.id, is_return: false },
  )
  return shipping_options
    .filter(({ countries }) => !countries?.length || countries.includes(country ?? ""))
    .sort((a, b) => a.amount - b.amount)
}
