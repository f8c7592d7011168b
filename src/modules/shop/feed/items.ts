// The items of the feed, following Google Merchant Center's product data specification.

import escape from "escape-html"
import { toDecimal } from "../../../platform/amounts/currencies"
import { availableStock } from "../../../selling/stock"
import { taxOfPrice } from "../../../selling/tax"
import { isTooHeavy, shippingPrice, unitWeight } from "../../../services/support/shipping-terms"
import type { PublicProduct } from "../../../types/storefront-catalogue"
import type { ShippingOption } from "../client/records"
import { gtinOf, traitsOf, variantName, variantPictures } from "../variant-facts"
import { isPriced, pricesOf, variantLink, type PricedVariant } from "../variants"
import { publicUrlOf, type Shop } from "../web/shop"

/** Google wants prices without tax for these countries, and with tax for all others. */
const PRICED_WITHOUT_TAX = ["us", "ca"]

/** The most characters that Google accepts. */
const LENGTHS = { title: 150, description: 5000, brand: 70, trait: 100, link: 2000 }

const MAX_FURTHER_PICTURES = 10

/** One of these characters in a store's text would make the whole feed unreadable. */
const NOT_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

/** An XML element with the text, or nothing if there is no text. */
export const element = (name: string, text?: string | false | null, length?: number): string =>
  text ? `<${name}>${escape(text.slice(0, length).replace(NOT_IN_XML, ""))}</${name}>` : ""

/**
 * The lowest price at which one unit is shipped. Undefined if no option has a fixed price for the
 * unit alone, which leaves the cost to the settings in Merchant Center.
 */
function shippingCost(
  shop: Shop,
  product: PublicProduct,
  variant: PricedVariant,
  options: ShippingOption[],
  withTax: boolean,
): number | undefined {
  const weight = unitWeight(variant, product)
  const costs = options.flatMap((option) => {
    const { amount: subtotal } = pricesOf(shop, variant, option.includes_tax)
    const isOffered = option.requirements.every(({ type, amount }) =>
      type === "min_subtotal" ? subtotal >= amount : subtotal < amount,
    )
    if (!isOffered || option.amount === null || isTooHeavy(option, weight)) return []
    const price = shippingPrice(option.amount, option, { units: 1, weight, subtotal })
    const rates = option.tax_rates ?? []
    return taxOfPrice(price, option.includes_tax, rates)[withTax ? "total" : "subtotal"]
  })
  return costs.length ? Math.min(...costs) : undefined
}

function itemOf(
  shop: Shop,
  product: PublicProduct,
  variant: PricedVariant,
  shipping: ShippingOption[],
): string {
  const { currency, country = "", marketplace } = shop
  const money = (amount: number): string =>
    `${toDecimal(amount, currency)} ${currency.toUpperCase()}`
  const withTax = !PRICED_WITHOUT_TAX.includes(country)
  const { amount, original } = pricesOf(shop, variant, withTax)
  const cost = shippingCost(shop, product, variant, shipping, withTax)
  const [picture, ...further] = variantPictures(product, variant).filter(
    (url) => url.length <= LENGTHS.link,
  )
  const description = product.description || product.subtitle || product.title
  const gtin = gtinOf(variant)
  const elements = [
    element("g:id", variant.id),
    element("g:item_group_id", product.variants.length > 1 && product.id),
    element("title", variantName(product, variant), LENGTHS.title),
    element("description", description, LENGTHS.description),
    element("link", publicUrlOf(shop, variantLink(shop, product, variant))),
    element("g:image_link", picture),
    ...further.slice(0, MAX_FURTHER_PICTURES).map((url) => element("g:additional_image_link", url)),
    element("g:availability", availableStock(variant) > 0 ? "in_stock" : "out_of_stock"),
    element("g:price", money(original)),
    element("g:sale_price", amount < original && money(amount)),
    element("g:condition", "new"),
    element("g:brand", product.store?.name ?? marketplace.name, LENGTHS.brand),
    gtin ? element("g:gtin", gtin) : element("g:identifier_exists", "no"),
    ...Object.entries(traitsOf(product, variant)).map(([trait, value]) =>
      element(`g:${trait}`, value, LENGTHS.trait),
    ),
    element("g:external_seller_id", product.store_id),
    cost === undefined
      ? ""
      : `<g:shipping>${element("g:country", country.toUpperCase())}${element("g:price", money(cost))}</g:shipping>`,
  ]
  return `<item>${elements.join("")}</item>\n`
}

/** One item for each variant that has a price. Google refuses a price of zero. */
export const itemsOf = (shop: Shop, product: PublicProduct, shipping: ShippingOption[]): string =>
  product.variants
    .filter(isPriced)
    .filter(({ calculated_price }) => calculated_price > 0)
    .map((variant) => itemOf(shop, product, variant, shipping))
    .join("")
