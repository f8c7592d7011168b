import { sumOf } from "../../../platform/amounts/allocate"
import { availableStock } from "../../../selling/stock"
import { isTooHeavy } from "../../../services/support/shipping-terms"
import type { PublicReview } from "../../../types/storefront"
import type { PublicProduct, PublicVariant } from "../../../types/storefront-catalogue"
import { readOpenCart, setCartCookies } from "../cart"
import type { Cart, ShippingOption } from "../client/records"
import { Refused, route } from "../client/store-api"
import { awayNote, galleryOf, productLink } from "../products"
import type { ProductProps } from "../pages/product"
import { isPriced, selectionOf, variantLabel } from "../variants"
import { isFromScript, quantityIn } from "../web/input"
import { notFoundPage, page, privateJson, redirect, type Reply, type Screen } from "../web/reply"
import { pageNumber, param, regionAndCountryFor, urlWith, type Shop } from "../web/shop"
import { lightestWeight } from "../weights"
import { searchProducts } from "./listing"
import { productData } from "./product-data"
import { readShipping } from "./shipping"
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
  const product = products.at(0)
  if (!product || !omitted_fields) return product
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

/**
 * Why the product cannot be bought in the shopper's country. The marketplace's own goods need no
 * shipping option.
 */
function obstacleTo(
  shop: Shop,
  product: PublicProduct,
  shipping: ShippingOption[],
): ProductProps["obstacle"] {
  const { variants, store } = product
  if (awayNote(shop, store)) return "away"
  const priced = variants.filter(isPriced)
  if (!shop.region || !priced.length) return "notSold"
  if (store && shipping.every((option) => isTooHeavy(option, lightestWeight(product))))
    return "notShipped"
  return priced.some((variant) => availableStock(variant) > 0) ? undefined : "soldOut"
}

/**
 * Takes the country from a search engine's link, unless the visitor has chosen a country or has a
 * cart.
 */
function adoptLinkedCountry(shop: Shop): void {
  const linked = param(shop, "country")
  if (!linked) return
  // A cached page would not set the cookie.
  shop.api.isShareable = false
  if (shop.cookies.get("country") || shop.cookies.get("cart")) return
  Object.assign(shop, regionAndCountryFor(shop, linked))
  shop.cookies.set("country", shop.country)
}

/** Tells the browser script what came of "Add to cart", and how many items the cart has. */
const outcome = ({ cookies }: Shop, isAdded: boolean, message: string): Reply =>
  privateJson({ isAdded, message, count: Number(cookies.get("count") ?? 0) })

async function show(shop: Shop): Promise<Reply> {
  if (isFromScript(shop) && shop.problem) return outcome(shop, false, shop.problem)
  adoptLinkedCountry(shop)
  const product = await readProduct(shop)
  if (!product) return notFoundPage(shop)
  const reviewQuery = {
    product_id: product.id,
    limit: REVIEWS_PER_PAGE,
    offset: (pageNumber(shop) - 1) * REVIEWS_PER_PAGE,
  }
  const [{ hits }, shipping, fields, { reviews, count }] = await Promise.all([
    searchProducts(shop, { id: [product.id], limit: 1 }),
    readShipping(shop, product),
    readFields(shop),
    product.review_count && shop.has("reviewService")
      ? shop.api.get<{ reviews: PublicReview[]; count: number }>("/reviews", reviewQuery)
      : { reviews: [], count: 0 },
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
    reviewsListed: count,
    fields: fields.product,
    signals: card?.signals ?? [],
    more: others.filter(({ id }) => id !== product.id).slice(0, 4),
  }
  return page("product", props, {
    title: product.title,
    description: product.description ?? product.subtitle,
    path: productLink(product),
    picture: galleryOf(product, selectionOf(shop, product).variant)[0],
    scripts: ["product.js", "favourites.js"],
    data: productData(
      shop,
      product,
      reviews.filter(({ is_counted }) => is_counted),
    ),
  })
}

/** The variant that the form names, by `variant_id` or by its options. */
function variantIn(shop: Shop, product: PublicProduct): PublicVariant {
  const { isSubmitted, variant } = selectionOf(shop, product)
  if (!isSubmitted) throw new Refused(shop.t("product.choose"))
  if (!variant) throw new Refused(shop.t("product.noVariant"))
  return variant
}

/** Shows the chosen variant to a shopper who has no script. */
async function choose(shop: Shop): Promise<Reply> {
  const product = await readProduct(shop)
  if (!product) return notFoundPage(shop)
  return redirect(urlWith(shop, { variant: variantIn(shop, product).id }))
}

async function add(shop: Shop): Promise<Reply> {
  const { t, api } = shop
  const product = await readProduct(shop)
  if (!product) return notFoundPage(shop)
  const variant = variantIn(shop, product)
  // The message is empty, because the product page explains the obstacle itself.
  if (obstacleTo(shop, product, await readShipping(shop, product))) throw new Refused("")
  if (!isPriced(variant))
    throw new Refused(t("product.variantNotSold", { title: variantLabel(product, variant) }))
  if (!availableStock(variant))
    throw new Refused(t("product.variantSoldOut", { title: variantLabel(product, variant) }))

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
  return isFromScript(shop) ? outcome(shop, true, t("said.added")) : redirect("/cart", "added")
}

export const product: Screen = { show, actions: { add, choose } }
