/**
 * The cache tags. A cached page carries the tags of what it shows. Triggers write the tags of each
 * change to `catalogue_change`, so a new kind of tag needs a migration.
 */
export const TAGS = {
  /** Every page has this tag: regions, tax rates, currencies, categories, channels and the brand. */
  all: "all",
  /** For a page whose sources are not known. Every change counts as a change of this tag. */
  anything: "anything",
  regions: "regions",
  collections: "collections",
  features: "features",
  /** Any store's row. */
  stores: "stores",
  profile: (storeId: string): string => `profile ${storeId}`,
  shipping: (profileId: string): string => `shipping ${profileId}`,
  reviews: (productId: string): string => `reviews ${productId}`,

  /** Anything about a product, except a change of stock that stays above `LOW_STOCK`. */
  product: (id: string): string => id,
  /** The exact stock of a product's variants, where it is above `LOW_STOCK`. */
  stock: (productId: string): string => `stock ${productId}`,
  /** Which products are listed, and in what order: in one store, or in all of them. */
  lists: (storeId?: string): string => storeId ?? "lists",

  /** What a search can find and count: in one store, or in all of them. */
  search: (storeId?: string): string => (storeId ? `search ${storeId}` : "search"),
  /** What a search hit shows from the index, such as its price and its badges. */
  card: (productId: string): string => `card ${productId}`,
  /** A product's popularity. */
  score: (productId: string): string => `score ${productId}`,
  /**
   * A product has passed another in popularity, or fallen behind it: in one store, or in any. The
   * band is the higher of its two scores, divided by `POINTS_PER_BAND`.
   */
  rank: (band: number, storeId?: string): string => `rank ${band}${storeId ? ` ${storeId}` : ""}`,

  /** A change of translation, which counts as a change of `tag` only for the pages in that language. */
  translation: (language: string, tag: string): string => `translation ${language} ${tag}`,
  /** Names the locale that a page was made in, for a page that is cached where no locale is asked for. */
  madeIn: (locale: string): string => `made in ${locale}`,
}

/** The locale of a page that has the tag `madeIn`. */
export const localeInTags = (tags: string[]): string | undefined =>
  tags.find((tag) => tag.startsWith(TAGS.madeIn("")))?.slice(TAGS.madeIn("").length)

/** The tags of products that are shown with their exact stock. */
export const productTags = (ids: string[]): string[] =>
  ids.flatMap((id) => [TAGS.product(id), TAGS.stock(id)])

/** The trigger on `product_search` has this number too. */
export const POINTS_PER_BAND = 5
