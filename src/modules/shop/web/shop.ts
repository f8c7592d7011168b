import type { Request } from "express"
import { createContext, useContext } from "react"
import { type Context } from "../../../platform/context"
import { pathPrefixOf } from "../../../platform/language/locales"
import { type Overrides } from "../../../platform/overrides"
import { settings } from "../../../platform/settings/settings"
import type { Marketplace } from "../../../types/marketplace"
import type { Category, Region } from "../client/records"
import type { StoreApi } from "../client/store-api"
import type { Language } from "../language"
import type { Cookies } from "./cookies"
import { requestedAddress } from "./language-paths"

/** The context of one request to the shop, which every page gets. */
export interface Shop extends Language {
  api: StoreApi
  cookies: Cookies
  marketplace: Marketplace
  /** The top-level categories. */
  categories: Category[]
  regions: Region[]
  /** Undefined until the operator has created a region. */
  region?: Region
  country?: string
  currency: string
  /** Whether the module that has this service is installed. */
  has(
    service:
      | "reviewService"
      | "invoiceService"
      | "messageService"
      | "markethallCaseService"
      | "markethallFavouriteService",
  ): boolean
  /** Whether a middleware or a route of an extension runs for a `POST` to this path below `/store`. */
  isPostIntercepted(path: string): boolean
  /** What the shop's addresses start with in this language: "/de", or "" in the default language. */
  pathPrefix: string
  /** The legal pages that have no original text, and so exist at most in some languages. */
  pathsWithoutOriginal?: string[]
  /** The page's address, without `pathPrefix`. */
  url: URL
  params: Record<string, string>
  /** The submitted form. A page that is shown again takes its fields' values from here. */
  form: Record<string, string | undefined>
  /** The files of the submitted form, on a screen that takes photos. */
  photos?: Express.Multer.File[]
  /**
   * Identifies one rendering of a private page's forms, for their idempotency keys. It is undefined
   * on a page that visitors share.
   */
  attempt?: string
  /** Why the form was refused. */
  problem?: string
}

export const ShopContext = createContext<Shop | undefined>(undefined)

export function useShop(): Shop {
  const shop = useContext(ShopContext)
  if (!shop) throw new Error("useShop works only in a page of the shop")
  return shop
}

/**
 * The region, country and currency for the chosen country. Without one, it is a country of the
 * oldest region that has the marketplace's currency.
 */
export function regionAndCountryFor(
  { regions, marketplace }: Pick<Shop, "regions" | "marketplace">,
  chosen?: string,
): Pick<Shop, "region" | "country" | "currency"> {
  const { default_currency_code } = marketplace
  const rank = ({ countries, currency_code }: Region): number =>
    2 * Number(!countries.length) + Number(currency_code !== default_currency_code)
  const chosenRegion = regions.find(({ countries }) =>
    countries.some(({ iso_2 }) => iso_2 === chosen),
  )
  const region =
    chosenRegion ??
    regions.toSorted((a, b) => rank(a) - rank(b) || a.created_at.localeCompare(b.created_at)).at(0)
  const currency = region?.currency_code ?? default_currency_code
  // A currency's code starts with its country's code, so that country is preferred.
  const codes = region?.countries.map(({ iso_2 }) => iso_2).sort() ?? []
  return {
    region,
    currency,
    country: chosenRegion ? chosen : (codes.find((code) => currency.startsWith(code)) ?? codes[0]),
  }
}

const installed = new Map<string, boolean>()

/** Awilix copies all of its registrations to answer this, so the answer is kept. */
function isInstalled(context: Context, service: string): boolean {
  if (!installed.has(service)) installed.set(service, context.has(service))
  return installed.get(service) === true
}

/** Creates a request's `Shop`, with the data that the header and the footer show. */
export async function openShop(
  req: Request,
  context: Context,
  language: Language,
  api: StoreApi,
  cookies: Cookies,
): Promise<Shop> {
  const [{ marketplace }, { regions }, { product_categories: categories }] = await Promise.all([
    api.get<{ marketplace: Marketplace }>("/marketplace"),
    api.get<{ regions: Region[] }>("/regions", { limit: 300 }),
    api.get<{ product_categories: Category[] }>("/product-categories", {
      parent_category_id: "null",
    }),
  ])
  return {
    ...language,
    ...language.formatsIn(marketplace.time_zone),
    api,
    cookies,
    marketplace,
    regions,
    categories,
    ...regionAndCountryFor({ regions, marketplace }, cookies.get("country")),
    has: (service) => isInstalled(context, service),
    isPostIntercepted: (path) =>
      Boolean(context.use<Overrides>("overrides").interceptorOf(`/store${path}`, "POST")),
    pathPrefix: pathPrefixOf(language.offeredLocale, marketplace.locales),
    url: new URL(`http://shop${requestedAddress(req).address}`),
    params: req.params,
    form: {},
  }
}

/**
 * Reads a query parameter, cleaned and truncated so that the API accepts it. An empty value is
 * undefined.
 */
export const param = ({ url }: Shop, name: string): string | undefined =>
  url.searchParams.get(name)?.replaceAll("\0", "").trim().slice(0, 500) || undefined

/** This page's URL, with some query parameters changed or removed. */
export function urlWith(
  { url }: Shop,
  changes: Record<string, string | number | undefined> = {},
): string {
  const query = new URLSearchParams(url.searchParams)
  for (const [name, value] of Object.entries({ said: undefined, ...changes })) {
    if (value === undefined) query.delete(name)
    else query.set(name, String(value))
  }
  return url.pathname + (query.size ? `?${query}` : "")
}

/** The full URL of one of the shop's paths, in this page's language. */
export const publicUrlOf = ({ pathPrefix }: Pick<Shop, "pathPrefix">, path: string): string =>
  settings().publicUrl + pathPrefix + path

/**
 * The full URL of one of the shop's paths in each language, for `hreflang`. A single language has none,
 * and neither has a page that some languages may lack.
 */
export function alternatesOf(
  { marketplace: { locales }, pathsWithoutOriginal }: Shop,
  path: string,
): { hreflang: string; href: string }[] {
  if (locales.length < 2 || pathsWithoutOriginal?.includes(path.split("?")[0])) return []
  return [...locales, "x-default"].map((hreflang) => ({
    hreflang,
    href: publicUrlOf({ pathPrefix: pathPrefixOf(hreflang, locales) }, path),
  }))
}

export const pageNumber = (shop: Shop): number =>
  Number(/^[1-9]\d{0,5}$/.exec(param(shop, "page") ?? "") ?? 1)

/** The path in the query parameter `back` if it stays within the shop, or else `otherwise`. */
export const returnPath = (shop: Shop, otherwise: string): string =>
  /^\/(?![/\\])[!-~]*$/.exec(param(shop, "back") ?? "")?.[0] ?? otherwise
