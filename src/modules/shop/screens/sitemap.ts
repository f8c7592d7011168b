import escape from "escape-html"
import { settings } from "../../../platform/settings/settings"
import { LEGAL_PAGES } from "../../../types/marketplace"
import type { Query } from "../client/store-api"
import { categoryLink, productLink, storeLink } from "../products"
import { notFoundPage, type Reply, type Screen } from "../web/reply"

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

const xml = (root: string, entry: string, paths: string[]): Reply => ({
  type: "application/xml",
  body: `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${paths
    .map((path) => `<${entry}><loc>${escape(settings().publicUrl + path)}</loc></${entry}>\n`)
    .join("")}</${root}>\n`,
})

export const sitemapIndex: Screen = {
  async show({ api }) {
    const paths = ["/sitemaps/pages-1.xml"]
    for (const [kind, { path, query }] of Object.entries(KINDS)) {
      const { count } = await api.get<{ count: number }>(path, { ...query, limit: 1 })
      for (let number = 1; number <= Math.ceil(count / PER_PAGE); number++)
        paths.push(`/sitemaps/${kind}-${number}.xml`)
    }
    return xml("sitemapindex", "sitemap", paths)
  },
}

export const sitemap: Screen = {
  async show(shop) {
    const { kind, number } = shop.params
    if (kind === "pages" && number === "1") {
      const legal = LEGAL_PAGES.filter((name) => shop.marketplace[name]).map(
        (name) => `/pages/${name}`,
      )
      return xml("urlset", "url", ["/", "/search", "/stores", ...legal])
    }
    if (!Object.hasOwn(KINDS, kind) || !/^[1-9]\d{0,4}$/.test(number)) return notFoundPage(shop)
    const { path, list, query, link } = KINDS[kind]
    const answer = await shop.api.get<Record<string, Listed[]>>(path, {
      ...query,
      limit: PER_PAGE,
      offset: (Number(number) - 1) * PER_PAGE,
    })
    return answer[list].length ? xml("urlset", "url", answer[list].map(link)) : notFoundPage(shop)
  },
}

export const robots: Screen = {
  show: async () => ({
    type: "text/plain",
    body: [
      "User-agent: *",
      ...[
        "/account",
        "/app/",
        "/cart",
        "/checkout",
        "/country",
        "/orders/",
        "/*?*order=",
        "/*?*_id=",
        "/*?*q=",
      ].map((path) => `Disallow: ${path}`),
      `Sitemap: ${settings().publicUrl}/sitemap.xml\n`,
    ].join("\n"),
  }),
}
