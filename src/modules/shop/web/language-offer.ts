// Offers a visitor the language of their browser. The offer is put into a page as the page is sent, so
// that visitors with different browsers share one cached page.
import type { Request } from "express"
import { canonicalLocale, closestLocale } from "../../../platform/language/locales"
import type { Cookies } from "./cookies"
import { requestedAddress, splitPrefix } from "./language-paths"

const pathOf = (address: string): string => address.split("?")[0]

/** The switch, the offer and its "No, thanks" all lead from a page to the same page. */
function isFromSamePage(req: Request): boolean {
  const referer = req.get("referer") ?? ""
  if (!URL.canParse(referer) || req.get("sec-fetch-site") === "cross-site") return false
  return splitPrefix(new URL(referer).pathname).address === pathOf(requestedAddress(req).address)
}

function browsersLocale(req: Request, offered: string[]): string | undefined {
  return req
    .acceptsLanguages()
    .map(canonicalLocale)
    .map((wanted) => wanted && closestLocale(wanted, offered))
    .find(Boolean)
}

/**
 * The locale to offer on a page that is in `locale`, if any. Once the visitor has answered the offer
 * or used the switch, a cookie keeps the offer away.
 */
export function localeToOffer(
  req: Request,
  cookies: Cookies,
  locale: string,
  offered: string[],
): string | undefined {
  if (offered.length < 2 || req.method === "POST" || cookies.get("language_chosen"))
    return undefined
  const wanted = browsersLocale(req, offered)
  if (!wanted || wanted === locale) return undefined
  if (!isFromSamePage(req)) return wanted
  cookies.set("language_chosen", "1")
  return undefined
}
