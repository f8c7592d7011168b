import { parseKey } from "../../platform/files/keys"
import { isResizable } from "../../platform/files/pictures"
import { settings } from "../../platform/settings/settings"
import { isAway } from "../../selling/for-sale"
import { variantPictureOf } from "../../selling/variant-picture"
import type { PublicStore } from "../../types/store"
import type { PublicProduct, PublicVariant } from "../../types/storefront-catalogue"
import { route } from "./client/store-api"
import type { Shop } from "./web/shop"

type Handled = { handle: string | null }

export const productLink = ({ handle }: Handled): string => route`/products/${handle ?? ""}`
export const storeLink = ({ handle }: Handled): string => route`/stores/${handle ?? ""}`
export const categoryLink = ({ handle }: Handled): string => route`/categories/${handle ?? ""}`

export const isWebAddress = (text?: string | null): text is string =>
  /^https?:\/\/\S+$/i.test(text ?? "")

/** A product's pictures in the store's order. A thumbnail that is not among them comes first. */
export function picturesOf({ thumbnail, images }: PublicProduct): string[] {
  const urls = images.map(({ url }) => url)
  return (thumbnail && urls.includes(thumbnail) ? urls : [thumbnail, ...urls]).filter(isWebAddress)
}

/**
 * The pictures of a product and of its variants. The chosen variant's picture comes first, so that
 * it shows without script.
 */
export function galleryOf(product: PublicProduct, chosen?: PublicVariant): string[] {
  const ofVariants = product.variants.map(variantPictureOf)
  const urls = [chosen && variantPictureOf(chosen), ...picturesOf(product), ...ofVariants]
  return [...new Set(urls)].filter(isWebAddress)
}

/** The path of a picture that was uploaded to this marketplace, or undefined for any other URL. */
export function uploadPath(url?: string | null): string | undefined {
  const { publicUrl } = settings()
  const key = url?.startsWith(`${publicUrl}/files/`) && url.slice(`${publicUrl}/files/`.length)
  return key && parseKey(key)?.visibility === "public" ? `/files/${key}` : undefined
}

/**
 * A picture's URL for use on other sites. An upload is linked as a resized copy, which has no
 * location metadata.
 */
export const publicPicture = (url: string): string =>
  uploadPath(url) && isResizable(url) ? `${url}?width=1080` : url

/**
 * The notice that a store is away. The absence ends without any change in the catalogue, so this
 * also marks the page as not cacheable.
 */
export function awayNote({ t, date, api }: Shop, store?: PublicStore | null): string | undefined {
  if (!store?.away_until || !isAway(store, new Date())) return undefined
  api.isShareable = false
  return t("store.away", {
    store: store.name,
    date: date(store.away_until, { dateStyle: "medium", timeZone: store.time_zone }),
  })
}
