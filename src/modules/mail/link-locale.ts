import { pathPrefixOf } from "../../platform/language/locales"
import type { Letter } from "../../platform/letters"
import type { Marketplace } from "../../types/marketplace"

/** The pages of the built-in shop that mail links to. A project's own routes have no address for each language. */
const SHOP_PAGE = /^\/((orders|account|products|stores)\/|$)/

/** Points a letter's link to the shop's page in the letter's language. */
export function withLinkInLocale(letter: Letter, { shop_url, locales }: Marketplace): Letter {
  const { link, locale = locales[0] } = letter
  if (!shop_url || !link?.url.startsWith(shop_url)) return letter
  const page = link.url.slice(shop_url.length)
  if (!SHOP_PAGE.test(page)) return letter
  return { ...letter, link: { ...link, url: shop_url + pathPrefixOf(locale, locales) + page } }
}
