import { pathPrefixOf } from "../../platform/language/locales"
import type { Letter } from "../../platform/letters"
import { settings } from "../../platform/settings/settings"
import type { Marketplace } from "../../types/marketplace"

/** The pages of the built-in shop that mail links to. A project's own routes have no address for each language. */
const SHOP_PAGE = /^\/((orders|account|products|stores)\/|$)/

/** The order pages are served even if the shop is off. */
const ORDER_PAGE = /^\/orders\//

/** Points a letter's link to the shop's page in the letter's language. */
export function withLinkInLocale(letter: Letter, { shop_url, locales }: Marketplace): Letter {
  const { link, locale = locales[0] } = letter
  const { publicUrl } = settings()
  if (!link?.url.startsWith(publicUrl)) return letter
  const page = link.url.slice(publicUrl.length)
  if (!(shop_url ? SHOP_PAGE : ORDER_PAGE).test(page)) return letter
  return { ...letter, link: { ...link, url: publicUrl + pathPrefixOf(locale, locales) + page } }
}
