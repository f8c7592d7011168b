import { sumOf } from "../../../platform/amounts/allocate"
import { availableStock } from "../../../selling/stock"
import type { PublicReview } from "../../../types/storefront"
import type { PublicProduct } from "../../../types/storefront-catalogue"
import { readOpenCart, setCartCookies } from "../cart"
import type { Cart, ShippingOption } from "../client/records"
import { Refused, route } from "../client/store-api"
import { awayNote, picturesOf, productLink } from "../products"
import type { ProductProps } from "../pages/product"
import { quantityIn } from "../web/input"
import { notFoundPage, page, redirect, type Reply, type Screen } from "../web/reply"
import { pageNumber, type Shop } from "../web/shop"
import { searchProducts } from "./listing"
import { productData } from "./product-data"
import { readFields } from "./stores"

const REVIEWS_PER_PAGE = 10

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
  // The page needs these fields, and the API may have omitted any of them as too large.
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

/**
 * Why the product cannot be bought in the shopper's country. The marketplace's own goods need no
 * shipping option.
 */
function obstacleTo(
  shop: Shop,
  { variants, store }: PublicProduct,
  shipping: ShippingOption[],
): ProductProps["obstacle"] {
  if (awayNote(shop, store)) return "away"
  const priced = variants.filter(({ calculated_price }) => calculated_price !== null)
  if (!shop.region || !priced.length) return "notSold"
  if (store && !shipping.length) return "notShipped"
  return priced.some((variant) => availableStock(variant) > 0) ? undefined : "soldOut"
}

async function show(shop: Shop): Promise<Reply> {
  const product = await readProduct(shop)
  if (!product) return notFoundPage(shop)
  const reviewQuery = {
    product_id: product.id,
    limit: REVIEWS_PER_PAGE,
    offset: (pageNumber(shop) - 1) * REVIEWS_PER_PAGE,
  }
  const [{ hits }, shipping, fields, { reviews }] = await Promise.all([
    searchProducts(shop, { id: [product.id], limit: 1 }),
    readShipping(shop, product),
    readFields(shop),
    product.review_count && shop.has("reviewService")
      ? shop.api.get<{ reviews: PublicReview[] }>("/reviews", reviewQuery)
      : { reviews: [] },
  ])
  const [card] = hits
  const storeId = product.store_id ?? card?.store.id
  // The newest, since the most popular would change this page with each of the store's sales.
  const others = storeId
    ? (await searchProducts(shop, { store_id: [storeId], order: "-created_at", limit: 5 })).hits
    : []

  const obstacle = obstacleTo(shop, product, shipping)
  const props = {
    product,
    shipping,
    obstacle,
    reviews,
    reviewsPerPage: REVIEWS_PER_PAGE,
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
  if (!product) return notFoundPage(shop)
  const variant = product.variants.find(({ id }) => id === form.variant_id)
  if (!variant) throw new Refused(t("product.choose"))
  // The message is empty, because the product page explains the obstacle itself.
  if (obstacleTo(shop, product, await readShipping(shop, product))) throw new Refused("")

  const line = { variant_id: variant.id, quantity: quantityIn(shop, 1) }
  const cart = await readOpenCart(shop)
  const inCart = sumOf(cart?.items ?? [], (item) =>
    item.variant_id === variant.id ? item.quantity : 0,
  )
  if (inCart + line.quantity > availableStock(variant)) throw new Refused(t("product.tooMany"))
  const adding = cart
    ? api.post<{ cart: Cart }>(route`/carts/${cart.id}/line-items`, line)
    : api.post<{ cart: Cart }>("/carts", {
        region_id: shop.region?.id,
        country_code: shop.country,
        items: [line],
      })
  setCartCookies(shop, (await adding).cart)
  return redirect("/cart", "added")
}

export const product: Screen = { show, actions: { add } }
