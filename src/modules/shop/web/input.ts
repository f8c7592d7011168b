import { isEmail } from "class-validator"
import { LIMITS } from "../../../platform/settings/limits"
import { problemWith } from "../addresses"
import { ADDRESS_FIELDS, type Item, type PostalAddress } from "../client/records"
import { Refused, ignoreStatus } from "../client/store-api"
import type { Word } from "../words"
import type { Shop } from "./shop"

export const textIn = ({ form }: Shop, name: string): string => form[name]?.trim() ?? ""

/** Whether a browser script has sent the form, and wants JSON instead of the next page. */
export const isFromScript = ({ form }: Shop): boolean => form.reply === "json"

export function quantityIn(shop: Shop, minimum: number, field = "quantity"): number {
  const text = shop.form[field]?.trim() ?? "1"
  if (!/^\d{1,9}$/.test(text) || Number(text) < minimum)
    throw new Refused(shop.t("cart.badQuantity"))
  return Number(text)
}

export function emailIn(shop: Shop): string {
  const email = textIn(shop, "email")
  if (!isEmail(email)) throw new Refused(shop.t("form.badEmail"))
  return email
}

export function newPasswordIn({ form: { password = "" }, t }: Shop): string {
  if (password.length < LIMITS.minPasswordLength) throw new Refused(t("form.shortPassword"))
  return password
}

/** Reads an address from the form, even if it is incomplete. */
export const addressIn = (shop: Shop, prefix = ""): PostalAddress => ({
  ...Object.fromEntries(ADDRESS_FIELDS.map((name) => [name, textIn(shop, prefix + name)])),
  country_code: textIn(shop, `${prefix}country_code`) || shop.country,
})

export function completeAddressIn(shop: Shop, prefix = ""): PostalAddress {
  const address = addressIn(shop, prefix)
  const problem = problemWith(shop, address)
  if (problem) throw new Refused(problem)
  return address
}

/**
 * Makes a `catch` handler that replaces a refusal with one of these statuses by the shop's own
 * message.
 */
export const rewordAs =
  ({ t }: Shop, word: Word, ...statuses: number[]) =>
  (error: unknown): never => {
    ignoreStatus(...statuses)(error)
    throw new Refused(t(word))
  }

/**
 * The name of a cart line's quantity field. The name has the quantity that the page showed, so that
 * an old page changes only the quantities that were typed on it.
 */
export const quantityField = ({ id, quantity }: Item): string => `quantity.${id}.${quantity}`

/** The fields whose quantity the shopper has changed, each with its line's id. */
export const changedQuantitiesIn = ({ form }: Shop): { field: string; lineId: string }[] =>
  Object.entries(form).flatMap(([field, value]) => {
    const [kind, lineId, shown] = field.split(".")
    return kind === "quantity" && lineId && value !== shown ? { field, lineId } : []
  })

export const dataField = (optionId: string, name: string): string => `data.${optionId}.${name}`

/** The submitted values of a slot's controls for a shipping option. */
export function dataIn(form: Shop["form"], optionId: string): Shop["form"] {
  const prefix = dataField(optionId, "")
  return Object.fromEntries(
    Object.entries(form).flatMap(([name, value]) =>
      name.startsWith(prefix) ? [[name.slice(prefix.length), value]] : [],
    ),
  )
}

/** Whether any billing field is filled in. The country always has a value, so it does not count. */
export const hasBillingAddress = ({ form }: Pick<Shop, "form">): boolean =>
  ADDRESS_FIELDS.some((name) => name !== "country_code" && form[`billing.${name}`]?.trim())
