import escape from "escape-html"
import { pathPrefixOf } from "../../../platform/language/locales"
import { settings } from "../../../platform/settings/settings"
import { LEGAL_PAGES } from "../../../types/marketplace"
import type { Query } from "../client/store-api"
import { categoryLink, productLink, storeLink } from "../products"
import { notFoundPage, type Reply, type Screen } from "../web/reply"
import { alternatesOf, publicUrlOf, type Shop } from "../web/shop"

const PER_PAGE = 1000

type Listed = { handle: string | null }

const KINDS: Record<
  string,
  { path: string; list: string; query?: Query; link(record: Listed): string }
> = {
  products: {
    path: "/products",
    list: "products",
    query: { fields: "handle", expand: "type", order: "id" },
    link: productLink,
  },
  stores: { path: "/stores", list: "stores", link: storeLink },
  categories: { path: "/product-categories", list: "product_categories", link: categoryLink },
}

const xml = (root: string, entries: string[], namespaces = ""): Reply => ({
  type: "application/xml",
  body: `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"${namespaces}>\n${entries.join("")}</${root}>\n`,
})

/** Lists pages in the request's language, each with its address in every language. */
function urlset(shop: Shop, paths: string[]): Reply {
  const entries = paths.map((path) => {
    const links = alternatesOf(shop, path).map(
      ({ hreflang, href }) =>
        `<xhtml:link rel="alternate" hreflang="${hreflang}" href="${escape(href)}"/>`,
    )
    return `<url><loc>${escape(publicUrlOf(shop, path))}</loc>${links.join("")}</url>\n`
  })
  const hasLinks = shop.marketplace.locales.length > 1
  return xml("urlset", entries, hasLinks ? ' xmlns:xhtml="http://www.w3.org/1999/xhtml"' : "")
}

const inEveryLanguage = ({ marketplace: { locales } }: Shop, paths: string[]): string[] =>
  locales.flatMap((locale) => paths.map((path) => pathPrefixOf(locale, locales) + path))

export const sitemapIndex: Screen = {
  async show(shop) {
    const paths = ["/sitemaps/pages-1.xml"]
    for (const [kind, { path, query }] of Object.entries(KINDS)) {
      const { count } = await shop.api.get<{ count: number }>(path, { ...query, limit: 1 })
      for (let number = 1; number <= Math.ceil(count / PER_PAGE); number++)
        paths.push(`/sitemaps/${kind}-${number}.xml`)
    }
    const entries = inEveryLanguage(shop, paths).map(
      (path) => `<sitemap><loc>${escape(settings().publicUrl + path)}</loc></sitemap>\n`,
    )
    return xml("sitemapindex", entries)
  },
}

export const sitemap: Screen = {
  async show(shop) {
    const { kind, number } = shop.params
    if (kind === "pages" && number === "1") {
      const legal = LEGAL_PAGES.filter((name) => shop.marketplace[name]).map(
        (name) => `/pages/${name}`,
      )
      return urlset(shop, ["/", "/search", "/stores", ...legal])
    }
    if (!Object.hasOwn(KINDS, kind) || !/^[1-9]\d{0,4}$/.test(number)) return notFoundPage(shop)
    const { path, list, query, link } = KINDS[kind]
    const answer = await shop.api.get<Record<string, Listed[]>>(path, {
      ...query,
      limit: PER_PAGE,
      offset: (Number(number) - 1) * PER_PAGE,
    })
    return answer[list].length ? urlset(shop, answer[list].map(link)) : notFoundPage(shop)
  },
}

const PRIVATE_PATHS = ["/account", "/cart", "/checkout", "/country", "/orders/"]

export const robots: Screen = {
  show: async (shop) => ({
    type: "text/plain",
    body: [
      "User-agent: *",
      ...[
        ...[...inEveryLanguage(shop, PRIVATE_PATHS), "/app/"].sort(),
        "/*?*order=",
        "/*?*_id=",
        "/*?*q=",
      ].map((path) => `Disallow: ${path}`),
      `Sitemap: ${settings().publicUrl}/sitemap.xml\n`,
    ].join("\n"),
  }),
}
