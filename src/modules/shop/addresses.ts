import {
  fieldTypeIn,
  isPostalCodeIn,
  PLACE_FIELDS,
  requiredPartsIn,
} from "../../platform/language/addresses"
import { ADDRESS_FIELDS, type Cart, type PostalAddress } from "./client/records"
import type { Shop } from "./web/shop"
import { WORDS, type Word } from "./words"

/** Empties the fields of an address that make no sense in another country. */
export const NO_PLACE = { address_1: "", address_2: "", postal_code: "", city: "", province: "" }

export const requiredFieldsIn = (countryCode?: string | null): (keyof PostalAddress)[] => [
  "first_name",
  "last_name",
  ...requiredPartsIn(countryCode),
]

/** The word for a field's label, such as "ZIP code" for the postal code in the US. */
export function labelOf(name: keyof PostalAddress, countryCode?: string | null): Word {
  const field = PLACE_FIELDS.find((each) => each === name)
  const word = `form.${name}.${field && fieldTypeIn(countryCode, field)}`
  return word in WORDS ? (word as Word) : `form.${name}`
}

/** A sentence about what the address lacks for its country, or undefined if it is complete. */
export function problemWith(
  { t, list, countryName }: Shop,
  address: PostalAddress,
): string | undefined {
  const { country_code, postal_code } = address
  const missing = requiredFieldsIn(country_code).filter((name) => !address[name])
  if (missing.length)
    return t("form.missing", {
      fields: list(missing.map((name) => t(labelOf(name, country_code)))),
    })
  if (!postal_code || isPostalCodeIn(country_code, postal_code)) return undefined
  return t("form.badPostalCode", { country: countryName(country_code) })
}

export const isSamePlace = (a?: PostalAddress | null, b?: PostalAddress | null): boolean =>
  (["address_1", "postal_code", "city"] as const).every(
    (name) => (a?.[name] ?? "") === (b?.[name] ?? ""),
  )

/** An address's own fields, without the id and the customer of a saved address. */
export const fieldsOf = (address: PostalAddress): Record<string, string> =>
  Object.fromEntries(ADDRESS_FIELDS.map((name) => [name, address[name] ?? ""]))

/** The change that gives a cart this delivery address. The billing address follows unless it was a different one. */
export const addressChange = (cart: Cart, address: PostalAddress): object => ({
  shipping_address: address,
  billing_address:
    cart.billing_address && isSamePlace(cart.billing_address, cart.shipping_address)
      ? address
      : undefined,
})
