import { sumOf } from "../../../platform/amounts/allocate"
import { availableStock } from "../../../selling/stock"
import type { PublicReview } from "../../../types/storefront"
import type { PublicProduct } from "../../../types/storefront-catalogue"
import { readOpenCart, remember } from "../basket"
import type { Basket, Delivery } from "../client/records"
import { Refused, route } from "../client/store-api"
import { awayNote, picturesOf, productLink } from "../products"
import type { ProductProps } from "../pages/product"
import { quantityIn } from "../web/input"
import { missing, page, redirect, type Reply, type Screen } from "../web/reply"
import { pageNumber, type Shop } from "../web/shop"
import { find } from "./listing"
import { productData } from "./product-data"
import { readFields } from "./stores"

const REVIEWS = 10

async function readProduct(shop: Shop): Promise<PublicProduct | undefined> {
  const { products, omitted_fields } = await shop.api.get<{
    products: PublicProduct[]
    omitted_fields?: string[]
  }>("/products", {
    handle: shop.params.handle,
    ...(shop.region ? { region_id: shop.region.id } : { currency_code: shop.currency }),
  })
  const [product] = products
  if (!omitted_fields) return product
  // The page needs these, and any of them may have been too large.
  const blank = {
    title: "",
    handle: shop.params.handle,
    variants: [],
    options: [],
    images: [],
    tags: [],
  }
  return { ...blank, ...product, omitted_fields }
}

async function readShipping(
  { api, region, country }: Shop,
  { profile_id }: PublicProduct,
): Promise<Delivery[]> {
  if (!region || !profile_id) return []
  const { shipping_options } = await api.get<{ shipping_options: Delivery[] }>(
    "/shipping-options",
    { profile_id, region_id: region.id, is_return: false },
  )
  return shipping_options
    .filter(({ countries }) => !countries?.length || countries.includes(country ?? ""))
    .sort((a, b) => a.amount - b.amount)
}

/** Why it cannot be bought in the shopper's country. The marketplace's own goods need no shipping. */
function obstacleTo(
  shop: Shop,
  { variants, store }: PublicProduct,
  shipping: Delivery[],
): ProductProps["obstacle"] {
  if (awayNote(shop, store)) return "away"
  const priced = variants.filter(({ calculated_price }) => calculated_price !== null)
  if (!shop.region || !priced.length) return "notSold"
  if (store && !shipping.length) return "notShipped"
  return priced.some((variant) => availableStock(variant) > 0) ? undefined : "soldOut"
}

async function show(shop: Shop): Promise<Reply> {
  const product = await readProduct(shop)
  if (!product) return missing(shop)
  const reviewed = {
    product_id: product.id,
    limit: REVIEWS,
    offset: (pageNumber(shop) - 1) * REVIEWS,
  }
  const [
    {
      hits: [card],
    },
    shipping,
    fields,
    { reviews },
  ] = await Promise.all([
    find(shop, { id: [product.id], limit: 1 }),
    readShipping(shop, product),
    readFields(shop),
    product.review_count && shop.has("reviewService")
      ? shop.api.get<{ reviews: PublicReview[] }>("/reviews", reviewed)
      : { reviews: [] },
  ])
  const storeId = product.store_id ?? card?.store.id
  const others = storeId ? (await find(shop, { store_id: [storeId], limit: 5 })).hits : []

  const obstacle = obstacleTo(shop, product, shipping)
  const props = {
    ...{ product, shipping, obstacle, reviews, reviewsPerPage: REVIEWS },
    fields: fields.product,
    signals: card?.signals ?? [],
    more: others.filter(({ id }) => id !== product.id).slice(0, 4),
  }
  return page("product", props, {
    title: product.title,
    description: product.description ?? product.subtitle,
    path: productLink(product),
    picture: picturesOf(product)[0],
    data: productData(shop, product, reviews),
  })
}

async function add(shop: Shop): Promise<Reply> {
  const { t, form, api } = shop
  const product = await readProduct(shop)
  if (!product) return missing(shop)
  const variant = product.variants.find(({ id }) => id === form.variant_id)
  if (!variant) throw new Refused(t("product.choose"))
  // The page that is shown again says why.
  if (obstacleTo(shop, product, await readShipping(shop, product))) throw new Refused("")

  const line = { variant_id: variant.id, quantity: quantityIn(shop, 1) }
  const cart = await readOpenCart(shop)
  const held = sumOf(cart?.items ?? [], (item) =>
    item.variant_id === variant.id ? item.quantity : 0,
  )
  if (held + line.quantity > availableStock(variant)) throw new Refused(t("product.tooMany"))
  const adding = cart
    ? api.post<{ cart: Basket }>(route`/carts/${cart.id}/line-items`, line)
    : api.post<{ cart: Basket }>("/carts", {
        region_id: shop.region?.id,
        country_code: shop.country,
        items: [line],
      })
  remember(shop, (await adding).cart)
  return redirect("/cart", "added")
}

export const product: Screen = { show, actions: { add } }
