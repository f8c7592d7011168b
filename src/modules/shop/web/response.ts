import type { Request, Response } from "express"
import { createElement } from "react"
import { renderToStaticMarkup } from "react-dom/server"
import { Page } from "../../browsing/page"
import type { PageDependencies } from "../client/dependencies"
import { NEW_VISITOR, ShopperLinks, type ShopperState } from "../components/shopper-links"
import { custom } from "../customization"
import type { CookieName, Cookies } from "./cookies"

/** A rendered answer of the shop, as it is cached. */
export class ShopResponse extends Page {
  private readonly absentCookies: CookieName[]

  constructor(
    readonly status: number,
    readonly headers: Record<string, string>,
    body: string,
    { cacheTags, expiresAt, absentCookies }: PageDependencies,
  ) {
    super(body, [...cacheTags], expiresAt)
    this.absentCookies = [...absentCookies] as CookieName[]
  }

  isRightFor(cookies: Cookies): boolean {
    return this.absentCookies.every((name) => cookies.get(name) === undefined)
  }
}

const linksFor = (state: ShopperState): string =>
  renderToStaticMarkup(createElement(ShopperLinks, { t: custom.language.t, ...state }))

/** The page with this shopper's cart count and sign-in in its header. */
function personalized(page: ShopResponse, cookies: Cookies): Page {
  const state = {
    isSignedIn: Boolean(cookies.get("token")),
    count: Number(cookies.get("count") ?? 0),
  }
  const isHtml = page.headers["Content-Type"].startsWith("text/html")
  if (!isHtml || (!state.isSignedIn && !state.count)) return page
  const html = page
    .body()
    .toString()
    .replace(linksFor(NEW_VISITOR), () => linksFor(state))
  return new Page(html, [], 0)
}

export function send(
  req: Request,
  res: Response,
  response: ShopResponse,
  { cookies, isCached }: { cookies: Cookies; isCached: boolean },
): void {
  const page = personalized(response, cookies)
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
