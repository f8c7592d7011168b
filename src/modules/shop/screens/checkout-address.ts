// Keeps the checkout's delivery address and its country together.
import { addressChange, fieldsOf, isSamePlace, NO_PLACE, problemWith } from "../addresses"
import { changeCart } from "../cart"
import type { Account, Cart } from "../client/records"
import { addressIn } from "../web/input"
import { param, type Shop } from "../web/shop"
import { setCountry } from "./country"

type Saved = Account["shipping_addresses"]

const isInRegion = ({ region }: Cart, code?: string | null): boolean =>
  region.countries.some(({ iso_2 }) => iso_2 === code)

export const savedAddressesFor = (cart: Cart, account?: Account): Saved =>
  (account?.shipping_addresses ?? []).filter(({ country_code }) => isInRegion(cart, country_code))

/**
 * Puts a saved address on the cart, so that the shipping options are those for that address. The
 * URL may name the address. Otherwise a cart without an address gets one in the shopper's country,
 * or in any country of the region if the shopper has not chosen one.
 */
export async function startWithSavedAddress(shop: Shop, cart: Cart, saved: Saved): Promise<Cart> {
  if (shop.form.address_1 !== undefined) return cart
  const usual =
    saved.find(({ country_code }) => country_code === shop.country) ??
    (shop.cookies.get("country") ? undefined : saved.at(0))
  const address =
    saved.find(({ id }) => id === param(shop, "address")) ??
    (cart.shipping_address?.address_1 ? undefined : usual)
  if (!address) return cart
  setCountry(shop, address.country_code)
  return changeCart(shop, cart, addressChange(cart, fieldsOf(address)))
}

/**
 * Whether the form has the street of one country under another. This happens when the shopper
 * changes only the country, or sends a form that was opened before the cart moved to another region.
 */
function hasStreetOfOtherCountry(shop: Shop, cart: Cart): boolean {
  const typed = addressIn(shop)
  const country_code = cart.shipping_address?.country_code
  if (!country_code || typed.country_code === country_code) return false
  if (!isInRegion(cart, typed.country_code)) return true
  const fitsOldCountry = !problemWith(shop, { ...typed, country_code })
  return fitsOldCountry && (isSamePlace(typed, cart.shipping_address) || !!problemWith(shop, typed))
}

/**
 * Corrects the address in the submitted form before it is saved. Returns a sentence if the street
 * was another country's, and so has been replaced by a saved address or emptied.
 */
export function correctAddress(shop: Shop, cart: Cart, saved: Saved): string | undefined {
  const { form } = shop
  const chosen = saved.find(({ id }) => id === form.address)
  if (chosen) return void Object.assign(form, fieldsOf(chosen))

  const isStale = hasStreetOfOtherCountry(shop, cart)
  const country_code = isInRegion(cart, form.country_code) ? form.country_code : shop.country
  const isBlankInNewCountry =
    form.do === "update" && !form.address_1 && country_code !== cart.shipping_address?.country_code
  if (!isStale && !isBlankInNewCountry) return undefined
  const inCountry = saved.find((address) => address.country_code === country_code)
  Object.assign(form, inCountry ? fieldsOf(inCountry) : { ...(isStale && NO_PLACE), country_code })
  if (!isStale) return undefined
  return shop.t("checkout.otherCountry", { country: shop.countryName(country_code) })
}
