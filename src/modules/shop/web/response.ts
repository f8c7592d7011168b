import type { Request, Response } from "express"
import { createElement } from "react"
import { renderToStaticMarkup } from "react-dom/server"
import { pathPrefixOf } from "../../../platform/language/locales"
import { Page } from "../../browsing/page"
import type { PageDependencies } from "../client/dependencies"
import { LanguageOffer } from "../components/languages"
import { NEW_VISITOR, ShopperLinks, type ShopperState } from "../components/shopper-links"
import { custom } from "../customization"
import type { CookieName, Cookies } from "./cookies"
import { localeToOffer } from "./language-offer"
import { withPrefixedLinks } from "./language-paths"

/** What `send` needs to know to put a visitor's own parts into a page. */
interface PageLanguage {
  locale: string
  /** The marketplace's locales. */
  offered: string[]
  /** The page's address in the default language. */
  address: string
}

/** A rendered answer of the shop, as it is cached. */
export class ShopResponse extends Page {
  private readonly absentCookies: CookieName[]

  constructor(
    readonly status: number,
    readonly headers: Record<string, string>,
    body: string,
    /** Undefined unless the answer is one of the shop's HTML pages. */
    readonly language: PageLanguage | undefined,
    { cacheTags, expiresAt, absentCookies }: PageDependencies,
  ) {
    super(body, [...cacheTags], expiresAt)
    this.absentCookies = [...absentCookies] as CookieName[]
  }

  isRightFor(cookies: Cookies): boolean {
    return this.absentCookies.every((name) => cookies.get(name) === undefined)
  }
}

function linksFor({ locale, offered }: PageLanguage, state: ShopperState): string {
  const links = createElement(ShopperLinks, { t: custom.languageIn(locale).t, ...state })
  return withPrefixedLinks(pathPrefixOf(locale, offered), renderToStaticMarkup(links))
}

function offerOf(wanted: string, { locale, offered, address }: PageLanguage): string {
  const offer = createElement(LanguageOffer, {
    language: custom.languageIn(wanted),
    there: pathPrefixOf(wanted, offered) + address,
    here: pathPrefixOf(locale, offered) + address,
  })
  return withPrefixedLinks("", renderToStaticMarkup(offer))
}

/** The page with this shopper's cart count and sign-in in its header, and the offer of their language. */
function personalized(req: Request, page: ShopResponse, cookies: Cookies): Page {
  const { language } = page
  if (!language) return page
  const state = {
    isSignedIn: Boolean(cookies.get("token")),
    count: Number(cookies.get("count") ?? 0),
  }
  const wanted = localeToOffer(req, cookies, language.locale, language.offered)
  if (!state.isSignedIn && !state.count && !wanted) return page
  const html = page
    .body()
    .toString()
    .replace(linksFor(language, NEW_VISITOR), () => linksFor(language, state))
    .replace("<header", (header) => (wanted ? offerOf(wanted, language) : "") + header)
  return new Page(html, [], 0)
}

export function send(
  req: Request,
  res: Response,
  response: ShopResponse,
  { cookies, isCached }: { cookies: Cookies; isCached: boolean },
): void {
  const page = personalized(req, response, cookies)
  res.status(response.status).set(response.headers)
  res.set({ ETag: page.etag, "Server-Timing": `cache;desc=${isCached ? "hit" : "miss"}` })
  if (req.fresh) {
    res.status(304).end()
    return
  }
  const isGzip = req.acceptsEncodings("gzip") === "gzip"
  const body = isGzip ? page.gzipped() : page.body()
  res
    .set({ "Content-Length": body.length, ...(isGzip && { "Content-Encoding": "gzip" }) })
    .end(body)
}
