import type { Request } from "express"
import { createContext, useContext } from "react"
import type { Marketplace } from "../../../types/marketplace"
import type { Category, Region } from "../client/records"
import type { StoreApi } from "../client/store-api"
import type { Language } from "../language"
import type { Cookies } from "./cookies"

/** One request to the shop: what every page knows. */
export interface Shop extends Language {
  api: StoreApi
  cookies: Cookies
  marketplace: Marketplace
  /** Those at the top. */
  categories: Category[]
  regions: Region[]
  /** Undefined until the operator has made one. */
  region?: Region
  country?: string
  currency: string
  /** Whether the module with this service is there. */
  has(service: "reviewService" | "invoiceService" | "messageService"): boolean
  url: URL
  params: Record<string, string>
  /** What was sent. A page that is shown again takes its fields' values from here. */
  form: Record<string, string | undefined>
  /** Tells one showing of a private page's forms from another. Undefined on a page that visitors share. */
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

/** The chosen country, or else one of the oldest region with the marketplace's currency. */
export function placeFor(
  { regions, marketplace }: Pick<Shop, "regions" | "marketplace">,
  chosen?: string,
): Pick<Shop, "region" | "country" | "currency"> {
  const { default_currency_code } = marketplace
  const rank = ({ countries, currency_code }: Region): number =>
    2 * Number(!countries.length) + Number(currency_code !== default_currency_code)
  const own = regions.find(({ countries }) => countries.some(({ iso_2 }) => iso_2 === chosen))
  const region =
    own ??
    regions.toSorted((a, b) => rank(a) - rank(b) || a.created_at.localeCompare(b.created_at)).at(0)
  const currency = region?.currency_code ?? default_currency_code
  // A currency's code starts with that of its country.
  const codes = region?.countries.map(({ iso_2 }) => iso_2).sort() ?? []
  return {
    region,
    currency,
    country: own ? chosen : (codes.find((code) => currency.startsWith(code)) ?? codes[0]),
  }
}

/** Reads what the header and the footer show. */
export async function openShop(
  req: Request,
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
    ...{ api, cookies, marketplace, regions, categories },
    ...placeFor({ regions, marketplace }, cookies.get("country")),
    has: (service) => req.scope.hasRegistration(service),
    url: new URL(`http://shop${req.originalUrl.replace(/^[^/]*\/\/[^/]*(?=\/)/, "")}`),
    params: req.params,
    form: {},
  }
}

/** A parameter of the address. One that the API could not take is none. */
export const param = ({ url }: Shop, name: string): string | undefined =>
  url.searchParams.get(name)?.replaceAll("\0", "").trim().slice(0, 500) || undefined

/** This page's address, with some parameters changed or taken out. */
export function addressWith(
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

export const pageNumber = (shop: Shop): number =>
  Number(/^[1-9]\d{0,5}$/.exec(param(shop, "page") ?? "") ?? 1)

/** Where the parameter `back` leads, if that is in the shop. */
export const wayBack = (shop: Shop, otherwise: string): string =>
  /^\/(?![/\\])[!-~]*$/.exec(param(shop, "back") ?? "")?.[0] ?? otherwise
